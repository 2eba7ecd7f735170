"""The one Java process that runs a script's commands, over its standard streams."""

import atexit
import contextlib
import json
import os
import subprocess
import tempfile
import threading
from collections.abc import Callable
from typing import Any

import twinwell_java

# A cancelled call has so many seconds to end before Java is killed. Its tiles are safe either way.
GRACE = 3


class _Died(RuntimeError):
    """Java ended. The message is what it printed."""


class _Java:
    def __init__(self, command: list[str], setting: object) -> None:
        self.setting = setting
        self.log = tempfile.TemporaryFile(buffering=0)
        # Ctrl-C must reach Python alone. Pipes without buffers have no locks for a fork to copy.
        self.process = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            env=twinwell_java.environment(),
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self.process.stdin and self.process.stdout
        self.requests, self.replies = self.process.stdin, self.process.stdout
        self.unread = b""

    def send(self, words: list[str] | None) -> None:
        line = json.dumps(words).encode() + b"\n"
        # If Java has ended, the next read tells why.
        with contextlib.suppress(OSError):
            while line:
                line = line[self.requests.write(line) :]

    def receive(self) -> tuple[str, Any]:
        while True:
            line, ended, rest = self.unread.partition(b"\n")
            if ended:
                self.unread = rest
                if line.startswith(b'{"'):
                    return json.loads(line).popitem()  # type: ignore[no-any-return]
                # Java's own complaints, and a driver's.
                self.log.write(line + ended)
            elif more := self.replies.read(1 << 16):
                self.unread += more
            else:
                self.process.kill()
                code = self.process.wait()
                self.log.seek(0)
                said = self.log.read().decode(errors="replace").strip()
                raise _Died(f"Java ended with code {code}. {said}".strip())

    def cancel(self) -> None:
        killer = threading.Timer(GRACE, self.process.kill)
        killer.start()
        try:
            self.send(None)
            while self.receive()[0] != "code":
                pass
        finally:
            killer.cancel()

    def close(self) -> None:
        for stream in (self.requests, self.replies, self.log):
            stream.close()

    def end(self) -> None:
        self.close()
        try:
            self.process.wait(GRACE)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()


_lock = threading.Lock()
_current: _Java | None = None


def _end() -> None:
    global _current
    java, _current = _current, None
    if java:
        java.end()


def _forget() -> None:
    """A forked child leaves its parent's Java alone, and starts its own when it needs one."""
    global _current, _lock
    if _current:
        _current.close()
        _current.process.poll()
    _current, _lock = None, threading.Lock()


atexit.register(_end)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)


def _running() -> _Java:
    """Java cannot change its folder or its options, so it is replaced when those change."""
    global _current
    command = twinwell_java.command(["--calls"])
    setting = (command, os.getcwd(), os.stat(".").st_ino)
    if _current is None or _current.setting != setting or _current.process.poll() is not None:
        _end()
        _current = _Java(command, setting)
    return _current


def _begin(words: list[str]) -> _Java:
    """A Java that died while idle may not have been noticed yet, so there is a second try."""
    with contextlib.suppress(_Died):
        java = _running()
        java.send(words)
        java.receive()
        return java
    java = _running()
    java.send(words)
    try:
        java.receive()
    except _Died as error:
        raise RuntimeError(f"{error}\n{twinwell_java.NEEDS_JAVA}") from None
    return java


def call(words: list[str], hear: Callable[[str, str], None]) -> int:
    """Runs a command, hands over each line of "out" and "err", and returns its exit code.

    Calls from several threads take turns. Any exception, as from an interrupt, cancels the command.
    """
    with _lock:
        java = None
        try:
            java = _begin(words)
            while (reply := java.receive())[0] != "code":
                hear(*reply)
            return int(reply[1])
        except _Died as error:
            raise RuntimeError(f"{error} The same call goes on from its finished tiles.") from None
        except BaseException:
            cancelled = False
            try:
                if java:
                    with contextlib.suppress(_Died):
                        java.cancel()
                        cancelled = True
            finally:
                if not cancelled and _current:
                    _current.process.kill()
                    _end()
            raise
