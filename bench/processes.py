"""Runs programs as a user would, and says what they cost."""

import os
import pty
import re
import select
import subprocess
import tempfile
import termios
import time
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
        """The time used so far by the program and by those of its children that have ended."""
        fields = Path(f"/proc/{self._process.pid}/stat").read_text().rpartition(")")[2].split()
        return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")

    def resident_megabytes(self) -> float:
        """The memory of the program itself, without its children."""
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1024
