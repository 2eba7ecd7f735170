"""Draws datasets with matplotlib. The colours and the names come with each result."""

from typing import Any

import numpy
import xarray
from matplotlib import colors, lines, patches, pyplot

INK = "#1a1a1a"
# Pixels along each side of a map's picture, and the stripes that cross a side.
PIXELS = 1200
STRIPES = 120


def draw(data: xarray.Dataset, ax: Any, variable: str | None) -> Any:
    if variable is not None and variable not in data.data_vars:
        raise ValueError(f"the result has no {variable!r}; it has {', '.join(map(str, data))}")
    if variable is None:
        usual = ("labels", "points_y", "regimes", "power")
        variable = next((name for name in usual if name in data and data[name].ndim), None)
    if variable is None or data.attrs.get("command") == "simulate":
        raise ValueError(
            "plot draws basins, diagrams, maps and power matrices; draw one variable of another"
            " result with xarray, as in data.y.plot()"
        )
    own = data[variable]
    if own.size == 0:
        raise ValueError("the selection is empty; periods descend, so slice them as slice(8, 5)")
    if own.size > 1:
        own = own.squeeze()
    if own.ndim > 2 or own.ndim == 0:
        raise ValueError(
            f"{variable} lies on {own.dims}; a picture has two axes, so choose with data.sel(...)"
        )
    coloured = variable in ("labels", "regimes", "points_y") or "attractor" in own.dims
    flags = data.get(
        "attractors_regime" if "points_y" in data and "labels" not in data else variable
    )
    if coloured and (flags is None or "flag_colors" not in flags.attrs):
        raise ValueError("this export has no colours; open its result folder with twinwell.open")
    ax = ax if ax is not None else pyplot.subplots(layout="constrained")[1]
    if variable == "labels":
        _basins(data, ax)
    elif variable == "points_y" or "attractor" in own.dims:
        _diagram(data, variable, ax)
    elif own.dims == ("sea_state",):
        period, height = data["te"], data["hm0"]
        marks = ax.scatter(period, height, c=own, edgecolors=INK, linewidths=0.5)
        ax.figure.colorbar(marks, ax=ax, label=_label(own))
        ax.set(xlabel=_label(period), ylabel=_label(height))
    elif own.ndim == 1:
        ax.plot(_axis(data, own.dims[0]), own, ".-", color=INK)
        ax.set(xlabel=_label(_axis(data, own.dims[0])), ylabel=_label(own))
    elif variable == "regimes":
        _regimes(data, own, ax)
    else:
        ax.figure.colorbar(_cells(data, own, ax), ax=ax, label=_label(own))
    return ax


def _label(values: xarray.DataArray) -> str:
    name, unit = values.attrs.get("long_name", str(values.name)), values.attrs.get("units", "1")
    return str(name[:1].upper() + name[1:] + ("" if unit == "1" else f" ({unit})"))


def _axis(data: xarray.Dataset, name: Any) -> xarray.DataArray:
    """Waves that were given by their period are shown by it."""
    axis: xarray.DataArray = data["period" if name == "omega" and "period" in data.attrs else name]
    return axis


def _legend(ax: Any, handles: list[Any]) -> None:
    ax.legend(handles=handles, loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False)


def _styles(flags: xarray.DataArray) -> list[tuple[int, str, str]]:
    """The value, the colour and the name of each flag."""
    values = flags.attrs.get("flag_masks", flags.attrs.get("flag_values"))
    return list(zip(values, flags.flag_colors.split(), flags.flag_labels.split("\n")))


def _cells(data: xarray.Dataset, values: xarray.DataArray, ax: Any, **style: Any) -> Any:
    rows, columns = (_axis(data, name) for name in values.dims)
    ax.set(xlabel=_label(columns), ylabel=_label(rows))
    return ax.pcolormesh(columns, rows, values, shading="nearest", rasterized=True, **style)


