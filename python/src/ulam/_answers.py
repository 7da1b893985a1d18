"""What all answers share: a part for each group of the input, notes, tables and the report."""

from __future__ import annotations

import copy
import gc
import html
import importlib
import json
import os
import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any, TypeVar

from ._errors import InputError
from ._packing import Legend
from ._process import Reply

Record = dict[str, Any]
_Self = TypeVar("_Self", bound="Grouped")


def load(text: bytes) -> Any:
    """Parses JSON with the garbage collector paused, which would otherwise take most of the time on a large result."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return json.loads(text)
    finally:
        if was_enabled:
            gc.enable()


def frame_of(*arguments: Any, **keywords: Any) -> Any:
    try:
        pandas = importlib.import_module("pandas")
    except ImportError:
        raise ImportError("a data frame needs pandas. Install it, or use the plain lists.", name="pandas") from None
    return pandas.DataFrame(*arguments, **keywords)


def shortened(items: list[Any], most: int = 12) -> str:
    return " > ".join(map(str, items[:most])) + (f" > ... ({len(items):,} items)" if len(items) > most else "")


class Grouped:
    """Something that the tool gives once for each query or linkage group, or once where the input has none."""

    notes: list[str]
    """How the input was read, and what else the tool had to say."""

    def __init__(self, parts: list[Any], reply: Reply, legend: Legend) -> None:
        self._parts, self._legend, self.notes = parts, legend, reply.notes

    @property
    def groups(self: _Self) -> dict[Any, _Self]:
        """Each group by itself, under its name. It is empty where the input has no groups."""
        groups = {}
        for part in self._parts:
            if part.get("group") is not None:
                groups[self._group_of(part)] = alone = copy.copy(self)
                alone._parts = [part]
        return groups

    @property
    def _only(self) -> Any:
        if len(self._parts) > 1:
            first = self._group_of(self._parts[0])
            raise InputError(f"the input has {len(self._parts):,} groups. Take one, as in .groups[{first!r}].")
        return self._parts[0]

    def _group_of(self, part: Any) -> Any:
        return self._legend.groups.object_of(part["group"])

    def _frame(self, table: str, **tables: Any) -> Any:
        if table not in tables:
            raise InputError(f"there is no table {table!r}. Give one of {', '.join(map(repr, tables))}.")
        records: list[Record] = []
        for part in self._parts:
            own: Iterable[Record] = tables[table](part)
            records += own if part.get("group") is None else ({"group": self._group_of(part), **row} for row in own)
        return frame_of(records)


class Part(dict[str, Any]):
    """One line of a JSON result. Its rankings are nearly all of a large one, and are parsed only when asked for."""

    def __init__(self, line: bytes) -> None:
        # A quote within a JSON string is escaped, so these marks cannot be part of a name.
        start, end = line.find(b',"rankings":['), line.rfind(b'],"seconds":')
        super().__init__(load(line[:start] + line[end + 1 :] if start >= 0 else line))
        self.line = line
        self.columns: dict[str, list[Any]] = {}

    @cached_property
    def rankings(self) -> list[Record]:
        return list(load(self.line)["rankings"])

    def figures(self, member: str) -> list[int]:
        """The "center" or the "distance" of each ranking. Picking them out is ten times as fast as parsing all."""
        pattern = rb'"weight":\d+,"center":' + (rb"(\d+)" if member == "center" else rb'\d+,"distance":(\d+)')
        return list(map(int, re.findall(pattern, self.line)))

    def unscaled(self, weight: float) -> float:
        """The tool multiplies weights with fractions to make them whole. This undoes that."""
        return float(weight / self["weightScale"]) if "weightScale" in self else weight


class Answer(Grouped):
    """The answer of a search, which a notebook shows as the tool's report."""

    def __init__(self, reply: Reply, legend: Legend) -> None:
        super().__init__([Part(line) for line in reply.output.split(b"\n") if line], reply, legend)
        self._report = next(iter(reply.texts("report")), None)

    @property
    def details(self) -> Record:
        """The tool's JSON result, in which items are texts and weights are whole."""
        return dict(load(self._only.line))

    def write_report(self, path: str | os.PathLike[str]) -> None:
        """Writes the page that explains the answer. It covers all the groups of the input."""
        if self._report is None:
            raise InputError("this answer was not explained, so it has no report. Solve again with explain=True.")
        with open(path, "w", encoding="utf-8") as file:
            file.write(self._report)

    def _repr_html_(self) -> str:
        if self._report is None:
            return f"<pre>{html.escape(repr(self))}</pre>"
        # A frame keeps the page's styles and the notebook's apart.
        frame = 'title="Ulam report" sandbox="allow-scripts" style="width:100%;height:40rem;border:0"'
        return f'<iframe {frame} srcdoc="{html.escape(self._report)}"></iframe>'

    def __repr__(self) -> str:
        lines = []
        for part in self._parts[:10]:
            first, *rest = self._describe(part)
            lines += [f"Group {self._group_of(part)}: {first}" if "group" in part else first, *rest]
        if len(self._parts) > 10:
            lines.append(f"... ({len(self._parts):,} groups)")
        return "\n".join(lines + [note for note in self.notes[:1] if note.startswith("Read ")])

    def _describe(self, part: Part) -> list[str]:
        raise NotImplementedError
