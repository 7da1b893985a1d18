"""Shows how a long run stands."""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Progress:
    """How a run stands. One that lasts more than a moment reports this ten times a second."""

    activity: str
    seconds: float
    cost: int | None
    lower_bound: int | None

    def __str__(self) -> str:
        figures = "" if self.cost is None else f"  cost {self.cost:,}  lower bound {self.lower_bound:,}"
        return f"{self.activity}  {self.seconds:.1f} s{figures}"


ProgressOption = bool | Callable[[Progress], object] | None


class StatusLine:
    """Hands progress to the caller's function, or draws it on a line of standard error and clears that afterwards."""

    def __init__(self, option: ProgressOption) -> None:
        self._option = _is_watched() if option is None else option
        self._width = 0

    def show(self, message: dict[str, Any]) -> None:
        progress = Progress(message["text"], message["seconds"], message.get("cost"), message.get("lowerBound"))
        if callable(self._option):
            self._option(progress)
        elif self._option:
            self._draw(str(progress))

    def clear(self) -> None:
        if self._width:
            self._draw("")

    def _draw(self, line: str) -> None:
        print(f"\r{line:<{self._width}}", end="" if line else "\r", file=sys.stderr, flush=True)
        self._width = len(line)


def _is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
