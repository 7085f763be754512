"""Every lesson runs, proves what it states, and is stored with its outputs."""

import unittest

from nbconvert import HTMLExporter

from coursework import Coursework
from lessons import LESSONS, code_cells, read


class Execution(Coursework):
    def test_each_runs_and_leaves_nothing_unproved(self) -> None:
        self.work_through_all(LESSONS)


class StoredOutputs(unittest.TestCase):
    def test_every_cell_has_them(self) -> None:
        for lesson in LESSONS:
            for cell in code_cells(read(lesson)):
                kinds = {output.output_type for output in cell.outputs}
                self.assertTrue(kinds and "error" not in kinds, (lesson, cell.source))

    def test_they_survive_nbconvert(self) -> None:
        page, _ = HTMLExporter().from_notebook_node(read(LESSONS[0]))
        self.assertRegex(page, "<font color=[^>]*><b>Equations</b>")
        self.assertIn("✓ Coq", page)
        self.assertIn(".smltocoq-explain:has(", page)
