"""Times calls from Python against the same commands, in turn. Prints the medians of each."""

import statistics
import subprocess
import sys
import time

import twinwell

ROUNDS = 7
RUNS: list[tuple[str, dict[str, object]]] = [
    ("basins", {"y": "-0.3:0.3:64", "v": "-0.3:0.3:64"}),
    ("basins", {"y": "-0.3:0.3:1024", "v": "-0.3:0.3:1024"}),
    ("strobe", {"omega": "0.5:1.5:101"}),
    ("simulate", {"periods": 200}),
]

for command, options in RUNS:
    words = [command, *(f"--{key}={value}" for key, value in options.items())]
    commands, calls = [], []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        subprocess.run([sys.argv[1], *words, "--out=call", "--overwrite", "--quiet"], check=True)
        middle = time.perf_counter()
        getattr(twinwell, command)(out="call", overwrite=True, quiet=True, **options)
        commands.append(middle - start)
        calls.append(time.perf_counter() - middle)
    print(" ".join(words), statistics.median(commands), statistics.median(calls), sep="|")
