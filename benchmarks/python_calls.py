"""Times calls of the installed Python package, and what it adds to the tool's own time on the same rankings.

python3 benchmarks/python_calls.py
"""

import functools
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import numpy

import _ulam_tool
import ulam


def seconds(calls, runs):
    """The median time of each call. They take turns, so a change in the machine's speed affects them alike."""
    times = [[] for _ in calls]
    for _ in range(runs):
        for call, own in zip(calls, times):
            start = time.perf_counter()
            call()
            own.append(time.perf_counter() - start)
    return [statistics.median(own) for own in times]


def main():
    trips = [["Oslo", "Bergen", "Wien"], ["Oslo", "Wien"], ["Wien", "Oslo", "Bergen"]]
    print(f"A small call: {1000 * seconds([lambda: ulam.median(trips)], 101)[0]:.0f} ms\n")

    # Random rankings have the most moves, and so the largest result. A small effort keeps the search out of the figure.
    generator = random.Random(1)
    lists = [generator.sample(range(1, 21), 20) for _ in range(100_000)]
    texts = [[f"item {item}" for item in ranking] for ranking in lists]
    dicts = [{item: 1 / place for place, item in enumerate(ranking, 1)} for ranking in texts]
    places = numpy.argsort(numpy.array(lists), axis=1) + 1
    quick = {"method": "best-input", "effort": 0.001}
    calls = {
        "Lists of numbers": lambda: ulam.median(lists, **quick),
        "Lists of texts": lambda: ulam.median(texts, **quick),
        "Dicts of scores": lambda: ulam.median(dicts, **quick),
        "An array of places": lambda: ulam.median(places, cells="places", **quick),
        "Lists of texts, and then `.labels`": lambda: ulam.median(texts, **quick).labels,
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "rankings.soc")
        path.write_text("".join(f"1: {','.join(map(str, ranking))}\n" for ranking in lists))
        command = [_ulam_tool.PATH, "median", path, "--json", *(f"--{name}={value}" for name, value in quick.items())]
        quiet = subprocess.DEVNULL
        run_tool = functools.partial(subprocess.run, command, stdout=quiet, stderr=quiet, check=True)
        tool, *times = seconds([run_tool, *calls.values()], 7)

    print("| 100,000 rankings of 20 items | Seconds | More than the tool |\n| --- | --- | --- |")
    print(f"| The tool, from PrefLib to JSON | {tool:.2f} | |")
    for name, own in zip(calls, times):
        print(f"| {name} | {own:.2f} | {own - tool:.2f} |")


if __name__ == "__main__":
    main()
