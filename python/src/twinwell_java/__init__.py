"""Starts the bundled solver. It stands apart so that the script need not load xarray."""

import locale
import os
import shutil
import signal
import subprocess
import sys
import zlib
from pathlib import Path

_LIB = Path(__file__).parent / "lib"
_JAR = _LIB / "twinwell.jar"

NEEDS_JAVA = (
    "Twinwell needs Java 17 or later. Install it (apt install default-jre, "
    "conda install -c conda-forge openjdk, or Eclipse Temurin on Windows and macOS), "
    "or point JAVA_HOME at it."
)


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if found is None:
        where = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise RuntimeError(f"Java was not found {where}. {NEEDS_JAVA}")
    return found


def _flags() -> list[str]:
    texts = [file.read_text(encoding="utf-8") for file in sorted(_LIB.glob("*.options"))]
    return [line for text in texts for line in text.splitlines() if line.startswith("-X")]


def cache() -> Path:
    """The user's folder for what Twinwell can make again."""
    given = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(given or Path.home() / ".cache", "twinwell").absolute()


def environment() -> dict[str, str]:
    """Java's variables. Under a locale of ASCII it cannot open a path with an accent."""
    ascii_only = os.name == "posix" and locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968"
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if ascii_only else {}), **_signal_chaining()}


def _signal_chaining() -> dict[str, str]:
    """OpenCL drivers replace signal handlers that Java needs, unless libjsig is loaded first."""
    jsig = Path(_java()).resolve().parent.parent / "lib/libjsig.so"
    # LD_PRELOAD cannot quote a space or a colon.
    if sys.platform != "linux" or not jsig.is_file() or set(str(jsig)) & set(" :"):
        return {}
    return {"LD_PRELOAD": f"{jsig}:{os.environ.get('LD_PRELOAD', '')}".rstrip(":")}


def _archive(java: str) -> list[str]:
    """The option for class data that shortens the start. It is made once for each jar and Java."""
    files = [(str(file), file.stat().st_mtime_ns) for file in (_JAR, Path(java).resolve())]
    try:
        folder = cache()
        archive = folder / f"{zlib.crc32(ascii(files).encode()):08x}.jsa"
        if not archive.exists():
            folder.mkdir(parents=True, exist_ok=True)
            make = [java, *_flags(), "-cp", str(_JAR), "org.twinwell.cli.ClassArchive"]
            subprocess.run([*make, str(archive)], capture_output=True, check=False)
        return [f"-XX:SharedArchiveFile={archive}"] if archive.stat().st_size else []
    except (OSError, RuntimeError):
        return []


def command(arguments: list[str]) -> list[str]:
    """The process that runs Twinwell with these arguments."""
    java = _java()
    further = os.environ.get("TWINWELL_OPTS", "").split()
    return [java, *_flags(), *_archive(java), *further, "-jar", str(_JAR), *arguments]


def main() -> None:
    """The `twinwell` script."""
    try:
        words = command(sys.argv[1:])
    except RuntimeError as error:
        sys.exit(f"twinwell: {error}")
    if os.name == "posix":
        os.execve(words[0], words, environment())
    # Windows has no exec. Ctrl-C reaches Java too, which ends by itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(words))
