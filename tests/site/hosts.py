"""Static hosts on this computer, which serve a folder under a prefix."""

import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

from tests.system_tools import require

PREFIX = "/~someone/mullineux"


class _Handler(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        self.directory = str(self.server.folder)
        inside = path.startswith(PREFIX)
        return super().translate_path(path.removeprefix(PREFIX) if inside else "/no-such-file")

    def do_GET(self):
        file = Path(self.translate_path(self.path))
        fault = self.server.faults.get(file.name)
        if self.server.is_down:
            return None
        if fault is None:
            return super().do_GET()
        if fault == "missing":
            return self.send_error(404)
        content = file.read_bytes()
        half = content[: len(content) // 2]
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(file))
        self.send_header("Content-Length", str(len(content if fault == "dropped" else half)))
        self.end_headers()
        return self.wfile.write(half)

    def log_request(self, code="-", size="-"):
        if code == 200:
            self.server.sent.append(urlsplit(self.path).path.removeprefix(f"{PREFIX}/"))

    def log_message(self, *_):
        pass


class PlainHost(ThreadingHTTPServer):
    """Python's http.server. `sent` lists each file sent in full.

    `faults` makes a file, by its last name, "missing", "dropped" halfway, or "short" on the host.
    """

    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder, self.sent, self.faults, self.is_down = folder, [], {}, False
        self.address = f"http://127.0.0.1:{self.server_port}{PREFIX}"
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def handle_error(self, request, client_address):
        if not isinstance(sys.exception(), ConnectionError):  # as when a browser is closed
            super().handle_error(request, client_address)

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def connect(port, process):
    """To a program that was just started, once it listens."""
    for _ in range(1200):
        assert process.poll() is None, f"{process.args[0]} has stopped"
        try:
            return socket.create_connection(("127.0.0.1", port), timeout=90)
        except ConnectionRefusedError:
            time.sleep(0.05)
    raise TimeoutError(f"{process.args[0]} does not listen")


@contextmanager
def nginx(folder, scratch):
    """With only the types that every nginx has known, so none for .wasm or .mjs."""
    port = free_port()
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (scratch / "nginx.conf").write_text(f"""
        daemon off; master_process off; pid nginx.pid; error_log stderr;
        events {{}}
        http {{
          types {{ text/html html; text/css css; application/javascript js; image/svg+xml svg; }}
          access_log off;
          {" ".join(f"{kind}_temp_path {kind};" for kind in kinds)}
          server {{ listen 127.0.0.1:{port}; location {PREFIX}/ {{ alias "{folder}/"; }} }}
        }}""")
    command = [require("nginx"), "-p", scratch, "-c", "nginx.conf", "-e", "stderr"]
    with subprocess.Popen(command) as process:
        try:
            connect(port, process).close()
            yield f"http://127.0.0.1:{port}{PREFIX}"
        finally:
            process.terminate()
