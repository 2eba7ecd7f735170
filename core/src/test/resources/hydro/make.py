"""Writes two made-up bodies in the layout of Capytaine 3.

The second is the body of Fixtures.java, and the first has twice its coefficients. The force is
complex, as xarray's auto_complex stores it.
"""

from pathlib import Path

import numpy as np
from netCDF4 import Dataset

OMEGA = 0.25 * np.arange(1, 41)
TRANSFER = 9000j * OMEGA / (2 - OMEGA**2 + 1.6j * OMEGA)
FORCE = np.sqrt(2000 * (9.81 / OMEGA) ** 3 * TRANSFER.real) * (0.6 + 0.8j)
SIZES = np.array([2.0, 1.0])
PAIR = np.dtype([("r", "f8"), ("i", "f8")])
MOTIONS = ("influenced_dof", "radiating_dof")

with Dataset(Path(__file__).parent / "capytaine-3.nc", "w") as file:
    for name, values in {
        "omega": OMEGA,
        "wave_direction": np.zeros(1),
        "body": np.array(["big", "small"], object),
        **{axis: np.array(["big__Heave", "small__Heave"], object) for axis in MOTIONS},
    }.items():
        file.createDimension(name, len(values))
        file.createVariable(name, str if values.dtype == object else "f8", (name,))[:] = values
    for name, axes, values in [
        ("rho", (), 1000),
        ("g", (), 9.81),
        ("water_depth", (), np.inf),
        ("draught", ("body",), 1.5 * SIZES),
        ("disp_mass", ("body",), 4000 * SIZES),
        ("hydrostatic_stiffness", MOTIONS, np.diag(30_000 * SIZES)),
        ("added_mass", ("omega", *MOTIONS), 5000 + TRANSFER.imag / OMEGA),
        ("radiation_damping", ("omega", *MOTIONS), TRANSFER.real),
    ]:
        full = np.multiply.outer(values, np.diag(SIZES)) if "omega" in axes else values
        file.createVariable(name, "f8", axes)[:] = full
    file.createVariable(
        "excitation_force",
        file.createCompoundType(PAIR, "_PFNC_DOUBLE_COMPLEX_TYPE"),
        ("omega", "wave_direction", "influenced_dof"),
    )[:] = np.multiply.outer(FORCE, [SIZES]).view(PAIR)
