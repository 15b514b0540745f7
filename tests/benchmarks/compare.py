"""Measures askew beside the peers that are installed, and prints Markdown tables."""
import argparse
import json
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from chromium import Tab, chromium_command
from growth import KINDS, article
from reference_page import reference_page

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent.parent / "build"
ASKEW = str(BUILD / "askew")
WIDTH, HEIGHT = 1280, 720
SIZE = ["--size", f"{WIDTH}x{HEIGHT}"]
BATCH_PAGES = 30
ANIMATION_SECONDS = 4

Measure = Callable[[], float | None]


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, check=True, capture_output=True, text=True)


def ms_taken(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)


def in_turns(first: Measure, second: Measure | None, rounds: int) -> tuple[float, float | None]:
    """The median of each. They take turns, so that a slow spell of the machine falls on both."""
    pairs = [(first(), second() if second else None) for _ in range(rounds)]
    seconds = [ms for _, ms in pairs if ms]
    return statistics.median(ms for ms, _ in pairs), statistics.median(seconds) if seconds else None


def timing(command: list[str]) -> Measure:
    return lambda: ms_taken(lambda: run(command))


def peak_megabytes(command: list[str]) -> float:
    return int(run(["time", "-f", "%M", *command]).stderr.split()[-1]) * 1024 / 1e6


def shot_command(page: Path, scratch: Path) -> list[str]:
    return [ASKEW, "shot", str(page), *SIZE, "--quiet", "-o", str(scratch / "askew.png")]


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row(*["---"] * len(columns))


def beside(ours: float, theirs: float | None) -> list[str]:
    peer = [f"{theirs:.1f} ms", f"{theirs / ours:.1f}"] if theirs else ["-", "-"]
    return [f"{ours:.2f} ms", *peer]


def compare_processes(pages: list[Path], scratch: Path) -> None:
    chromium = chromium_command()
    has_wkhtml = shutil.which("wkhtmltoimage")
    print_header("A new process for each shot", "page", "askew", "Chromium", "ratio",
                 "askew's peak memory", *(["wkhtmltoimage"] if has_wkhtml else []))
    for page in pages:
        ours = shot_command(page, scratch)
        output = str(scratch / "peer.png")
        theirs = chromium and [*chromium, f"--window-size={WIDTH},{HEIGHT}",
                               f"--screenshot={output}", page.resolve().as_uri()]
        cells = beside(*in_turns(timing(ours), theirs and timing(theirs), 15))
        cells.append(f"{peak_megabytes(ours):.1f} MB")
        if has_wkhtml:
            wkhtml = [has_wkhtml, "--width", str(WIDTH), "--height", str(HEIGHT), str(page), output]
            cells.append(f"{statistics.median(timing(wkhtml)() for _ in range(7)):.1f} ms")
        print_row(page.stem, *cells)


def batch_ms_per_page(page: Path, scratch: Path) -> float:
    copies = [shutil.copy(page, scratch / f"copy{i}.html") for i in range(BATCH_PAGES)]
    command = [ASKEW, "shot", *map(str, copies), *SIZE, "--threads", "1", "-o", f"{scratch}/batch/"]
    return ms_taken(lambda: run(command)) / BATCH_PAGES


def askew_cpu_ms_per_frame(page: Path) -> float:
    frames = str(60 * ANIMATION_SECONDS)
    report = run([ASKEW, "bench", str(page), *SIZE, "--frames", frames, "--json"]).stdout
    return json.loads(report)["cpu_ms_per_frame"]


def in_open_tab(page: Path, measure: Callable[[Tab], float | None]) -> Measure | None:
    """The tab is closed again, since its animation would take the processor from askew."""
    def open_and_measure() -> float | None:
        with Tab(chromium, WIDTH, HEIGHT) as tab:
            tab.load_and_shoot(page)
            return measure(tab)

    chromium = chromium_command()
    return open_and_measure if chromium else None


def tab_ms_per_page(tab: Tab, page: Path) -> float:
    return statistics.median(ms_taken(lambda: tab.load_and_shoot(page)) for _ in range(5))


def compare_running(pages: list[Path], scratch: Path) -> None:
    print_header("Already running", "page", "askew, per page of a batch", "Chromium's open tab",
                 "ratio", "askew, CPU per frame", "Chromium", "ratio")
    for page in pages:
        shots = in_turns(partial(batch_ms_per_page, page, scratch),
                         in_open_tab(page, partial(tab_ms_per_page, page=page)), 3)
        frames = in_turns(partial(askew_cpu_ms_per_frame, page),
                          in_open_tab(page, lambda tab: tab.cpu_ms_per_frame(ANIMATION_SECONDS)), 3)
        print_row(page.stem, *beside(*shots), *beside(*frames))


def compare_kernels() -> None:
    report = run([str(BUILD / "benchmarks" / "kernel_benchmarks"), "--benchmark_format=json"])
    times = {case["name"]: case["cpu_time"] for case in json.loads(report.stdout)["benchmarks"]}
    print_header("Kernels, for one frame on one thread", "kernel", "time", "pixman's time over it")
    for name, ms in times.items():
        ratio = f"{times['perspective_pixman'] / ms:.1f}" if name.startswith("perspective") else "-"
        print_row(name, f"{ms:.2f} ms", ratio)


def measure_growth(scratch: Path) -> None:
    print_header("Ten times the content", "content", "count", "time", "ratio", "memory", "ratio")
    small, large = scratch / "small.html", scratch / "large.html"
    commands = [shot_command(page, scratch) for page in (small, large)]
    for kind, (make, count) in KINDS.items():
        small.write_text("<!DOCTYPE html>" + make(count))
        large.write_text("<!DOCTYPE html>" + make(10 * count))
        times = in_turns(*map(timing, commands), 7)
        memories = [peak_megabytes(command) for command in commands]
        print_row(kind, f"{count:,} to {10 * count:,}",
                  f"{times[0]:.0f} to {times[1]:.0f} ms", f"{times[1] / times[0]:.1f}",
                  f"{memories[0]:.0f} to {memories[1]:.0f} MB", f"{memories[1] / memories[0]:.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("pages", nargs="*", type=Path,
                        help="pages that need no other files; with any, only they are measured")
    chosen = parser.parse_args().pages
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        long_read = scratch / "long-read.html"
        long_read.write_text("<!DOCTYPE html>" + article(250))
        reference = scratch / "reference.html"
        reference.write_text("<!DOCTYPE html>" + reference_page(500))
        pages = chosen or [reference, *sorted((HERE / "pages").glob("*.html")), long_read]
        compare_processes(pages, scratch)
        compare_running(pages, scratch)
        if not chosen:
            compare_kernels()
            measure_growth(scratch)


if __name__ == "__main__":
    main()
