"""From a design map to the basins under one of its waves. Saves map_to_basins.png."""

import matplotlib.pyplot as plt

import twinwell

chart = twinwell.map(amplitude=(0.01, 0.1, 19), omega=(0.4, 1.2, 33), no_plot=True)

# A cell is a sum of bits: 1 for the small orbits and 2 for the large one.
row = chart.sel(amplitude=0.04, method="nearest")
wave = (row.amplitude.item(), row.omega.where(row.regimes == 3).max().item())
basins = twinwell.basins(
    amplitude=wave[0], omega=wave[1], y=(-0.3, 0.3, 300), v=(-0.3, 0.3, 200), no_plot=True
)
print(basins[["attractors_name", "attractors_fraction", "attractors_power"]].to_dataframe())

figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4), layout="constrained")
chart.power_expected.plot(ax=left)
left.plot(wave[1], wave[0], "wo", markeredgecolor="black")
basins.labels.plot(ax=right, cmap="cividis", add_colorbar=False)
right.plot(basins.points_y, basins.points_v, "wo", markeredgecolor="black")
right.set_title(f"Basins at A/R = {wave[0]:.3g}, Ω = {wave[1]:.3g}")
figure.savefig("map_to_basins.png", dpi=130)
