"""What the keywords take. Each also takes the text of its option on the command line."""

import os
from collections.abc import Mapping, Sequence
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias, TypeVar

import numpy
import pandas
import xarray

_T = TypeVar("_T")

AnyPath: TypeAlias = str | os.PathLike[str]
Number: TypeAlias = SupportsFloat | str
Whole: TypeAlias = SupportsIndex | Number
Text: TypeAlias = str | int
# One number, a tuple (lo, hi, count), or a list or an array of the values.
Axis: TypeAlias = Number | Sequence[Number] | numpy.ndarray[Any, Any] | xarray.DataArray
Named: TypeAlias = Mapping[str, _T] | Sequence[str]
Hull: TypeAlias = AnyPath | xarray.Dataset | pandas.DataFrame
Site: TypeAlias = AnyPath | Mapping[str, Any] | xarray.Dataset | xarray.DataArray | pandas.DataFrame
Buoy: TypeAlias = AnyPath | Mapping[str, Any]
