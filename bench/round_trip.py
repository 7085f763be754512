"""The round trip of a one-line cell through our kernel and through ipykernel."""

import os
import statistics
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from unittest.mock import patch

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import run_kernel

WARM_UP = 50
CELLS = 200
PATIENCE = 180


def round_trips(launcher: Path) -> tuple[float, float]:
    """The median seconds, ours and then ipykernel's, of cells sent to the two in turn."""
    with ExitStack() as stack:
        prefix = stack.enter_context(tempfile.TemporaryDirectory())
        install = [launcher, "kernel", "install", "--prefix", prefix]
        subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
        stack.enter_context(patch.dict(os.environ, JUPYTER_PATH=f"{prefix}/share/jupyter"))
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
