"""Runs the lessons. As a script, it stores their outputs and the README's picture."""

import argparse
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from client import KERNEL, PATIENCE
from front_ends import Lab

CHECKOUT = Path(__file__).resolve().parents[4]
LESSONS = sorted(CHECKOUT.glob("notebooks/*.ipynb"))
PICTURE = "docs/notebook.png"
UNFINISHED = re.compile("admitted|in progress|refuted")


def read(lesson: Path) -> NotebookNode:
    return nbformat.read(lesson, as_version=4)


def code_cells(notebook: NotebookNode) -> list[NotebookNode]:
    """Leaves out the exercises, which are handed out unsolved and with no output."""
    return [
        cell
        for cell in notebook.cells
        if cell.cell_type == "code" and "exercise" not in cell.metadata.get("tags", [])
    ]


class Student:
    """Runs cells through nbclient, in one kernel. A cell that fails raises."""

    def __init__(self, client: NotebookClient) -> None:
        self.client = client

    @classmethod
    @contextmanager
    def start(cls) -> Iterator["Student"]:
        client = NotebookClient(
            nbformat.v4.new_notebook(),
            kernel_name=KERNEL,
            timeout=PATIENCE,
            startup_timeout=PATIENCE,
            record_timing=False,
        )
        with tempfile.TemporaryDirectory() as folder, client.setup_kernel(cwd=folder):
            yield cls(client)

    def run(self, cell: NotebookNode) -> None:
        """Fills in the cell's outputs."""
        self.client.nb.cells.append(cell)
        self.client.execute_cell(cell, len(self.client.nb.cells) - 1)
        cell.outputs = lasting(cell.outputs)

    def ask(self, code: str) -> str:
        cell = nbformat.v4.new_code_cell(code)
        self.run(cell)
        return "\n".join(output.data["text/plain"] for output in cell.outputs)


def lasting(outputs: list[NotebookNode]) -> list[NotebookNode]:
    """Leaves out an emptied preview: whether a cell has one depends on timing."""
    return [output for output in outputs if output.get("data", {}).get("text/html") != ""]


def store_outputs(lesson: Path) -> None:
    notebook = read(lesson)
    with Student.start() as student:
        for cell in code_cells(notebook):
            student.run(cell)
        status = student.ask("%status")
    if UNFINISHED.search(status):
        raise SystemExit(f"{lesson.name} is not stored; is the machine busy?\n{status}")
    nbformat.write(notebook, lesson)


def take_picture() -> None:
    if absence := Lab.absence():
        print(f"{PICTURE} is left as it is: it shows JupyterLab, and {absence}.")
        return
    with Lab.open(LESSONS[0].name) as page:
        page.run_all()
        page.photograph(CHECKOUT / PICTURE, cells=4)


def main() -> None:
    parser = argparse.ArgumentParser(prog="refresh-lessons", description=__doc__)
    parser.add_argument("--picture", action="store_true", help="leave the outputs as they are")
    if not parser.parse_args().picture:
        for lesson in LESSONS:
            print(lesson.name, flush=True)
            store_outputs(lesson)
    take_picture()


if __name__ == "__main__":
    main()
