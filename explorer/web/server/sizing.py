"""Sharing out the cores and memory among the server's processes and its cache."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from explorer.web.inputs.limits import Limits

_MOST_LIGHT_PROCESSES = 4
# In bytes, as measured by `make bench ARGS="costliest small"`.
_SERVER = 100_000_000  # the first process, its connections and replies, and shared libraries
_IDLE = 35_000_000  # a worker before its first request
_LIGHT = 40_000_000  # what light requests add to that
_HEAVY = 320_000_000  # what the costliest request adds
_CACHE_SHARE = 32


class Size(NamedTuple):
    processes: int
    limits: Limits

    @property
    def most_bytes(self) -> int:
        """The memory in use when the cache is full and every worker has all that it may."""
        light = self.processes * (_IDLE + self.limits.light_bytes)
        heavy = self.limits.heavy_requests * (_IDLE + self.limits.heavy_bytes)
        return _SERVER + self.limits.cache_bytes + light + heavy


def size_for(
    cores: int, memory: int | None, processes: int | None, environment: Mapping[str, str]
) -> Size:
    """The largest server that fits. `processes`, and limits set in `environment`, are obeyed."""

    def unless_set(limits: Limits, **values: int) -> Limits:
        return Limits.from_environment(environment, replace(limits, **values))

    light = min(cores, _MOST_LIGHT_PROCESSES) if processes is None else processes
    limits = unless_set(Limits(), heavy_requests=min(cores, Limits.heavy_requests))
    if memory is None:
        return Size(light, limits)
    limits = unless_set(limits, cache_bytes=min(Limits.cache_bytes, memory // _CACHE_SHARE))
    room = memory - _SERVER - limits.cache_bytes

    # A class needs its light processes more than it needs a second heavy one.
    if processes is None:
        reserved = unless_set(limits, heavy_requests=1).heavy_requests * (_IDLE + _HEAVY)
        light = max(1, min(light, (room - reserved) // (_IDLE + _LIGHT)))
    fitting = (room - light * (_IDLE + _LIGHT)) // (_IDLE + _HEAVY)
    limits = unless_set(limits, heavy_requests=max(1, min(limits.heavy_requests, fitting)))

    heavy = limits.heavy_requests
    room -= (light + heavy) * _IDLE
    light_share = room * _LIGHT // max(1, light * _LIGHT + heavy * _HEAVY)
    limits = unless_set(limits, light_bytes=max(_LIGHT, light_share))
    heavy_share = (room - light * limits.light_bytes) // max(1, heavy)
    return Size(light, unless_set(limits, heavy_bytes=max(_LIGHT, heavy_share)))
