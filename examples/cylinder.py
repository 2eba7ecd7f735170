"""Computes cylinder.nc with Capytaine: a cylinder of 3 m radius and 2 m draft, in heave."""

import capytaine
import numpy
import xarray

mesh = capytaine.mesh_vertical_cylinder(length=4, radius=3, resolution=(10, 48, 20))
hull = mesh.immersed_part()
body = capytaine.FloatingBody(hull, lid_mesh=hull.generate_lid(), center_of_mass=(0, 0, -1))
body.add_translation_dof(name="Heave")
body.rotation_center = body.center_of_mass
body.inertia_matrix = body.compute_rigid_body_inertia(rho=1025)
body.hydrostatic_stiffness = body.compute_hydrostatic_stiffness(rho=1025)
waves = {"omega": numpy.arange(0.1, 4.55, 0.1), "wave_direction": [0], "rho": [1025]}
problems = xarray.Dataset(coords={**waves, "radiating_dof": ["Heave"]})
capytaine.export_dataset("cylinder.nc", capytaine.BEMSolver().fill_dataset(problems, body))
