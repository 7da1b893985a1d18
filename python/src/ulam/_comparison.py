"""The answer of `compare`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

from ._answers import Answer, Part, Record, shortened


class Comparison(Answer):
    """The consensus rules side by side."""

    @property
    def orders(self) -> dict[str, list[Any]]:
        """Each rule's order, best first, under the rule's name."""
        return self._orders(self._only)

    def to_frame(self, table: Literal["rules", "places"] = "rules") -> Any:
        """A pandas frame with the figures of the ``"rules"``, or with each item's ``"places"`` under them."""
        return self._frame(table, rules=self._rules, places=self._places)

    def _orders(self, part: Part) -> dict[str, list[Any]]:
        return {each["rule"]: self._legend.items_of(each["centers"][0]) for each in part["rules"]}

    def _rules(self, part: Part) -> Iterator[Record]:
        for each in part["rules"]:
            yield {
                "rule": each["rule"],
                "moves": part.unscaled(each["moves"]),
                "swaps": part.unscaled(each["swaps"]),
                "overruled": each["overruled"]["count"],
                "split_half_agreement": each["splitHalfAgreement"],
                "status": each.get("status"),
            }

    def _places(self, part: Part) -> list[Record]:
        row_of: dict[Any, Record] = {}
        for rule, order in self._orders(part).items():
            for place, item in enumerate(order, 1):
                row_of.setdefault(item, {"item": item})[rule] = place
        return list(row_of.values())

    def _describe(self, part: Part) -> list[str]:
        orders = self._orders(part)
        return [f"{'Rules compared':<14}{'moves':>11}{'swaps':>11}"] + [
            f"  {row['rule']:<12}{row['moves']:>11,}{row['swaps']:>11,}  {shortened(orders[row['rule']], 5)}"
            for row in self._rules(part)
        ]
