"""Static files under a fingerprint, with the stylesheets and the scripts each joined into one."""

import mimetypes
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path

from flask import Blueprint, Response, abort

from explorer.figures.styles import PALETTE, STYLES

MOST_CELLS = 100
"""The widest or tallest row of figures that the stylesheet has a class for."""

# Windows takes these from its registry, where they are often wrong.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".woff2": "font/woff2"}
_STRAY_ENDINGS = ("~", ".bak", ".orig", ".rej", ".swp", ".tmp", "Thumbs.db", "desktop.ini")


def resource_folder(name: str) -> Path:
    """`templates` or `static`: inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / name if (package / name).is_dir() else package.parent / name


def is_stray(name: str) -> bool:
    """Whether a relative path is one that a file manager or an editor leaves behind."""
    hidden = any(part.startswith((".", "#")) for part in name.split("/"))
    return hidden or name.endswith(_STRAY_ENDINGS)


def _generated_rules() -> Iterator[str]:
    """The figures' palette and styles come from the table that the exports use too."""
    light, dark = ("".join(f"--{n}:{c[mode]};" for n, c in PALETTE.items()) for mode in (0, 1))
    yield f":root{{{light}}}"
    yield f"@media screen and (prefers-color-scheme:dark){{:root{{{dark}}}}}"
    for name, style in STYLES.items():
        rule = f"fill:var(--{style.fill});" if style.fill else "fill:none;"
        if style.stroke:
            rule += f"stroke:var(--{style.stroke});"
            rule += f"stroke-width:calc({style.width}px*var(--weight,1));"
        if style.dash:
            rule += f"stroke-dasharray:{style.dash[0]} {style.dash[1]};"
        yield f".scene .{name}{{{rule}}}"
    for cells in range(1, MOST_CELLS + 1):
        yield f".across-{cells}{{--across:{cells}}}.down-{cells}{{--down:{cells}}}"


class Assets:
    """All static files, read once. Any change to any of them changes the `fingerprint`."""

    def __init__(self) -> None:
        folder = resource_folder("static")
        paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
        self.files = {
            name: paths[name].read_bytes()
            for name in sorted(paths)
            if paths[name].is_file() and not is_stray(name)
        }
        generated = "\n".join(_generated_rules()).encode()
        self.files["explorer.css"] = b"\n".join([generated, *self._sources("css")])
        self.files["explorer.js"] = b"\n".join(self._sources("js"))
        self.fingerprint = sha256(b"".join(self.files.values())).hexdigest()[:12]

    def _sources(self, kind: str) -> list[bytes]:
        return [
            content
            for name, content in self.files.items()
            if name.startswith(f"{kind}/") and name.endswith(f".{kind}")
        ]

    def path(self, name: str) -> str:
        return f"/static/{self.fingerprint}/{name}"

    def blueprint(self) -> Blueprint:
        blueprint = Blueprint("assets", __name__)

        @blueprint.get("/static/<fingerprint>/<path:name>")
        def asset(fingerprint: str, name: str) -> Response:
            if name not in self.files:
                abort(404)
            kind = _TYPES.get(Path(name).suffix) or mimetypes.guess_type(name)[0] or "text/plain"
            response = Response(self.files[name], mimetype=kind)
            if fingerprint == self.fingerprint:
                response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
            return response

        return blueprint
