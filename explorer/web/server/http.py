"""waitress, set up for the thousands of connections that a large class keeps open."""

import ctypes
import gc
import logging
import platform
import sys
import threading
from contextlib import closing
from selectors import EVENT_READ, EVENT_WRITE, DefaultSelector
from socket import socket
from time import monotonic
from typing import Any
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import create_server

# A browser opens up to six connections. Windows can watch only 512 sockets.
_CONNECTIONS = 500 if sys.platform == "win32" else 2_000
_THREADS = 64  # most of them only wait for another process
_STACK_BYTES = 2**20
_M_ARENA_MAX = -8  # from glibc's malloc.h
_IDLE_SECONDS = 30
_LARGEST_BODY = 65_536  # every address is a GET


def _wanted_events(each: Any) -> int:
    events = EVENT_READ if each.readable() else 0
    if not each.writable():
        return events
    if isinstance(each, HTTPChannel):
        # A thread that is writing wakes the loop when it is done; until then the loop would spin.
        if not each.outbuf_lock.acquire(blocking=False):
            return events
        each.outbuf_lock.release()
    return events | EVENT_WRITE


class _Loop:
    """Stands in for waitress's loop, which goes over every connection at every event.

    With hundreds open that costs more than answering, so this one leaves idle ones alone.
    """

    def __init__(self, sockets: dict[int, Any]) -> None:
        self._sockets, self._selector = sockets, DefaultSelector()
        self._watched: dict[int, tuple[Any, int]] = {}
        self._idle: set[int] = set()
        self._working: dict[int, Any] = {}  # connections whose answer is not yet written

    def _watch(self, number: int) -> None:
        each = self._sockets.get(number)
        events = _wanted_events(each) if each is not None else 0
        if isinstance(each, HTTPChannel) and not each.total_outbufs_len:
            if events == EVENT_READ:
                self._idle.add(number)
            elif not events:
                self._working[number] = each
        if self._watched.get(number) == (each, events):
            return
        if self._watched.pop(number, None):
            self._selector.unregister(number)
        if events:
            self._selector.register(number, events, each)
            self._watched[number] = each, events

    def turn(self) -> None:
        self._working = {
            number: each
            for number, each in self._working.items()
            if each.requests and not each.total_outbufs_len
        }
        for number in self._sockets.keys() - self._idle - self._working.keys():
            self._watch(number)
        for key, events in self._selector.select(timeout=1):
            for event, handle in ((EVENT_READ, wasyncore.read), (EVENT_WRITE, wasyncore.write)):
                if events & event and self._sockets.get(key.fd) is key.data:
                    handle(self._sockets[key.fd])
            self._idle.discard(key.fd)
            self._watch(key.fd)  # at once, since a new connection may take a closed one's number

    def run(self) -> None:
        with closing(self._selector):
            while self._sockets:
                self._idle.clear()  # waitress marks the long idle for closing
                until = monotonic() + 1
                while self._sockets and monotonic() < until:
                    self.turn()


def _allow_open_files(count: int) -> None:
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= soft < count:  # macOS starts at 256
            resource.setrlimit(
                resource.RLIMIT_NOFILE, (count if hard < 0 else min(hard, count), hard)
            )


def make_threads_small() -> None:
    """Each would reserve 8 MB of stack and 64 MB of heap, which count against a memory cap."""
    threading.stack_size(_STACK_BYTES)
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def serve_forever(app: WSGIApplication, listener: socket) -> None:
    _allow_open_files(2 * _CONNECTIONS)
    logging.basicConfig()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    sockets: dict[int, Any] = {}
    create_server(
        app,
        map=sockets,
        sockets=[listener],
        threads=_THREADS,
        backlog=_CONNECTIONS,
        connection_limit=_CONNECTIONS,
        channel_timeout=_IDLE_SECONDS,
        cleanup_interval=_IDLE_SECONDS // 3,
        max_request_body_size=_LARGEST_BODY,
    )
    gc.freeze()  # so that collections pass over all that was imported
    _Loop(sockets).run()
