"""Turns keywords into the options of the command line."""

import numbers
import os
from collections.abc import Collection, Mapping

import numpy


def spell(options: Mapping[str, object], axes: Collection[str] = ()) -> list[str]:
    """One word for each option, so that no value can be taken for another option.

    A list gives the values of one of the `axes`, and repeats any other option.
    """
    words = []
    for key, given in options.items():
        name = "--" + key.replace("_", "-")
        value = plain(given)
        if isinstance(value, bool):
            words += [name] if value else []
        elif isinstance(value, Mapping):
            words += [f"{name}={inner}={_text(key, each)}" for inner, each in value.items()]
        elif isinstance(value, list) and key not in axes:
            words += [f"{name}={_text(key, each)}" for each in value]
        elif value is not None:
            words.append(f"{name}={_text(key, value)}")
    return words


def plain(value: object) -> object:
    """Any library's array as a list, or its number as Python's. A masked number is NaN."""
    if isinstance(value, numpy.ma.MaskedArray):
        return numpy.where(value.mask, numpy.nan, value.data).tolist()
    if isinstance(value, range) or (hasattr(value, "shape") and not isinstance(value, Mapping)):
        return numpy.asarray(value).tolist()
    return value


def _text(key: str, given: object) -> str:
    value = plain(given)
    if isinstance(value, tuple) and key != "place" and len(value) > 3:
        raise ValueError(f"{key} is a tuple, which is (lo, hi, count); give values as a list")
    if isinstance(value, tuple):
        return ("," if key == "place" else ":").join(_text(key, part) for part in value)
    if isinstance(value, list):
        if not value or any(isinstance(plain(each), (list, tuple)) for each in value):
            raise ValueError(f"{key} must be a flat list with at least one number")
        return "[" + ",".join(_text(key, each) for each in value) + "]"
    if isinstance(value, (str, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    raise ValueError(
        f"{key} cannot be a {type(value).__name__}; give a number, text, a range (lo, hi, count),"
        " or a list of values"
    )
