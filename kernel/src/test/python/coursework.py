"""What it means for a notebook to run: every cell is accepted, and nothing is left unproved."""

import re
import unittest
from pathlib import Path

from nbformat import NotebookNode

from client import coq
from lessons import UNFINISHED, Student, code_cells, read


class Coursework(unittest.TestCase):
    def work_through_all(self, notebooks: list[Path]) -> None:
        self.assertTrue(notebooks)
        student = self.enterContext(Student.start())
        for path in notebooks:
            with self.subTest(path.name):
                student.ask("%reset")
                self.work_through(read(path), student)

    def work_through(self, notebook: NotebookNode, student: Student) -> None:
        for cell in code_cells(notebook):
            student.run(cell)
            self.assertNotIn("✗ Coq", str(cell.outputs), cell.source)
            self.assertNotIn("fallback for ", str(cell.outputs), cell.source)
            self.assertNotRegex(cell.source, r"\bAdmitted\b")
        # An automatic proof may run out of time on a slow machine. By hand it has no limit.
        for function in re.findall(r"_THM +admitted +:prove (\S+)", student.ask("%status")):
            student.ask("%prove " + function)
            student.ask(coq("sml_auto. Qed."))
        status = student.ask("%status")
        self.assertIn("proved", status)
        self.assertNotRegex(status, UNFINISHED)
