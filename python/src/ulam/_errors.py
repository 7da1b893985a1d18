"""What the package raises and warns of."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any


class UlamError(Exception):
    """The tool is missing, or it failed."""


class InputError(UlamError, ValueError):
    """The rankings or the options cannot be used. The message says why, and what to do."""


class UlamWarning(UserWarning):
    """A fault in the input that the tool got past, or an answer that needs care."""


@dataclass(frozen=True)
class Reading:
    """One way to read an input."""

    options: dict[str, Any]
    """The keyword arguments that choose it."""
    description: str
    first: list[list[str]] = field(default_factory=list)
    """For a file: the tiers of the first ranking that it gives."""
    doubts: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        lines = [", ".join(f"{name}={value!r}" for name, value in self.options.items()), self.description]
        if self.first:
            tiers = [" = ".join(tier[:6]) for tier in self.first[:6]] + ["..."] * (len(self.first) > 6)
            lines.append(f"first ranking: {' > '.join(tiers)}")
        return "\n      ".join(lines + [f"but {doubt}" for doubt in self.doubts[:1]])


class QuestionError(InputError):
    """The input can be read in several ways. Call again with the ``options`` of one of the ``readings``."""

    def __init__(self, question: str, readings: Sequence[Reading]) -> None:
        super().__init__(question, readings)
        self.question = question
        self.readings = list(readings)

    def __str__(self) -> str:
        return "\n  ".join([f"{self.question}. Add one of these:", *map(str, self.readings)])


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a search. ``result`` is the best answer that it had found."""

    def __init__(self, result: Any) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return "this exception's `result` is the best answer so far"


def warn(message: str) -> None:
    """Warns in the name of the first caller outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, UlamWarning, stacklevel=level)
