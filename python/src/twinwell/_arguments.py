"""Turns keywords into the options of the command line."""

import numbers
import os
from collections.abc import Mapping

import numpy


def spell(options: Mapping[str, object]) -> list[str]:
    """One word for each option, so that no value can be taken for another option."""
    words = []
    for key, value in options.items():
        name = "--" + key.replace("_", "-")
        if isinstance(value, (bool, numpy.bool_)):
            words += [name] if value else []
        elif isinstance(value, Mapping):
            words += [f"{name}={inner}={_text(key, each)}" for inner, each in value.items()]
        elif isinstance(value, list):
            words += [f"{name}={_text(key, each)}" for each in value]
        elif value is not None:
            words.append(f"{name}={_text(key, value)}")
    return words


def _text(key: str, value: object) -> str:
    if isinstance(value, tuple):
        return ":".join(_text(key, part) for part in value)
    if isinstance(value, (str, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    # A value picked from a dataset has no dimensions.
    if getattr(value, "shape", None) == ():
        return _text(key, numpy.asarray(value).item())
    raise ValueError(
        f"{key} cannot be a {type(value).__name__}; give a number, text, or a range (lo, hi, count)"
    )
