"""Holds the native tool, and starts it for the command `ulam`.

It stands apart from the package `ulam`, since importing that would take longer than a small solve.
"""

import os
import sys

PATH = os.path.join(os.path.dirname(__file__), "bin", "ulam.exe" if os.name == "nt" else "ulam")


def main() -> int:
    command = [PATH, *sys.argv[1:]]
    if os.name == "posix":
        os.execv(PATH, command)

    # Windows cannot replace a process. Ctrl-C reaches the tool by itself, which then writes its best answer.
    import signal
    import subprocess

    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)
