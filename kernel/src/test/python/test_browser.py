"""The first lesson, as a student sees it."""

import unittest

from selenium.webdriver import ActionChains

from browser import NotebookPage
from lessons import LESSONS

LIT_PIECES = """[...document.querySelectorAll('.smltocoq-explain pre')].map(side =>
    [...side.querySelectorAll('.piece')]
        .filter(piece => getComputedStyle(piece).backgroundColor != 'rgba(0, 0, 0, 0)')
        .map(piece => piece.textContent))"""


class Browser(unittest.TestCase):
    page: NotebookPage

    @classmethod
    def setUpClass(cls) -> None:
        cls.page = cls.enterClassContext(NotebookPage.open(LESSONS[0].name))
        cls.page.run_all()

    def test_outputs_are_on_the_page(self) -> None:
        shown = "\n".join(output.text for output in self.page.find(".output_area"))
        for part in ("val sum = fn : int list -> int", "Equations sum", "✓ Coq", "2 goals"):
            self.assertIn(part, shown)
        last = self.page.find(".code_cell")[-1]
        self.assertIn("proved", last.text)

    def test_editor_highlights_both_languages(self) -> None:
        keywords = {word.text for word in self.page.find(".code_cell .cm-keyword")}
        self.assertLessEqual({"fun", "val", "Lemma", "Qed"}, keywords)

    def test_pointing_at_sml_lights_up_its_gallina(self) -> None:
        self.assertEqual(self.page.evaluate(LIT_PIECES), [[], []])
        pieces = self.page.find(".smltocoq-explain .piece")
        variable = next(piece for piece in pieces if piece.text == "x")
        self.page.evaluate("arguments[0].scrollIntoView({block: 'center'})", variable)
        ActionChains(self.page.driver).move_to_element(variable).perform()
        self.assertEqual(self.page.evaluate(LIT_PIECES), [["x"], ["x"]])

    def test_colours_survive_the_sanitiser(self) -> None:
        sanitised = self.page.evaluate(
            "require('base/js/security').sanitize_html($('.smltocoq')[0].outerHTML)"
        )
        self.assertRegex(sanitised, "<font color=[^>]*><b>val</b>")

    def test_rerun_of_an_edited_step_starts_where_the_old_one_did(self) -> None:
        step = next(cell for cell in self.page.find(".code_cell") if "reflexivity" in cell.text)
        shown = self.page.run_as(step, "%%coq\n- symmetry.")
        self.assertIn("sum [] + sum b = sum ([] ++ b)", shown)
