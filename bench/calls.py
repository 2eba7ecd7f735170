"""Times small calls from Python against the same commands, and follows the memory of 500 calls."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

import twinwell

WINDOW = "-0.3:0.3:64"
OMEGAS = [0.5 + 0.05 * i for i in range(20)]


def call(omega: float) -> None:
    twinwell.basins(omega=omega, y=WINDOW, v=WINDOW, save=False, quiet=True)


def megabytes() -> int:
    """What Python and its Java hold in memory."""
    pids = [str(os.getpid()), *Path("/proc/thread-self/children").read_text().split()]
    statuses = "".join(Path(f"/proc/{pid}/status").read_text() for pid in pids)
    return sum(map(int, re.findall(r"VmRSS:\s+(\d+)", statuses))) >> 10


start = time.perf_counter()
for omega in OMEGAS:
    words = [f"--omega={omega}", f"--y={WINDOW}", f"--v={WINDOW}", "--no-plot", "--quiet"]
    subprocess.run([sys.argv[1], "basins", *words, "--out=call", "--overwrite"], check=True)
print(f"twenty commands|{time.perf_counter() - start:.1f} s")
call(0.45)
start = time.perf_counter()
for omega in OMEGAS:
    call(omega)
print(f"twenty calls, after a first|{time.perf_counter() - start:.1f} s")
held = []
for count in range(21, 501):
    call(0.5 + count / 500)
    held += [megabytes()] if count % 100 == 0 else []
print(f"memory after each 100 of 500 calls|{', '.join(map(str, held))} MB")
