"""Measures the build, `lookup` and the finder, each beside its yardstick. See docs/figures.md."""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import psutil
from playwright.sync_api import sync_playwright

from tools import chromium
from tools.pages_server import PagesServer

_DACHTAFELN = (sys.executable, "-m", "generator")
_ADDRESS = ("--base-url", "https://example.org/dachtafeln/")
_LINES = (
    "120x150 wz2 binnenland 12m trapezblech 0,75",
    "Kassel 8 m rund 120 Gasbeton",
    "300x300 wz4 küste 25 m holz",
    "Bad Dürkheim 10,5 m 1,15x1,45 Stahlblech 1,0",
)
# From the input event to the end of the frame that shows its answer.
_TIME_ONE_INPUT = """async (line) => {
  const query = document.getElementById("query");
  await new Promise((resolve) => setTimeout(resolve, 150));
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  query.value = line;
  query.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve));
  if (!document.getElementById("answer").dataset.count) throw new Error(`no answer to ${line}`);
  return performance.now() - start;
}"""


class Run(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command: str | Path) -> Run:
    """Wall time, and the peak of the resident memory of all its processes together."""
    start, peak = time.perf_counter(), 0
    quiet = os.environ | {"NO_MKDOCS_2_WARNING": "1"}
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, env=quiet)
    while process.poll() is None:
        try:
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        except psutil.NoSuchProcess:
            pass
        time.sleep(0.05)
    if process.returncode:
        raise SystemExit(f"failed: {command}")
    return Run(time.perf_counter() - start, peak / 1e6)


def median_seconds(*command: str) -> float:
    times = []
    for _ in range(15):
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def report(name: str, value: float, unit: str, limit: float | None = None) -> None:
    verdict = "" if limit is None else f"at most {limit:g}: {'met' if value <= limit else 'MISSED'}"
    print(f"{name:<42}{value:>9.2f} {unit:<4}{verdict}", flush=True)


def bench_build(folder: Path, rounds: int) -> Run:
    measure(*_DACHTAFELN, "generate", "--out", folder / "project", *_ADDRESS)
    mkdocs = (sys.executable, "-m", "mkdocs", "build", "-q", "-f", folder / "project/mkdocs.yml")
    ours = (*_DACHTAFELN, "build", "--out", folder / "site", *_ADDRESS)
    pairs = [(measure(*ours), measure(*mkdocs)) for _ in range(rounds)]
    build, plain = (
        Run(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))
        for runs in zip(*pairs, strict=True)
    )
    report("dachtafeln build", build.seconds, "s")
    report("mkdocs build", plain.seconds, "s")
    report("  ratio", build.seconds / plain.seconds, "x", 2.0)
    report("dachtafeln build, peak memory", build.megabytes, "MB", 500)
    report("mkdocs build, peak memory", plain.megabytes, "MB")
    return build


def bench_scale(folder: Path, usual: Run) -> None:
    """Anlage 5 has 53 sizes, and these are 477 more."""
    sizes = [f"{51 + 2 * a}x{201 + 10 * b}" for a in range(53) for b in range(9)]
    (folder / "data").mkdir()
    (folder / "data/sizes.csv").write_text("\n".join(["size", *sizes]))
    run = measure(
        *_DACHTAFELN, "build", "--out", folder / "big", "--data", folder / "data", *_ADDRESS
    )
    report("ten times the sizes, time", run.seconds / usual.seconds, "x", 10)
    report("ten times the sizes, memory", run.megabytes / usual.megabytes, "x", 10)


def bench_lookup() -> None:
    flags = "--zone=2 --terrain=inland --height=12 --size=120x150 --substrate=timber"
    lookup = median_seconds(*_DACHTAFELN, "lookup", *flags.split())
    numpy = median_seconds(sys.executable, "-c", "import numpy")
    report("dachtafeln lookup", lookup * 1000, "ms")
    report('python -c "import numpy"', numpy * 1000, "ms")
    report("  ratio", lookup / numpy, "x", 3)


def bench_finder(site: Path) -> None:
    with PagesServer(site) as server, sync_playwright() as playwright:
        browser = chromium.launch(playwright)
        page = browser.new_page(viewport={"width": 360, "height": 640})
        page.goto(server.url, wait_until="networkidle")  # so that all the theme asks for counts
        transferred = sum(size for _, size in server.sent)
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
        first = page.evaluate(_TIME_ONE_INPUT, _LINES[0])
        page.wait_for_function("navigator.serviceWorker.controller")
        times = [page.evaluate(_TIME_ONE_INPUT, line) for line in _LINES * 10]
        browser.close()
    report("cold visit to first answer, gzipped", transferred / 1000, "kB", 150)
    report("input to answer at 4x throttle, first", first, "ms", 50)
    report("input to answer at 4x throttle, median", statistics.median(times), "ms", 50)
    report("input to answer at 4x throttle, slowest", max(times), "ms", 50)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="builds to take the median of")
    rounds = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        usual = bench_build(folder, rounds)
        bench_lookup()
        bench_finder(folder / "site")
        bench_scale(folder, usual)


if __name__ == "__main__":
    main()
