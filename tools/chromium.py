"""Finds Chromium. Run as a module, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
os.environ.setdefault("PLAYWRIGHT_BROWSERS_PATH", str(Path(sys.prefix, "browsers")))


def find(playwright: Playwright) -> str | None:
    """The one named in $CHROMIUM, or on PATH, or else Playwright's own in the environment."""
    names = (os.environ.get("CHROMIUM", ""), *_NAMES, playwright.chromium.executable_path)
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright) -> Browser:
    path = find(playwright)
    if path is None:
        raise RuntimeError("no Chromium found; run `python -m tools.chromium`, or set CHROMIUM")
    return playwright.chromium.launch(executable_path=path)


def install() -> None:
    """As root on Debian, the system's package brings its libraries along. Else Playwright's."""
    attempts = [[[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        attempts.insert(0, [["apt-get", "update"], ["apt-get", "install", "--yes", "chromium"]])
    with sync_playwright() as playwright:
        for commands in attempts:
            if find(playwright) is None:
                all(subprocess.run(command, check=False).returncode == 0 for command in commands)
        launch(playwright).close()


if __name__ == "__main__":
    install()
