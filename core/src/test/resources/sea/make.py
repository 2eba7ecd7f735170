"""Writes made-up records in the NetCDF layouts of ERA5, Copernicus and CDIP.

Each holds the heights 1, 2 and 3 m at a peak period of 9 s, and one record to skip.
"""

from pathlib import Path

import numpy as np
from netCDF4 import Dataset

HERE = Path(__file__).parent
HEIGHTS = np.ma.masked_invalid([1.0, 2.0, np.nan, 3.0])


def axes(file: Dataset, **values: list[float]) -> None:
    for name, points in values.items():
        file.createDimension(name, None if name == "time" else len(points))
        file.createVariable(name, "f4", (name,))[:] = points
        if name.lower().endswith("time"):
            file[name].units = "hours since 2020-01-01 00:00:00"


def gridded(name: str, form: str, time: str, height: str, period: str) -> None:
    """Packed in shorts, on two sea points and two of land. The second has twice the heights."""
    with Dataset(HERE / name, "w", format=form) as file:
        axes(file, **{time: [0, 1, 2, 3]}, latitude=[45, 44.5], longitude=[235, 235.5])
        waves = np.ma.masked_all((4, 2, 2))
        waves[:, 0, 0] = HEIGHTS
        waves[:, 1, 0] = 2 * HEIGHTS
        for key, unit, data in [(height, "m", waves), (period, "s", 0 * waves + 9)]:
            variable = file.createVariable(
                key,
                "i2",
                (time, "latitude", "longitude"),
                fill_value=-32767,
                zlib=form == "NETCDF4",
                chunksizes=(3, 1, 2) if form == "NETCDF4" else None,
            )
            variable.setncatts({"scale_factor": 0.001, "add_offset": 4.0, "units": unit})
            variable[:] = np.ma.array(data.filled(0), mask=data.mask)


gridded("era5.nc", "NETCDF3_64BIT_OFFSET", "time", "swh", "pp1d")
gridded("copernicus.nc", "NETCDF4", "time", "VHM0", "VTPK")
with Dataset(HERE / "cdip.nc", "w", format="NETCDF4_CLASSIC") as cdip:
    axes(cdip, waveTime=[0, 1, 2, 3], waveFrequency=[0.1, 0.2])
    for key, unit, data in [
        ("waveHs", "meter", [1, 2, 7, 3]),
        ("waveTp", "second", [9] * 4),
        ("waveTa", "second", [6] * 4),
    ]:
        column = cdip.createVariable(key, "f4", ("waveTime",), fill_value=-999.99, zlib=True)
        column.units = unit
        column[:] = data
    flag = cdip.createVariable("waveFlagPrimary", "i1", ("waveTime",))
    flag.flag_values = np.int8([1, 2, 3, 4, 9])
    flag.flag_meanings = "good not_evaluated questionable bad missing"
    flag[:] = [1, 1, 4, 1]
    cdip.createVariable("waveEnergyDensity", "f4", ("waveTime", "waveFrequency"))[:] = 1
