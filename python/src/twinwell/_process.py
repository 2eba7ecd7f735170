"""Runs the solver, and turns what it says into Python's progress, warnings and errors."""

import json
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path

from . import _java

BAD_INPUT = 2
INTERRUPTED = 130
# A run that ends within this many seconds shows no progress.
SHORT_RUN = 0.5


class TwinwellWarning(UserWarning):
    """Something about a result that its user should act on."""


class _Progress:
    """One line on standard error, written over itself. Notebooks show that too."""

    def __init__(self, task: str, shown: bool) -> None:
        self.task = task
        self.due = time.monotonic() + SHORT_RUN if shown else float("inf")
        self.width = 0

    def reach(self, phase: str, done: int, total: int) -> None:
        if time.monotonic() > self.due:
            self._show(f"{self.task}: {phase}" + (f" {done / total:.0%}" if total else ""))

    def clear(self) -> None:
        if self.width:
            self._show("")

    def _show(self, line: str) -> None:
        print("\r" + line.ljust(self.width), end="" if line else "\r", file=sys.stderr, flush=True)
        self.width = len(line)


def run(
    arguments: list[str],
    progress: bool = False,
    depth: int = 1,
    explain: Callable[[str], str] = str,
) -> tuple[str, Path]:
    """Runs a command, and returns what it prints and the result folder that it names.

    Warnings are laid at the caller that is `depth` frames above this function's.
    """
    bar = _Progress(arguments[0], progress)
    folder = Path()
    printed: dict[str, list[str]] = {"out": [], "err": []}

    def hear(stream: str, line: str) -> None:
        nonlocal folder
        kind, _, text = explain(line.rstrip("\r\n")).partition(": ")
        if stream == "err" and kind == "event":
            event = json.loads(text)
            if "folder" in event:
                folder = Path(event["folder"])
            else:
                bar.reach(**event)
        elif stream == "err" and kind in ("warning", "notice"):
            bar.clear()
            warnings.warn(text, TwinwellWarning, stacklevel=depth + 4)
        else:
            printed[stream].append(line.rstrip("\r\n") + "\n")

    try:
        code = _java.call(arguments, hear)
    finally:
        bar.clear()
    if code != 0:
        said = explain("".join(printed["err"]))
        message = said.partition("twinwell: ")[2].strip() or said.strip()
        raise {BAD_INPUT: ValueError, INTERRUPTED: KeyboardInterrupt}.get(code, RuntimeError)(
            message
        )
    return "".join(printed["out"]), folder
