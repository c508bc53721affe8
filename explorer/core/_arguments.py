"""Refusing an argument of the wrong kind or sign, with an error that says what is wanted."""

import reprlib
from collections.abc import Iterable, Mapping
from numbers import Real
from operator import index
from typing import SupportsIndex, TypeVar

_Item = TypeVar("_Item")


def wrong_kind(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {wanted}, not {reprlib.repr(value)}")


def require_kind(value: object, kind: type, name: str, source: str = "") -> None:
    """`source` is a call that makes the right kind of thing."""
    if not isinstance(value, kind):
        raise wrong_kind(name, f"a {kind.__name__}" + (f" from {source}" if source else ""), value)


def require_function(value: object, name: str) -> None:
    if not callable(value):
        raise wrong_kind(name, "a function", value)


def require_mapping(value: object, name: str, contents: str) -> None:
    if not isinstance(value, Mapping):
        raise wrong_kind(name, f"a dictionary of {contents}", value)


def require_integer(value: SupportsIndex, name: str) -> int:
    """An integer of Python, NumPy or Sage as a plain one."""
    try:
        return index(value)
    except TypeError:
        raise wrong_kind(name, "an integer", value) from None


def optional_integer(value: SupportsIndex | None, name: str) -> int | None:
    return None if value is None else require_integer(value, name)


def require_not_negative(value: int, name: str) -> None:
    if value < 0:
        raise ValueError(f"{name} must be at least 0, not {value}")


def require_list(values: Iterable[_Item], name: str, items: str) -> list[_Item]:
    """Anything that can be iterated as a list, but for text, whose letters are never meant."""
    try:
        iterator = iter(values)
    except TypeError:
        iterator = None
    if iterator is None or isinstance(values, str | bytes):
        raise wrong_kind(name, f"a list of {items}", values)
    return list(iterator)


def require_integers(values: Iterable[SupportsIndex], name: str) -> list[int]:
    listed = require_list(values, name, "integers")
    try:
        return list(map(index, listed))
    except TypeError:
        raise wrong_kind(name, "a list of integers", listed) from None


def require_number(value: object, name: str) -> None:
    if not isinstance(value, Real):
        raise wrong_kind(name, "a number", value)


def require_box(box: tuple[int, int]) -> tuple[int, int]:
    try:
        row, column = box
        return index(row), index(column)
    except (TypeError, ValueError):
        raise wrong_kind("box", "a pair of integers, (row, column)", box) from None


def require_matrix(matrix: Iterable[Iterable[SupportsIndex]]) -> tuple[tuple[int, ...], ...]:
    try:
        return tuple(tuple(map(index, row)) for row in matrix)
    except TypeError:
        raise wrong_kind("matrix", "a list of rows, each a list of integers", matrix) from None
