"""Runs programs as a user would, and says what they cost."""

import os
import pty
import re
import select
import subprocess
import tempfile
import termios
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

PATIENCE_SECONDS = 120


@dataclass(frozen=True)
class Cost:
    """What one run of a command took."""

    wall_seconds: float
    cpu_seconds: float
    peak_megabytes: float
    output: str


def run(*command: str | Path) -> Cost:
    """Runs a command that must succeed."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, command)
        output.seek(0)
        cpu = usage.ru_utime + usage.ru_stime
        return Cost(wall, cpu, usage.ru_maxrss / 1024, output.read().decode())


def tasks(pid: int, name: str) -> list[str]:
    """What a file under /proc says for each thread of a process that has not just ended."""
    texts = []
    for file in Path(f"/proc/{pid}/task").glob(f"*/{name}"):
        with suppress(FileNotFoundError, ProcessLookupError):
            texts.append(file.read_text())
    return texts


def family(pid: int) -> list[int]:
    """A process and its descendants."""
    children = map(int, " ".join(tasks(pid, "children")).split())
    return [pid] + [member for child in children for member in family(child)]


def resident_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.split("VmRSS:")[1].split()[0]) / 1024


class Terminal:
    """A program at a pseudo-terminal."""

    def __init__(self, *command: str | Path) -> None:
        self._screen, device = pty.openpty()
        termios.tcsetwinsize(device, (40, 100))
        environment = {**os.environ, "TERM": "xterm-256color"}
        self._process = subprocess.Popen(
            command, stdin=device, stdout=device, stderr=device, env=environment
        )
        self._unread = b""
        os.close(device)

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *unused: object) -> None:
        self._process.terminate()
        self._process.wait()
        os.close(self._screen)

    def send(self, keys: str) -> None:
        os.write(self._screen, keys.encode())

    def paste(self, text: str) -> None:
        self.send(f"\x1b[200~{text}\x1b[201~")

    def expect(self, pattern: str) -> None:
        """Reads up to the first match of a regular expression."""
        while not (found := re.search(pattern.encode(), self._unread, re.DOTALL)):
            if not select.select([self._screen], [], [], PATIENCE_SECONDS)[0]:
                raise TimeoutError(f"no {pattern!r} in {self._unread!r}")
            self._unread += os.read(self._screen, 1 << 16)
        self._unread = self._unread[found.end() :]

    def cpu_seconds(self) -> float:
        """The time used so far by the threads of the program and of its descendants."""
        threads = [each for pid in family(self._process.pid) for each in tasks(pid, "schedstat")]
        return sum(int(each.split()[0]) for each in threads) / 1e9

    def resident_megabytes(self) -> float:
        """The memory of the program itself, without its children."""
        return resident_megabytes(self._process.pid)
