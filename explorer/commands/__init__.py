"""One module for each command, with its `SUMMARY`, `configure(parser)` and `run(options)`."""

from enum import IntEnum


class ExitStatus(IntEnum):
    """The exit statuses of a failure, which docs/sweeps.md lists."""

    REFUSED = 1
    USAGE = 2  # as argparse has it
    INCOMPLETE = 3
    # A shell writes the end by a signal as 128 plus its number.
    INTERRUPTED = 130
    PIPE_CLOSED = 141
    TERMINATED = 143


class CommandError(Exception):
    """A failure that one sentence on standard error explains."""


class IncompleteError(CommandError):
    """The command was accepted, and its work could not be finished."""
