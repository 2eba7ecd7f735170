"""Twinwell's commands as functions that return xarray datasets.

A keyword is the command's option, with underscores for hyphens; `options("map")` lists them.

    a number, text or a path   omega=0.55, buoy="float.toml"
    a range                    y=(-0.3, 0.3, 512)
    a flag                     no_plot=True
    NAME=VALUE options         set={"k": 2}, vary={"delta2": (0.05, 0.3, 64)}
    a repeated option          gamma=[30, 50]

Bad input raises ValueError. A dataset's `folder` attribute says where the result is saved.
"""

import os
import tempfile
from pathlib import Path

# xarray would load its reader only within the first call.
import scipy.io  # noqa: F401
import xarray

from . import _arguments, _process
from ._process import TwinwellWarning

# `map` and `open` are left out, so that `import *` does not hide Python's own.
__all__ = [
    "TwinwellWarning",
    "advance",
    "basins",
    "branches",
    "devices",
    "export",
    "hydro",
    "loci",
    "optimize",
    "options",
    "paper",
    "plot",
    "sea",
    "simulate",
    "strobe",
]

_AnyPath = str | os.PathLike[str]
_FILE = "result.nc"


def _load(file: Path, folder: Path) -> xarray.Dataset:
    data = xarray.load_dataset(file, engine="scipy", mmap=False)
    data.attrs["folder"] = str(folder.resolve())
    return data


def _study(command: str, given: dict[str, object], *files: str) -> xarray.Dataset:
    quiet = given.pop("quiet", False)
    words = _arguments.spell({**given, "quiet": True, "export": True, "events": True})
    folder = _process.run([command, *words, "--", *files], progress=not quiet, depth=2)
    return _load(folder / _FILE, folder)


def basins(**options: object) -> xarray.Dataset:
    """The attractors under one wave, and `labels`: which of them each start reaches."""
    return _study("basins", options)


def strobe(**options: object) -> xarray.Dataset:
    """The attractors along a sweep of frequency, amplitude or a parameter."""
    return _study("strobe", options)


def map(**options: object) -> xarray.Dataset:
    """The kinds of motion and the power over two axes."""
    return _study("map", options)


def branches(**options: object) -> xarray.Dataset:
    """Periodic orbits and their bifurcations along a sweep."""
    return _study("branches", options)


def loci(**options: object) -> xarray.Dataset:
    """The curves of bifurcations in amplitude and frequency."""
    return _study("loci", options)


def simulate(**options: object) -> xarray.Dataset:
    """One motion as a time series."""
    return _study("simulate", options)


def advance(**options: object) -> xarray.Dataset:
    """The state of each start after some periods."""
    return _study("advance", options)


def sea(**options: object) -> xarray.Dataset:
    """A buoy's power in irregular seas."""
    return _study("sea", options)


def optimize(**options: object) -> xarray.Dataset:
    """The design with the most power within limits."""
    return _study("optimize", options)


def paper(**options: object) -> xarray.Dataset:
    """The source paper's computed figures."""
    return _study("paper", options)


def hydro(file: _AnyPath | None = None, **options: object) -> xarray.Dataset:
    """Boundary-element coefficients, and the radiation model that is fitted to them."""
    return _study("hydro", options, *([] if file is None else [os.fspath(file)]))


def export(folder: _AnyPath, out: _AnyPath | None = None) -> xarray.Dataset:
    """Writes result.nc into a result's folder, or into `out`, and returns its data."""
    target = Path(folder if out is None else out)
    _process.run(["export", f"--out={target}", "--", os.fspath(folder)], progress=False, depth=1)
    return _load(target if target.suffix == ".nc" else target / _FILE, Path(folder))


def open(folder: _AnyPath) -> xarray.Dataset:
    """A saved result of any release, or an exported file. It changes nothing in the folder."""
    path = Path(folder)
    if path.is_file() and path.suffix == ".nc":
        return _load(path, path.parent)
    with tempfile.TemporaryDirectory() as scratch:
        return export(folder, scratch)


def plot(folder: _AnyPath, **options: object) -> list[Path]:
    """Draws a saved result's pictures again, and returns their files."""
    printed = _process.output(["plot", *_arguments.spell(options), "--", os.fspath(folder)])
    return [Path(line) for line in printed.splitlines()]


def devices(**options: object) -> str:
    """The processors that Twinwell can use here."""
    return _process.output(["devices", *_arguments.spell(options)])


def options(command: str) -> None:
    """Prints a command's options, with their units and defaults."""
    print(_process.output([command, "--help"]))
