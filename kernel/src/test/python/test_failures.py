"""A cell that fails or is interrupted has no result, and claims nothing that was taken back."""

from client import COMMUTE, ENDLESS, KernelCase, Run, coq

CLAIMS = "val doomed|Definition doomed|Equations|✓|proved|goal|afresh"
CONTRACT = "(!! doomed x ==> y; REQUIRES: true; ENSURES: y = x; !!) fun doomed (x : int) = x"


class Failures(KernelCase):
    def assert_claims_nothing(self, run: Run) -> None:
        self.assertEqual(run.status, "error")
        # nbgrader gives full marks if it meets a result before an error.
        self.assertNotIn("execute_result", run.kinds)
        self.assertEqual(run.page[-1].output_type, "error")
        self.assertNotRegex(run.text, CLAIMS)
        self.assertNotRegex(run.html, "doomed|Still running|" + CLAIMS)

    def test_coq_keeps_its_answers_but_has_no_result(self) -> None:
        run = self.fails(coq("Check nat. Check missing."))
        self.assert_claims_nothing(run)
        self.assertRegex(run.text, r"(?s)not kept.*nat\s+: Set.*missing")

    def test_sml_keeps_what_it_printed_and_its_warnings(self) -> None:
        run = self.fails('val doomed = 1;\nfun f 0 = print "said"; f 0; f 1;')
        self.assert_claims_nothing(run)
        self.assertEqual([out.text for out in run.page if out.output_type == "stream"], ["said"])
        self.assertIn("warning", run.text)

    def test_late_failure_takes_back_all_before_it(self) -> None:
        for start in ("%sml " + CONTRACT, "%reset", coq(COMMUTE), f"%sml {CONTRACT}\n%status"):
            with self.subTest(start):
                self.assert_claims_nothing(self.fails(start + "\n%type missing"))

    def test_interrupt_of_a_proof_search_keeps_the_cell(self) -> None:
        slow = (
            "(!! ack{0} (m, n) ==> r; REQUIRES: m >= 0 andalso n >= 0; ENSURES: r > n; !!)\n"
            "fun ack{0} (m, n) = ack (m, n)\n"
        )
        self.ok(
            "fun ack (0, n) = n + 1 | ack (m, 0) = ack (m - 1, 1)\n"
            "  | ack (m, n) = ack (m - 1, ack (m, n - 1))"
        )
        request = self.send("".join(slow.format(i) for i in range(5)) + "val kept = 7")
        progress = self.until(request, "interrupt the kernel to skip this")
        self.manager.interrupt_kernel()
        run = self.finish(request, progress)
        self.assertEqual(run.status, "ok")
        self.assertIn("the proof search was skipped", run.text)
        self.assertNotIn("interrupt the kernel", run.html)
        self.assertIn("= 7", self.ok(coq("Compute kept.")).text)

    def test_interrupt_takes_the_preview_off_the_page(self) -> None:
        for value, printed in (("1", []), ('(print "said"; 1)', ["said"])):
            with self.subTest(value):
                request = self.send(f"%sml val doomed = {value}\n" + coq(f"{COMMUTE} {ENDLESS}."))
                progress = self.until(request, "✓ Coq")
                self.manager.interrupt_kernel()
                run = self.finish(request, progress)
                self.assert_claims_nothing(run)
                self.assertEqual([out.text for out in run.page if "text" in out], printed)
