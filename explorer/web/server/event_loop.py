"""An event loop for waitress that copes with thousands of keep-alive connections.

waitress's own loop polls every connection at every event, and stops accepting at its limit. This
one skips idle connections, and closes the longest idle to make room for a new one. It relies on
waitress's internals, which is why pyproject.toml pins the version.
"""

from contextlib import closing
from selectors import EVENT_READ, EVENT_WRITE, DefaultSelector
from time import monotonic
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel

# A connection idle for less than this is not closed for room: its request may be on the way.
_GRACE_SECONDS = 0.5


def _wanted_events(handler: Any) -> int:
    events = EVENT_READ if handler.readable() else 0
    if not handler.writable():
        return events
    if isinstance(handler, HTTPChannel):
        # A thread that is writing wakes the loop when it is done; until then the loop would spin.
        if not handler.outbuf_lock.acquire(blocking=False):
            return events
        handler.outbuf_lock.release()
    return events | EVENT_WRITE


class EventLoop:
    """Runs a waitress `server`, whose `handlers` are its sockets' objects by file descriptor."""

    def __init__(self, server: Any, handlers: dict[int, Any], max_connections: int) -> None:
        self._server, self._handlers, self._max_connections = server, handlers, max_connections
        self._selector = DefaultSelector()
        self._registered: dict[int, tuple[Any, int]] = {}
        self._idle_since: dict[int, float] = {}  # the longest idle comes first
        self._busy: dict[int, Any] = {}  # connections that wait for the application

    def run(self) -> None:
        with closing(self._selector):
            while self._handlers:
                for fd in list(self._idle_since):  # waitress marks those that time out
                    self._update(fd)
                until = monotonic() + 1
                while self._handlers and monotonic() < until:
                    self._poll()

    def _poll(self) -> None:
        self._busy = {
            fd: connection
            for fd, connection in self._busy.items()
            if connection.requests and not connection.total_outbufs_len
        }
        for fd in self._handlers.keys() - self._idle_since.keys() - self._busy.keys():
            self._update(fd)
        someone_is_connecting = False
        for key, events in self._selector.select(timeout=_GRACE_SECONDS):
            if key.data is self._server:
                someone_is_connecting = True
                continue
            for event, handle in ((EVENT_READ, wasyncore.read), (EVENT_WRITE, wasyncore.write)):
                if events & event and self._handlers.get(key.fd) is key.data:
                    handle(self._handlers[key.fd])
            self._idle_since.pop(key.fd, None)
            self._update(key.fd)  # at once, since a new connection may reuse a closed one's fd
        if someone_is_connecting:  # last, so that a connection with a request unread is not idle
            self._accept()

    def _is_full(self) -> bool:
        return len(self._server.active_channels) >= self._max_connections

    def _can_accept(self) -> bool:
        oldest = next(iter(self._idle_since.values()), monotonic())
        return not self._is_full() or monotonic() - oldest >= _GRACE_SECONDS

    def _accept(self) -> None:
        if not self._can_accept():
            return
        if self._is_full():
            fd = next(iter(self._idle_since))
            self._handlers[fd].handle_close()
            self._update(fd)
        wasyncore.read(self._server)

    def _update(self, fd: int) -> None:
        """Note whether a connection is idle or busy, and register the events that it waits for."""
        handler = self._handlers.get(fd)
        events = _wanted_events(handler) if handler is not None else 0
        if handler is self._server and not self._can_accept():
            events = 0  # new connections wait in the system's backlog
        nothing_to_send = isinstance(handler, HTTPChannel) and not handler.total_outbufs_len
        if nothing_to_send and events == EVENT_READ:
            self._idle_since.setdefault(fd, monotonic())
        else:
            self._idle_since.pop(fd, None)
        if nothing_to_send and not events:
            self._busy[fd] = handler
        if self._registered.get(fd) == (handler, events):
            return
        if self._registered.pop(fd, None):
            self._selector.unregister(fd)
        if events:
            self._selector.register(fd, events, handler)
            self._registered[fd] = handler, events
