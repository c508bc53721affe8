"""Where others reach the explorer: for links that leave the browser, and behind a proxy."""

from collections.abc import Iterable
from ipaddress import ip_address
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import current_app, request


def address_settings(public_url: str, network_url: str) -> dict[str, str]:
    parts = urlsplit(public_url)
    if public_url and (parts.scheme not in ("http", "https") or not parts.netloc or parts.query):
        raise ValueError("The public address must look like https://maths.example.edu/mullineux/.")
    return {
        "PUBLIC_URL": public_url.rstrip("/"),
        "PUBLIC_ORIGIN": f"{parts.scheme}://{parts.netloc}" if public_url else "",
        "NETWORK_URL": network_url,
    }


def under_prefix(app: WSGIApplication, public_url: str) -> WSGIApplication:
    """The path of the public address, if it has one, becomes the prefix of every link."""
    prefix = urlsplit(public_url).path.rstrip("/")

    def prefixed(environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        # A proxy may pass the prefix on or strip it.
        path = environ.get("PATH_INFO", "")
        if not environ.get("SCRIPT_NAME") and f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        environ["SCRIPT_NAME"] = prefix
        return app(environ, start)

    return prefixed if prefix else app


def is_loopback(origin: str) -> bool:
    host = urlsplit(origin).hostname or ""
    try:
        return ip_address(host).is_loopback or ip_address(host).is_unspecified
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")


def is_public(origin: str) -> bool:
    """Whether the host is one of the internet's, as against this computer or its network."""
    host = urlsplit(origin).hostname or ""
    try:
        return ip_address(host).is_global
    except ValueError:
        return "." in host and not host.endswith((".localhost", ".local"))


def origin_to_share() -> str:
    """The scheme and host for a link that leaves the browser.

    Without a public address this trusts the Host header, so no cacheable page may use it.
    """
    config, asked = current_app.config, f"{request.scheme}://{request.host}"
    return str(config["PUBLIC_ORIGIN"] or (is_loopback(asked) and config["NETWORK_URL"]) or asked)


def lasting_origin() -> str:
    """The scheme and host for links in a file: none if they would not work far from here."""
    origin = origin_to_share()
    if current_app.config["PUBLIC_ORIGIN"] == origin:
        return "" if is_loopback(origin) else origin
    return origin if is_public(origin) else ""
