"""The cores and memory that this process may use, which a container or a service may restrict."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from math import ceil
from pathlib import Path, PurePosixPath

_ROOT = Path("/")


def read_text(path: Path) -> str:
    """What one of the system's files says; nothing if it cannot be read."""
    try:
        return path.read_text(encoding="utf-8", errors="replace").strip()
    except OSError:
        return ""


def _numbers(path: Path) -> list[int]:
    """The numbers in a control file, which writes "no limit" as max or -1."""
    return [int(word) for word in read_text(path).split() if word.isdecimal()]


def _groups(controller: str, root: Path) -> Iterator[Path]:
    """The folders of this process's control groups, v1 or v2, and of their visible parents."""
    own = {}
    for line in read_text(root / "proc/self/cgroup").splitlines():
        controllers, _, path = line.partition(":")[2].partition(":")
        if not controllers or controller in controllers.split(","):
            own["cgroup" if controllers else "cgroup2"] = PurePosixPath(path)
    for line in read_text(root / "proc/self/mountinfo").splitlines():
        mount, _, system = line.partition(" - ")
        kind, options = system.partition(" ")[0], system.rpartition(" ")[2].split(",")
        if kind in own and (kind == "cgroup2" or controller in options):
            # A container may have only its own part of the tree mounted.
            top, folder = mount.split()[3:5]
            inside = own[kind].relative_to(top) if own[kind].is_relative_to(top) else Path()
            yield from (root / folder.lstrip("/") / each for each in (inside, *inside.parents))


def _core_quotas(root: Path) -> Iterator[int]:
    for group in _groups("cpu", root):
        v1 = _numbers(group / "cpu.cfs_quota_us") + _numbers(group / "cpu.cfs_period_us")
        match _numbers(group / "cpu.max") or v1:
            case [quota, period] if quota and period:
                yield ceil(quota / period)


def _schedulable_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))  # which reflects a cpuset too
    return os.cpu_count() or 1


def _physical_memory() -> int | None:
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024 or None
    with suppress(ValueError, OSError):
        return max(os.sysconf("SC_PHYS_PAGES"), 0) * os.sysconf("SC_PAGE_SIZE") or None
    return None


def allowed_cores(root: Path = _ROOT) -> int:
    """A part of a core counts as one."""
    return min([_schedulable_cores(), *_core_quotas(root)])


def allowed_memory(root: Path = _ROOT) -> int | None:
    """In bytes, or None if the system does not say."""
    files = ("memory.max", "memory.high", "memory.limit_in_bytes")
    groups = _groups("memory", root)
    limits = [limit for group in groups for name in files for limit in _numbers(group / name)]
    return min(filter(None, [_physical_memory(), *limits]), default=None)
