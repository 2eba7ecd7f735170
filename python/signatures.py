"""Writes the package's functions from the solver's own declarations of its commands."""

import re
import textwrap
from typing import Any

# These are written by hand, or make no sense as a function.
NOT_STUDIES = {"completion", "devices", "explore", "export", "plot"}
SCALARS = {
    "boolean": "bool",
    "Double": "Number",
    "Integer": "Whole",
    "Long": "Whole",
    "Path": "AnyPath",
    "Span": "Axis",
    "String": "Text",
}
# What Python can give in place of a file or of NAME=VALUE.
FROM_MEMORY = {
    "buoy": ("Buoy", "Or a dictionary with the tables of that file."),
    "site": ("Site", "Or a pandas.DataFrame or an xarray.Dataset."),
    "set": ("Named[Number]", "A dictionary holds them all."),
    "vary": ("Named[Axis]", "A dictionary holds them all."),
    "column": ("Named[str]", "A dictionary holds them all."),
    "place": ("Text | tuple[float, float]", ""),
}
SAVE = "With False, leave no folder and draw no picture. Default: True."
HEAD = '''"""The commands as functions. signatures.py writes this file when the package is built."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

import xarray

from ._studies import study
from ._types import AnyPath, Axis, Buoy, Hull, Named, Number, Site, Text, Whole

VERSION = {version!r}
'''


def _hint(option: dict[str, Any]) -> str:
    if option["name"] in FROM_MEMORY:
        return FROM_MEMORY[option["name"]][0]
    if option["words"]:
        return f"Literal[{', '.join(map(repr, option['words']))}]"
    hint = SCALARS[option["type"]]
    return f"{hint} | Sequence[{hint}]" if option["repeated"] else hint


def _paragraph(text: str, depth: int) -> str:
    """Help in Python's spelling: keywords for options, and tuples for ranges."""
    text = re.sub(r"(--[a-z][-\w]*) (\d[\d.:]*\d|\d)( (?=--))?", r"\1=\2,\3", text)
    text = re.sub(r",(?=[.,]|$)", "", text)
    text = re.sub(r"--([a-z][-\w]*)", lambda name: name[1].replace("-", "_"), text)
    text = re.sub(r"([-\w.]+):([-\w.]+):(\w+)", r"(\1, \2, \3)", text)
    text = text.replace("%n", "").replace("%%", "%").replace(" Repeat it for each.", "")
    return textwrap.fill(text, 96, initial_indent=" " * depth, subsequent_indent=" " * depth)


def _function(name: str, command: dict[str, Any]) -> str:
    keywords = ["file: Hull | None = None", "*"] if name == "hydro" else ["*"]
    entries = [("file", "A solver's result, or Capytaine's dataset.")] if name == "hydro" else []
    for option in command["options"]:
        key = option["name"].replace("-", "_")
        default = False if option["type"] == "boolean" else None
        keywords.append(f"{key}: {_hint(option)} | None = {default}")
        if option["help"]:
            entries.append((key, option["help"] + " " + FROM_MEMORY.get(key, ("", ""))[1]))
    keywords.append("save: bool = True")
    entries.append(("save", SAVE))
    parts = [_paragraph(text, 4) for text in command["header"] + command["description"]]
    listed = "".join(f"    {key}\n{_paragraph(text, 8)}\n" for key, text in entries)
    doc = "\n\n".join([*parts, "    Parameters\n    ----------\n" + listed]).lstrip()
    arguments = "".join(f"    {each},\n" for each in keywords)
    return (
        f"\n\n@study\ndef {name}(\n{arguments}) -> xarray.Dataset:\n"
        f'    r"""{doc}    """\n    raise NotImplementedError  # The decorator runs the command.\n'
    )


def source(commands: dict[str, Any], version: str) -> str:
    """The text of the module."""
    studies = [_function(name, each) for name, each in commands.items() if name not in NOT_STUDIES]
    return HEAD.format(version=version) + "".join(studies)
