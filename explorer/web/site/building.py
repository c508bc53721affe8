"""Putting the site together.

Only the documents and the service worker keep their names from one release to the next. Everything
that a document loads has its contents' hash in its path, so a visitor never gets a mixture.
"""

import json
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from explorer.web.addresses.public_address import address_settings
from explorer.web.app import create_app
from explorer.web.html.assets import Assets
from explorer.web.inputs.limits import Limits
from explorer.web.site import SiteError, runtime
from explorer.web.site.documents import documents, sitemap
from explorer.web.site.folder import write_folder, written_earlier
from explorer.web.site.payload import Payload, compile_payload, licences

_JOINED = ("css/", "js/", "portable/", "site/service-worker.js")
"""Static files that no browser asks for by their own names."""


def site_files(payload: Payload, pyodide: Path, public_url: str) -> dict[str, bytes]:
    """By name, with the documents last."""
    app = create_app(Limits(), public_url="")
    assets: Assets = app.extensions["assets"]
    release = f"app-{sha256(b''.join([*payload, public_url.encode()])).hexdigest()[:12]}"
    served = runtime.served_files(pyodide)
    sizes = {
        "pyodide.asm.wasm": len(served["pyodide.asm.wasm"]),
        "app.bin": len(payload.app),
        "stdlib.zip": len(payload.standard_library),
    }
    loaded = {
        **{f"pyodide-{runtime.VERSION}/{name}": content for name, content in served.items()},
        f"{release}/app.bin": payload.app,
        f"{release}/stdlib.zip": payload.standard_library,
        **{
            assets.path(name).lstrip("/"): content
            for name, content in assets.files.items()
            if not name.startswith(_JOINED)
        },
    }
    settings = {"runtime": f"pyodide-{runtime.VERSION}", "release": release, "sizes": sizes}
    pages = dict(documents(app, settings, public_url))
    lengths = {name: len(content) for name, content in loaded.items()}
    kept = json.dumps({"release": release, "files": lengths, "documents": list(pages)})
    service_worker = f"const SITE = {kept};\n".encode() + assets.files["site/service-worker.js"]
    return {
        **loaded,
        **{f"licences/{name}": text for name, text in licences()},
        **sitemap(public_url),
        ".nojekyll": b"",  # GitHub Pages would otherwise rework the folder
        **pages,
        "service-worker.js": service_worker,
    }


def build_site(folder: Path, public_url: str = "", pyodide: Path | None = None) -> None:
    """`pyodide` is npm's package, unpacked. Without it, npm fetches that."""
    try:
        public_url = address_settings(public_url, "")["PUBLIC_URL"]
    except ValueError as error:
        raise SiteError(str(error)) from error
    written_earlier(folder)
    with TemporaryDirectory() as scratch:
        pyodide = pyodide or runtime.download(Path(scratch))
        runtime.check(pyodide)
        payload = compile_payload(pyodide, Path(scratch))
        write_folder(folder, site_files(payload, pyodide, public_url))
