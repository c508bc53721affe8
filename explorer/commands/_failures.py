"""How a command that cannot finish ends: with one sentence, and a status that says why."""

import errno
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import current_thread, main_thread
from traceback import format_exception
from typing import NamedTuple, NoReturn

from explorer.commands import CommandError, ExitStatus, IncompleteError
from explorer.notation.errors import InputError

_ON_WINDOWS = sys.platform == "win32"
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT)


class Terminated(KeyboardInterrupt):
    """SIGTERM, which stops a command as Ctrl-C does."""


def _terminate(*_: object) -> NoReturn:
    raise Terminated


@contextmanager
def stopping_on_sigterm() -> Iterator[None]:
    """Without a handler a sweep would end without a word, and process 1 would not end at all."""
    if current_thread() is not main_thread():  # no other thread may set a handler
        yield
        return
    before = signal.signal(signal.SIGTERM, _terminate)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


def is_closed_pipe(error: BaseException) -> bool:
    """Whether the reader, such as `head`, has had enough. Windows reports that as EINVAL."""
    if _ON_WINDOWS and isinstance(error, OSError) and error.errno == errno.EINVAL:
        return error.filename is None
    return isinstance(error, BrokenPipeError)


def _is_disk_full(error: BaseException | None) -> bool:
    return isinstance(error, OSError) and error.errno in _DISK_FULL


class _Failure(NamedTuple):
    status: int
    message: str


def _incomplete(reason: str, status: int = ExitStatus.INCOMPLETE) -> _Failure:
    return _Failure(status, f"{reason}, so the output is incomplete.")


def _explained(error: BaseException, refusal_status: int) -> _Failure:
    if isinstance(error, InputError):
        fixes = (f"\n  Likely fix: {fix.label}" for fix in error.fixes if not fix.path)
        return _Failure(refusal_status, f"{error}{''.join(fixes)}")
    if isinstance(error, CommandError):
        unfinished = isinstance(error, IncompleteError) or _is_disk_full(error.__cause__)
        return _Failure(ExitStatus.INCOMPLETE if unfinished else refusal_status, str(error))
    if isinstance(error, Terminated):
        return _incomplete("The command was stopped by SIGTERM", ExitStatus.TERMINATED)
    if isinstance(error, KeyboardInterrupt):
        return _incomplete("The command was interrupted", ExitStatus.INTERRUPTED)
    if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
        return _incomplete("Memory ran out")
    if _is_disk_full(error):
        return _incomplete("The disk is full")
    if isinstance(error, OSError) and error.strerror and error.filename is None:
        return _incomplete(f'The system reported "{error.strerror}"')
    status, message = _incomplete("There was an unexpected error")
    return _Failure(status, f"{message}\n{''.join(format_exception(error)).rstrip()}")


def _discard_unwritable_output() -> None:
    """Otherwise Python tries it again at exit, and then replaces the status by its own."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError), open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), stream.fileno())


def report_failure(error: BaseException, refusal_status: int) -> int:
    """Explain the error on standard error, and return the exit status."""
    status: int = ExitStatus.PIPE_CLOSED
    if isinstance(error, MemoryError):
        error.__traceback__ = error.__context__ = None  # their frames hold what filled the memory
    if not is_closed_pipe(error):
        status, message = _explained(error, refusal_status)
        with suppress(OSError):  # standard error may be on the full disk too
            print(f"mullineux-explorer: {message}", file=sys.stderr)
    _discard_unwritable_output()
    return status
