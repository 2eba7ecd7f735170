"""The functions that run no study: they open, export and draw results, or describe the solver."""

import os
import tempfile
from pathlib import Path
from typing import Any, overload

import xarray

from . import _arguments, _process
from ._studies import FILE, load
from ._types import AnyPath


def export(folder: AnyPath, out: AnyPath | None = None) -> xarray.Dataset:
    """Writes result.nc into a result's folder, or into `out`, and returns its data."""
    target = Path(folder if out is None else out)
    _process.run(["export", f"--out={target}", "--", os.fspath(folder)])
    return load(target if target.suffix == ".nc" else target / FILE, Path(folder))


def open(folder: AnyPath) -> xarray.Dataset:
    """A saved result of any release, or an exported file. It changes nothing in the folder."""
    path = Path(folder)
    if path.is_file() and path.suffix == ".nc":
        try:
            data = load(path, path.parent)
        except TypeError:
            data = xarray.Dataset()
        if "export_format" not in data.attrs:
            raise ValueError(f"{path} is no result of Twinwell")
        return data
    with tempfile.TemporaryDirectory() as scratch:
        return export(folder, scratch)


@overload
def plot(data: xarray.Dataset, ax: Any = None, *, variable: str | None = None) -> Any:
    ...


@overload
def plot(data: AnyPath = ..., *, folder: AnyPath = ..., **options: Any) -> list[Path]:
    ...


def plot(
    data: xarray.Dataset | AnyPath | None = None,
    ax: Any = None,
    *,
    variable: str | None = None,
    folder: AnyPath | None = None,
    **options: Any,
) -> Any:
    """Draws basins, a diagram, a map or a power matrix with matplotlib, and returns the axes.

    `variable` chooses another quantity of the dataset, such as "power".
    Given a result's folder in place of a dataset, it draws that result's picture files again, with
    the options of the command `plot`, and returns their paths.
    """
    if isinstance(data, xarray.Dataset) and not options and folder is None:
        try:
            from ._drawing import draw
        except ModuleNotFoundError as error:
            raise ImportError("twinwell.plot needs matplotlib; pip install matplotlib") from error
        return draw(data, ax, variable)
    saved = folder if data is None else data
    if not isinstance(saved, (str, os.PathLike)) or ax is not None or variable is not None:
        raise ValueError(
            "plot takes a whole dataset, with ax and variable; or a result's folder, with format"
            " and width. Set any style on the axes that it returns"
        )
    printed = _process.run(["plot", *_arguments.spell(options), "--", os.fspath(saved)])[0]
    return [Path(line) for line in printed.splitlines()]


def devices(check: bool | None = False) -> str:
    """The processors that Twinwell can use here. `check` runs a known answer on each device."""
    return _process.run(["devices", *_arguments.spell({"check": check})])[0]


def options(command: str) -> None:
    """Prints a command's options, with their units and defaults."""
    print(_process.run([command, "--help"])[0])
