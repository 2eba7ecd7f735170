"""Runs the solver, and turns what it says into Python's progress, warnings and errors."""

import json
import subprocess
import sys
import time
import warnings
from pathlib import Path

import twinwell_java

BAD_INPUT = 2
INTERRUPTED = 130
# Java needs this long at most to leave its checkpoint in order, in seconds.
GRACE = 10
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


def run(arguments: list[str], progress: bool, depth: int) -> Path:
    """Runs a command, and returns the result folder that it names.

    Warnings are laid at the caller that is `depth` frames above this function's.
    """
    bar = _Progress(arguments[0], progress)
    folder = Path()
    said = []
    with subprocess.Popen(
        twinwell_java.command(arguments),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as java:
        try:
            for line in java.stderr or []:
                kind, _, text = line.rstrip("\r\n").partition(": ")
                if kind == "event":
                    event = json.loads(text)
                    if "folder" in event:
                        folder = Path(event["folder"])
                    else:
                        bar.reach(**event)
                elif kind in ("warning", "notice"):
                    bar.clear()
                    warnings.warn(text, TwinwellWarning, stacklevel=depth + 2)
                else:
                    said.append(line)
            java.wait()
        finally:
            bar.clear()
            _stop(java)
    check(java.returncode, "".join(said))
    return folder


def _stop(java: "subprocess.Popen[str]") -> None:
    java.terminate()
    try:
        java.wait(GRACE)
    except subprocess.TimeoutExpired:
        java.kill()
        java.wait()


def check(code: int, said: str) -> None:
    """Raises what an exit code stands for."""
    if code == 0:
        return
    # Java's own notices, such as of JAVA_TOOL_OPTIONS, come first.
    message = said.partition("twinwell: ")[2].strip() or said.strip()
    if code == BAD_INPUT:
        raise ValueError(message)
    if code == INTERRUPTED:
        raise KeyboardInterrupt(message)
    if "UnsupportedClassVersionError" in said or "Unrecognized" in said:
        message += f"\nThis Java may be too old. {twinwell_java.NEEDS_JAVA}"
    raise RuntimeError(message or f"Java ended with code {code}")


def output(arguments: list[str]) -> str:
    """What a command prints."""
    done = subprocess.run(
        twinwell_java.command(arguments), capture_output=True, encoding="utf-8", check=False
    )
    check(done.returncode, done.stderr)
    return done.stdout
