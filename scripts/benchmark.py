#!/usr/bin/env python3
"""Measures RC Workbench beside its peers in one run, and prints the figures of docs/performance.md.

Needs `pip install openseespy structuralcodes pylife psutil`. The window's figures need an X display and xdotool.
"""

import csv
import io
import os
import random
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

import peers
import psutil
from package import ROOT, build_programs, for_this_system, output_of

SECONDS_PER: dict[str, float] = {"ns": 1e-9, "µs": 1e-6, "ms": 1e-3, "s": 1.0}
RENDERER: re.Pattern[str] = re.compile(r"LLVM|mesa|gallium|swrast|_dri\.so|libz3", re.IGNORECASE)


def show(name: str, value: str) -> None:
    print(f"{name:<58} {value}", flush=True)


def bench(target: str) -> dict[str, float]:
    """Runs a divan benchmark, and prints and returns its medians in seconds."""
    medians: dict[str, float] = {}
    group: str = ""
    for line in output_of("cargo", "bench", "--quiet", "--workspace", "--bench", target).splitlines():
        if not (match := re.match(r"(.*)[├╰]─ (.+?)(?: {2,}|$)", line)):
            continue
        times: list[tuple[str, str]] = re.findall(r"([\d.]+) (ns|µs|ms|s)\b", line[match.end() :])
        name: str = f"{group} {match[2]}" if match[1] else match[2]
        group = group if match[1] else name
        if times:
            medians[name] = float(times[2][0]) * SECONDS_PER[times[2][1]]
            show(f"{target}: {name}", " ".join(times[2]))
    return medians


def run(*command: str | Path) -> tuple[float, float]:
    """The median seconds of a command that writes to a file, and its peak memory in MB."""

    def once(watch_memory: bool) -> int:
        peak: int = 0
        with tempfile.TemporaryFile() as out, psutil.Popen(command, stdout=out) as process:
            while watch_memory and process.poll() is None:
                peak = max(peak, process.memory_info().rss)
                time.sleep(0.001)
            if process.wait() != 0:
                raise SystemExit(f"{command} failed")
        return peak

    return peers.median_seconds(lambda: once(False), 3), once(True) / 1e6


def write_beams(program: Path, path: Path, count: int) -> None:
    """Beams that all differ, each with fatigue loads so that every result is computed."""
    row: dict[str, str] = next(csv.DictReader(io.StringIO(output_of(str(program), "template", "beam"))))
    dice: random.Random = random.Random(1)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer: csv.DictWriter[str] = csv.DictWriter(file, row)
        writer.writeheader()
        for number in range(count):
            sizes: dict[str, int] = {"width [mm]": dice.randint(380, 600), "depth [mm]": dice.randint(600, 900)}
            writer.writerow(row | sizes | {"name": f"G{number}", "stirrups": f"2-D10@{dice.randint(60, 200)}"})


def against_peers() -> float:
    """Returns the seconds of one OpenSeesPy curve."""
    beam: dict[str, float] = bench("beam")
    ours: float = beam["moment_curvature 0 kN"]
    curves: dict[str, tuple[float, float]] = {"OpenSeesPy": peers.opensees_curve(), "structuralcodes": peers.structuralcodes_curve()}
    for name, (seconds, moment) in curves.items():
        error: float = moment / peers.closed_form()[1] - 1
        show(f"{name}: moment–curvature", f"{seconds * 1e3:.3g} ms, off by {error:.3%}; we are {seconds / ours:.3g} times as fast")
    seconds, peak = peers.opensees_history()
    ours = beam["along_a_history"]
    show("OpenSeesPy: a history of drift", f"{seconds * 1e3:.3g} ms, peak {peak / 1e3:.0f} kN; we are {seconds / ours:.3g} times as fast")
    ours = bench("rainflow")["count_a_million_samples"]
    seconds, cycles = peers.pylife_rainflow()
    show("pyLife: rainflow", f"{seconds * 1e3:.3g} ms, {cycles} full cycles; we are {seconds / ours:.3g} times as fast")
    return curves["OpenSeesPy"][0]


