"""A private X display, and a user's gestures on it."""

import os
import re
import signal
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

Found = TypeVar("Found")
PATIENCE_SECONDS: float = 90


def wait_for(what: str, find: Callable[[], Found | None]) -> Found:
    deadline: float = time.monotonic() + PATIENCE_SECONDS
    while not (found := find()):
        if time.monotonic() > deadline:
            raise SystemExit(f"{what} never came")
        time.sleep(0.2)
    return found


@contextmanager
def running(*command: str | Path, env: dict[str, str]) -> Iterator[subprocess.Popen[bytes]]:
    """Kills the program and its children at the end."""
    process: subprocess.Popen[bytes] = subprocess.Popen(command, env=env, start_new_session=True, stdout=subprocess.DEVNULL)
    try:
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


class Desktop:
    def __init__(self, display: str, pictures: Path) -> None:
        inherited: dict[str, str] = {name: value for name, value in os.environ.items() if name != "WAYLAND_DISPLAY"}
        self.env: dict[str, str] = inherited | {"DISPLAY": display, "LC_ALL": "C.UTF-8"}
        self.pictures: Path = pictures

    def xdotool(self, *arguments: str | int) -> str:
        return subprocess.run(["xdotool", *map(str, arguments)], env=self.env, capture_output=True, encoding="utf-8").stdout.strip()

    def window(self, title: str) -> str:
        """Waits for a window whose title matches, and gives it the keyboard."""

        def find() -> str | None:
            listed: str = subprocess.run(["wmctrl", "-l"], env=self.env, capture_output=True, encoding="utf-8").stdout
            windows: list[list[str]] = [line.split(maxsplit=3) for line in listed.splitlines()]
            return next((window[0] for window in windows if re.search(title, window[-1])), None)

        found: str = wait_for(f"A window “{title}”", find)
        self.xdotool("windowactivate", found)
        time.sleep(2)
        return found

    def keys(self, *keys: str) -> None:
        for key in keys:
            self.xdotool("key", key)
            time.sleep(1)

    def paste(self, words: str) -> None:
        """xdotool types Japanese by remapping keys, which Wine does not follow."""
        subprocess.run(["xclip", "-selection", "clipboard"], input=words.encode(), env=self.env, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        time.sleep(2)
        self.keys("ctrl+v")

    def drag(self, window: str, start: tuple[int, int], distance: int) -> None:
        x, y = start
        moves: list[list[str | int]] = [["mousemove", "--window", window, x + distance * third // 3, y] for third in range(4)]
        gestures: list[list[str | int]] = [moves[0], ["mousedown", 1], *moves[1:], ["mouseup", 1]]
        for gesture in gestures:
            self.xdotool(*gesture)
            time.sleep(0.5)

    def photograph(self, name: str) -> None:
        subprocess.run(["import", "-window", "root", self.pictures / f"{name}.png"], env=self.env, check=True)


@contextmanager
def desktop(pictures: Path, has_opengl: bool = True) -> Iterator[Desktop]:
    server: list[str] = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1400x900x24", *([] if has_opengl else ["-extension", "GLX"])]
    with subprocess.Popen(server, stdout=subprocess.PIPE, encoding="utf-8") as xvfb:
        try:
            assert xvfb.stdout
            screen: Desktop = Desktop(f":{xvfb.stdout.readline().strip()}", pictures)
            with running("openbox", env=screen.env):
                try:
                    yield screen
                except SystemExit:
                    screen.photograph("failure")
                    raise
        finally:
            xvfb.terminate()
