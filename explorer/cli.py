"""The `mullineux-explorer` command."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from importlib import import_module
from io import TextIOWrapper
from pkgutil import iter_modules

from explorer import __version__, commands
from explorer.commands import ExitStatus, serve
from explorer.commands._failures import report_failure, stopping_on_sigterm


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="mullineux-explorer",
        description="Partitions, abaci and the Mullineux map. Without a command, serve the pages.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    serve.configure(parser)
    parser.set_defaults(run=serve.run, refusal_status=ExitStatus.REFUSED)
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for found in iter_modules(commands.__path__):
        if found.name != "serve" and not found.ispkg and not found.name.startswith("_"):
            command = import_module(f"{commands.__name__}.{found.name}")
            subparser = subparsers.add_parser(
                found.name, help=command.SUMMARY, description=command.SUMMARY
            )
            command.configure(subparser)
            subparser.set_defaults(run=command.run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit status."""
    options = _parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            # A legacy code page has no λ, and CSV brings its own line ends.
            stream.reconfigure(encoding="utf-8", newline="", line_buffering=True)
    try:
        with stopping_on_sigterm():
            status: int = options.run(options)
            sys.stdout.flush()  # a full disk must show here, and not at exit
    except (Exception, KeyboardInterrupt) as error:
        return int(report_failure(error, options.refusal_status))
    return status
