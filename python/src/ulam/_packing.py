"""Writes rankings that are in memory in the packed form of docs/wrappers.md, and finds the objects behind names."""

from __future__ import annotations

import json
from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass
class Section:
    """Rankings of one group, as flat arrays."""

    items: Sequence[Any]
    """The tool passes over the entries of an item that is None."""
    lengths: Sequence[int]
    entries: array[int]
    """Indexes into the items, ranking after ranking."""
    values: array[float] | None = None
    """The place or score of each entry. Without them, the entries come best first."""
    cells: str = "places"
    names: Sequence[Any] | None = None
    weights: Sequence[float] | None = None
    group: Any = None


class Names:
    """Gives each object a text of its own, even where two print alike, as 1 and "1" do."""

    def __init__(self) -> None:
        self._text_of: dict[Any, str] = {}
        self._object_of: dict[str, Any] = {}
        self._uses: Counter[str] = Counter()

    def text_of(self, thing: Any) -> str:
        if thing not in self._text_of:
            self._text_of[thing] = self.add(thing, str(thing))
        return self._text_of[thing]

    def add(self, thing: Any, wanted: str) -> str:
        text = wanted = wanted.encode(errors="backslashreplace").decode()  # UTF-8 has no lone surrogates.
        while text in self._object_of:
            self._uses[wanted] += 1
            text = f"{wanted} ({self._uses[wanted] + 1})"
        self._object_of[text] = thing
        return text

    def object_of(self, text: str) -> Any:
        """A name that came from a file stands for itself."""
        return self._object_of.get(text, text)


@dataclass
class Roster:
    """The rankings of one group as the caller gave them. The tool skips those without items or weight."""

    names: Sequence[Any]
    position_of: Names | None

    def aligned(self, texts: Sequence[str], values: Sequence[Any], blank: Any) -> list[Any]:
        """The values of the rankings that the tool names, each at its position in the input."""
        if len(values) == len(self.names):
            return list(values)
        result = [blank] * len(self.names)
        for text, value in zip(texts, values):
            result[self.position_of.object_of(text) if self.position_of else int(text) - 1] = value
        return result


class Legend:
    """What the names in the tool's reply stand for. It is empty where the input was files."""

    def __init__(self) -> None:
        self.items = Names()
        self.groups = Names()
        self.rosters: dict[str | None, Roster] = {}

    def items_of(self, texts: Iterable[str]) -> list[Any]:
        return list(map(self.items.object_of, texts))

    def roster_of(self, group: str | None, texts: Sequence[str]) -> Roster:
        return self.rosters.get(group) or Roster(texts, None)


def pack(section: Section, legend: Legend, **facts: str | None) -> bytes:
    group = None if section.group is None else legend.groups.text_of(section.group)
    positions, names = None, None
    if section.names is not None:
        positions = Names()
        names = [positions.add(position, str(name)) for position, name in enumerate(section.names)]
    given = range(len(section.lengths)) if section.names is None else section.names
    legend.rosters.setdefault(group, Roster(given, positions))
    header = {
        "packed": 1,
        "items": [None if item is None else legend.items.text_of(item) for item in section.items],
        "lengths": section.lengths,
        "cells": None if section.values is None else section.cells,
        "names": names,
        "weights": section.weights,
        "group": group,
        **facts,
    }
    line = json.dumps({key: value for key, value in header.items() if value is not None}, separators=(",", ":"))
    # The tool is built for little-endian processors alone, so the arrays have the bytes that it wants.
    return b"".join([b"\0", line.encode(), b"\n", section.entries, section.values or b""])
