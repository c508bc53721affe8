"""Serving the pages, which is what the bare command does."""

import errno
import os
import webbrowser
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import suppress
from ipaddress import IPv4Address
from socket import AF_INET, AF_INET6, create_server, socket

import ifaddr

from explorer.commands import CommandError

_USUAL_PROCESSES, _MOST_PROCESSES = 4, 32


def _up_to(most: int, noun: str) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isascii() and text.isdigit() and int(text) <= most):
            raise ArgumentTypeError(f"{noun} is a whole number from 0 to {most}")
        return int(text)

    return read


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="where to listen (default %(default)s)")
    parser.add_argument(
        "--port",
        type=_up_to(65_535, "a port"),
        default=8000,
        help="default %(default)s; 0 takes any free port",
    )
    parser.add_argument("--open", action="store_true", help="open the explorer in a browser")
    parser.add_argument(
        "--public-url", metavar="URL", help="the address that others use, behind a proxy"
    )
    parser.add_argument(
        "--processes",
        type=_up_to(_MOST_PROCESSES, "the number of processes"),
        metavar="N",
        default=min(os.cpu_count() or 1, _USUAL_PROCESSES),
        help="how many draw pages (default %(default)s); 0 does everything in one",
    )


def _site(host: str, port: int) -> str:
    return f"http://{f'[{host}]' if ':' in host else host}:{port}"


def _network_hosts() -> list[str]:
    """This machine's IPv4 addresses that a phone could reach, read from its interfaces."""
    found = (ip.ip for adapter in ifaddr.get_adapters() for ip in adapter.ips)
    addresses = [IPv4Address(text) for text in found if isinstance(text, str)]
    return [str(each) for each in addresses if not (each.is_loopback or each.is_link_local)]


def _listen(host: str, port: int) -> socket:
    try:
        return create_server((host, port), family=AF_INET6 if ":" in host else AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise CommandError(
                f"Port {port} is already in use, perhaps by another copy of the explorer. "
                "Stop that program, or choose another port with --port (0 takes any free one)."
            ) from error
        raise CommandError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from error


def run(options: Namespace) -> int:
    # Imported here so that the other commands start without Flask.
    from explorer.web import create_app
    from explorer.web.server.http import make_threads_small, serve_forever

    make_threads_small()
    with _listen(options.host, options.port) as listener:
        port = listener.getsockname()[1]
        hosts = _network_hosts() if options.host == "0.0.0.0" else []
        shared = [_site(host, port) for host in hosts]
        try:
            app = create_app(
                public_url=options.public_url,
                processes=options.processes,
                network_url=next(iter(shared), ""),
            )
        except ValueError as error:
            raise CommandError(error) from error
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(options.host, options.host)
        address = f"{_site(host, port)}/"
        print(f"Mullineux Explorer is at {address} (Ctrl-C stops it)", flush=True)
        for site in [app.config["PUBLIC_URL"]] if app.config["PUBLIC_URL"] else shared:
            print(f"The address to share is {site}/", flush=True)
        if options.open:
            webbrowser.open(address)
        with suppress(KeyboardInterrupt):
            serve_forever(app, listener)
    return 0
