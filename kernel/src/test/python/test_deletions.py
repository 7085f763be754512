"""Cells that the front end has deleted. It says so with the next cell that it runs."""

import time

from client import COMMUTE, SLOW, KernelCase, coq

AXIOM = coq("Axiom cheat : False.")
USE = coq("Check cheat.")


class Deletions(KernelCase):
    def setUp(self) -> None:
        super().setUp()
        self.ok(AXIOM, "axiom")

    def test_axiom_goes_even_if_the_next_cell_fails(self) -> None:
        self.fails(USE, "use", deleted=["axiom"])
        self.fails(USE, "use")

    def test_open_proof_goes_and_is_not_to_be_run_again(self) -> None:
        self.ok(coq(COMMUTE), "proof")
        run = self.ok(coq("Lemma other : True. Proof."), "other", deleted=["proof"])
        self.assertNotIn("again", run.text)
        self.assertNotIn("commute", self.ok("%status").text)

    def test_cell_that_needed_it_is_named_on_the_page(self) -> None:
        self.ok(coq("Lemma absurd_sum : 1 = 2. Proof. destruct cheat. Qed."), "lemma")
        self.assertRegex(self.ok(SLOW, "slow", deleted=["axiom"]).html, "stale.*absurd_sum")
        self.fails(coq("Check absurd_sum."), "use")

    def test_cancelled_cell_still_brings_the_news(self) -> None:
        requests = [self.send(SLOW + " Check missing.", "bad"), self.send("1", "one", ["axiom"])]
        self.assertEqual([self.finish(each).status for each in requests], ["error", "aborted"])
        self.fails(USE, "use")

    def test_restored_cell_outlasts_the_rest_of_run_all(self) -> None:
        cells = {"one": "1", "axiom": AXIOM, "two": "2", "use": USE}
        requests = [self.send(code, cell, ["axiom"]) for cell, code in cells.items()]
        self.assertEqual([self.finish(each).status for each in requests], ["ok"] * 4)

    def test_restored_cell_can_be_deleted_again(self) -> None:
        self.ok(AXIOM, "axiom", deleted=["axiom"])
        time.sleep(1)
        self.fails(USE, "use", deleted=["axiom"])

    def test_cells_that_never_ran_are_passed_over(self) -> None:
        run = self.ok(USE, "use", deleted=["markdown", 7, None])
        self.assertEqual([output.output_type for output in run.page], ["execute_result"])
