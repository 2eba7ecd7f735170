"""One Java serves a script, and never outlives it."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import twinwell

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")

LONG = dict(y=(-0.3, 0.3, 400), v=(-0.3, 0.3, 400), backend="scalar", out="r", no_plot=True)


def javas(parent="self"):
    lists = Path(f"/proc/{parent}/task").glob("*/children")
    return [int(pid) for each in lists for pid in each.read_text().split() if is_java(pid)]


def is_java(pid):
    try:
        return b"--calls" in Path(f"/proc/{pid}/cmdline").read_bytes()
    except OSError:
        return False


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def start(y):
    return twinwell.simulate(y=y, periods=1, save=False).y[0].item()


def test_threads_and_forks_get_their_own_answers():
    starts = [0.01 * i for i in range(1, 9)]
    start(0)
    before = javas()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(start, starts)) == starts
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(start, starts) == starts
    assert start(0.1) == 0.1
    assert javas() == before and len(before) == 1


def test_a_dead_java_is_replaced():
    start(0)
    os.kill(javas()[0], signal.SIGKILL)
    assert start(0.1) == 0.1


def test_an_interrupt_cancels_the_call_and_keeps_java():
    def interrupt():
        until(Path("r/tiles/3.tile").exists)
        os.kill(os.getpid(), signal.SIGINT)

    start(0)
    before = javas()
    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        twinwell.basins(threads=1, **LONG)
    assert Path("r/tiles/3.tile").exists() and not Path("r/summary.json").exists()
    assert twinwell.basins(**LONG).labels.shape == (400, 400)
    assert javas() == before


def test_java_ends_when_python_is_killed():
    call = f"import twinwell; twinwell.basins(threads=1, quiet=True, **{LONG})"
    with subprocess.Popen([sys.executable, "-c", call]) as python:
        until(Path("r/tiles/0.tile").exists)
        (java,) = javas(python.pid)
        python.kill()
    until(lambda: not is_java(java))
    assert not Path("r/summary.json").exists()


def test_java_keeps_its_signal_handlers_from_drivers():
    twinwell.basins(y=0.1, v=0, no_plot=True)
    assert "/libjsig.so" in Path(f"/proc/{javas()[0]}/maps").read_text()
