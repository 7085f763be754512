"""Every lesson runs, proves what it states, and is stored with its outputs."""

import re
import unittest

from nbconvert import HTMLExporter
from nbformat import NotebookNode

from client import coq
from lessons import LESSONS, UNFINISHED, Student, code_cells, read


class Execution(unittest.TestCase):
    def test_each_runs_and_leaves_nothing_unproved(self) -> None:
        self.assertTrue(LESSONS)
        student = self.enterContext(Student.start())
        for lesson in LESSONS:
            with self.subTest(lesson.name):
                student.ask("%reset")
                self.work_through(read(lesson), student)

    def work_through(self, notebook: NotebookNode, student: Student) -> None:
        for cell in code_cells(notebook):
            student.run(cell)
            self.assertNotIn("✗ Coq", str(cell.outputs), cell.source)
            self.assertNotRegex(cell.source, r"\b(Admitted|Abort)\b")
        # An automatic proof may run out of time on a slow machine. By hand it has no limit.
        for function in re.findall(r"_THM +admitted +:prove (\S+)", student.ask("%status")):
            student.ask("%prove " + function)
            student.ask(coq("sml_auto. Qed."))
        status = student.ask("%status")
        self.assertIn("proved", status)
        self.assertNotRegex(status, UNFINISHED)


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
