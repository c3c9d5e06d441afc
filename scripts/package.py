#!/usr/bin/env python3
"""Builds the release archive into dist/: both programs, the manual, the examples and the licences."""

import argparse
import json
import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
WINDOWS: str = "x86_64-pc-windows-gnu"


def output_of(*command: str, env: dict[str, str] | None = None) -> str:
    return subprocess.run(command, cwd=ROOT, env=env, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


@dataclass
class Toolchain:
    """How cargo is run for one system."""

    target: str
    program: str = "cargo"
    flags: list[str] = field(default_factory=list)
    variables: dict[str, str] = field(default_factory=dict)

    def cargo(self, action: str, *arguments: str) -> str:
        command: list[str] = [self.program, action, "--release", "--workspace", "--locked", *self.flags, *arguments]
        return output_of(*command, env=os.environ | self.variables)


def for_this_system() -> Toolchain:
    host: str = output_of("rustc", "--print", "host-tuple").strip()
    if not host.endswith("msvc"):
        return Toolchain(host)
    # Otherwise the programs would need Visual C++'s runtime beside them.
    return Toolchain(host, flags=["--target", host], variables={"RUSTFLAGS": "-C target-feature=+crt-static"})


def for_windows() -> Toolchain:
    """Cross-compiles with MinGW: by rustup's target if it is installed, or else by Debian's Rust and its library's source."""
    if not shutil.which("x86_64-w64-mingw32-gcc"):
        raise SystemExit("MinGW is missing. On Debian: apt-get install gcc-mingw-w64-x86-64")
    if Path(output_of("rustc", "--print", "target-libdir", "--target", WINDOWS).strip()).is_dir():
        return Toolchain(WINDOWS, flags=["--target", WINDOWS])
    if not Path("/usr/bin/cargo").exists():
        raise SystemExit(f"Run `rustup target add {WINDOWS}`, or on Debian: apt-get install rustc-web cargo-web rust-web-src")
    # With the tests' library from the start, or testing would build everything again.
    flags: list[str] = ["-Zbuild-std=std,panic_unwind,proc_macro,test", "--target", WINDOWS, "--target-dir", str(ROOT / "target/windows")]
    return Toolchain(WINDOWS, "/usr/bin/cargo", flags, {"RUSTC": "/usr/bin/rustc", "RUSTC_BOOTSTRAP": "1"})


def build_programs(toolchain: Toolchain) -> dict[str, Path]:
    messages: str = toolchain.cargo("build", "--message-format=json-render-diagnostics")
    return {Path(path).stem: Path(path) for line in messages.splitlines() if (path := json.loads(line).get("executable"))}


def gather(folder: Path, programs: list[Path]) -> None:
    (folder / "font-licences").mkdir(parents=True)
    for file in [*programs, ROOT / "README.md", *ROOT.glob("LICENSE-*")]:
        shutil.copy2(file, folder)
    for licence in (ROOT / "assets/fonts").glob("LICENSE-*"):
        shutil.copy2(licence, folder / "font-licences")
    for part in ["docs", "assets/examples", "assets/specimens", "assets/icon"]:
        shutil.copytree(ROOT / part, folder / part)


def archive(toolchain: Toolchain) -> Path:
    programs: dict[str, Path] = build_programs(toolchain)
    version: str = json.loads(output_of("cargo", "metadata", "--no-deps", "--format-version=1"))["packages"][0]["version"]
    name: str = f"rc-workbench-{version}-{toolchain.target}"
    (ROOT / "dist").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as staging:
        gather(Path(staging, name), list(programs.values()))
        return Path(shutil.make_archive(str(ROOT / "dist" / name), "zip" if "windows" in toolchain.target else "gztar", staging, name))


def main() -> None:
    parser: argparse.ArgumentParser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--windows", action="store_true", help="build for 64-bit Windows, whatever this system is")
    is_cross: bool = parser.parse_args().windows and os.name != "nt"
    print(archive(for_windows() if is_cross else for_this_system()))


if __name__ == "__main__":
    main()
