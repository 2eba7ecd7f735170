"""Scripts written against a release keep working."""

import inspect
from pathlib import Path

import numpy
import pytest

import twinwell

STORED = Path(__file__).resolve().parents[2] / "cli/src/test/resources/release-8b2e4ee"


def keywords(command):
    options = [line.split() for line in (STORED / "options.txt").read_text().splitlines()]
    names = [name[2:] for owner, name, _ in options if owner == command and name[:2] == "--"]
    return {name.replace("-", "_"): None for name in names if name not in ("help", "events")}


@pytest.mark.parametrize("line", (STORED / "python.txt").read_text().splitlines())
def test_every_released_call_still_binds(line):
    name, *parameters = [word.split(":") for word in line.split()]
    function = getattr(twinwell, name[0])
    if not parameters:
        assert issubclass(function, Warning)
        return
    named = [each for each, kind, _ in parameters if kind == "POSITIONAL_OR_KEYWORD"]
    needed = [each for each, _, need in parameters if need == "needed"]
    options = keywords(name[0]) if len(named) < len(parameters) else {}
    signature = inspect.signature(function)
    signature.bind(*named, **options)
    signature.bind(**dict.fromkeys(named), **options)
    signature.bind(**dict.fromkeys(needed))


@pytest.mark.filterwarnings("ignore::twinwell.TwinwellWarning")
def test_a_released_export_opens_and_is_within_what_its_folder_exports_today():
    then = twinwell.open(STORED / "finished/map/result.nc")
    now = twinwell.open(STORED / "finished/map")
    del then.attrs["folder"], now.attrs["folder"]
    assert now[list(then)].drop_vars("period").equals(then)
    for name, each in then.variables.items():
        numpy.testing.assert_equal({key: now[name].attrs[key] for key in each.attrs}, each.attrs)
    numpy.testing.assert_equal({key: now.attrs[key] for key in then.attrs}, then.attrs)
