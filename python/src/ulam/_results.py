"""The answers of `median`, `center` and `consensus`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

from ._answers import Answer, Part, Record, shortened
from ._errors import InputError

Status = Literal["optimal", "feasible", "infeasible", "unknown"]

# An answer on several groups has the first of these that any group has.
_WORST_FIRST: tuple[Status, ...] = ("infeasible", "unknown", "feasible", "optimal")


class Clustering(Answer):
    """Centers, and the rankings that belong to each."""

    @property
    def centers(self) -> list[list[Any]]:
        """Each is an order of all the items, best first. The heaviest cluster's comes first."""
        return [self._legend.items_of(center) for center in self._only["centers"]]

    @property
    def order(self) -> list[Any]:
        """The center, where there is only one."""
        centers = self.centers
        if len(centers) > 1:
            raise InputError(f"there are {len(centers)} orders. Take one from .centers.")
        return centers[0]

    @property
    def labels(self) -> list[int]:
        """For each ranking, the index of its center, or -1 where it has no item or no weight."""
        return self._column("center", -1)

    @property
    def distances(self) -> list[int | None]:
        """For each ranking, its moves to its center, or None where it has no item or no weight."""
        return self._column("distance", None)

    def to_frame(self, table: Literal["centers", "rankings", "moves", "k"] = "centers") -> Any:
        """A pandas frame, in which places count from 1 and centers from 0.

        It has a row for each item of the ``"centers"``, for each of the ``"rankings"``, for each of their ``"moves"``,
        or for each ``"k"`` of a range.
        """
        return self._frame(table, centers=self._places, rankings=self._rankings, moves=self._moves, k=self._trials)

    def _column(self, member: str, blank: Any) -> list[Any]:
        part: Part = self._only
        if member not in part.columns:
            values, roster = part.figures(member), self._legend.rosters.get(part.get("group"))
            if roster and len(roster.names) > len(values):
                values = roster.aligned([each["name"] for each in part.rankings], values, blank)
            part.columns[member] = values
        return part.columns[member]

    def _named(self, part: Part) -> Iterator[tuple[Any, Record]]:
        texts = [each["name"] for each in part.rankings]
        roster = self._legend.roster_of(part.get("group"), texts)
        rankings = roster.aligned(texts, part.rankings, None)
        return ((name, ranking) for name, ranking in zip(roster.names, rankings) if ranking)

    def _places(self, part: Part) -> Iterator[Record]:
        for center, names in enumerate(part["centers"]):
            for position, item in enumerate(self._legend.items_of(names)):
                row = {"center": center, "place": position + 1, "item": item}
                if "analysis" in part:
                    facts = part["analysis"]["clusters"][center]["items"][position]
                    row.update(support=part.unscaled(facts["support"]), ranked_by=part.unscaled(facts["rankedBy"]))
                    row["spread_best"], row["spread_worst"] = facts["spread"]
                if "bootstrap" in part:
                    row["resampled_best"], row["resampled_worst"] = part["bootstrap"]["intervals"][center][position]
                yield row

    def _rankings(self, part: Part) -> Iterator[Record]:
        for name, ranking in self._named(part):
            figures = {key: ranking[key] for key in ("center", "distance", "swaps", "outlier") if key in ranking}
            yield {"ranking": name, "weight": part.unscaled(ranking["weight"]), **figures}

    def _moves(self, part: Part) -> Iterator[Record]:
        for name, ranking in self._named(part):
            for item, before, after in zip(self._legend.items_of(ranking["moved"]), ranking["from"], ranking["to"]):
                yield {"ranking": name, "center": ranking["center"], "item": item, "from": before, "to": after}

    def _trials(self, part: Part) -> Iterator[Record]:
        if "kChoice" not in part:
            raise InputError('only one k was tried. Solve again with k="auto" or a range.')
        for trial in part["kChoice"]["trials"]:
            cost, bound = (_cost(part, trial[key]) for key in ("cost", "lowerBound"))
            yield {"k": trial["k"], "cost": cost, "lower_bound": bound, "silhouette": trial["silhouette"]}

    def _total(self, member: str) -> float:
        return sum(_cost(part, part[member]) for part in self._parts)

    def _status(self) -> Status:
        return next(status for status in _WORST_FIRST if any(part["status"] == status for part in self._parts))

    def _describe(self, part: Part) -> list[str]:
        heading = f"Ulam {part['objective']}" if "objective" in part else f"Consensus by {part['rule']}"
        figures = [f"{key} {part.unscaled(part[key]):,}" for key in ("moves", "swaps") if key in part]
        if "cost" in part:
            cost, bound = _cost(part, part["cost"]), _cost(part, part["lowerBound"])
            figures += [f"cost {cost:,}", f"lower bound {bound:,}", part["status"]]
        orders = [shortened(self._legend.items_of(center)) for center in part["centers"][:10]]
        if len(orders) > 1:
            orders = [f"{index}: {order}" for index, order in enumerate(orders)] + ["..."] * (len(part["centers"]) > 10)
        return [f"{heading}: {', '.join(figures)}", *(f"  {order}" for order in orders)]


class Result(Clustering):
    """The answer of `median` or `center`. With several groups, the cost and the lower bound are their sums."""

    @property
    def cost(self) -> float:
        """The total distance for the median, and the largest for the center. With whole weights it is an int."""
        return self._total("cost")

    @property
    def lower_bound(self) -> float:
        """Proved: no choice of so many centers costs less."""
        return self._total("lowerBound")

    @property
    def status(self) -> Status:
        """``"optimal"`` where the cost equals the lower bound, else ``"feasible"``. The others answer a ``budget``."""
        return self._status()


class Consensus(Clustering):
    """The answer of `consensus`. A rule that only sorts has no cost, lower bound or status."""

    @property
    def rule(self) -> str:
        return str(self._parts[0]["rule"])

    @property
    def moves(self) -> float:
        """The total Ulam distance from the rankings to their centers."""
        return self._total("moves")

    @property
    def swaps(self) -> float:
        """The total weight of the pairs that a ranking orders strictly and its center reverses."""
        return self._total("swaps")

    @property
    def cost(self) -> float | None:
        return self._total("cost") if "cost" in self._parts[0] else None

    @property
    def lower_bound(self) -> float | None:
        return self._total("lowerBound") if "cost" in self._parts[0] else None

    @property
    def status(self) -> Status | None:
        return self._status() if "cost" in self._parts[0] else None


def _cost(part: Part, value: float) -> float:
    """The largest distance is the one cost that weights play no part in."""
    return value if part.get("objective") == "center" else part.unscaled(value)
