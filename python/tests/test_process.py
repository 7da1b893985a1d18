"""What only a whole process shows: progress, signals, and a tool that is missing."""

import os
import select
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import ulam

pytestmark = pytest.mark.filterwarnings("ignore::ulam.UlamWarning")


def children_of(process_id):
    return list(map(int, Path(f"/proc/{process_id}/task/{process_id}/children").read_text().split()))


def test_a_long_run_shows_progress_and_clears_it(noise, capsys):
    ulam.median(noise, time_limit=1.5, threads=1, progress=True)
    drawn = capsys.readouterr().err

    assert "\rSearching" in drawn and "lower bound" in drawn and drawn.endswith(" \r")


def test_ctrl_c_gives_the_best_answer_and_leaves_no_process(noise):
    seen = []

    def press_ctrl_c(progress):
        if progress.cost is not None and not seen:
            seen.append(progress)
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job starts by ignoring it.
    try:
        with pytest.raises(KeyboardInterrupt) as interrupt:
            ulam.median(noise, time_limit=1000, threads=1, progress=press_ctrl_c)
    finally:
        signal.signal(signal.SIGINT, before)

    assert interrupt.value.result.cost <= seen[0].cost
    assert children_of(os.getpid()) == []


def test_a_failing_callback_leaves_no_process(noise):
    with pytest.raises(ZeroDivisionError):
        ulam.median(noise, time_limit=1000, threads=1, progress=lambda _: 1 / 0)
    assert children_of(os.getpid()) == []


def test_the_tool_ends_where_python_is_killed(noise):
    script = f"import ulam; ulam.median({noise}, time_limit=1000, threads=1, progress=True)"
    with subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE) as python:
        python.stderr.read(1)
        (tool,) = children_of(python.pid)
        handle = os.pidfd_open(tool)
        python.kill()

    # No run comes near this limit, which only keeps a failure from hanging.
    has_ended = bool(select.select([handle], [], [], 120)[0])
    os.close(handle)
    assert has_ended


def test_a_missing_tool_says_what_to_do(trips, monkeypatch, tmp_path):
    monkeypatch.setenv("ULAM_PATH", str(tmp_path / "ulam"))
    with pytest.raises(ulam.UlamError, match="Set ULAM_PATH"):
        ulam.median(trips)


def test_a_tool_that_fails_has_its_words_passed_on(trips, monkeypatch, tmp_path):
    tool = tmp_path / "ulam"
    tool.write_text("#!/bin/sh\necho 'error: this build of ulam needs AVX2' >&2; exit 2\n")
    tool.chmod(0o755)
    monkeypatch.setenv("ULAM_PATH", str(tool))
    with pytest.raises(ulam.UlamError, match="status 2. error: this build of ulam needs AVX2"):
        ulam.median(trips)


def test_no_other_package_and_no_locale_is_needed():
    script = """if True:
        import sys
        sys.modules.update(numpy=None, pandas=None, sklearn=None)
        import ulam
        model = ulam.KMedians(1).fit([["\\xe9", "\\u4e2d"]])
        print(ascii([model.cluster_centers_, model.labels_, model.predict([["\\xe9"]])]))
        try:
            model.result_.to_frame()
        except ImportError as error:
            print(error)
    """
    environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    lines = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True).splitlines()

    assert lines[0] == r"[[['\xe9', '\u4e2d']], [0], [0]]" and "needs pandas" in lines[1]
