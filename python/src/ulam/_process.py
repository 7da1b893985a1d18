"""Runs the tool once, without a shell, and sees to it that the process does not outlive the call."""

from __future__ import annotations

import contextlib
import json
import os
import queue
import subprocess
import threading
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import IO, Any

import _ulam_tool

from ._errors import InputError, QuestionError, Reading, UlamError, warn
from ._options import in_python_words, keywords_of
from ._progress import ProgressOption, StatusLine

_REFUSED, _INTERRUPTED = 2, 130

# After Ctrl-C the tool has this many seconds to write its best answer.
_PATIENCE = 5.0


@dataclass
class Reply:
    """What a run wrote: its standard output, and the messages of docs/wrappers.md."""

    output: bytes = b""
    messages: list[dict[str, Any]] = field(default_factory=list)
    is_interrupted: bool = False

    def texts(self, *types: str) -> list[str]:
        return [message["text"] for message in self.messages if message["type"] in types]

    @property
    def notes(self) -> list[str]:
        return [in_python_words(note) for note in self.texts("read", "note") if not note.startswith("Read -: ")]


def run(arguments: Sequence[str], standard_input: bytes, progress: ProgressOption) -> Reply:
    """Raises what the tool refuses, and warns of what it warns of. A search that Ctrl-C stops still has a reply."""
    reply = Reply()
    with _start(arguments) as process:
        _converse(process, standard_input, reply, StatusLine(progress))
    if reply.is_interrupted and not (process.returncode in (0, _INTERRUPTED) and reply.output.endswith(b"\n")):
        raise KeyboardInterrupt
    if process.returncode != 0 and not reply.is_interrupted:
        raise _failure(process.returncode, reply)
    for warning in reply.texts("warning"):
        warn(in_python_words(warning))
    return reply


def _start(arguments: Sequence[str]) -> subprocess.Popen[bytes]:
    tool = os.environ.get("ULAM_PATH") or _ulam_tool.PATH
    try:
        # In a session of its own, the tool is stopped only where Python decides so. Should Python be killed, the tool
        # ends at its next message.
        return subprocess.Popen(
            [tool, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**os.environ, "ULAM_MESSAGES": "json"},
            start_new_session=True,
        )
    except OSError as error:
        remedy = "Set ULAM_PATH to the tool, or unset it" if tool != _ulam_tool.PATH else "Install the wheel again"
        raise UlamError(f"the ulam tool cannot be run as {tool}: {error.strerror}. {remedy}.") from None


def _converse(process: subprocess.Popen[bytes], standard_input: bytes, reply: Reply, status: StatusLine) -> None:
    # Each pipe has a thread, so none can fill up while another is awaited, and Ctrl-C loses no bytes.
    inbox: queue.SimpleQueue[dict[str, Any] | None] = queue.SimpleQueue()
    threads = [
        threading.Thread(target=_write, args=(process.stdin, standard_input)),
        threading.Thread(target=_read_output, args=(process.stdout, reply)),
        threading.Thread(target=_read_messages, args=(process.stderr, reply, inbox)),
    ]
    try:
        for thread in threads:
            thread.start()
        while (progress := inbox.get()) is not None:
            status.show(progress)
        process.wait()
    except KeyboardInterrupt:
        reply.is_interrupted = True
        process.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(_PATIENCE)
    finally:
        process.kill()
        process.wait()
        for thread in filter(threading.Thread.is_alive, threads):
            thread.join()
        status.clear()


def _write(pipe: IO[bytes], content: bytes) -> None:
    # The tool may refuse its options before it reads, and its message then says why.
    with contextlib.suppress(OSError), pipe:
        pipe.write(content)


def _read_output(pipe: IO[bytes], reply: Reply) -> None:
    reply.output = pipe.read()


def _read_messages(pipe: IO[bytes], reply: Reply, inbox: queue.SimpleQueue[dict[str, Any] | None]) -> None:
    try:
        for line in pipe:
            # The runtime and native libraries write plain text.
            is_message = line.startswith(b'{"type":') and line.endswith(b"}\n")
            message = json.loads(line) if is_message else {"type": "error", "text": line.decode(errors="replace")}
            if message["type"] == "progress":
                inbox.put(message)
            else:
                reply.messages.append(message)
    finally:
        inbox.put(None)


def _failure(code: int, reply: Reply) -> UlamError:
    text = "\n".join(reply.texts("error")).strip()
    if code != _REFUSED or not reply.messages or text.startswith("error: "):
        return UlamError(f"the ulam tool ended with status {code}. {text}".strip())
    if not reply.output.startswith(b'{"file":'):
        return InputError(in_python_words(text))

    asked = json.loads(reply.output)
    readings = [
        Reading(keywords_of(each["options"]), each["description"], each["first"], each["doubts"])
        for each in asked["readings"]
    ]
    return QuestionError(f"{asked['file']}: {in_python_words(asked['question'])}", readings)
