"""Starts the bundled solver. It stands apart so that the script need not load xarray."""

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


def _archive(java: str) -> list[str]:
    """The option for class data that shortens the start. It is made once for each jar and Java."""
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    files = [(str(file), file.stat().st_mtime_ns) for file in (_JAR, Path(java).resolve())]
    try:
        folder = Path(cache or Path.home() / ".cache", "twinwell")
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
        os.execv(words[0], words)
    # Windows has no exec. Ctrl-C reaches Java too, which ends by itself.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(words))
