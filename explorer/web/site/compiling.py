"""Run in Pyodide during the build: turns /app and the standard library into bytecode.

Every library is cut to the modules that the app loads.
"""

import ast
import gzip
import json
import marshal
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from explorer.web.pages import all_paths
from explorer.web.site.answering import TEMPLATE_CACHE, Answerer

_APP = Path("/app")
_LIBRARY = "/lib/python{}.{}".format(*sys.version_info)
_NOT_IN_A_BROWSER = (
    "explorer/commands/",
    "explorer/cli.py",
    "explorer/__main__.py",
    "explorer/processes.py",
    "explorer/figures/writers/pdf.py",
    "explorer/figures/writers/png.py",
    "explorer/web/server/dispatch.py",
    "explorer/web/server/event_loop.py",
    "explorer/web/server/http.py",
    *(f"explorer/web/site/{name}.py" for name in ("building", "compiling", "documents", "folder")),
    *(f"explorer/web/site/{name}.py" for name in ("payload", "runtime")),
)
# Python loads these only when something unusual is decoded, or goes wrong.
_SELDOM_LOADED = (
    *(f"encodings.{name}" for name in ("ascii", "cp437", "cp1252", "idna", "latin_1", "punycode")),
    *(f"encodings.utf_{name}" for name in ("8_sig", "16", "16_be", "16_le", "32")),
    "encodings.unicode_escape",
    "_strptime",
    "jinja2.debug",
    "traceback",
    "warnings",
)


def _bytecode(source: bytes, name: str) -> bytes:
    """With no time in it, so that one source always gives one release. Docstrings are left out."""
    return (
        MAGIC_NUMBER
        + bytes(12)
        + marshal.dumps(compile(source, name, "exec", dont_inherit=True, optimize=2))
    )


def _app_files() -> Iterator[tuple[str, Path]]:
    for path in sorted(_APP.rglob("*")):
        name = path.relative_to(_APP).as_posix()
        if path.is_file() and "__pycache__" not in name and not name.startswith(_NOT_IN_A_BROWSER):
            yield name, path


def _import_all_of(name: str, path: Path) -> None:
    """One of our modules, and what it imports from the standard library inside its functions."""
    import_module(name.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
    for node in ast.walk(ast.parse(path.read_bytes())):
        wanted = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        wanted += [node.module] if isinstance(node, ast.ImportFrom) and node.module else []
        for module in wanted:
            if module.partition(".")[0] in sys.stdlib_module_names:
                with suppress(ImportError):  # such as one that only another system has
                    import_module(module)


def _load_everything() -> None:
    """Fill the cache of templates, and `sys.modules` with all that any page may need."""
    TEMPLATE_CACHE.mkdir()
    answerer = Answerer("https://example.org", "")
    environment = answerer.app.jinja_env
    for template in environment.list_templates():
        environment.get_template(template)
    for name, path in _app_files():
        if name.startswith("explorer/") and name.endswith(".py"):
            _import_all_of(name, path)
    for module in _SELDOM_LOADED:
        import_module(module)
    formats = (f"/block.{suffix}" for suffix in ("csv", "html", "json", "svg", "tex"))
    for address in (
        *sorted(set(all_paths()) - {"/paper", "/glossary"}),
        *formats,
        "/none",
        "/?p=x",
    ):
        if answerer.answer(address, "true", lambda: False).status >= 500:
            raise RuntimeError(f"{address} fails under Pyodide")


def _loaded_files() -> set[str]:
    return {getattr(module, "__file__", None) or "" for module in list(sys.modules.values())}


def _standard_library() -> Iterator[tuple[str, bytes]]:
    source = next(entry for entry in sys.path if entry.endswith(".zip"))
    wanted = {file.partition(".zip/")[2] for file in _loaded_files()}
    with ZipFile(source) as whole:
        for name in sorted(wanted & set(whole.namelist())):
            yield f"{name}c", _bytecode(whole.read(name), f"{source}/{name}")


def _app() -> Iterator[tuple[str, bytes]]:
    loaded = _loaded_files()
    for name, path in _app_files():
        if not name.endswith(".py"):
            yield str(path), path.read_bytes()
        elif str(path) in loaded:
            yield f"{path}c", _bytecode(path.read_bytes(), str(path))


def main() -> None:
    _load_everything()
    contents = dict(_app())
    # Importing from a zip reads each module twice, so it holds only what Python looks for there.
    with ZipFile("/tmp/stdlib.zip", "w") as archive:
        for name, code in _standard_library():
            if name.startswith("encodings/"):
                archive.writestr(ZipInfo(name), code, ZIP_DEFLATED, compresslevel=9)
            else:
                contents[f"{_LIBRARY}/{name}"] = code
    index = json.dumps([[name, len(content)] for name, content in contents.items()])
    whole = b"".join([f"{index}\n".encode(), *contents.values()])
    Path("/tmp/app.bin").write_bytes(gzip.compress(whole, mtime=0))
