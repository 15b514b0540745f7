"""Measures askew beside the peers that are installed, and prints Markdown tables."""
import argparse
import json
import shutil
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from chromium import Tab, chromium_command
from growth import KINDS, article

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent.parent / "build"
ASKEW = str(BUILD / "askew")
WIDTH, HEIGHT = 1280, 720
SIZE = ["--size", f"{WIDTH}x{HEIGHT}"]
BATCH_PAGES = 30
ANIMATION_SECONDS = 4


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, check=True, capture_output=True, text=True)


def median_ms(action: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        action()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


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
        cells = beside(median_ms(lambda: run(ours), 21), theirs and median_ms(lambda: run(theirs), 7))
        cells.append(f"{peak_megabytes(ours):.1f} MB")
        if has_wkhtml:
            wkhtml = [has_wkhtml, "--width", str(WIDTH), "--height", str(HEIGHT), str(page), output]
            cells.append(f"{median_ms(lambda: run(wkhtml), 7):.1f} ms")
        print_row(page.stem, *cells)


def batch_ms_per_page(page: Path, scratch: Path) -> float:
    copies = [shutil.copy(page, scratch / f"copy{i}.html") for i in range(BATCH_PAGES)]
    command = [ASKEW, "shot", *map(str, copies), *SIZE, "--threads", "1", "-o", f"{scratch}/batch/"]
    return median_ms(lambda: run(command), 3) / BATCH_PAGES


def askew_cpu_ms_per_frame(page: Path) -> float:
    frames = str(60 * ANIMATION_SECONDS)
    report = run([ASKEW, "bench", str(page), *SIZE, "--frames", frames, "--json"]).stdout
    return json.loads(report)["cpu_ms_per_frame"]


def measure_open_tab(page: Path) -> tuple[float | None, float | None]:
    chromium = chromium_command()
    if not chromium:
        return None, None
    with Tab(chromium, WIDTH, HEIGHT) as tab:
        return median_ms(lambda: tab.load_and_shoot(page), 9), tab.cpu_ms_per_frame(ANIMATION_SECONDS)


def compare_running(pages: list[Path], scratch: Path) -> None:
    print_header("Already running", "page", "askew, per page of a batch", "Chromium's open tab",
                 "ratio", "askew, CPU per frame", "Chromium", "ratio")
    for page in pages:
        shot_ms, frame_ms = measure_open_tab(page)
        print_row(page.stem, *beside(batch_ms_per_page(page, scratch), shot_ms),
                  *beside(askew_cpu_ms_per_frame(page), frame_ms))


def compare_kernels() -> None:
    report = run([str(BUILD / "benchmarks" / "kernel_benchmarks"), "--benchmark_format=json"])
    times = {case["name"]: case["cpu_time"] for case in json.loads(report.stdout)["benchmarks"]}
    print_header("Kernels, for one frame on one thread", "kernel", "time", "pixman's time over it")
    for name, ms in times.items():
        ratio = f"{times['perspective_pixman'] / ms:.1f}" if name.startswith("perspective") else "-"
        print_row(name, f"{ms:.2f} ms", ratio)


def measure_growth(scratch: Path) -> None:
    print_header("Ten times the content", "content", "count", "time", "ratio", "memory", "ratio")
    page = scratch / "growth.html"
    command = shot_command(page, scratch)
    for kind, (make, count) in KINDS.items():
        times, memories = [], []
        for size in (count, 10 * count):
            page.write_text("<!DOCTYPE html>" + make(size))
            times.append(median_ms(lambda: run(command), 5))
            memories.append(peak_megabytes(command))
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
        pages = chosen or [*sorted((HERE / "pages").glob("*.html")), long_read]
        compare_processes(pages, scratch)
        compare_running(pages, scratch)
        if not chosen:
            compare_kernels()
            measure_growth(scratch)


if __name__ == "__main__":
    main()
