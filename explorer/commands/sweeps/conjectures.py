"""A statement from the user's own file."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256
from importlib import import_module
from os import fsencode
from pathlib import Path
from traceback import TracebackException

from explorer.commands import CommandError, IncompleteError
from explorer.commands.sweeps import user_code
from explorer.commands.sweeps.user_code import SourceFile, UserCode, helpers_of
from explorer.core import Partition


@dataclass(frozen=True)
class Conjecture:
    """The function `name` in a file. Within `UserCode.importable`, it can test a `Statement`."""

    name: str
    source: SourceFile
    module_name: str

    @classmethod
    def read(cls, argument: str) -> "Conjecture":
        """From FILE.py:FUNCTION, where FILE may begin with a drive letter."""
        file, _, name = argument.rpartition(":")
        if not file or not name.isidentifier():
            raise CommandError(f"--conjecture takes FILE.py:FUNCTION, not {argument}.")
        path = Path(file).resolve()
        return cls(name, SourceFile.read(path), f"conjecture_{sha256(fsencode(path)).hexdigest()}")

    def __call__(self, partition: Partition, e: int, d: int) -> bool | None:
        try:
            module = sys.modules.get(self.module_name) or import_module(self.module_name)
            holds = getattr(module, self.name)(partition, e, d)
            if holds is None or holds in (True, False):  # NumPy's truth values pass too
                return None if holds is None else bool(holds)
            problem = f"It returned {holds!r}, not True, False or None."
        except MemoryError:
            problem = "Memory ran out."
        except BaseException as error:  # sys.exit too
            problem = _described(error)
        # Raised out here, it holds nothing of an error that perhaps cannot be pickled.
        place = f"{list(partition)}, e = {e}, d = {d}"
        raise IncompleteError(f"{self.name} failed on {place}:\n{problem}")


def _described(error: BaseException) -> str:
    """The traceback, without the frames that import and call the user's code."""
    described = TracebackException.from_exception(error)
    ours = (__file__, user_code.__file__, import_module.__code__.co_filename, "<frozen importlib")
    described.stack[:] = [frame for frame in described.stack if not frame.filename.startswith(ours)]
    return "".join(described.format()).rstrip()


def _require_function(conjecture: Conjecture) -> None:
    path = conjecture.source.path
    try:
        module = import_module(conjecture.module_name)
    except (KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:
        raise CommandError(f"Importing {path} failed:\n{_described(error)}") from None
    if not callable(getattr(module, conjecture.name, None)):
        raise CommandError(f"{path} has no function {conjecture.name}.")


def checked_code(conjectures: Sequence[Conjecture]) -> UserCode:
    """All the code that these need. It is tried here, so a broken file stops no worker."""
    files = {each.module_name: each.source for each in conjectures}
    helpers: dict[str, SourceFile] = {}
    for file in files.values():
        for name, helper in helpers_of(file).items():
            if helpers.setdefault(name, helper).text != helper.text:
                raise CommandError(
                    f"The conjectures import two different modules called {name}: "
                    f"{helpers[name].path} and {helper.path}. Rename one, or run them separately."
                )
    code = UserCode(files, helpers)
    with code.importable():
        for conjecture in conjectures:
            _require_function(conjecture)
    return code
