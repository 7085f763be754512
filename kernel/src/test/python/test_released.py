"""The notebook that each release saved, and the lessons that came with it, still run."""

from coursework import Coursework
from lessons import CHECKOUT

RELEASES = CHECKOUT / "repl/src/test/resources/released"


class Released(Coursework):
    def test_each_runs_and_leaves_nothing_unproved(self) -> None:
        self.work_through_all(sorted(RELEASES.rglob("*.ipynb")))
