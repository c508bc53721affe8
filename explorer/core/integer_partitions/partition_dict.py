"""A dictionary and a set in which any spelling of a partition finds it."""

from collections.abc import Iterable, Iterator, KeysView, Mapping
from typing import Any, Self, TypeVar, overload

from explorer.core.integer_partitions.partition import Partition, Parts

_Value = TypeVar("_Value")
_Default = TypeVar("_Default")
_Entries = Mapping[Any, _Value] | Iterable[tuple[Parts, _Value]]
_found: Any = dict.__getitem__  # `super()` would double the cost of a hit


def _key(parts: Any) -> Partition:
    return parts if type(parts) is Partition else Partition(parts)


class PartitionDict(dict[Partition, _Value]):
    """A `dict` whose keys are partitions, and may be given as any list of parts.

    A key that is no partition raises the error that `Partition` does, and is not just missing.

    Source: the explorer's own.

    >>> entries = PartitionDict({(3, 1): "found"})
    >>> entries[3, 1], entries[[3, 1]], entries.get((3, 1, 0)), [2, 2] in entries
    ('found', 'found', 'found', False)
    >>> entries
    {Partition([3, 1]): 'found'}
    """

    __slots__ = ()

    def __init__(self, entries: _Entries[_Value] = ()) -> None:
        self.update(entries)

    def __getitem__(self, parts: Parts) -> _Value:
        try:
            return _found(self, parts)  # type: ignore[no-any-return]
        except (KeyError, TypeError):
            pass  # it may be spelt another way
        return super().__getitem__(_key(parts))

    def __contains__(self, parts: object) -> bool:
        return dict.__contains__(self, _key(parts))

    @overload  # type: ignore[override]
    def get(self, parts: Parts, /) -> _Value | None: ...
    @overload
    def get(self, parts: Parts, default: _Default, /) -> _Value | _Default: ...
    def get(self, parts: Parts, default: Any = None, /) -> Any:
        return dict.get(self, _key(parts), default)

    def keys(self) -> "_Keys":  # type: ignore[override]
        return _Keys(self)

    def __setitem__(self, parts: Parts, value: _Value) -> None:
        dict.__setitem__(self, _key(parts), value)

    def __delitem__(self, parts: Parts) -> None:
        dict.__delitem__(self, _key(parts))

    def pop(self, parts: Parts, /, *default: Any) -> Any:
        return dict.pop(self, _key(parts), *default)

    def setdefault(self, parts: Parts, default: Any = None, /) -> Any:
        return dict.setdefault(self, _key(parts), default)

    def update(self, entries: _Entries[_Value] = (), /) -> None:  # type: ignore[override]
        if isinstance(entries, dict) and set(map(type, entries)) <= {Partition}:
            dict.update(self, entries)  # without hashing the keys again
        else:
            pairs = entries.items() if isinstance(entries, Mapping) else entries
            dict.update(self, ((_key(parts), value) for parts, value in pairs))

    def copy(self) -> Self:
        return type(self)(self)

    def __ior__(self, entries: _Entries[_Value]) -> Self:  # type: ignore[override]
        self.update(entries)
        return self

    def __or__(self, entries: Mapping[Any, _Value]) -> Self:  # type: ignore[override]
        return self.copy().__ior__(entries)

    def __ror__(self, entries: Mapping[Any, _Value]) -> Self:  # type: ignore[override]
        return type(self)(entries).__ior__(self)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (dict(self),)


class _Keys(KeysView[Partition]):
    """Unlike a plain dictionary's view, it asks the dictionary itself what is `in` it."""

    __slots__ = ()
    _mapping: dict[Partition, Any]

    def __reversed__(self) -> Iterator[Partition]:
        return reversed(self._mapping)

    def __repr__(self) -> str:
        return repr(dict.keys(self._mapping))


class PartitionSet(frozenset[Partition]):
    """A `frozenset` of partitions, for which `in` takes any list of parts.

    >>> [3, 1, 0] in PartitionSet([Partition([3, 1])])
    True
    """

    __slots__ = ()

    def __contains__(self, parts: object) -> bool:
        return frozenset.__contains__(self, _key(parts))
