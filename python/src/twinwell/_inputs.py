"""Writes input from memory as the files that the solver reads."""

import contextlib
import hashlib
import json
import numbers
import os
import re
import shutil
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy
import pandas
import xarray

import twinwell_java

from ._arguments import plain

# The keys of a buoy file that name another file.
FILE_KEYS = ("hydro", "file")
# A site may be large, and is dropped after so many seconds. A hull stays: best.toml may name it.
KEPT = 86_400


class Inputs:
    """The files of one call. Each is named after its content, so the same call finds its result."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._names: dict[str, str] = {}

    def file(self, name: str, value: object) -> object:
        """The path of a keyword's value, if that is data in memory; otherwise the value."""
        if isinstance(value, xarray.Dataset) and name == "buoy":
            raise ValueError('a dataset is only the hull; give buoy={"buoy": {"hydro": hull}, ...}')
        if isinstance(value, Mapping) and not isinstance(value, xarray.Dataset) and name == "site":
            value = pandas.DataFrame(dict(_column(key, each) for key, each in value.items()))
        if isinstance(value, xarray.DataArray) and name == "site":
            value = value.to_dataset(name=value.name or "weight")
        if isinstance(value, xarray.Dataset):
            # Seas without times are a list of seas, whatever their axes.
            if name != "site" or any(map(_is_time, value.variables.values())):
                return self._save(name, ".nc", _netcdf(value))
            units = {
                key: f"{key} ({each.attrs['units']})"
                for key, each in value.variables.items()
                if each.attrs.get("units", "1") != "1"
            }
            table = value.to_dataframe().reset_index() if value.dims else _one_row(value)
            value = table.rename(columns=units)
        if isinstance(value, pandas.DataFrame):
            return self._save(name, ".csv", _csv(value))
        if isinstance(value, Mapping) and name == "buoy":
            return self._save(name, ".toml", self._toml(value).encode())
        if isinstance(plain(value), (list, tuple)):
            raise ValueError(f"{name} must be a file, a DataFrame or a dataset")
        return value

    def explain(self, message: str) -> str:
        """A message with the names of the keywords in place of their files."""
        for path, name in self._names.items():
            place = r"(, line \d+)?" if name == "buoy" else ""
            message = re.sub(re.escape(path) + place, name, message)
        return message

    def _save(self, name: str, ending: str, content: bytes) -> Path:
        self._folder = self._folder or _lasting_folder()
        path = self._folder / hashlib.sha256(content).hexdigest()[:24] / (name + ending)
        path.parent.mkdir(exist_ok=True)
        # Another process may be reading the same file.
        with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as copy:
            copy.write(content)
        os.replace(copy.name, path)
        self._names[str(path)] = name
        return path

    def _toml(self, buoy: Mapping[str, Any]) -> str:
        lines = []
        for table, content in buoy.items():
            several = isinstance(content, (list, tuple))
            for keys in content if several else [] if content is None else [content]:
                if table == "force" and isinstance(keys, pandas.DataFrame):
                    keys = {"kind": "table", "file": keys}
                if not isinstance(keys, Mapping) or isinstance(keys, xarray.Dataset):
                    raise ValueError(
                        f"buoy[{table!r}] must be a dictionary, as in"
                        ' {"buoy": {"radius": 5}, "pto": {"damping": 7e4}}'
                    )
                lines.append("[[force]]" if table == "force" else f"[{_literal(table, table)}]")
                for key, value in (_with_table(keys) if table == "force" else keys).items():
                    if value is not None:
                        value = _absolute(self.file(key, value)) if key in FILE_KEYS else value
                        lines.append(f"{_literal(key, key)} = {_literal(key, value)}")
        return "\n".join(lines) + "\n"


def _lasting_folder() -> Path:
    try:
        folder = twinwell_java.cache() / "inputs"
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, RuntimeError) as error:
        raise RuntimeError(
            f"Input from memory needs a cache folder ({error}); set XDG_CACHE_HOME,"
            " or give save=False"
        ) from None
    for old in folder.glob("*/site.*"):
        with contextlib.suppress(OSError):
            if old.stat().st_mtime < time.time() - KEPT:
                shutil.rmtree(old.parent)
    return folder


