"""Running cells again, with cell ids (JupyterLab) and without (Notebook 6, nbclient)."""

from client import KernelCase, Run, coq

DOUBLE = "fun double n = 2 * n"
LEMMA = coq("Lemma double_sum n : double n = n + n. Proof. simp double. lia. Qed.")
STATEMENT = coq("Lemma both (a b : Z) : a + 0 = a /\\ 0 + b = b. Proof. split.")


class WithoutIds(KernelCase):
    def cell(self, name: str, code: str) -> Run:
        return self.ok(code, self.id_of(name))

    def id_of(self, name: str) -> str | None:
        return None

    def test_coq_cell_replaces_its_earlier_run(self) -> None:
        for value in (1, 1, 2):
            self.cell("a", coq(f"Definition answer := {value}."))
        self.assertIn("= 2", self.cell("b", coq("Compute answer.")).text)

    def test_lemma_can_be_run_twice(self) -> None:
        self.cell("function", DOUBLE)
        self.cell("lemma", LEMMA)
        self.cell("lemma", LEMMA)

    def test_lemma_is_checked_against_the_edited_function(self) -> None:
        self.cell("function", DOUBLE)
        self.cell("lemma", LEMMA)
        self.assertRegex(self.cell("function", "fun double n = 3 * n").text, "stale.*double_sum")
        self.assertNotIn("already exists", self.fails(LEMMA, self.id_of("lemma")).text)
        self.cell("function", "fun double n = n * 2")
        self.cell("lemma", LEMMA)

    def test_rerun_keeps_unrelated_later_cells(self) -> None:
        self.cell("a", coq("Definition a := 1."))
        self.cell("sml", "val s = 10")
        self.cell("b", coq("Definition b := 100."))
        self.cell("a", coq("Definition a := 2."))
        self.assertIn("= 112", self.cell("sum", coq("Compute a + s + b.")).text)

    def test_failed_rerun_keeps_the_earlier_run(self) -> None:
        self.cell("a", coq("Definition a := 1."))
        self.fails(coq("Definition a := nonsense."), self.id_of("a"))
        self.assertIn("= 1", self.cell("b", coq("Compute a.")).text)

    def test_statement_restarts_its_proof(self) -> None:
        self.cell("statement", STATEMENT)
        self.assertIn("1 goal", self.cell("first", coq("lia.")).text)
        self.assertIn("2 goals", self.cell("statement", STATEMENT).text)
        self.cell("first", coq("lia."))
        self.cell("last", coq("ring. Qed."))
        self.assertIn("2 goals", self.cell("statement", STATEMENT).text)

    def test_middle_of_a_proof_resumes_from_its_start(self) -> None:
        self.cell("statement", STATEMENT)
        for _ in range(2):
            self.assertIn("0 + b = b", self.cell("first", coq("rewrite Z.add_0_r; trivial.")).text)
        for _ in range(2):
            self.cell("last", coq("lia. Qed."))
        self.assertIn("0 + b = b", self.cell("first", coq("rewrite Z.add_0_r; trivial.")).text)
        self.cell("last", coq("lia. Qed."))
        self.cell("use", coq("Check both."))

    def test_sml_during_a_proof_loses_nothing(self) -> None:
        self.cell("statement", STATEMENT)
        self.cell("first", coq("lia."))
        self.assertIn("both", self.finish(self.send("val meanwhile = 5", self.id_of("sml"))).text)
        self.cell("last", coq("ring. Qed."))
        self.cell("sml", "val meanwhile = 5")
        self.assertIn("= 5", self.cell("use", coq("Check both. Compute meanwhile.")).text)

    def test_whole_notebook_can_be_run_twice(self) -> None:
        cells = [
            "datatype colour = Red | Black",
            "(!! flip c ==> d; REQUIRES: true; ENSURES: d <> c; !!)"
            " fun flip Red = Black | flip Black = Red",
            coq("Lemma flip_flip c : flip (flip c) = c. Proof."),
            coq("destruct c; reflexivity. Qed."),
            "%prove flip",
            coq("intros c d [<- _]. destruct c; reflexivity. Qed."),
        ]
        for _ in range(2):
            for number, code in enumerate(cells):
                self.cell(str(number), code)

    def test_proof_of_termination_can_be_run_twice(self) -> None:
        self.cell("step", "fun step n = length (List.tabulate (Int.abs n, fn i => i)) + 1")
        self.cell(
            "function",
            "(!! down n ==> m; REQUIRES: true; ENSURES: true; DECREASES: n; !!)"
            " fun down n = if n <= 0 then 0 else down (n - step n)",
        )
        for _ in range(2):
            self.assertIn("n - step n < n", self.cell("prove", "%prove down").text)
            self.cell("proof", coq("simp step. lia. Qed."))


class WithIds(WithoutIds):
    def id_of(self, name: str) -> str | None:
        return name

    def test_renaming_removes_the_old_name(self) -> None:
        self.cell("a", coq("Definition old_name := 1."))
        self.cell("a", coq("Definition new_name := 1."))
        self.fails(coq("Check old_name."), "b")

    def test_edited_step_replaces_the_old_step(self) -> None:
        self.cell("statement", STATEMENT)
        self.cell("step", coq("lia."))
        self.assertIn("a = a + 0", self.cell("step", coq("symmetry.")).text)

    def test_equal_steps_in_different_cells_both_count(self) -> None:
        self.cell("statement", STATEMENT)
        self.cell("first", coq("lia."))
        self.cell("second", coq("lia."))
        self.cell("last", coq("Qed."))
