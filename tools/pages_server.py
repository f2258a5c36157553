"""Serves a site on localhost as GitHub Pages does: under a sub-path, gzipped, and cacheable."""

import gzip
import mimetypes
import threading
from fnmatch import fnmatch
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Self
from urllib.parse import unquote, urlsplit

PREFIX = "/dachtafeln/"


class PagesServer(ThreadingHTTPServer):
    """Set `site` to deploy another build, `reachable` to cut the line, and `moved_to` to redirect.

    Files that match a pattern in `withheld` are not found. A folder's name without its last slash
    is redirected to the folder.
    """

    request_queue_size = 128

    def __init__(self, site: Path) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.site = site
        self.reachable = True
        self.moved_to = ""
        self.withheld: set[str] = set()
        self.sent: list[tuple[str, int]] = []
        self.url = f"http://127.0.0.1:{self.server_port}{PREFIX}"

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()

    def handle_error(self, *_: object) -> None:
        """A browser that closes in mid-download is no error."""


@lru_cache(maxsize=1000)
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6)


class _Handler(BaseHTTPRequestHandler):
    server: PagesServer

    def do_GET(self) -> None:
        if not self.server.reachable:
            return
        path = unquote(urlsplit(self.path).path)
        if self.server.moved_to and path.startswith(PREFIX):
            return self._redirect(self.server.moved_to + self.path.removeprefix(PREFIX))
        name = path.removeprefix(PREFIX) + ("index.html" if path.endswith("/") else "")
        file = self.server.site / name
        inside = path.startswith(PREFIX) and ".." not in name and not name.startswith("/")
        withheld = any(fnmatch(name, pattern) for pattern in self.server.withheld)
        if inside and file.is_dir() and not withheld:
            return self._redirect(urlsplit(self.path)._replace(path=f"{path}/").geturl())
        found = inside and file.is_file() and not withheld
        file = file if found else self.server.site / "404.html"
        body = _gzipped(file.read_bytes())
        self.server.sent.append((name, len(body)))
        self.send_response(200 if found else 404)
        self.send_header("Content-Type", mimetypes.guess_type(file)[0] or "text/plain")
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "max-age=600")
        self.end_headers()
        self.wfile.write(body)

    def _redirect(self, address: str) -> None:
        self.send_response(301)
        self.send_header("Location", address)
        self.end_headers()

    def log_message(self, *_: object) -> None:
        pass
