"""The answer of `read`."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any, Literal

from ._answers import Grouped, Record
from ._lists import from_orders
from ._packing import Legend, Section
from ._process import Reply


class Profile(Grouped):
    """Rankings as the tool reads them. Every function takes a profile in place of its rankings."""

    def __init__(self, reply: Reply, legend: Legend) -> None:
        # Each group is an object over several lines, and only its last line starts with a brace.
        parts = json.loads(b"[" + reply.output.replace(b"\n}\n{", b"},{") + b"]")
        super().__init__(parts, reply, legend)
        self._read = next(message for message in reply.messages if message["type"] == "read")

    @property
    def items(self) -> list[Any]:
        return self._legend.items_of(self._only["items"])

    @property
    def rankings(self) -> list[list[Any]]:
        """Lists of items, best first, in which a list is a tie."""
        return self._rankings(self._only)

    @property
    def names(self) -> list[Any]:
        return self._names(self._only)

    @property
    def weights(self) -> list[float]:
        return self._weights(self._only)

    @property
    def missing(self) -> Literal["ignore", "last"]:
        """Whether an item that a ranking leaves out says nothing, or is tied last."""
        return "last" if self._parts[0].get("missing") == "last" else "ignore"

    def to_frame(self) -> Any:
        """A long pandas frame with a row for each entry. Tied items share the best of their places."""
        return self._frame("entries", entries=self._entries)

    def __repr__(self) -> str:
        rankings = sum(len(part["rankings"]) for part in self._parts)
        of = f"in {len(self._parts):,} groups" if len(self._parts) > 1 else f"of {len(self.items):,} items"
        return "\n  ".join([f"Profile of {rankings:,} rankings {of}", *self.notes])

    def _packed(self) -> tuple[list[Section], dict[str, str | None]]:
        sections = []
        for part in self._parts:
            # The items keep their numbers, on which the answer for a seed depends, by coming first in a ranking that is
            # then dropped.
            items = self._legend.items_of(part["items"])
            section = from_orders([items, *self._rankings(part)])
            section.lengths, section.entries = section.lengths[1:], section.entries[len(items) :]
            section.values = section.values and section.values[len(items) :]
            section.names, section.weights = self._names(part), self._weights(part)
            section.group = self._group_of(part) if "group" in part else None
            sections.append(section)
        is_settled = self._read["missingStated"] or self.missing == "last"
        return sections, {"kind": self._read["kind"], "missing": self.missing if is_settled else None}

    def _rankings(self, part: Record) -> list[list[Any]]:
        item_of, items_of = self._legend.items.object_of, self._legend.items_of
        return [
            [items_of(tier) if isinstance(tier, list) else item_of(tier) for tier in each["ranking"]]
            for each in part["rankings"]
        ]

    def _names(self, part: Record) -> list[Any]:
        texts = [each["name"] for each in part["rankings"]]
        roster = self._legend.roster_of(part.get("group"), texts)
        return [name for name, text in zip(roster.names, roster.aligned(texts, texts, None)) if text is not None]

    def _weights(self, part: Record) -> list[float]:
        scale = self._read["weightScale"]
        return [each["weight"] / scale if scale > 1 else each["weight"] for each in part["rankings"]]

    def _entries(self, part: Record) -> Iterator[Record]:
        for name, weight, ranking in zip(self._names(part), self._weights(part), self._rankings(part)):
            place = 1
            for tier in ranking:
                tied = tier if isinstance(tier, list) else [tier]
                yield from ({"ranking": name, "weight": weight, "item": item, "place": place} for item in tied)
                place += len(tied)
