"""The user's Python files, read once when a sweep starts and sent with every slice.

A Dask worker outlives a sweep and may serve several at once. So a sweep's modules are in
`sys.modules` only while one of its slices runs, and no other sweep ever meets them.
"""

import ast
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import sha256
from importlib import invalidate_caches
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from importlib.util import decode_source, find_spec, resolve_name, spec_from_file_location
from pathlib import Path
from secrets import token_hex
from threading import Lock
from types import ModuleType
from typing import NamedTuple

from explorer.commands import CommandError

_REMEMBERED_SWEEPS = 4
_IMPORT_LOCK = Lock()  # the threads of a worker share `sys.modules` and `sys.path`
_LIBRARY_FOLDERS = (
    *(sysconfig.get_path(name) for name in ("stdlib", "platstdlib")),
    *site.getsitepackages(),
    site.getusersitepackages(),
    str(Path(__file__).parents[2]),  # the explorer
)


class SourceFile(NamedTuple):
    path: str
    text: str

    @classmethod
    def read(cls, file: Path) -> "SourceFile":
        try:
            return cls(str(file), decode_source(file.read_bytes()))
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        except (SyntaxError, ValueError) as error:
            raise CommandError(f"Cannot read {file} as Python: {error}.") from error

    @property
    def digest(self) -> str:
        return sha256(self.text.encode()).hexdigest()


def _is_library(spec: ModuleSpec) -> bool:
    """Whether a module is part of Python, of an installed package or of the explorer."""
    places = [spec.origin] if spec.has_location else spec.submodule_search_locations or []
    return all(
        any(Path(str(place)).is_relative_to(folder) for folder in _LIBRARY_FOLDERS)
        for place in places
    )


def _imported_names(text: str, package: str) -> Iterator[str]:
    """What the import statements may load, those inside functions too."""
    with suppress(SyntaxError, ValueError):  # importing it will report that
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                with suppress(ImportError):
                    module = resolve_name("." * node.level + (node.module or ""), package)
                    yield from (f"{module}.{alias.name}" for alias in node.names)


def _own_files(name: str, folder: Path) -> Iterator[tuple[str, Path]]:
    """The files in `folder` that importing `name` runs, each with its module's name."""
    parts = name.split(".")
    with suppress(ValueError):  # a module without a spec, such as __main__
        if (spec := find_spec(parts[0])) and _is_library(spec):
            return
    for length in range(1, len(parts) + 1):
        stem = folder.joinpath(*parts[:length])
        files = (stem / "__init__.py", stem.with_name(f"{stem.name}.py"))
        if file := next((each for each in files if each.is_file()), None):
            yield ".".join(parts[:length]), file


def helpers_of(main: SourceFile) -> dict[str, SourceFile]:
    """By name, the modules beside a file that it imports, directly or through one another."""
    folder = Path(main.path).parent
    found: dict[str, SourceFile] = {}
    wanted = list(_imported_names(main.text, ""))
    while wanted:
        for name, file in _own_files(wanted.pop(), folder):
            if name not in found:
                found[name] = SourceFile.read(file)
                package = ".".join(file.relative_to(folder).parent.parts)
                wanted += _imported_names(found[name].text, package)
    return dict(sorted(found.items()))


class _Importer(Loader):
    """Imports modules from the text that was sent, for `sys.meta_path`."""

    def __init__(self, sources: Mapping[str, SourceFile]) -> None:
        self._sources = sources

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name not in self._sources:
            return None
        file = Path(self._sources[name].path)
        inside = [str(file.parent)] if file.name == "__init__.py" else None
        return spec_from_file_location(name, file, loader=self, submodule_search_locations=inside)

    def exec_module(self, module: ModuleType) -> None:
        path, text = self._sources[module.__name__]
        exec(compile(text, path, "exec"), vars(module))


class _BarePackages:
    """Stands in for folders without `__init__.py`, on a machine that does not have them."""

    def __init__(self, modules: Iterable[str]) -> None:
        self.names = {name[:at] for name in modules for at, sign in enumerate(name) if sign == "."}

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, None, is_package=True) if name in self.names else None


@dataclass
class _Imports:
    """What a sweep's code has made of `sys.path` and `sys.modules` in this process."""

    path: list[str]
    modules: dict[str, ModuleType]


@lru_cache(maxsize=_REMEMBERED_SWEEPS)
def _imports(sweep_id: str, folders: tuple[str, ...]) -> _Imports:
    invalidate_caches()  # files may have been made since the last sweep
    return _Imports([*sys.path, *folders], {})


def _is_users(module: ModuleType) -> bool:
    spec = getattr(module, "__spec__", None)
    return spec is not None and not _is_library(spec)


@dataclass(frozen=True)
class UserCode:
    """The conjectures' files and their helpers, each by the name of its module."""

    files: Mapping[str, SourceFile]
    helpers: Mapping[str, SourceFile]
    sweep_id: str = field(default_factory=token_hex)

    @contextmanager
    def importable(self) -> Iterator[None]:
        """In this block the modules can be imported, and what they print goes to standard error."""
        if not self.files:
            yield
            return
        sources = {**self.files, **self.helpers}
        folders = tuple(str(Path(each.path).parent) for each in self.files.values())
        first, last = _Importer(sources), _BarePackages(sources)
        with _IMPORT_LOCK, redirect_stdout(sys.stderr):
            ours = _imports(self.sweep_id, folders)
            names = {*sources, *last.names, *ours.modules}
            hidden = {name: sys.modules.pop(name) for name in names if name in sys.modules}
            other_modules, other_path = set(sys.modules), sys.path
            sys.modules.update(ours.modules)
            sys.path, sys.meta_path = ours.path, [first, *sys.meta_path, last]
            try:
                yield
            finally:
                # A library stays imported, since some cannot be imported twice.
                new = sys.modules.copy().keys() - other_modules
                own = [name for name in new if name in names or _is_users(sys.modules[name])]
                ours.path, ours.modules = sys.path, {name: sys.modules.pop(name) for name in own}
                sys.modules.update(hidden)
                sys.path = other_path
                sys.meta_path = [each for each in sys.meta_path if each not in (first, last)]
