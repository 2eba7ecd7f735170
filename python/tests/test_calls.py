import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy
import pytest

import twinwell

SCRIPT = str(Path(sys.executable).with_name("twinwell"))


def test_basins_are_the_commands_and_the_references(root):
    data = twinwell.basins(amplitude=0.04, omega=0.55, y=(-0.3, 0.3, 48), v=(-0.2, 0.2, 32))
    words = "basins --amplitude 0.04 --omega 0.55 --y -0.3:0.3:48 --v -0.2:0.2:32 --out cli"
    subprocess.run([SCRIPT, *words.split(), "--no-plot"], check=True)
    assert data.labels.dims == ("v", "y")
    numpy.testing.assert_array_equal(data.labels, numpy.load("cli/labels.npy"))
    numpy.testing.assert_allclose(data.v, numpy.linspace(-0.2, 0.2, 32), atol=1e-15)
    assert twinwell.open("cli").labels.equals(data.labels)
    assert not Path("cli/result.nc").exists()
    assert data.labels.flag_meanings.split()[:3] == [
        "diverged",
        "undecided",
        "period_1_lower_well_0",
    ]
    assert [file.name for file in twinwell.plot(data.folder, format="svg")] == ["basins.svg"]


def test_mappings_and_values_from_arrays_give_the_linear_power():
    data = twinwell.map(
        law="k*y",
        delta1=0,
        force=numpy.float32(1),
        omega=numpy.array(1.0),
        vary={"k": (2, 4, numpy.int64(3)), "delta2": (0.2, 0.4, 2)},
        no_plot=True,
        overwrite=False,
        seed=None,
    )
    expected = data.delta2 / 2 / ((data.k - 1) ** 2 + data.delta2**2)
    numpy.testing.assert_allclose(data.power, expected.transpose("k", "delta2"), rtol=1e-3)


def test_text_stays_text():
    name = "a b; $(touch x) 'é\" --overwrite"
    assert Path(twinwell.advance(y=0.1, v=0, out=name).folder).name == name
    assert os.listdir() == [name]


@pytest.mark.parametrize(
    "options, message",
    [
        ({"omega": -1}, "^--omega is -1"),
        ({"omgea": 1}, "did you mean --omega"),
        ({"y": [0, 0.1, 1]}, "--y needs evenly spaced values"),
    ],
)
def test_bad_input_is_a_value_error(options, message):
    with pytest.raises(ValueError, match=message):
        twinwell.basins(**options)


def test_warnings_are_pythons_and_name_the_caller():
    with pytest.warns(twinwell.TwinwellWarning, match="past breaking") as caught:
        twinwell.advance(amplitude=0.9, omega=1.5, y=0.1, v=0)
    assert caught[0].filename == __file__


def test_without_java_it_says_what_to_install(monkeypatch):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", "")
    with pytest.raises(RuntimeError, match="Java 17 or later"):
        twinwell.basins()


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_an_interrupt_ends_the_script_and_keeps_the_checkpoint():
    options = dict(y=(-0.3, 0.3, 400), v=(-0.3, 0.3, 400), backend="scalar", out="r", no_plot=True)
    call = f"import twinwell; twinwell.basins(threads=1, **{options})"
    with subprocess.Popen([sys.executable, "-c", call], stderr=subprocess.PIPE) as python:
        while not Path("r/tiles/9.tile").exists() and python.poll() is None:
            time.sleep(0.01)
        python.send_signal(signal.SIGINT)
        said = python.communicate(timeout=30)[1].decode()
    assert "KeyboardInterrupt" in said and "basins: tiles" in said
    assert Path("r/tiles/9.tile").exists() and not Path("r/summary.json").exists()
    # A Java that still ran would hold the folder.
    assert twinwell.basins(**options).labels.shape == (400, 400)


def test_the_python_example(root):
    printed = subprocess.check_output([sys.executable, root / "examples/map_to_basins.py"])
    assert b"period 1, both wells" in printed
    assert Path("map_to_basins.png").stat().st_size > 10_000


def test_the_matlab_example(root, octave):
    data = twinwell.basins(y=(-0.3, 0.3, 30), v=(-0.3, 0.3, 20), out="results/mine", no_plot=True)
    script = f"set(0, 'defaultfigurevisible', 'off'); source('{root}/examples/read_basins.m')"
    printed = subprocess.check_output([*octave, "--eval", script], text=True, timeout=120)
    assert f"period 1, both wells: {100 * data.attractors_fraction[2].item():.1f}%" in printed
