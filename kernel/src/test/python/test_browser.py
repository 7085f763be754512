"""The first lesson, as a student sees it in each front end that is installed.

SMLTOCOQ_FRONT_ENDS names, with commas between, those that must be: notebook6, notebook7, lab.
"""

import os
import unittest

from selenium.webdriver import ActionChains

from client import COMMUTE, ENDLESS, SLOW, coq
from front_ends import Lab, Notebook6, Notebook7, Page
from lessons import LESSONS

REQUIRED = set(os.environ.get("SMLTOCOQ_FRONT_ENDS", "").replace(",", " ").split())
LIT_PIECES = """[...document.querySelectorAll('.smltocoq-explain pre')].map(side =>
    [...side.querySelectorAll('.piece')]
        .filter(piece => getComputedStyle(piece).backgroundColor != 'rgba(0, 0, 0, 0)')
        .map(piece => piece.textContent))"""
BOLD_WORDS = """[...document.querySelectorAll(arguments[0] + ' span')]
    .filter(word => getComputedStyle(word).fontWeight >= 600).map(word => word.textContent)"""


def setUpModule() -> None:
    if unknown := REQUIRED - {page.name for page in (Notebook6, Notebook7, Lab)}:
        raise ValueError(f"SMLTOCOQ_FRONT_ENDS names no such front end: {', '.join(unknown)}")


class FirstLesson:
    """The tests run in the order of their names. The later ones edit the lesson."""

    front_end: type[Page]
    keywords = {"fun", "val"}
    page: Page

    @classmethod
    def setUpClass(cls) -> None:
        if absence := cls.front_end.absence():
            raise (AssertionError if cls.front_end.name in REQUIRED else unittest.SkipTest)(absence)
        cls.page = cls.enterClassContext(cls.front_end.open(LESSONS[0].name))
        cls.page.run_all()

    def test_1_outputs_are_on_the_page(self) -> None:
        shown = [self.page.shown_by(cell) for cell in self.page.find(self.page.code_cell)]
        for part in ("val sum = fn : int list -> int", "Equations sum", "✓ Coq", "2 goals"):
            self.assertIn(part, "\n".join(shown))
        self.assertIn("proved", shown[-1])

    def test_1_editor_highlights_keywords(self) -> None:
        bold = self.page.evaluate(BOLD_WORDS, f"{self.page.code_cell} {self.page.editor}")
        self.assertLessEqual(self.keywords, set(bold))

    def test_1_pointing_at_sml_lights_up_its_gallina(self) -> None:
        self.assertEqual(self.page.evaluate(LIT_PIECES), [[], []])
        pieces = self.page.find(".smltocoq-explain .piece")
        variable = next(piece for piece in pieces if piece.text == "x")
        self.page.evaluate("arguments[0].scrollIntoView({block: 'center'})", variable)
        ActionChains(self.page.driver).move_to_element(variable).perform()
        self.assertEqual(self.page.evaluate(LIT_PIECES), [["x"], ["x"]])

    def test_1_colours_survive_the_sanitiser(self) -> None:
        html = self.page.find(".smltocoq")[0].get_attribute("outerHTML")
        self.assertRegex(self.page.sanitised(html), "<font color=[^>]*><b>val</b>")

    def test_2_rerun_of_an_edited_step_starts_where_the_old_one_did(self) -> None:
        shown = self.page.run_as(self.page.cell_with("reflexivity"), coq("- symmetry."))
        self.assertIn("sum [] + sum b = sum ([] ++ b)", shown)

    def test_3_deleted_cells_take_their_proof_and_axiom_along(self) -> None:
        axiom, last = self.page.cell_with("Compute sum"), self.page.cell_with("%status")
        self.page.run_as(axiom, coq("Axiom cheat : False."))
        self.assertIn("sum_append", self.page.run_as(last, "%status"))
        self.assertIn(": False", self.page.run_as(last, coq("Check cheat.")))
        self.page.delete(axiom)
        self.page.delete(self.page.cell_with("Lemma sum_append"))
        self.assertIn("cheat was not found", self.page.run_as(last, coq("Check cheat.")))
        self.assertNotIn("sum_append", self.page.run_as(last, "%status"))

    def test_4_preview_of_a_slow_cell_is_gone_when_it_ends(self) -> None:
        last = self.page.find(self.page.code_cell)[-1]
        failing = coq(f"{COMMUTE} timeout 2 {ENDLESS}.")
        shown = self.page.run_as(last, '%sml val doomed = print "said"\n' + failing)
        self.assertRegex(shown, "(?s)said.*error")
        self.assertNotRegex(shown, "val doomed|Still running")
        self.assertEqual(self.page.run_as(last, SLOW).count("12345"), 1)


class InNotebook6(FirstLesson, unittest.TestCase):
    front_end = Notebook6
    keywords = FirstLesson.keywords | {"Lemma", "Qed"}


class InNotebook7(FirstLesson, unittest.TestCase):
    front_end = Notebook7


class InLab(FirstLesson, unittest.TestCase):
    front_end = Lab
