"""Tells what kind of input a caller gave, and hands it to the tool: paths as they are, and anything else packed."""

from __future__ import annotations

import errno
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from . import _lists, _tables
from ._errors import InputError
from ._lists import is_a
from ._options import arguments_of
from ._packing import Legend, Section, pack
from ._process import Reply, run
from ._profile import Profile
from ._progress import ProgressOption

Path = str | os.PathLike[str]
Rankings = Path | Profile | Iterable[Any]

_ROLES = ("ranking", "item", "places", "scores", "group_by")


@dataclass
class Input:
    """The rankings of one call, and the options that are left for the tool."""

    options: dict[str, Any]
    paths: list[str] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    facts: dict[str, str | None] = field(default_factory=dict)
    legend: Legend = field(default_factory=Legend)

    def run(self, command: str, progress: ProgressOption, **options: Any) -> Reply:
        packed = b"".join(pack(section, self.legend, **self.facts) for section in self.sections)
        return run([command, *arguments_of({**self.options, **options}), *(self.paths or ["-"])], packed, progress)


def input_of(rankings: Rankings, options: dict[str, Any]) -> Input:
    options = {keyword: value for keyword, value in options.items() if value is not None}
    if isinstance(rankings, Profile):
        sections, facts = rankings._packed()
        return Input(options, sections=_weighed(sections, options.pop("weights", None)), facts=facts)
    if isinstance(rankings, (str, os.PathLike)):
        return _from_paths([rankings], options)
    if isinstance(rankings, (bytes, set)) or not isinstance(rankings, Iterable) or hasattr(rankings, "read"):
        raise TypeError(f"rankings cannot be a {type(rankings).__name__}. Give lists, dicts, a table or paths.")

    # An array of one dimension is a list, of rankings that may differ in length.
    if is_a(rankings, "pandas", "DataFrame") or (is_a(rankings, "numpy", "ndarray") and getattr(rankings, "ndim") != 1):
        return Input(options, sections=_from_table(rankings, options))
    names = None
    if isinstance(rankings, Mapping) or is_a(rankings, "pandas", "Series"):
        named: Any = rankings
        names, rankings = list(named.keys()), [ranking for _, ranking in named.items()]
    listed = list(rankings)
    if not listed:
        raise InputError("there are no rankings. Give at least one.")
    if names is None and all(isinstance(each, (str, os.PathLike)) for each in listed):
        return _from_paths(listed, options)

    section = _lists.from_rankings(listed, _cells(options), options.pop("items", None), _unranked(options))
    section.names = names
    return Input(options, sections=_weighed([section], options.pop("weights", None)))


def _from_paths(paths: Sequence[Path], options: dict[str, Any]) -> Input:
    texts = [os.path.expanduser(path) for path in paths]
    for text in texts:
        if not os.path.exists(text):
            raise FileNotFoundError(errno.ENOENT, "No such file (a text is a path, and a ranking is a list)", text)
    if not isinstance(options.get("weights", ""), (str, int)):
        raise InputError("for files, `weights` names a column. Give `file_weights`, or weigh what ulam.read() returns.")
    if options.get("cells") == "orders":
        options["cells"] = "items"
    return Input(options, paths=[os.path.join(".", text) if text.startswith("-") else text for text in texts])


def _from_table(table: Any, options: dict[str, Any]) -> list[Section]:
    if table.ndim != 2 or 0 in table.shape:
        raise InputError(f"the table has the shape {table.shape}. Give it rows and columns, a row for each ranking.")
    is_frame, weights, unranked = hasattr(table, "columns"), options.pop("weights", None), _unranked(options)
    layout = options.pop("layout", "rows")
    if is_frame and (roles := {role: options.pop(role) for role in _ROLES if role in options}):
        sections = _tables.from_long_frame(table, roles, weights, unranked)
        return _weighed(sections, None if isinstance(weights, str) else weights)

    if layout not in ("rows", "columns"):
        raise InputError(f'`layout` cannot be {layout!r} for a table. Give "rows" or "columns".')
    table = table.T if layout == "columns" else table
    if not is_frame:
        return _weighed([_tables.from_array(table, _cells(options), options.pop("items", None), unranked)], weights)
    if is_a(weights, "pandas", "Series") and _is_indexed_by(weights, table.index):
        weights = weights.loc[table.index].tolist()
    if isinstance(weights, str):
        weights, table = _tables.column(table, weights).tolist(), table.drop(columns=weights)
    return _weighed([_tables.from_frame(table, _cells(options), unranked)], weights)


def _cells(options: dict[str, Any]) -> str | None:
    cells: str | None = options.get("cells")
    if cells not in (None, "orders", "items", "places", "scores"):
        raise InputError(f'`cells` cannot be {cells!r}. Give "orders", "places" or "scores".')
    if "items" in options and cells not in ("places", "scores"):
        raise InputError('`items` names columns of numbers. Say cells="places" or cells="scores" too.')
    options.pop("cells", None)
    return "orders" if cells == "items" else cells


def _unranked(options: dict[str, Any]) -> list[Any]:
    marks = options.pop("unranked", [])
    return list(marks) if isinstance(marks, (list, tuple, set)) else [marks]


def _weighed(sections: list[Section], weights: Any) -> list[Section]:
    """Weights come in the order of the rankings, or in a dict or Series by their names."""
    for section in sections:
        own = section.weights if weights is None else weights
        if own is None:
            continue
        try:
            if isinstance(own, Mapping) or (is_a(own, "pandas", "Series") and _is_indexed_by(own, section.names)):
                own = [own[name] for name in section.names or range(len(section.lengths))]
            section.weights = [float(weight) for weight in own]
        except KeyError as error:
            raise InputError(f"`weights` lacks the ranking {error}. Give a weight for each.") from None
        except (TypeError, ValueError):
            raise InputError("`weights` must be numbers, one for each ranking.") from None
        if len(section.weights) != len(section.lengths):
            raise InputError(f"there are {len(own)} weights for {len(section.lengths)} rankings. Give one for each.")
        if not all(0 <= weight < math.inf for weight in section.weights):
            raise InputError("a weight is negative, infinite or missing. Give numbers of 0 or more.")
    return sections


def _is_indexed_by(series: Any, names: Sequence[Any] | None) -> bool:
    return names is not None and series.index.is_unique and set(names) <= set(series.index)
