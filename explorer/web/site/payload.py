"""The Python that a browser loads: the app, its libraries and the standard library, as bytecode.

Bytecode must come from the runtime's own Python, so Node.js runs `compiling` in Pyodide.
"""

import shutil
import subprocess
from collections.abc import Iterator
from importlib.metadata import distribution
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from explorer.web.html.assets import is_stray, resource_folder
from explorer.web.site import SiteError
from explorer.web.site.runtime import require_tool

LIBRARIES = (
    "blinker",
    "click",
    "flask",
    "itsdangerous",
    "jinja2",
    "markupsafe",
    "segno",
    "svgwrite",
    "werkzeug",
)
_OWN_KINDS = (".py", ".toml")


class Payload(NamedTuple):
    app: bytes
    """Gzip of a line of JSON, with each file's path and length, and then the files."""
    standard_library: bytes
    """A zip file, with the part of it that is not in `app`."""


def _package_folder(name: str) -> Path:
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise SiteError(f"The Python package {name} is not installed.")
    return Path(spec.origin).parent


def _copy(source: Path, target: Path, kinds: tuple[str, ...] = ("",)) -> None:
    for path in source.rglob("*"):
        name = path.relative_to(source).as_posix()
        if path.is_file() and name.endswith(kinds) and not is_stray(name):
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, target / name)


def stage_sources(folder: Path) -> None:
    """Everything as source. Compiled extensions are left out; the libraries do without them."""
    for name in LIBRARIES:
        _copy(_package_folder(name), folder / name, (".py",))
    _copy(_package_folder("explorer"), folder / "explorer", _OWN_KINDS)
    for name in ("static", "templates"):
        _copy(resource_folder(name), folder / "explorer" / name)


def compile_payload(runtime: Path, scratch: Path) -> Payload:
    node = require_tool("node", "to compile the app with Pyodide's own Python")
    stage_sources(scratch / "sources")
    script = Path(__file__).with_name("compile.mjs")
    command = [node, str(script), str(runtime.resolve()), str(scratch)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        # An error in Pyodide quotes a line of its script, which is a megabyte long.
        said = "\n".join(line[:300] for line in done.stderr.splitlines()[-30:])
        raise SiteError(f"Compiling under Node.js failed; it needs version 18 or later.\n{said}")
    return Payload((scratch / "app.bin").read_bytes(), (scratch / "stdlib.zip").read_bytes())


def licences() -> Iterator[tuple[str, bytes]]:
    """Of all that the payload and the runtime hold, by file name."""
    for each in files("explorer.web.site").joinpath("licences").iterdir():
        yield each.name, each.read_bytes()
    for name in (*LIBRARIES, "mullineux-explorer"):
        found = [each for each in distribution(name).files or () if "LICEN" in each.name.upper()]
        yield f"{name}.txt", b"\n\n".join(each.read_binary() for each in found)
