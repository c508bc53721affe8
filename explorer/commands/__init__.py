"""One module for each command, with its `SUMMARY`, `configure(parser)` and `run(options)`."""


class CommandError(Exception):
    """A failure that one sentence on standard error explains."""
