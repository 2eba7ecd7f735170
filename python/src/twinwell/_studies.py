"""Runs a study for a function of the same name, and loads its result."""

import contextlib
import functools
import inspect
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, ParamSpec

import numpy

# xarray would load its reader only within the first call.
import scipy.io  # noqa: F401
import xarray

from . import _arguments, _process
from ._inputs import Inputs
from ._periods import selectable

FILE = "result.nc"
_P = ParamSpec("_P")


class _UnknownKeyword(TypeError, ValueError):
    """Python calls this a TypeError, and the solver's bad input is a ValueError."""


def load(file: Path, folder: Path | None) -> xarray.Dataset:
    data = xarray.load_dataset(file, engine="scipy", mmap=False)
    if folder is not None:
        data.attrs["folder"] = str(folder.resolve())
    return selectable(data)


def _as_given(data: xarray.Dataset, given: Mapping[str, object]) -> xarray.Dataset:
    """The solver takes evenly spaced values as a range. Their labels keep the caller's digits."""
    for name, value in given.items():
        values = _arguments.plain(value)
        if isinstance(values, list) and name in data.coords and data[name].shape == (len(values),):
            axis = data[name]
            own = numpy.sort(numpy.array(values, float))[:: -1 if name == "period" else 1]
            data = data.assign_coords({name: (axis.dims, own, axis.attrs)})
    return data


def study(declared: Callable[_P, xarray.Dataset]) -> Callable[_P, xarray.Dataset]:
    """Gives a declared function the body that runs its command."""
    signature = inspect.signature(declared)
    axes = [key for key, each in signature.parameters.items() if each.annotation[:5] == "Axis "]

    @functools.wraps(declared)
    def run(*arguments: _P.args, **keywords: _P.kwargs) -> xarray.Dataset:
        known = {key: each for key, each in keywords.items() if key in signature.parameters}
        given: dict[str, Any] = {**keywords, **signature.bind(*arguments, **known).arguments}
        save = given.pop("save", True)
        quiet = given.pop("quiet", False)
        if not save and given.get("out") is not None:
            raise ValueError("save=False leaves no folder; drop it or drop out")
        with contextlib.ExitStack() as stack:
            scratch = None if save else Path(stack.enter_context(tempfile.TemporaryDirectory()))
            if scratch:
                given.update(out=scratch / "result", no_plot=True)
            inputs = Inputs(scratch)
            for key in given.keys() & {"buoy", "site", "file"}:
                given[key] = inputs.file(key, given[key])
            file = given.pop("file", None) if "file" in signature.parameters else None
            words = _arguments.spell({**given, "quiet": True, "export": True, "events": True}, axes)
            words += ["--"] + ([] if file is None else [str(Path(file))])
            try:
                folder = _process.run([declared.__name__, *words], not quiet, 1, inputs.explain)[1]
            except ValueError as error:
                unknown = len(known) < len(keywords)
                raise (_UnknownKeyword if unknown else ValueError)(str(error)) from None
            data = load(folder / FILE, folder if save else None)
        varied = given["vary"] if isinstance(given.get("vary"), Mapping) else {}
        return _as_given(data, {**{key: given.get(key) for key in axes}, **varied})

    run.__module__ = "twinwell"
    return run
