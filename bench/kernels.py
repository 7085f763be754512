"""Measures our Jupyter kernel: its memory, and a cell's round trip beside ipykernel's."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import run_kernel, start_new_kernel

from processes import family, resident_megabytes

WARM_UP = 50
CELLS = 200
PATIENCE = 180


@contextmanager
def installed(launcher: Path) -> Iterator[None]:
    with tempfile.TemporaryDirectory() as prefix:
        install = [launcher, "kernel", "install", "--prefix", prefix]
        subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
        with patch.dict(os.environ, JUPYTER_PATH=f"{prefix}/share/jupyter"):
            yield


def memory_after(launcher: Path, cells: list[str]) -> tuple[float, float]:
    """The megabytes of a kernel that has run the cells: Java's, and those of all its processes."""
    with installed(launcher):
        manager, client = start_new_kernel(kernel_name="smltocoq", startup_timeout=PATIENCE)
        try:
            for cell in cells:
                round_trip(client, cell, "✓ Coq")
            sizes = [resident_megabytes(pid) for pid in family(manager.provisioner.pid)]
            return sizes[0], sum(sizes)
        finally:
            client.stop_channels()
            manager.shutdown_kernel()


def round_trips(launcher: Path) -> tuple[float, float]:
    """The median seconds, ours and then ipykernel's, of cells sent to the two in turn."""
    with ExitStack() as stack:
        stack.enter_context(installed(launcher))
        sml = stack.enter_context(run_kernel(kernel_name="smltocoq"))
        python = stack.enter_context(run_kernel(kernel_name="python3"))
        ours, theirs = [], []
        for n in range(WARM_UP + CELLS):
            ours.append(round_trip(sml, f"val x{n} = {n} + 1", "✓ Coq"))
            theirs.append(round_trip(python, f"x{n} = {n} + 1; x{n}", str(n + 1)))
    return statistics.median(ours[WARM_UP:]), statistics.median(theirs[WARM_UP:])


def round_trip(client: BlockingKernelClient, code: str, expected: str) -> float:
    """The seconds until the reply and all outputs are in, which must hold the expected text."""
    messages: list[dict] = []
    started = time.perf_counter()
    client.execute_interactive(code, timeout=PATIENCE, output_hook=messages.append)
    seconds = time.perf_counter() - started
    texts = [message["content"].get("data", {}).get("text/plain", "") for message in messages]
    if expected not in "".join(texts):
        raise RuntimeError(f"{code} did not show {expected}: {messages}")
    return seconds
