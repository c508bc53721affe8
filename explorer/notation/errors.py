"""The one error for input that is unreadable, outside an operation's domain or past a limit."""

from collections.abc import Mapping
from dataclasses import dataclass

from explorer.core.errors import PicklableError


@dataclass(frozen=True)
class Fix:
    """A likely correction: a plain label, and the text that some fields would hold instead."""

    label: str
    changes: Mapping[str, str | None]
    path: str = ""
    """Another page to go to, such as "/partition"; empty for the same one."""


class InputError(PicklableError, ValueError):
    """A plain sentence that names the cause, the field it belongs to, and likely fixes."""

    def __init__(self, message: str, field: str, *fixes: Fix) -> None:
        super().__init__(message)
        self.message, self.field, self.fixes = message, field, fixes