def _absolute(value: object) -> object:
    return os.path.abspath(value) if isinstance(value, (str, os.PathLike)) else value


def _column(name: str, values: object) -> tuple[str, object]:
    """An array's heading, with the unit that it carries, and its numbers."""
    unit = getattr(values, "attrs", {}).get("units") or getattr(values, "units", None)
    return f"{name} ({unit})" if unit and "(" not in name else name, plain(values)


def _with_table(force: Mapping[str, Any]) -> Mapping[str, Any]:
    """A force whose arrays, or whose pair of arrays under `file`, have become its table."""
    arrays = [key for key in force if key != "file" and numpy.size(force[key]) > 1]
    columns = dict(_column(key, force[key]) for key in arrays)
    rest = {key: each for key, each in force.items() if key not in arrays}
    if isinstance(force.get("file"), (list, tuple)) and len(force["file"]) == 2 and not columns:
        columns = dict(map(_column, ("displacement", "force"), rest.pop("file")))
    if not columns:
        return force
    shapes = {numpy.shape(each) for each in columns.values()}  # type: ignore[arg-type]
    if "file" in rest or len(columns) < 2 or len(shapes) > 1 or len(shapes.pop()) != 1:
        raise ValueError(
            'a force table is two arrays of one length, as in {"displacement": y, "force": f}'
        )
    return {"kind": "table", **rest, "file": pandas.DataFrame(columns)}


def _literal(key: object, given: object) -> str:
    single = hasattr(given, "shape") and numpy.size(given) == 1  # type: ignore[arg-type]
    value = numpy.asarray(given).item() if single else given
    if isinstance(value, (bool, str)):
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    if isinstance(value, numbers.Real):
        return repr(value if isinstance(value, int) else float(value))
    raise ValueError(
        f"the buoy's {key} cannot be a {type(given).__name__}; give a number or text."
        " To try several values, use `vary`"
    )


def _is_time(variable: xarray.Variable) -> bool:
    return variable.dtype.kind == "M" or " since " in str(variable.attrs.get("units"))


def _one_row(data: xarray.Dataset) -> pandas.DataFrame:
    return data.expand_dims("case").to_dataframe()


def _csv(table: pandas.DataFrame) -> bytes:
    """An index is kept unless it only counts the rows. A scatter table's corner names both axes."""
    index = table.index
    if table.columns.name and index.name:
        corner = f"{index.name}\\{table.columns.name}"
    elif isinstance(index, (pandas.DatetimeIndex, pandas.PeriodIndex)):
        table, corner = table.to_timestamp() if index.dtype.kind == "O" else table, "time"
    else:
        corner = None
    counts = (
        index.name is None and index.dtype.kind == "i" and table.columns.inferred_type == "string"
    )
    return str(table.to_csv(index=not counts, index_label=corner)).encode()


def _netcdf(data: xarray.Dataset) -> bytes:
    """Classic NetCDF, which has no complex numbers, categories or integers of 64 bits."""
    variables: dict[Any, Any] = {}
    for name, each in data.variables.items():
        values, over = numpy.asarray(each.values), each.dims
        attributes = {
            key: value if isinstance(value, str) else numpy.asarray(value, float)
            for key, value in each.attrs.items()
            if isinstance(value, str) or numpy.asarray(value).dtype.kind in "iuf"
        }
        if values.dtype.kind == "c":
            values, over = numpy.stack([values.real, values.imag]), ("complex", *over)
            variables["complex"] = ("complex", ["re", "im"])
        elif values.dtype.kind == "M":
            values = (values - numpy.datetime64(0, "s")) / numpy.timedelta64(1, "s")
            attributes["units"] = "seconds since 1970-01-01"
        elif values.dtype.kind == "m":
            # xarray takes a period in seconds for a span of time.
            values, attributes["units"] = values / numpy.timedelta64(1, "s"), "s"
        elif values.dtype.kind in "OT":
            values = numpy.array([str(text) for text in values.flat], str).reshape(values.shape)
        variables[name] = (over, values if values.dtype.kind in "SU" else 1.0 * values, attributes)
    return bytes(xarray.Dataset(variables).to_netcdf(engine="scipy"))