def command_line(program: Path, folder: Path, peer_curve: float) -> None:
    table, project, history = folder / "beams.csv", folder / "beams.ron", folder / "history.txt"
    for count in (10_000, 100_000):
        write_beams(program, table, count)
        seconds, memory = run(program, "batch", "beam", table)
        show(f"rc-check batch, {count} beams", f"{seconds:.3g} s, {memory:.0f} MB; {count * peer_curve / seconds:.3g} beams a curve")
    write_beams(program, table, 50)
    output_of(str(program), "import", "beam", str(table), "-o", str(project))
    show("rc-check report, 50 beams", "{:.3g} s, {:.0f} MB".format(*run(program, "report", project, "-o", folder / "sheet.pdf")))
    peers.split_mix_noise(10_000_000).tofile(history, sep="\n", format="%.6f")
    show("rc-check rainflow, 10,000,000 samples", "{:.3g} s, {:.0f} MB".format(*run(program, "rainflow", history)))


def building(program: Path, folder: Path) -> Path:
    """Returns the project of 5,000 members."""
    bench("building")
    large, small = folder / "5000.ron", folder / "200.ron"
    for count, path in [(5000, large), (200, small)]:
        variables: dict[str, str] = {"BUILDING_PROJECT": str(path), "BUILDING_MEMBERS": str(count)}
        output_of("cargo", "bench", "--quiet", "--workspace", "--bench", "building", env=os.environ | variables)
    show("rc-check design, 5,000 members", "{:.3g} s, {:.0f} MB".format(*run(program, "design", large, "-o", folder / "designed.ron")))
    show("rc-check report --brief, 200 members", "{:.3g} s, {:.0f} MB".format(*run(program, "report", small, "--brief", "-o", folder / "brief.pdf")))
    return large


def window(program: Path, folder: Path, building: Path) -> None:
    launches: list[float] = []
    for attempt in range(5):
        start: float = time.perf_counter()
        process: psutil.Popen = psutil.Popen([program], env=os.environ | {"RC_WORKBENCH_DATA": str(folder)})
        # The window stays hidden until its first frame is painted.
        while subprocess.run(["xdotool", "search", "--onlyvisible", "--pid", str(process.pid)], capture_output=True).returncode:
            if process.poll() is not None:
                raise SystemExit("the window did not open")
            time.sleep(0.01)
        launches.append(time.perf_counter() - start)
        if attempt == 4:
            time.sleep(3)
            busy: float = sum(process.cpu_times()[:2])
            time.sleep(10)
            show("window: CPU in 10 idle seconds", f"{sum(process.cpu_times()[:2]) - busy:.2f} s")
            total: int = process.memory_info().rss
            renderer: int = sum(part.rss for part in process.memory_maps() if RENDERER.search(part.path))
            show("window: memory", f"{total / 1e6:.0f} MB, or {(total - renderer) / 1e6:.0f} MB without the software renderer's code")
        process.kill()
        process.wait()
    show("window: launch to the first frame", f"{statistics.median(launches):.3g} s")
    process = psutil.Popen([program, building], env=os.environ | {"RC_WORKBENCH_DATA": str(folder / "building")})
    time.sleep(10)
    show("window: memory with 5,000 members, all checked", f"{process.memory_info().rss / 1e6:.0f} MB")
    process.kill()
    process.wait()


def main() -> None:
    os.chdir(ROOT)
    programs: dict[str, Path] = build_programs(for_this_system())
    output_of("cargo", "bench", "--workspace", "--bench", "*", "--no-run")
    peer_curve: float = against_peers()
    bench("jointed_beam")
    bench("large_files")
    bench("frame")
    with tempfile.TemporaryDirectory() as folder:
        command_line(programs["rc-check"], Path(folder), peer_curve)
        project: Path = building(programs["rc-check"], Path(folder))
        if os.environ.get("DISPLAY") and shutil.which("xdotool"):
            window(programs["rc-workbench"], Path(folder), project)


if __name__ == "__main__":
    main()
