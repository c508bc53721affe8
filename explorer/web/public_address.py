"""Where others reach the explorer: for links that leave the browser, and behind a proxy."""

from collections.abc import Iterable
from ipaddress import ip_address
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, current_app, request


def publish_at(app: Flask, public_url: str) -> None:
    """Set the public address, if any. Its path becomes the prefix of every link."""
    parts = urlsplit(public_url)
    if public_url and (parts.scheme not in ("http", "https") or not parts.netloc or parts.query):
        raise ValueError("The public address must look like https://maths.example.edu/mullineux/.")
    prefix, inner = parts.path.rstrip("/"), app.wsgi_app
    app.config["PUBLIC_URL"] = public_url.rstrip("/")
    app.config["PUBLIC_ORIGIN"] = f"{parts.scheme}://{parts.netloc}" if public_url else ""
    app.config["NETWORK_URL"] = ""

    def under_prefix(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        # A proxy may pass the prefix on or strip it.
        path = environ.get("PATH_INFO", "")
        if not environ.get("SCRIPT_NAME") and f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        environ["SCRIPT_NAME"] = prefix
        return inner(environ, start)

    if prefix:
        app.wsgi_app = under_prefix  # type: ignore[method-assign, assignment]


def is_loopback(origin: str) -> bool:
    host = urlsplit(origin).hostname or ""
    try:
        return ip_address(host).is_loopback or ip_address(host).is_unspecified
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")


def origin_to_share() -> str:
    """The scheme and host for a link that leaves the browser.

    Without a public address this trusts the Host header, so no cacheable page may use it.
    """
    config, asked = current_app.config, f"{request.scheme}://{request.host}"
    return str(config["PUBLIC_ORIGIN"] or (is_loopback(asked) and config["NETWORK_URL"]) or asked)
