"""Rankings in NumPy arrays and pandas frames. Neither package is imported here: the values bring their methods."""

from __future__ import annotations

import math
from array import array
from collections.abc import Collection
from itertools import chain
from numbers import Real
from typing import Any

from ._errors import InputError, Reading, warn
from ._lists import cells_question, from_entries, from_matrix, from_orders, numbers_of
from ._packing import Section


def from_array(table: Any, cells: str | None, items: Any, unranked: Collection[Any]) -> Section:
    """A ranking in each row."""
    if cells in ("places", "scores"):
        columns = range(table.shape[1]) if items is None else items
        return from_matrix(_numbers(table, unranked), len(table), columns, cells)

    section = from_orders(table.tolist(), [*unranked, ""])
    if cells is None and any(isinstance(item, Real) for item in section.items):
        raise cells_question("the array holds numbers")
    return section


def from_frame(frame: Any, cells: str | None, unranked: Collection[Any]) -> Section:
    """A ranking in each row, which the index names."""
    if cells in ("places", "scores"):
        section = from_matrix(_frame_numbers(frame, unranked), len(frame), frame.columns, cells)
    else:
        section = from_orders(frame.astype(object).to_numpy().tolist(), [*unranked, ""])
        if cells is None:
            _question_orders(frame, section)
    names = frame.index.tolist()
    section.names = None if names == list(range(len(frame))) else names
    return section


def from_long_frame(frame: Any, roles: dict[str, Any], weights: Any, unranked: Collection[Any]) -> list[Section]:
    """An entry in each row. The roles name the columns of the ranking, the item, the number and the group."""
    numbers = [cells for cells in ("places", "scores") if cells in roles]
    if "ranking" not in roles or "item" not in roles or len(numbers) != 1:
        raise InputError("a long frame needs the columns `ranking` and `item`, and one of `places` and `scores`.")
    items, cells = _keys(frame, roles["item"]), numbers[0]
    values = _frame_numbers(column(frame, roles[cells]).to_frame(), unranked)
    groups = _keys(frame, roles["group_by"]) if "group_by" in roles else [None] * len(frame)
    rows_of: dict[Any, dict[Any, list[int]]] = {}
    for row, (group, name) in enumerate(zip(groups, _keys(frame, roles["ranking"]))):
        rows_of.setdefault(group, {}).setdefault(name, []).append(row)

    weight_in = column(frame, weights).tolist() if isinstance(weights, str) else None
    sections = []
    for group, rankings in rows_of.items():
        rows, lengths = list(chain.from_iterable(rankings.values())), list(map(len, rankings.values()))
        section = from_entries([items[row] for row in rows], lengths, array("d", [values[row] for row in rows]), cells)
        section.names, section.group = list(rankings), group
        if weight_in is not None:
            section.weights = [_only_weight(name, {weight_in[row] for row in own}) for name, own in rankings.items()]
        sections.append(section)
    return sections


def column(frame: Any, title: Any) -> Any:
    if frame.columns.tolist().count(title) != 1:
        raise InputError(f"the frame has no one column {title!r}. Its columns are {frame.columns.tolist()!r:.200}.")
    return frame[title]


def _keys(frame: Any, titles: Any) -> list[Any]:
    titles = titles if isinstance(titles, list) else [titles]
    for title in titles:
        if column(frame, title).isna().any():
            raise InputError(f"the column {title!r} has blanks. Fill them in, or drop those rows.")
    columns = [frame[title].tolist() for title in titles]
    return list(columns[0] if len(columns) == 1 else zip(*columns))


def _only_weight(name: Any, weights: set[float]) -> float:
    if len(weights) > 1:
        raise InputError(f"the rows of ranking {name!r} differ in their weights. Give each ranking one weight.")
    return weights.pop()


def _numbers(table: Any, unranked: Collection[Any]) -> array[float]:
    if table.dtype.kind not in "biuf":
        return numbers_of(list(chain.from_iterable(table.tolist())), unranked)
    floats = table.astype(float)
    floats = floats.filled(math.nan) if hasattr(floats, "filled") else floats
    for mark in unranked:
        floats[floats == mark] = math.nan
    return array("d", floats.tobytes())


def _frame_numbers(frame: Any, unranked: Collection[Any]) -> array[float]:
    if all(dtype.kind in "biuf" for dtype in frame.dtypes):
        return _numbers(frame.astype(float).to_numpy(), unranked)
    for title, cells in frame.items():
        try:
            numbers_of(cells.tolist(), unranked)
        except InputError as error:
            raise InputError(f"in the column {title!r}, {error} If it names the rows, make it the index.") from None
    return _numbers(frame.astype(object).to_numpy(), unranked)


def _question_orders(frame: Any, section: Section) -> None:
    """Text in every cell is taken for orders unasked, but a column of names would pass for everyone's first item."""
    if any(isinstance(item, Real) for item in section.items):
        titles, kinds = frame.columns.tolist(), [dtype.kind for dtype in frame.dtypes]
        long = [
            Reading({"ranking": titles[0], "item": titles[1], cells: titles[2]}, f"an entry in each row, with {cells}")
            for cells in ("places", "scores")
            if kinds[:2] == ["O", "O"] and len(kinds) == 3
        ]
        raise cells_question("the frame holds numbers", *long)
    if len(frame) > 2 and frame.shape[1] > 1:
        first = set(frame.iloc[:, 0].astype(str))
        if len(first) == len(frame) and first.isdisjoint(frame.iloc[:, 1:].astype(str).to_numpy().ravel()):
            warn(f"the column {frame.columns[0]!r} is read as items. If it names the rankings, make it the index.")
