"""Checks the workflows with actionlint, which it installs into the environment on first use.

actionlint's makers publish no Python package. This takes conda-forge's build, through conda's own
library, so that it needs neither conda nor root.
"""

import asyncio
import subprocess
import sys
from pathlib import Path

VERSION = "1.7.12"
_PREFIX = Path(sys.prefix, f"actionlint-{VERSION}")
_PROGRAM = _PREFIX / "bin/actionlint"


async def _install() -> None:
    from rattler import VirtualPackage, install, solve

    wanted = [f"actionlint =={VERSION}"]
    records = await solve(["conda-forge"], wanted, virtual_packages=VirtualPackage.detect())
    await install(records, _PREFIX, show_progress=False)


def main(files: list[str]) -> int:
    if not _PROGRAM.exists():
        try:
            asyncio.run(_install())
        except Exception as error:  # rattler's errors have no common base
            sys.exit(f"actionlint {VERSION} could not be installed from conda-forge: {error}")
    # Without these two, the result would depend on what else the machine has installed.
    return subprocess.run([_PROGRAM, "-shellcheck=", "-pyflakes=", *files], check=False).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
