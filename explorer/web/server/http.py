"""waitress, set up for the thousands of connections that a large class keeps open."""

import ctypes
import gc
import logging
import platform
import sys
import threading
from socket import socket
from typing import Any
from wsgiref.types import WSGIApplication

from waitress.channel import HTTPChannel
from waitress.server import create_server
from waitress.task import WSGITask

from explorer.web.server.event_loop import EventLoop

# A browser opens up to six connections. Windows can watch only 512 sockets.
_CONNECTIONS = 500 if sys.platform == "win32" else 2_000
_OTHER_FILES = 128  # pipes to the workers, for the most part
_THREADS = 64  # most of them only wait for another process
_STACK_BYTES = 2**20
_M_ARENA_MAX = -8  # from glibc's malloc.h
_IDLE_SECONDS = 30
_MAX_BODY_BYTES = 65_536  # every address is a GET


class _KeepAliveTask(WSGITask):
    """waitress closes the connection after any response without a length, even a 304."""

    request: Any

    def set_close_on_finish(self) -> None:
        client_closes = "close" in self.request.headers.get("CONNECTION", "").lower()
        if self.has_body or self.version != "1.1" or client_closes:
            super().set_close_on_finish()


class _KeepAliveChannel(HTTPChannel):
    task_class = _KeepAliveTask


def _raise_open_file_limit(wanted: int) -> int:
    """Ask to open so many files at once, and return how many of them the system allows."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < wanted:  # macOS starts at 256
            wanted = wanted if hard < 0 else min(hard, wanted)
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    return wanted


def make_threads_small() -> None:
    """Each would reserve 8 MB of stack and 64 MB of heap, which count against a memory cap."""
    threading.stack_size(_STACK_BYTES)
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def serve_forever(app: WSGIApplication, listener: socket) -> None:
    # A large response is buffered in a file, so a connection may need two.
    files = _raise_open_file_limit(2 * _CONNECTIONS + _OTHER_FILES)
    max_connections = max(files - _OTHER_FILES, files // 2) // 2
    logging.basicConfig()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    handlers: dict[int, Any] = {}
    server: Any = create_server(
        app,
        map=handlers,
        sockets=[listener],
        threads=_THREADS,
        backlog=_CONNECTIONS,
        connection_limit=sys.maxsize,  # the event loop keeps the limit
        channel_timeout=_IDLE_SECONDS,
        cleanup_interval=_IDLE_SECONDS // 3,
        max_request_body_size=_MAX_BODY_BYTES,
    )
    server.channel_class = _KeepAliveChannel
    gc.freeze()  # so that garbage collection skips all that was imported
    EventLoop(server, handlers, min(max_connections, _CONNECTIONS)).run()
