#!/usr/bin/env python3
"""Builds the release archive for this system into dist/: both programs, the manual, the examples and the licences."""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def build_programs() -> list[Path]:
    messages: str = output_of("cargo", "build", "--release", "--workspace", "--locked", "--message-format=json-render-diagnostics")
    return [Path(path) for line in messages.splitlines() if (path := json.loads(line).get("executable"))]


def gather(folder: Path, programs: list[Path]) -> None:
    (folder / "font-licences").mkdir(parents=True)
    for file in [*programs, ROOT / "README.md", *ROOT.glob("LICENSE-*")]:
        shutil.copy2(file, folder)
    for licence in (ROOT / "assets/fonts").glob("LICENSE-*"):
        shutil.copy2(licence, folder / "font-licences")
    for part in ["docs", "assets/examples", "assets/specimens", "assets/icon"]:
        shutil.copytree(ROOT / part, folder / part)


def main() -> None:
    programs: list[Path] = build_programs()
    version: str = output_of(str(programs[0]), "--version").split()[-1]
    name: str = f"rc-workbench-{version}-{output_of('rustc', '--print', 'host-tuple').strip()}"
    (ROOT / "dist").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as staging:
        gather(Path(staging, name), programs)
        print(shutil.make_archive(str(ROOT / "dist" / name), "zip" if sys.platform == "win32" else "gztar", staging, name))


if __name__ == "__main__":
    main()
