"""Drives Safari's engine, as WebKitGTK. Run as a module, it installs that where it can."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from selenium import webdriver

DRIVERS = ("webkit2gtk-driver", "webkitgtk-webdriver")  # the second from Ubuntu 26.04 on
PACKAGES = ("xvfb", "xauth", "dbus-x11")
MISSING = (
    f"WebKit is not installed. On Debian or Ubuntu: apt-get install {' '.join(PACKAGES)}, "
    f"and {' or '.join(DRIVERS)}"
)


def is_required() -> bool:
    return bool(os.environ.get("CI"))


def find() -> Path | None:
    """The browser, if all that it takes to drive it is there."""
    if not all(map(shutil.which, ("WebKitWebDriver", "Xvfb"))):
        return None
    return max(Path("/usr/lib").glob("*/webkit*gtk-*/MiniBrowser"), default=None)


@contextmanager
def screen() -> Iterator[str]:
    """A virtual display, on whichever number is free."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield f":{server.stdout.readline().strip() if server.stdout else ''}"
        finally:
            server.terminate()


@contextmanager
def launch(display: str, home: Path) -> Iterator[webdriver.WebKitGTK]:
    """With a profile of its own, in `home`."""
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(find())
    options.add_argument("--automation")
    folders = {f"XDG_{kind}_HOME": str(home / kind) for kind in ("CACHE", "CONFIG", "DATA")}
    environment = {**os.environ, **folders, "DISPLAY": display, "LIBGL_ALWAYS_SOFTWARE": "1"}
    service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"), env=environment)
    driver = webdriver.WebKitGTK(options=options, service=service)
    try:
        yield driver
    finally:
        driver.quit()


def install() -> None:
    if find() is None and shutil.which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update"], check=False)
        for driver in DRIVERS:
            command = ["apt-get", "install", "--yes", driver, *PACKAGES]
            if subprocess.run(command, check=False).returncode == 0:
                break
    if find() is None:
        if is_required():
            sys.exit(f"{MISSING}. CI must run its tests.")
        print(f"{MISSING}. Its tests are skipped.")


if __name__ == "__main__":
    install()
