"""Measures the build, `lookup` and the finders, each beside its yardstick. See docs/figures.md."""

import argparse
import io
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import psutil

from tools import bench_browser, bench_deck, bench_plan

RELEASE, _COMMIT = "1.1.0", "bcbd716"  # the yardstick for the build and the first answer
_DACHTAFELN = (sys.executable, "-m", "generator")
_ADDRESS = ("--base-url", "https://example.org/dachtafeln/")


class Run(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command: str | Path, checkout: Path | None = None) -> Run:
    """Wall time, and the peak of the resident memory of all its processes together."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, cwd=checkout)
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
    print(f"{name:<50}{value:>9.2f} {unit:<4}{verdict}", flush=True)


class Builds:
    """The checkout's website and the release's, in `folder`. Each is built when it is needed."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.ours: list[Run] = []
        self.released: list[Run] = []

    def build(self) -> None:
        self.ours.append(measure(*_DACHTAFELN, "build", "--out", self.folder / "site", *_ADDRESS))

    def build_release(self) -> None:
        checkout = self.folder / "release"
        if not checkout.exists():
            archive = subprocess.run(["git", "archive", _COMMIT], check=True, capture_output=True)
            with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
                files.extractall(checkout, filter="data")
        self.released.append(measure(*_DACHTAFELN, "build", *_ADDRESS, checkout=checkout))

    def website(self) -> Path:
        if not self.ours:
            self.build()
        return self.folder / "site"

    def released_website(self) -> Path:
        if not self.released:
            self.build_release()
        return self.folder / "release/site"


def usual(runs: list[Run]) -> Run:
    return Run(statistics.median(run.seconds for run in runs), max(run.megabytes for run in runs))


def bench_build(builds: Builds, rounds: int) -> None:
    for _ in range(rounds):
        builds.build()
        builds.build_release()
    build, release = usual(builds.ours), usual(builds.released)
    report("dachtafeln build", build.seconds, "s")
    report(f"  release {RELEASE}", release.seconds, "s")
    report("  ratio", build.seconds / release.seconds, "x", 1.2)
    report("  peak memory", build.megabytes, "MB", 500)


def bench_scale(builds: Builds) -> None:
    """Anlage 5 has 53 sizes, and these are 477 more."""
    folder, small = builds.website().parent, usual(builds.ours)
    sizes = [f"{51 + 2 * a}x{201 + 10 * b}" for a in range(53) for b in range(9)]
    (folder / "data").mkdir()
    (folder / "data/sizes.csv").write_text("\n".join(["size", *sizes]))
    run = measure(
        *_DACHTAFELN, "build", "--out", folder / "big", "--data", folder / "data", *_ADDRESS
    )
    report("ten times the sizes, time", run.seconds / small.seconds, "x", 10)
    report("ten times the sizes, memory", run.megabytes / small.megabytes, "x", 10)


def bench_lookup() -> None:
    dome = (*_DACHTAFELN, "lookup", "--height=12", "--size=120x150", "--substrate=timber")
    numpy = median_seconds(sys.executable, "-c", "import numpy")
    report('python -c "import numpy"', numpy * 1000, "ms")
    by_zone = median_seconds(*dome, "--zone=2", "--terrain=inland")
    report("  lookup", by_zone / numpy, "x", 3)
    report("  lookup --place", median_seconds(*dome, "--place=38100 Braunschweig") / numpy, "x", 5)


def bench_first_answers(site: Path, release: Path, rounds: int) -> None:
    for name, way in bench_browser.FIRST_VISITS.items():
        ours, before = bench_browser.first_answers([site, release], way, rounds)
        report(f"first answer on a slow line, {name}", ours.seconds, "s")
        report(f"  release {RELEASE}", before.seconds, "s")
        report("  ratio", ours.seconds / before.seconds, "x", way.limit)
        report(f"  transfer, in {ours.requests:g} requests", ours.kilobytes, "kB", way.kilobytes)
        report(f"  release {RELEASE}, in {before.requests:g} requests", before.kilobytes, "kB")


def bench_inputs(site: Path, rounds: int) -> None:
    """Each figure is the median of all runs. Each run's 95th percentile is printed too."""
    runs = [bench_browser.input_times(site) for _ in range(rounds)]
    for name in runs[0]:
        medians = [statistics.median(run[name]) for run in runs]
        slow = [sorted(run[name])[-2] for run in runs]  # at most one input in 20 is slower
        report(f"{name} at 4x throttle, median", statistics.median(medians), "ms")
        each = ", ".join(f"{value:.0f}" for value in slow)
        report(f"  95th percentile (runs: {each})", statistics.median(slow), "ms", 100)


def bench_roof(website: Path) -> None:
    few, many = (bench_plan.change_time(website, parts) for parts in (200, 2000))
    report("a roof of 200 parts follows a change", few, "ms", 200)
    report("  one of 2,000 parts", many / few, "x", 10)


def bench_bays(website: Path, rounds: int) -> None:
    for name, times in bench_deck.answer_times(website, rounds).items():
        report(f"{name} at 4x throttle, median", statistics.median(times), "ms", 300)
        report("  slowest", max(times), "ms")


_PARTS: dict[str, Callable[[Builds, int], None]] = {
    "build": bench_build,
    "lookup": lambda *_: bench_lookup(),
    "first-answer": lambda builds, rounds: bench_first_answers(
        builds.website(), builds.released_website(), rounds
    ),
    "inputs": lambda builds, rounds: bench_inputs(builds.website(), rounds),
    "roof": lambda builds, _: bench_roof(builds.website()),
    "deck": lambda builds, rounds: bench_bays(builds.website(), rounds),
    "scale": lambda builds, _: bench_scale(builds),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--rounds",
        type=int,
        default=3,
        help="builds, visits and runs of inputs to take the median of",
    )
    parser.add_argument("--only", nargs="+", choices=_PARTS, help="run only these parts")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    with tempfile.TemporaryDirectory() as folder:
        builds = Builds(Path(folder))
        for name, part in _PARTS.items():
            if name in (arguments.only or _PARTS):
                part(builds, arguments.rounds)


if __name__ == "__main__":
    main()
