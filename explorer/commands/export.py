"""The `export` command."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from secrets import token_hex

from explorer.commands import CommandError

SUMMARY = "save the page at a link as a file, without starting a server"
_SUFFIXES = ("svg", "png", "pdf", "tex", "tikz", "json", "csv", "html")


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("link", help="a link to any page; its host is never contacted")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        help=f"the file to write, ending in .{', .'.join(_SUFFIXES)}",
    )


def _write_whole(output: Path, content: bytes) -> None:
    """Write beside `output` and then rename, so that a failure leaves no partial file."""
    # Not `tempfile`: what it makes is private, and keeps those permissions when it is moved.
    temporary = output.with_name(f".export-{token_hex(8)}")
    file = temporary.open("xb")
    try:
        with file:
            file.write(content)
        temporary.replace(output)
    finally:
        temporary.unlink(missing_ok=True)


def run(options: Namespace) -> int:
    from explorer.web.files.offline import render_link  # only this command and serving need Flask

    output: Path = options.output
    suffix = output.suffix[1:].lower()
    if suffix not in _SUFFIXES:
        raise CommandError(f"The output must end in one of .{', .'.join(_SUFFIXES)}.")
    content = render_link(options.link, suffix)
    try:
        _write_whole(output, content)
    except OSError as error:
        raise CommandError(f"Cannot write {output}: {error.strerror}.") from error
    return 0
