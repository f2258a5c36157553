"""Finds and starts Chromium. Run as a module, it installs what is missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_SHELLS = ("chromium-headless-shell", "chrome-headless-shell")
_FEW_PROCESSES = ("--disable-gpu", "--disable-software-rasterizer", "--renderer-process-limit=1")
os.environ.setdefault("PLAYWRIGHT_BROWSERS_PATH", str(Path(sys.prefix, "browsers")))


def _first(*names: str) -> str | None:
    return next(filter(None, map(shutil.which, (os.environ.get("CHROMIUM", ""), *names))), None)


def find(playwright: Playwright) -> str | None:
    """The one named in $CHROMIUM, or on PATH, or else Playwright's own in the environment."""
    return _first(*_BROWSERS, playwright.chromium.executable_path)


def _find_shell() -> str | None:
    own = Path(os.environ["PLAYWRIGHT_BROWSERS_PATH"]).glob("*/*/chrome-headless-shell")
    return _first(*_SHELLS, *map(str, sorted(own, reverse=True)))


def launch(playwright: Playwright, *, light: bool = False) -> Browser:
    """Starts the whole browser, as users have it.

    With `light`, the headless shell is preferred. It is the same engine without the browser's
    windows and services, and opens a page in a third of the time. A profile's tabs then share a
    process.
    """
    path = (light and _find_shell()) or find(playwright)
    if path is None:
        raise RuntimeError("no Chromium found; run `python -m tools.chromium`, or set CHROMIUM")
    return playwright.chromium.launch(executable_path=path, args=_FEW_PROCESSES if light else ())


def install() -> None:
    """As root on Debian, the system's packages bring their libraries along. Else Playwright's."""
    own = [sys.executable, "-m", "playwright", "install", "chromium"]
    with sync_playwright() as playwright:
        is_missing = not (find(playwright) and _find_shell())
        if is_missing and shutil.which("apt-get") and os.geteuid() == 0:
            subprocess.run(["apt-get", "update"], check=False)
            for package in ("chromium", "chromium-headless-shell"):
                subprocess.run(["apt-get", "install", "--yes", package], check=False)
        if find(playwright) is None:
            subprocess.run(own, check=False)
        launch(playwright, light=True).close()


if __name__ == "__main__":
    install()
