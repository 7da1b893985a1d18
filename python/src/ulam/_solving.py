"""The functions that search, and the one that only reads."""

from __future__ import annotations

import os
import tempfile
from typing import Any, Literal, TypeVar

from ._answers import Answer
from ._comparison import Comparison
from ._errors import Interrupted
from ._inputs import Path, Rankings, input_of
from ._profile import Profile
from ._progress import ProgressOption
from ._results import Clustering, Consensus, Result

Cells = Literal["orders", "items", "places", "scores"]
Missing = Literal["ignore", "last"]
Rule = Literal["blend", "ulam", "kemeny", "borda", "rrf", "median-place"]
K = int | range | Literal["auto"]

_Answer = TypeVar("_Answer", bound=Answer)


def median(
    rankings: Rankings,
    k: K = 1,
    *,
    cells: Cells | None = None,
    weights: Any = None,
    missing: Missing | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    report: Path | None = None,
    progress: ProgressOption = None,
    **options: Any,
) -> Result:
    """Finds at most k orders with the least total distance to the rankings.

    Args:
        rankings: Lists, dicts of scores, an array, a frame or paths: see `help(ulam)`.
        k: The most centers. A range or "auto" tries each, and answers with the one that it suggests.
        cells: What the numbers of a table are.
        weights: How often each ranking counts: numbers in their order, a dict by their names, or a column's title.
        missing: Whether an item that a ranking leaves out says nothing, or is tied last.
        time_limit: The seconds to search for. Without it, the search does a fixed amount of work, times ``effort``,
            and the same seed gives the same answer.
        seed: The seed of the random choices.
        report: A file for the page that explains the answer.
        progress: Whether to show how a long run stands, or a function that takes each `Progress`. By default it shows
            on a terminal and in a notebook.
        options: Any other option of the tool, such as ``effort``, ``threads``, ``gap``, ``bootstrap``, ``explain``,
            ``output`` or ``certificate``. ``start`` takes an earlier result.

    Raises:
        QuestionError: The input can be read in several ways.
        InputError: The rankings or the options cannot be used.
        Interrupted: Ctrl-C stopped the search. It is a KeyboardInterrupt that holds the best answer so far.
    """
    options.update(k=k, cells=cells, weights=weights, missing=missing, time_limit=time_limit, seed=seed, report=report)
    return _solve(Result, "median", rankings, progress, options)


def center(rankings: Rankings, k: K = 1, *, progress: ProgressOption = None, **options: Any) -> Result:
    """Finds at most k orders with the least largest distance to a ranking. It takes all that `median` takes."""
    return _solve(Result, "center", rankings, progress, {**options, "k": k})


def consensus(
    rankings: Rankings, k: K = 1, *, rule: Rule = "blend", progress: ProgressOption = None, **options: Any
) -> Consensus:
    """Finds an order to act on, by a blend of moves and swaps or by another rule.

    With k, each cluster of the Ulam median gets its order by the rule. ``swap_weight`` is what a swap costs in the
    blend, where a move costs 1. The rankings, the limits and ``report`` are as for `median`.
    """
    return _solve(Consensus, "consensus", rankings, progress, {**options, "k": k, "rule": rule})


def compare(rankings: Rankings, *, progress: ProgressOption = None, **options: Any) -> Comparison:
    """Applies every consensus rule. The rankings, the limits and ``report`` are as for `median`."""
    return _solve(Comparison, "compare", rankings, progress, options)


def read(rankings: Rankings, **options: Any) -> Profile:
    """Reads files, or any other input, as every function would. `help(ulam)` describes the options."""
    source = input_of(rankings, options)
    reply = source.run("convert", progress=False, to="json")
    if reply.is_interrupted:
        raise KeyboardInterrupt
    return Profile(reply, source.legend)


def _solve(
    kind: type[_Answer], command: str, rankings: Rankings, progress: ProgressOption, options: dict[str, Any]
) -> _Answer:
    if isinstance(start := options.get("start"), Clustering):
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "start.json")
            with open(path, "wb") as file:
                file.writelines(part.line + b"\n" for part in start._parts)
            return _solve(kind, command, rankings, progress, {**options, "start": path})

    if isinstance(options.get("explain"), bool):
        options["explain"] = "always" if options["explain"] else "never"
    source = input_of(rankings, options)
    reply = source.run(command, progress, json=True, send_report=True)
    answer = kind(reply, source.legend)
    if reply.is_interrupted:
        raise Interrupted(answer) from KeyboardInterrupt()
    return answer
