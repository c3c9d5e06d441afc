#!/usr/bin/env python3
"""Tries the Windows archive under Wine, and the Linux window under Weston. Written for Debian 12, whose packages it installs.

It leaves a picture of each step in target/tried.
"""

import argparse
import os
import pty
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from desktop import Desktop, desktop, running, wait_for
from package import ROOT, Toolchain, archive, for_windows, output_of

PICTURES: Path = ROOT / "target/tried"
PACKAGES: dict[str, str] = {
    "display": "xvfb xdotool xclip openbox wmctrl imagemagick libgl1 libegl1 libgl1-mesa-dri libglx-mesa0 libxkbcommon-x11-0 libxcursor1 libxi6",
    "wine": "rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64 wine wine64 libvulkan1 mesa-vulkan-drivers poppler-utils",
    "wayland": "weston libwayland-egl1",
}
# What every Windows 10 has.
SYSTEM_LIBRARIES: re.Pattern[str] = re.compile(
    r"api-ms-win-.*|advapi32|bcrypt(primitives)?|combase|comctl32|dwmapi|dxgi|gdi32|imm32|kernel32|msvcrt|ntdll|ole32|oleaut32"
    r"|opengl32|propsys|rpcrt4|setupapi|shell32|shlwapi|uiautomationcore|user32|userenv|uxtheme|ws2_32"
)
# The handle of the opening beam's slider for cover, in a window of 1280 × 720.
COVER_SLIDER: tuple[int, int] = (383, 318)


def expect(holds: object, what: str) -> None:
    if not holds:
        raise SystemExit(f"FAILED: {what}")
    print(f"ok: {what}", flush=True)