def _basins(data: xarray.Dataset, ax: Any) -> None:
    styles = _styles(data.labels)
    shades = colors.ListedColormap([colour for _, colour, _ in styles])
    labels = data.labels.transpose("v", "y")
    _cells(data, labels, ax, cmap=shades, vmin=styles[0][0] - 0.5, vmax=styles[-1][0] + 0.5)
    ax.set(xlim=ax.get_xlim(), ylim=ax.get_ylim())
    for value, _, _ in styles:
        if value >= 0 and "points_attractor" in data:
            own = data.points_attractor.values == value
            periodic = data.attractors_period.values[value] > 0
            marks = dict(s=30, c="white", edgecolors=INK) if periodic else dict(s=1, c=INK, lw=0)
            ax.scatter(data.points_y[own], data.points_v[own], **marks)
    shown = set(numpy.unique(data.labels))
    styles = [(value, c, f"[{value}] {name}" if value >= 0 else name) for value, c, name in styles]
    _legend(ax, [patches.Patch(color=c, label=name) for value, c, name in styles if value in shown])


def _diagram(data: xarray.Dataset, variable: str, ax: Any) -> None:
    if "regime" not in data or data.regime.dims[1:] != ("attractor",):
        raise ValueError("a diagram needs the variable regime on its waves and attractors")
    swept = data.regime.dims[0]
    axis = _axis(data, swept)
    if variable == "points_y":
        column = data["points_amplitude" if swept == "force" else f"points_{swept}"]
        # The table is whole, even where some of the waves or attractors have been selected.
        reach = 1e-4 * numpy.diff(numpy.unique(column)).min(initial=abs(column).max().item())
        waves = data.indexes[swept].get_indexer(column.values, "nearest", tolerance=reach)
        ids = data.indexes["attractor"].get_indexer(data.points_attractor.values)
        kinds = numpy.where((waves < 0) | (ids < 0), 0, data.regime.values[waves, ids])
        x, y = axis.values[waves], data.points_y.values
    else:
        kinds, y = data.regime.values, data[variable].values
        x = numpy.broadcast_to(axis.values[:, None], y.shape)
    handles: list[Any] = []
    for bit, colour, name in reversed(_styles(data.attractors_regime)):
        own = kinds == bit
        if own.any():
            crowded = own.sum() > 8 * numpy.unique(x[own]).size
            size = (0.8 if crowded else 2.5) * (1 if axis.size > 60 else 2)
            ax.plot(x[own], y[own], "o", ms=size, mew=0, color=colour, rasterized=True)
            handles.insert(0, lines.Line2D([], [], marker="o", ls="", color=colour, label=name))
    ax.set(xlabel=_label(axis), ylabel=_label(data[variable]))
    _legend(ax, handles)


def _nearest(axis: xarray.DataArray) -> tuple[Any, tuple[float, float]]:
    """The cell under each pixel along an axis, and the axis's two edges."""
    order = numpy.argsort(axis.values)
    centres = axis.values[order]
    edges = (1.5 * centres[0] - 0.5 * centres[1], 1.5 * centres[-1] - 0.5 * centres[-2])
    pixels = numpy.linspace(*edges, 2 * PIXELS + 1)[1::2]
    return order[numpy.searchsorted((centres[1:] + centres[:-1]) / 2, pixels)], edges


def _regimes(data: xarray.Dataset, regimes: xarray.DataArray, ax: Any) -> None:
    """A cell in which several kinds of motion coexist is striped with their colours."""
    rows, columns = (_axis(data, name) for name in regimes.dims)
    (row, heights), (column, widths) = _nearest(rows), _nearest(columns)
    codes = regimes.values.astype(int)[numpy.ix_(row, column)]
    stripes = numpy.subtract.outer(range(PIXELS), range(PIXELS)) * STRIPES // PIXELS
    styles = _styles(regimes)
    image = numpy.ones((PIXELS, PIXELS, 3))
    for code in numpy.unique(codes[codes > 0]):
        parts = numpy.array([colors.to_rgb(colour) for bit, colour, _ in styles if code & bit])
        image[codes == code] = parts[stripes[codes == code] % len(parts)]
    ax.imshow(image, origin="lower", extent=(*widths, *heights), aspect="auto")
    ax.set(xlabel=_label(columns), ylabel=_label(rows))
    handles = [patches.Patch(color=c, label=name) for bit, c, name in styles if (codes & bit).any()]
    if (codes & (codes - 1)).any():
        handles.append(patches.Patch(fill=False, hatch="////", label="several coexist"))
    _legend(ax, handles)
