"""Turns keyword arguments into the tool's options, and back."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ._errors import InputError

_FLAGS = ("strict", "log", "json", "send_report")
_OPTION = re.compile(r"""(?<![\w"/-])(?:--([a-z][a-z-]+)|-(k)\b)(?: (ignore|last|always|never|none|ulam)\b)?""")


def arguments_of(options: Mapping[str, Any]) -> list[str]:
    """Each value is joined to its option, so that one that starts with a dash is not taken for another."""
    arguments = []
    for keyword, value in options.items():
        option = "-k" if keyword == "k" else "--" + keyword.replace("_", "-")
        if keyword == "where" and isinstance(value, (list, tuple)):
            arguments += [f"{option}={condition}" for condition in value]
        elif value is not None and value is not False:
            arguments.append(f"{option}={_text_of(keyword, value)}")
    return arguments


def keywords_of(arguments: Sequence[str]) -> dict[str, Any]:
    """The keyword arguments for the names and values of options, in turn."""
    keywords: dict[str, Any] = {}
    for option, value in zip(arguments[::2], arguments[1::2]):
        keyword = option.lstrip("-").replace("-", "_")
        keywords[keyword] = [*keywords.get(keyword, []), value] if keyword == "where" else value
    return keywords


def in_python_words(message: str) -> str:
    """A message of the tool's, with ``--missing last`` written as ``missing="last"``."""

    def keyword(option: re.Match[str]) -> str:
        name = (option[1] or option[2]).replace("-", "_")
        return f'{name}="{option[3]}"' if option[3] else f"`{name}`"

    message = re.sub(r"\bulam (consensus|compare)\b", r"ulam.\1()", message.partition("\nSee `ulam ")[0])
    message = re.sub(r"^(there is no option [\w-]+)=.*?(?=\.( Did you mean .*)?$)", r"\1", message)
    message = message.removeprefix("-: ").replace("Counts and costs are on that", "Only the report is on that")
    return _OPTION.sub(keyword, message)


def _text_of(keyword: str, value: Any) -> str:
    if isinstance(value, os.PathLike):
        text = os.fsdecode(value)
    elif keyword == "k" and isinstance(value, range) and value and value.step == 1:
        text = f"{value[0]}..{value[-1]}"
    elif isinstance(value, Mapping):
        text = ",".join(f"{name}={number}" for name, number in value.items())
    elif isinstance(value, Iterable) and not isinstance(value, str):
        text = ",".join(map(str, value))
    else:
        text = str(value)
    if not text or "\0" in text or (value is True and keyword not in _FLAGS):
        raise InputError(f"`{keyword}` cannot be {value!r}. Leave it out, or give it a value.")
    return text
