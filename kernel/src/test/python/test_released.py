"""The notebook that each release saved, and the lessons that came with it, still run."""

from pathlib import Path

from coursework import Coursework
from lessons import CHECKOUT, LESSONS, code_cells, read

RELEASES = CHECKOUT / "repl/src/test/resources/released"
QUESTIONS = ("%step ", "%draw ", "%hint", "%status")


def work(notebook: Path) -> list[str]:
    """The cells that change the session."""
    sources = (cell.source for cell in code_cells(read(notebook)))
    return [text for text in sources if "\n" in text or not text.startswith(QUESTIONS)]


def starts_a_lesson(notebook: Path) -> bool:
    """Whether test_lessons runs the same cells, as the first ones of a lesson of today."""
    cells = work(notebook)
    return any(work(lesson)[: len(cells)] == cells for lesson in LESSONS)


class Released(Coursework):
    def test_each_runs_and_leaves_nothing_unproved(self) -> None:
        notebooks = sorted(RELEASES.rglob("*.ipynb"))
        self.work_through_all([each for each in notebooks if not starts_a_lesson(each)])
