"""Serves a built website on localhost."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

from generator.reading._errors import InputError

# Served as sw.js. The real worker would go on answering for this port after the server has stopped.
_RETIRING_WORKER = b"""
addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil((async () => {
  await registration.unregister();
  for (const name of await caches.keys()) {
    if (name.startsWith(`dachtafeln ${registration.scope} `)) await caches.delete(name);
  }
  for (const page of await clients.matchAll()) page.navigate(page.url);
})()));
"""


class _Handler(SimpleHTTPRequestHandler):
    # Python would ask the system, and Windows' registry can call a script plain text.
    extensions_map = {  # noqa: RUF012
        ".css": "text/css",
        ".csv": "text/csv",
        ".html": "text/html",
        ".js": "text/javascript",
        ".json": "application/json",
        ".pdf": "application/pdf",
        ".png": "image/png",
        ".svg": "image/svg+xml",
        ".webmanifest": "application/manifest+json",
    }

    def do_GET(self) -> None:
        if urlsplit(self.path).path != "/sw.js":
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Type", self.extensions_map[".js"])
        self.end_headers()
        self.wfile.write(_RETIRING_WORKER)

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")  # the next run may serve other data
        super().end_headers()


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # a page asks for all its modules at once


def open_server(out: Path, port: int) -> ThreadingHTTPServer:
    try:
        return _Server(("127.0.0.1", port), partial(_Handler, directory=str(out)))
    except OSError as error:
        raise InputError(f"--port: cannot use {port} ({error.strerror}); name another.") from error
