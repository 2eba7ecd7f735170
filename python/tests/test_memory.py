"""Input from memory gives the numbers of files, and results can be selected from and drawn."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy
import pandas
import pytest
import xarray
from matplotlib import colors

import twinwell

pytestmark = pytest.mark.filterwarnings("ignore::twinwell.TwinwellWarning")

PARTS = {"spring": {"k1": 3.2e5, "k3": 1.2e5}, "pto": {"damping": 2e4}}
TOML = "[spring]\nk1 = 3.2e5\nk3 = 1.2e5\n[pto]\ndamping = 2e4\n"
SPHERE = {"buoy": {"radius": 5}, "pto": {"damping": 7e4}}
QUICK = dict(duration=300, realizations=2, save=False)


@pytest.fixture
def hull(root):
    """As Capytaine holds it in memory, with complex numbers."""
    shutil.copy(root / "examples/cylinder.nc", "hull.nc")
    data = xarray.load_dataset("hull.nc")
    forces = {
        name: each.sel(complex="re", drop=True) + 1j * each.sel(complex="im", drop=True)
        for name, each in data.items()
        if "complex" in each.dims
    }
    # NumPy 2 has a type of its own for text.
    text = getattr(getattr(numpy, "dtypes", None), "StringDType", lambda: object)()
    return data.drop_dims("complex").assign(forces).assign_coords(body_name=numpy.array("a", text))


def test_a_dictionary_and_an_array_give_the_numbers_of_a_file_and_a_range(hull):
    Path("b.toml").write_text('[buoy]\nhydro = "hull.nc"\n' + TOML)
    levels = numpy.linspace(0.1, 0.4, 7)
    buoy = {"buoy": {"hydro": hull}, **PARTS}
    data = twinwell.map(buoy=buoy, amplitude=levels, period=(4, 12, 9), no_plot=True)
    filed = twinwell.map(buoy="b.toml", amplitude=(0.1, 0.4, 7), period=(4, 12, 9), save=False)
    numpy.testing.assert_array_equal(data.power, filed.power)
    assert data.power.sel(period=8, amplitude=levels[4]) == filed.power[4, 4]
    numpy.testing.assert_array_equal(data.has_chaotic, data.regimes & 16 > 0)
    again = twinwell.map(buoy=buoy, amplitude=levels, period=(4, 12, 9), no_plot=True)
    assert (again.folder, again.work_seconds) == (data.folder, data.work_seconds)
    assert twinwell.hydro(hull, save=False).excitation.equals(
        twinwell.hydro("hull.nc", save=False).excitation
    )


def test_uneven_values_give_the_linear_power():
    linear = dict(law="k*y", delta1=0, delta2=0.3, force=1, save=False)
    data = twinwell.map(omega=[2, 0.5, 0.7], vary={"k": numpy.array([1, 2, 5])}, **linear)
    assert list(data.omega) == [0.5, 0.7, 2] and list(data.k) == [1, 2, 5]
    exact = 0.15 * data.omega**2 / ((data.k - data.omega**2) ** 2 + (0.3 * data.omega) ** 2)
    numpy.testing.assert_allclose(data.power, exact.transpose(*data.power.dims), rtol=1e-3)
    line = twinwell.strobe(omega=[0.5, 0.7, 2], set={"k": 2}, **linear)
    assert line.power.dims == ("omega", "attractor")
    numpy.testing.assert_allclose(line.power.max("attractor"), exact.sel(k=2), rtol=1e-3)
    with pytest.raises(ValueError, match="evenly spaced"):
        twinwell.branches(omega=0.8, vary={"delta2": [0.1, 0.2, 0.5]})
    assert os.listdir() == []


def test_a_force_table_from_arrays_is_its_cubic():
    y = numpy.linspace(-3, 3, 121)
    force = -1.27e6 * y + 1.58e6 * y**3
    wave = dict(amplitude=0.05, period=4, y=0.5, v=0, periods=80, save=False)
    cubic = twinwell.simulate(buoy={**SPHERE, "spring": {"k1": 1.27e6, "k3": 1.58e6}}, **wave)
    kilonewtons = xarray.DataArray(force / 1e3, attrs={"units": "kN"})
    masked = numpy.ma.masked_equal(numpy.where(y == y[70], -9999, force), -9999)
    for table in (
        {"displacement": y, "force": kilonewtons},
        {"kind": "table", "file": (y, masked)},
    ):
        data = twinwell.simulate(buoy={**SPHERE, "force": [table]}, **wave)
        assert data.power.item() == pytest.approx(cubic.power.item(), rel=1e-3)


def test_every_form_of_a_site():
    times = pandas.date_range("2020-01-01", periods=4, freq="D")
    series = pandas.DataFrame({"Hs": [1, 1, 1, 3.0], "Te": [6, 6, 6, 10.0]}, index=times)
    listed = pandas.DataFrame({"Hm0": [1, 3], "Te": [6, 10], "weight": [3, 1]})
    scatter = listed.pivot(index="Hm0", columns="Te", values="weight")
    gridded = listed.set_index(["Hm0", "Te"]).to_xarray()
    for site in (
        series,
        series.rename_axis("time").to_xarray(),
        listed,
        scatter,
        gridded,
        listed.to_dict("list"),
    ):
        data = twinwell.sea(buoy=SPHERE, site=site, **QUICK)
        assert (data.site_mean_hm0, data.site_mean_te) == (1.5, 7)


def test_single_results_survive_concat():
    runs = [twinwell.sea(buoy=SPHERE, hm0=height, tp=9, **QUICK) for height in (1, 2)]
    powers = xarray.concat(runs, "hm0").mean_power
    assert powers.units == "W" and powers[0] == runs[0].attrs["mean_power"]
    assert powers[1].item() == pytest.approx(4 * powers[0].item())


@pytest.mark.parametrize(
    "buoy, message",
    [
        ({"buoy": {"radus": 5}}, "^buoy: a buoy file has no key 'buoy.radus'"),
        ({"radius": 5}, "must be a dictionary"),
        ({"buoy": {"radius": [4, 5]}}, "use `vary`"),
        ({"buoy": {"radius": '5"\n[pto]\ndamping = "1'}}, "radius must be a plain number"),
        ({**SPHERE, "force": [{"displacement": [0, 1], "force": [1, 2, 3]}]}, "of one length"),
    ],
)
def test_a_bad_dictionary_is_named(buoy, message):
    with pytest.raises(ValueError, match=message):
        twinwell.basins(buoy=buoy)


def test_pictures_have_the_colours_of_their_results():
    large = colors.to_rgba("#2f6fb0")
    ax = twinwell.plot(twinwell.basins(y=(-0.3, 0.3, 20), v=(-0.3, 0.3, 20), save=False))
    assert large in [each.get_facecolor() for each in ax.get_legend().get_patches()]
    ax = twinwell.plot(twinwell.strobe(omega=(0.5, 1, 11), save=False))
    assert large in [colors.to_rgba(line.get_color()) for line in ax.lines]
    data = twinwell.map(amplitude=(0.02, 0.1, 4), period=(6, 12, 5), save=False)
    ax = twinwell.plot(data)
    assert ax.get_xlabel() == "Wave period"
    assert numpy.isclose(ax.images[0].get_array(), large[:3]).all(axis=2).any()
    matrix = twinwell.sea(buoy=SPHERE, hm0=[1, 2, 4], tp=(6, 9, 2), **QUICK)
    shown = twinwell.plot(matrix).collections[0].get_array()
    numpy.testing.assert_array_equal(shown.ravel(), matrix.power.values.ravel())


def test_mypy_catches_a_misspelt_keyword():
    Path("s.py").write_text(
        "import numpy, twinwell\n"
        "twinwell.map(amplitude=numpy.linspace(0, 1, 3), omega=(1, 2, 3), vary={'k': [1, 2]})\n"
        "twinwell.map(omgea=1)\n"
    )
    found = subprocess.run([sys.executable, "-m", "mypy", "s.py"], capture_output=True, text=True)
    assert re.findall(r"s.py:(\d+): error", found.stdout) == ["3"]
    assert "xarray" not in dir(twinwell) and "rad/s" in twinwell.map.__doc__


def test_the_manuals_page(root):
    Path("examples").symlink_to(root / "examples")
    code = "".join(re.findall("```python\n(.*?)```", (root / "docs/python.md").read_text(), re.S))
    names = {}
    exec(code, names)
    assert names["year"].bistable and names["chart"].has_large_orbit.any()
    assert len(os.listdir("results")) == 2 and Path("cylinder-map.png").exists()
