"""Rankings as Python holds them: lists of items, dicts of scores, and rows of numbers."""

from __future__ import annotations

import math
import sys
from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import chain, count
from numbers import Real
from typing import Any

from ._errors import InputError, QuestionError, Reading, warn
from ._packing import Section

_TIES = (list, set, frozenset)


def from_rankings(rankings: list[Any], cells: str | None, items: Any, unranked: Collection[Any]) -> Section:
    if not set(map(type, rankings)) <= {list, tuple}:
        rankings = [_plain(ranking, index, cells) for index, ranking in enumerate(rankings)]
    dicts = sum(isinstance(ranking, dict) for ranking in rankings)
    if dicts == len(rankings):
        return _from_dicts(rankings, cells, unranked)
    if dicts:
        raise InputError("some rankings are lists and some are dicts. Give them all in one form.")
    if cells in ("places", "scores"):
        return _from_rows(rankings, cells, items, unranked)

    section = from_orders(rankings, unranked)
    # Items are often numbered, but hardly ever with floats, which places and scores often are.
    kinds = {type(item) for item in section.items if item is not None}
    if cells is None and all(issubclass(kind, Real) for kind in kinds) and any(issubclass(k, float) for k in kinds):
        raise cells_question("the lists hold floats")
    return section


def from_orders(rankings: Sequence[Sequence[Any]], unranked: Collection[Any] = ()) -> Section:
    """Lists of items, best first, in which a list or a set is a tie."""
    # Most rankings have no ties, and looking at each entry for one would double the time. A list or a set fails as an
    # item, and a frozenset shows among the items.
    with suppress(InputError):
        section = from_entries(chain.from_iterable(rankings), list(map(len, rankings)), unranked=unranked)
        if not any(isinstance(item, _TIES) for item in section.items):
            return section

    entries: list[Any] = []
    lengths, places = [], array("d")
    for ranking in rankings:
        before = len(entries)
        for place, tier in enumerate(ranking, 1):
            # A set's order changes from one process to the next, and with it would the seeded answer.
            tied = [tier] if not isinstance(tier, _TIES) else tier if isinstance(tier, list) else sorted(tier, key=repr)
            entries += tied
            places.extend([place] * len(tied))
        lengths.append(len(entries) - before)
    return from_entries(entries, lengths, places, unranked=unranked)


def from_entries(
    entries: Iterable[Any],
    lengths: list[int],
    values: array[float] | None = None,
    cells: str = "places",
    unranked: Collection[Any] = (),
) -> Section:
    """Numbers the items in the order in which they first come."""
    number_of: dict[Any, int] = defaultdict(count().__next__)
    try:
        numbers = array("i", list(map(number_of.__getitem__, entries)))
    except TypeError as error:
        raise InputError(f"an item must be hashable, as a text, a number or a tuple is ({error}).") from None
    items = [None if is_blank(item) or item in unranked else item for item in number_of]
    return Section(items, lengths, numbers, values, cells)


def from_matrix(values: array[float], rows: int, items: Any, cells: str) -> Section:
    """Places or scores, row after row, with a column for each item."""
    items = items.tolist() if hasattr(items, "tolist") else list(items)
    section = from_entries(items, [len(items)] * rows, values, cells)
    if sum(item is not None for item in section.items) < len(items):
        raise InputError("two columns have the same item, or one has none. Give each an item of its own.")
    if len(items) * rows != len(values):
        raise InputError(f"there are {len(items)} items for {len(values) // rows} columns. Give one for each.")
    section.entries *= rows
    return section


def numbers_of(values: list[Any], unranked: Collection[Any]) -> array[float]:
    if not unranked:
        try:
            return array("d", values)
        except (TypeError, OverflowError):
            pass  # A blank, or a fault that the loop will name.
    numbers = array("d")
    for value in values:
        try:
            numbers.append(math.nan if is_blank(value) or value in unranked else value)
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{value!r} is not a place or a score. Give a number, or None for unranked.") from None
    return numbers


def is_blank(value: Any) -> bool:
    pandas: Any = sys.modules.get("pandas")
    is_absent = value is None or (pandas is not None and (value is pandas.NA or value is pandas.NaT))
    return is_absent or (isinstance(value, Real) and value != value)


def is_a(value: Any, module: str, name: str) -> bool:
    """Tests for the type of an optional package. A caller who has such a value has imported it."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def cells_question(doubt: str, *likelier: Reading) -> QuestionError:
    return QuestionError(
        f"{doubt}, and numbers can be read in several ways",
        [
            *likelier,
            Reading({"cells": "places"}, "each number is the place of its column's item, and the lowest is best"),
            Reading({"cells": "scores"}, "each number is the score of its column's item, and the highest is best"),
            Reading({"cells": "orders"}, "each number is an item, and a row lists them best first"),
        ],
    )


def _plain(ranking: Any, index: int, cells: str | None) -> list[Any] | dict[Any, Any]:
    is_series = is_a(ranking, "pandas", "Series")
    if cells is None and (is_series or is_a(ranking, "numpy", "ndarray")) and ranking.dtype.kind in "biuf":
        raise cells_question("a ranking is an array of numbers")
    if is_series and cells in ("places", "scores"):
        if not ranking.index.is_unique:
            raise InputError(f"the index of ranking {index} has an item twice. Give each item one number.")
        return dict(ranking.items())
    if isinstance(ranking, Mapping):
        return dict(ranking)
    if isinstance(ranking, (str, bytes, set, frozenset)) or not isinstance(ranking, Iterable):
        raise InputError(
            f"ranking {index} is {ranking!r:.60}, which is neither a list of items nor a dict of scores. "
            'Give a list of rankings, such as [["a", "b"], ["b", "a"]].'
        )
    return list(ranking.tolist() if hasattr(ranking, "tolist") else ranking)


def _from_dicts(rankings: list[dict[Any, Any]], cells: str | None, unranked: Collection[Any]) -> Section:
    if cells == "orders":
        raise InputError('a dict holds places or scores. Give cells="places" or cells="scores".')
    values = numbers_of(list(chain.from_iterable(map(dict.values, rankings))), unranked)
    section = from_entries(chain.from_iterable(rankings), list(map(len, rankings)), values, cells or "scores")
    if cells is None and all(set(each.values()) == set(range(1, len(each) + 1)) for each in rankings):
        warn('the scores run 1, 2, 3, and the highest is taken as best. Say cells="scores", or else cells="places".')
    return section


def _from_rows(rows: list[Any], cells: str, items: Any, unranked: Collection[Any]) -> Section:
    if len(set(map(len, rows))) > 1:
        raise InputError(f"the rows of {cells} differ in length. Give each a cell for every item, None if unranked.")
    values = numbers_of(list(chain.from_iterable(rows)), unranked)
    return from_matrix(values, len(rows), range(len(rows[0])) if items is None else items, cells)
