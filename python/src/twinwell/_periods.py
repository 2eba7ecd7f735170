"""Lets `sel` take the period where xarray selects only by an index.

A second index on the frequency's dimension would break arithmetic in those versions.
"""

import functools
from typing import Any

import xarray


def _sel(data: Any, plain: Any, indexers: Any, *arguments: Any, **keywords: Any) -> Any:
    asked = {**(indexers or {}), **keywords}
    if "period" in asked and "period" not in data.xindexes and "period" in data.coords:
        data = data.swap_dims({data.coords["period"].dims[0]: "period"})
        data = plain(data, indexers, *arguments, **keywords)
        return data.swap_dims(period="omega") if "period" in data.dims else data
    return plain(data, indexers, *arguments, **keywords)


class DataArray(xarray.DataArray):
    __slots__ = ()

    def sel(self, indexers: Any = None, *arguments: Any, **keywords: Any) -> Any:  # type: ignore
        return _sel(self, xarray.DataArray.sel, indexers, *arguments, **keywords)


class Dataset(xarray.Dataset):
    __slots__ = ()

    def sel(self, indexers: Any = None, *arguments: Any, **keywords: Any) -> Any:  # type: ignore
        return _sel(self, xarray.Dataset.sel, indexers, *arguments, **keywords)

    def interp(self, *arguments: Any, **keywords: Any) -> Any:
        """Those versions also fail on truth values here."""
        masks = [name for name, each in self.items() if each.dtype == bool]
        return xarray.Dataset.interp(self.drop_vars(masks), *arguments, **keywords)

    def _construct_dataarray(self, name: Any) -> Any:
        array = super()._construct_dataarray(name)
        array.__class__ = DataArray
        return array


@functools.cache
def _needs_index() -> bool:
    try:
        xarray.Dataset(coords={"period": ("omega", [1])}).sel(period=1)
    except (KeyError, ValueError):
        return True
    return False


def selectable(data: xarray.Dataset) -> xarray.Dataset:
    if "period" in data.coords and _needs_index():
        data.__class__ = Dataset
    return data
