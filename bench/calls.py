"""Times calls from Python against the same commands, in turn. Prints the medians of each."""

import statistics
import subprocess
import sys
import time

import twinwell

ROUNDS = 12
RUNS: list[tuple[str, dict[str, object]]] = [
    ("basins", {"y": "-0.3:0.3:64", "v": "-0.3:0.3:64"}),
    ("basins", {"y": "-0.3:0.3:1024", "v": "-0.3:0.3:1024"}),
    ("strobe", {"omega": "0.5:1.5:101"}),
    ("simulate", {"periods": 200}),
]

for command, options in RUNS:
    words = [command, *(f"--{key}={value}" for key, value in options.items())]
    commands, calls = [], []
    for turn in range(2 * ROUNDS):
        start = time.perf_counter()
        # Each goes first as often as the other.
        if turn % 4 in (0, 3):
            launcher = [sys.argv[1], *words, "--out=call", "--overwrite", "--quiet"]
            subprocess.run(launcher, check=True)
            commands.append(time.perf_counter() - start)
        else:
            getattr(twinwell, command)(out="call", overwrite=True, quiet=True, **options)
            calls.append(time.perf_counter() - start)
    print(" ".join(words), statistics.median(commands), statistics.median(calls), sep="|")
