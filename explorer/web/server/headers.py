"""What every response gets: security and cache headers, compression and an ETag."""

import gzip
from hashlib import blake2b
from urllib.parse import urlsplit

from flask import Response, request

from explorer.web.server.replies import accepts_gzip

_CONTENT_SECURITY_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'"
)
_ALREADY_COMPRESSED = ("image/png", "application/pdf", "font/woff2")
_MIN_BYTES_TO_COMPRESS = 300


def finish(response: Response) -> Response:
    headers, body, mimetype = response.headers, response.get_data(), response.mimetype
    headers.setdefault("Content-Security-Policy", _CONTENT_SECURITY_POLICY)
    headers["X-Content-Type-Options"] = "nosniff"
    if (
        response.status_code == 308
    ):  # Werkzeug's redirect for a doubled slash trusts the Host header
        headers["Location"] = urlsplit(headers["Location"])._replace(scheme="", netloc="").geturl()
    # One address gives a fragment to htmx and a document to everyone else.
    vary = ["HX-Request"] if mimetype == "text/html" else []
    if mimetype not in _ALREADY_COMPRESSED and len(body) >= _MIN_BYTES_TO_COMPRESS:
        vary.append("Accept-Encoding")
        if accepts_gzip(request.environ):
            immutable = "immutable" in headers.get("Cache-Control", "")
            body = gzip.compress(body, 9 if immutable else 3, mtime=0)
            response.set_data(body)
            headers["Content-Encoding"] = "gzip"
    if vary:
        headers["Vary"] = ", ".join(vary)
    if (
        headers.setdefault("Cache-Control", "no-cache") != "no-store"
        and response.status_code == 200
    ):
        response.set_etag(blake2b(body, digest_size=12).hexdigest())
    return response
