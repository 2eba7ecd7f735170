"""Exports are read by the NetCDF library and by Octave, and held to the result's own files."""

import csv
import json
import subprocess
from pathlib import Path

import numpy
import pytest
import xarray

import twinwell

pytestmark = pytest.mark.filterwarnings("ignore::twinwell.TwinwellWarning")

STORED = Path(__file__).resolve().parents[2] / "cli/src/test/resources/format-1/finished"
RELEASED = sorted(STORED.parents[1].glob("*/finished/*"))
BUOY = STORED.parents[5] / "examples/oblique.toml"
SEAS = dict(buoy=BUOY, duration=200, realizations=2)
TODAY = {
    "map": ("map", dict(force=(0.01, 0.05, 3), period=(5, 9, 4))),
    "varied map": ("map", dict(amplitude=(0.02, 0.1, 3), vary={"gamma": (30, 60, 2)})),
    "branches": ("branches", dict(omega=0.82, vary={"delta2": (0.1, 0.2, 4)}, hysteresis=True)),
    "record": ("simulate", dict(buoy=BUOY, hm0=1, tp=8, duration=200)),
    "matrix": ("sea", dict(hm0=(1, 2, 2), tp=(6, 9, 3), vary={"springs.span": (1, 2, 4)}, **SEAS)),
    "optimize": (
        "optimize",
        dict(buoy=BUOY, amplitude=0.2, period=8, vary={"damping": (1e4, 1e6)}, trials=40),
    ),
}


def assert_whole(data, folder):
    for file in folder.glob("*.npy"):
        name = file.stem if file.stem in data.variables else "force"
        if name in data.variables and data[name].ndim > 0:
            numpy.testing.assert_array_equal(data[name], numpy.load(file))
        else:
            assert numpy.load(file).item() == data.attrs[file.stem]
    for file in folder.glob("*.csv"):
        with file.open() as lines:
            rows = list(csv.DictReader(lines))
        main = file.stem in ("series", "coefficients", "power")
        for column in rows[0] if rows else []:
            name = column if main else f"{file.stem}_{column}"
            cells = [row[column] for row in rows]
            if name not in data.variables or name in data.dims:
                axis = data[name if name in data.dims else column if column in data else "force"]
                assert {float(cell) for cell in cells} == set(axis.values)
            elif data[name].dtype.kind in "OU":
                assert list(data[name].values) == cells
            elif data[name].dtype == bool:
                assert list(data[name].values.ravel()) == [cell == "true" for cell in cells]
            else:
                numbers = [float(cell or "nan") for cell in cells]
                numpy.testing.assert_array_equal(data[name].values.ravel(), numbers)


def assert_octave_agrees(octave, data, file):
    """Weights that rise along the file's order tell a transposed array from the right one."""
    names = [name for name in data.variables if data[name].dtype.kind in "fi"]
    script = "pkg load netcdf;" + "".join(
        f"x = double(ncread('{file}', '{name}'))(:); x(isnan(x)) = 0;"
        f"printf('%.15g\\n', (1:numel(x)) * abs(x));"
        for name in names
    )
    printed = subprocess.check_output([*octave, "--eval", script], text=True, timeout=120)
    values = [numpy.abs(numpy.nan_to_num(data[name].values.ravel())) for name in names]
    expected = [numpy.arange(1, each.size + 1) @ each for each in values]
    numpy.testing.assert_allclose([float(word) for word in printed.split()], expected, rtol=1e-12)


@pytest.mark.parametrize("folder", RELEASED, ids=lambda folder: "/".join(folder.parts[-3::2]))
def test_results_of_every_release(folder, octave):
    loaded = twinwell.export(folder, out="export")
    data = xarray.load_dataset("export/result.nc", engine="netcdf4")
    assert data.equals(loaded)
    assert_whole(data, folder)
    for part in folder.glob("gamma-*"):
        assert_whole(data.sel(gamma=float(part.name[6:]), drop=True), part)
    assert data.command == json.loads((folder / "summary.json").read_text())["command"]
    assert_octave_agrees(octave, data, "export/result.nc")


@pytest.mark.parametrize("name", TODAY)
def test_results_of_today(name, octave):
    command, options = TODAY[name]
    getattr(twinwell, command)(out="r", no_plot=True, **options)
    data = xarray.load_dataset("r/result.nc", engine="netcdf4")
    assert_whole(data, Path("r"))
    for axis in json.loads(Path("r/summary.json").read_text())["axes"]:
        assert list(data[axis["name"]].values) == axis["values"]
        assert data[axis["name"]].units == axis["unit"]
    assert_octave_agrees(octave, data, "r/result.nc")


def test_axes_units_and_flags():
    basins = twinwell.open(STORED / "basins-si")
    assert dict(basins.labels.sizes) == {"v": 6, "y": 8}
    assert (basins.y.units, basins.v.units, basins.attractors_power.units) == ("m", "m/s", "W")
    assert (basins.y[-1], basins.v[-1]) == (2, 3)
    regimes = twinwell.open(STORED / "map").regimes
    assert regimes.dims == ("amplitude", "omega")
    assert dict(zip(regimes.flag_meanings.split(), regimes.flag_masks))["chaotic"] == 16
