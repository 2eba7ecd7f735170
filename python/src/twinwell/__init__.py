"""Twinwell's commands as functions that return xarray datasets.

A keyword is the command's option, with underscores for hyphens; `help(twinwell.map)` lists them.

    a number, text or a path   omega=0.55, buoy="float.toml"
    a range (lo, hi, count)    y=(-0.3, 0.3, 512)
    an axis's values           period=[6, 8, 12], amplitude=numpy.linspace(0.1, 1, 32)
    a flag                     no_plot=True
    NAME=VALUE options         set={"k": 2}, vary={"delta2": (0.05, 0.3, 64)}
    data in memory             buoy={"buoy": {"hydro": dataset}, ...}, site=table

Bad input raises ValueError. A dataset's `folder` attribute says where the result is saved.
"""

from ._commands import VERSION as _VERSION
from ._commands import advance, basins, branches, hydro, loci
from ._commands import map as map  # noqa: F401
from ._commands import optimize, paper, sea, simulate, strobe
from ._process import TwinwellWarning
from ._saved import devices, export
from ._saved import open as open  # noqa: F401
from ._saved import options, plot

__version__ = _VERSION

# `map` and `open` are left out, so that `import *` does not hide Python's own.
__all__ = [
    "TwinwellWarning",
    "advance",
    "basins",
    "branches",
    "devices",
    "export",
    "hydro",
    "loci",
    "optimize",
    "options",
    "paper",
    "plot",
    "sea",
    "simulate",
    "strobe",
]


def __dir__() -> list[str]:
    return [*__all__, "map", "open", "__version__"]
