"""Ulam distances between rankings, or from each to an order."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable
from typing import Any

from ._answers import frame_of, load
from ._errors import InputError
from ._inputs import Input, Rankings, input_of
from ._lists import from_orders
from ._options import in_python_words
from ._packing import Legend, pack
from ._process import Reply


class Distances(list[Any]):
    """A list with an element for each ranking: its row of the matrix, or its distance to the order.

    A ranking without items or weight has None for its distances.
    """

    names: list[Any]
    """The names of the rankings."""

    def __init__(self, values: Iterable[Any] = (), names: Iterable[Any] = ()) -> None:
        super().__init__(values)
        self.names = list(names)

    def to_frame(self) -> Any:
        """A pandas frame whose index names the rankings."""
        return frame_of(self, index=self.names, columns=self.names if isinstance(self[0], list) else ["distance"])


def distances(rankings: Rankings, *, to: Iterable[Any] | None = None, **options: Any) -> Distances:
    """The matrix of distances between the rankings, or each one's moves ``to`` an order of all their items.

    Between two rankings, the distance is the fewest shared items to drop for the rest to be free of contradiction.
    `help(ulam)` describes the rankings and the options.
    """
    source = input_of(rankings, options)
    if to is not None:
        if isinstance(to, (str, os.PathLike, set, dict)):
            raise TypeError(f"`to` cannot be a {type(to).__name__}. Give a list of all the items, best first.")
        return to_order(source, list(to))

    matrix = _only_group(source.run("distance", progress=False, json=True))
    texts, roster = matrix["names"], source.legend.roster_of(matrix.get("group"), matrix["names"])
    rows = [roster.aligned(texts, row, None) for row in matrix["distances"]]
    return Distances(roster.aligned(texts, rows, [None] * len(roster.names)), roster.names)


def to_order(source: Input, order: list[Any]) -> Distances:
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "order")
        legend = Legend()
        legend.items = source.legend.items
        with open(path, "wb") as file:
            file.write(pack(from_orders([order]), legend))
        try:
            moves = _only_group(source.run("distance", progress=False, json=True, to=path))
        except InputError as error:
            error.args = (error.args[0].replace(in_python_words(path), "the order"), *error.args[1:])
            raise

    texts = [each["name"] for each in moves["rankings"]]
    roster = source.legend.roster_of(moves.get("group"), texts)
    return Distances(roster.aligned(texts, [each["distance"] for each in moves["rankings"]], None), roster.names)


def _only_group(reply: Reply) -> Any:
    if reply.is_interrupted:
        raise KeyboardInterrupt
    first, _, others = reply.output.partition(b"\n")
    part = load(first)
    if others:
        raise InputError(f"the input has several groups. Choose one, as in group={part['group']!r}.")
    return part