def install(*groups: str) -> None:
    packages: list[str] = " ".join(PACKAGES[group] for group in groups).split()
    if subprocess.run(["dpkg", "-s", *packages], capture_output=True).returncode:
        apt: list[str] = [*(["sudo"] if os.geteuid() else []), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run([*apt, "install", "-y", "--no-install-recommends", *packages], check=True)


def cover_in(project: Path) -> float | None:
    """Of the first member."""
    found: re.Match[str] | None = re.search(r'\bcover"?: "([\d.]+) mm"', project.read_text(encoding="utf-8")) if project.exists() else None
    return float(found[1]) if found else None


def on_windows(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


class Wine:
    """The unpacked archive, in a new Wine prefix."""

    def __init__(self, packed: Path, folder: Path) -> None:
        shutil.unpack_archive(packed, folder)
        self.programs: Path = folder / packed.stem
        self.work: Path = folder / "構造 計算"
        self.work.mkdir()
        self.variables: dict[str, str] = {"WINEPREFIX": str(folder / "prefix"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8", "WINEDLLOVERRIDES": "mscoree,mshtml="}
        subprocess.run(["wineboot", "--init"], env=os.environ | self.variables | {"DISPLAY": ""}, check=True, capture_output=True)
        shim: Path = folder / "prefix/drive_c/windows/system32/bcryptprimitives.dll"
        if not shim.exists():
            output_of("x86_64-w64-mingw32-gcc", "-shared", "-o", str(shim), "packaging/windows/bcryptprimitives.c", "-ladvapi32")
        self.kill()

    def kill(self) -> None:
        for flag in ["--kill", "--wait"]:
            subprocess.run(["wineserver", flag], env=os.environ | self.variables)

    @contextmanager
    def window(self, screen: Desktop, *arguments: str, **variables: str) -> Iterator[subprocess.Popen[bytes]]:
        try:
            with running("wine", self.programs / "rc-workbench.exe", *arguments, env=screen.env | self.variables | variables) as process:
                yield process
        finally:
            self.kill()

    def example(self, name: str) -> Path:
        return Path(shutil.copy(self.programs / "assets/examples/tour.ron", self.work / name))


def try_archive(wine: Wine) -> None:
    expect(not list(wine.programs.rglob("*.dll")), "the archive holds no DLL")
    for name in ["rc-workbench.exe", "rc-check.exe"]:
        headers: str = output_of("x86_64-w64-mingw32-objdump", "-p", str(wine.programs / name))
        others: set[str] = {it for it in re.findall(r"dll name: (.*)\.dll", headers.lower()) if not SYSTEM_LIBRARIES.fullmatch(it)}
        expect(not others, f"{name} needs only Windows' own libraries {others or ''}")
        resources: str = output_of("x86_64-w64-mingw32-windres", "-O", "rc", str(wine.programs / name))
        expect(all(it in resources for it in ["RT_GROUP_ICON", '"ProductName", "RC Workbench"', '"FileVersion"']), f"{name} has its icon and version")


def try_console(wine: Wine) -> None:
    """Wine gives a program on a terminal a real console, whose code page here is not UTF-8."""
    project: Path = wine.example("大梁.ron")
    project.write_text(project.read_text(encoding="utf-8").replace("Building beam", "二階の大梁"), encoding="utf-8")
    child, terminal = pty.fork()
    if child == 0:
        command: list[str] = ["wine", str(wine.programs / "rc-check.exe"), "check", on_windows(project), "--lang", "ja", "--member", "二階の大梁"]
        os.execvpe("wine", command, os.environ | wine.variables | {"DISPLAY": ""})
    shown: bytes = b""
    try:
        while chunk := os.read(terminal, 4096):
            shown += chunk
    except OSError:
        pass  # A terminal ends in an error, and not in an empty read.
    os.waitpid(child, 0)
    wine.kill()
    expect(all(it.encode() in shown for it in ["二階の大梁", "付着割裂"]), "rc-check takes and prints Japanese in a console")


def choose(screen: Desktop, dialog: str, path: Path) -> None:
    screen.window(dialog)
    screen.keys("Home", "shift+End")
    screen.paste(on_windows(path))
    screen.photograph(dialog)
    screen.keys("Return")


def try_window(wine: Wine, screen: Desktop) -> None:
    original, saved, sheet = wine.example("元の ファイル.ron"), wine.work / "大梁 その1.ron", wine.work / "計算書 1.pdf"
    with wine.window(screen):
        screen.window("RC Workbench")
        screen.keys("ctrl+o")
        choose(screen, "Open a project", original)
        window: str = screen.window("^元の ファイル . RC Workbench")
        screen.drag(window, COVER_SLIDER, 10)
        screen.photograph("wine")
        screen.keys("ctrl+shift+s")
        choose(screen, "Save the project", saved)
        first: float = wait_for("The new file", lambda: cover_in(saved))
        expect(first > 40 and cover_in(original) == 40, "it opens, drags, and saves to a path with Japanese and spaces")

        screen.drag(screen.window("^大梁 その1"), COVER_SLIDER, 20)
        screen.keys("ctrl+s")
        second: float = wait_for("The second save", lambda: cover if (cover := cover_in(saved)) != first else None)
        expect(second > first, "it saves over an existing file")

        screen.drag(window, COVER_SLIDER, 30)
        time.sleep(4)
    with wine.window(screen) as process:
        screen.window("RC Workbench")
        screen.photograph("recovery")
        screen.keys("Return")
        screen.window(r"^\* 大梁 その1")
        screen.keys("ctrl+s")
        expect(wait_for("The recovered save", lambda: (cover_in(saved) or 0) > second), "killed, it recovers the unsaved drag")

        screen.keys("ctrl+p", "Return")
        choose(screen, "Save the calculation sheet", sheet)
        wait_for("The sheet", sheet.exists)
        expect("Bond splitting" in output_of("pdftotext", str(sheet), "-"), "it prints the sheet")
        screen.window("^大梁 その1")
        screen.keys("ctrl+q")
        expect(process.wait(60) == 0, "it quits")


def try_without_opengl(wine: Wine, screen: Desktop) -> None:
    project: Path = wine.example("remote.ron")
    with wine.window(screen, on_windows(project)):
        screen.drag(screen.window("^remote . RC Workbench"), COVER_SLIDER, 10)
        screen.photograph("without OpenGL")
        screen.keys("ctrl+s")
        expect(wait_for("The save", lambda: (cover_in(project) or 0) > 40), "without OpenGL it works through wgpu")
    with wine.window(screen, VK_ICD_FILENAMES=str(wine.work / "no driver.json")) as process:
        time.sleep(10)
        screen.window("^RC Workbench$")
        screen.photograph("without any renderer")
        screen.keys("Return")
        expect(process.wait(60) == 2, "without any renderer it shows a message box")


def try_windows(folder: Path) -> None:
    install("display", "wine")
    toolchain: Toolchain = for_windows()
    wine: Wine = Wine(archive(toolchain), folder)
    try_archive(wine)
    toolchain.variables |= wine.variables | {"CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER": "wine", "DISPLAY": ""}
    try:
        print(toolchain.cargo("test", "--quiet", "--test", "commands", "--test", "files", "--test", "window"), flush=True)
    except subprocess.CalledProcessError as failed:
        raise SystemExit(f"{failed.stdout}\nFAILED: the tests under Wine") from None
    finally:
        wine.kill()
    try_console(wine)
    with desktop(PICTURES) as screen:
        try_window(wine, screen)
    with desktop(PICTURES, has_opengl=False) as screen:
        try_without_opengl(wine, screen)


def try_wayland(folder: Path) -> None:
    install("display", "wayland")
    output_of("cargo", "build", "--bin", "rc-workbench", "--locked")
    project: Path = Path(shutil.copy(ROOT / "assets/examples/tour.ron", folder / "wayland.ron"))
    weston: list[str] = ["weston", "--backend=x11-backend.so", "--shell=kiosk-shell.so", "--use-pixman", "--width=1280", "--height=720"]
    with desktop(PICTURES) as screen:
        env: dict[str, str] = screen.env | {"XDG_RUNTIME_DIR": str(folder), "RC_WORKBENCH_DATA": str(folder / "data")}
        with running(*weston, "--socket=wayland-try", f"--log={folder / 'weston.log'}", env=env):
            window: str = screen.window("Weston")
            env = {name: value for name, value in env.items() if name != "DISPLAY"} | {"WAYLAND_DISPLAY": "wayland-try"}
            with running(ROOT / "target/debug/rc-workbench", project, env=env) as process:
                time.sleep(10)
                screen.drag(window, COVER_SLIDER, 10)
                screen.photograph("wayland")
                screen.keys("ctrl+q")
                expect(process.poll() is None, "under Weston it asks before quitting")
                screen.keys("Return")
                expect(process.wait(60) == 0 and (cover_in(project) or 0) > 40, "under Weston it drags, saves and quits")


def main() -> None:
    parser: argparse.ArgumentParser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="?", choices=["windows", "wayland"])
    only: str | None = parser.parse_args().only
    PICTURES.mkdir(parents=True, exist_ok=True)
    for name, attempt in [("windows", try_windows), ("wayland", try_wayland)]:
        if only in (None, name):
            with tempfile.TemporaryDirectory() as folder:
                attempt(Path(folder))


if __name__ == "__main__":
    main()
