"""What a cell shows, and the options of the protocol."""

import tempfile
from pathlib import Path

from client import PATIENCE, SLOW, KernelCase, coq


class Cells(KernelCase):
    def test_sml_shows_bindings_gallina_and_verdict(self) -> None:
        run = self.ok("fun double n = 2 * n")
        for part in ("val double = fn : int -> int", "Equations double", "✓ Coq"):
            self.assertIn(part, run.text)
        self.assertIn("<b>Equations</b>", run.html)
        self.assertEqual([output.output_type for output in run.page], ["execute_result"])

    def test_derived_helpers_are_folded(self) -> None:
        run = self.ok("datatype tree = Leaf | Node of tree * tree")
        self.assertRegex(run.html, "(?s)Inductive.*<details>.*tree_ind.*</details>")
        self.assertNotIn("tree_ind", run.text)

    def test_coq_shows_messages_and_goals(self) -> None:
        run = self.ok(coq("Compute 6 * 7. Lemma same (n : Z) : n = n + 0."))
        self.assertRegex(run.text, r"(?s)= 42.*n : Z\s+=====+\s+n = n \+ 0")

    def test_text_cannot_become_markup_or_an_escape(self) -> None:
        run = self.ok('(* <img src=x> *) val s = "</pre><script>" val _ = print "\\027[2J"')
        self.assertNotRegex(run.html, "<script|<img")
        self.assertIn("&lt;script&gt;", run.html)
        self.assertNotIn("\x1b", run.text)

    def test_failed_cell_reports_and_changes_nothing(self) -> None:
        self.ok("val x = 1")
        run = self.fails('val x = 2\nval y = x + "one"')
        self.assertRegex(run.reply["evalue"], r"^In\[\d+\]:2:\d+: error: ")
        self.assertIn("^^^", run.text)
        self.fails("val x = 3 val y = hd [] + 1")
        self.assertIn("val it = 1 : int", self.ok("x").text)
        self.assertIn("= 1", self.ok(coq("Compute x.")).text)

    def test_commands_have_both_spellings(self) -> None:
        for command in (":type", "%type"):
            self.assertIn("'a list -> 'a list", self.ok(command + " rev").text)

    def test_much_printing_takes_few_messages(self) -> None:
        run = self.ok('fun say 0 = () | say n = (print "x"; say (n - 1)) val () = say 20000')
        streams = [out["content"]["text"] for out in run.outputs if out["msg_type"] == "stream"]
        self.assertEqual("".join(streams), "x" * 20000)
        self.assertLess(len(streams), 1000)

    def test_each_stream_has_its_name_and_keeps_its_place(self) -> None:
        run = self.ok('val () = (print "a"; TextIO.output (TextIO.stdErr, "b"); print "c")')
        streams = [(out.name, out.text) for out in run.page if out.output_type == "stream"]
        self.assertEqual(streams, [("stdout", "a"), ("stderr", "b"), ("stdout", "c")])

    def test_slow_cell_shows_its_progress_and_is_left_with_its_result(self) -> None:
        request = self.send(SLOW)
        progress = self.until(request, "12345")
        self.assertIn(progress[-1]["msg_type"], ("display_data", "update_display_data"))
        run = self.finish(request, progress)
        self.assertEqual([output.output_type for output in run.page], ["execute_result"])
        self.assertIn("12345", run.html)
        self.assertNotIn("Still running", run.html)

    def test_silent_cell_runs_unseen_and_uncounted(self) -> None:
        count = self.ok("1").reply["execution_count"]
        run = self.ok('val quiet = (print "hello"; 7)', silent=True)
        self.assertEqual((run.outputs, run.reply["execution_count"]), ([], count))
        self.assertEqual(self.fails("nothing", silent=True).outputs, [])
        self.assertIn("= 7", self.ok("quiet").text)

    def test_history_leaves_out_what_is_not_to_be_stored(self) -> None:
        count = self.ok("val kept = 1").reply["execution_count"]
        self.ok("val lost = 2", store_history=False)
        reply = self.reply_to(self.client.history(hist_access_type="tail", n=1))
        self.assertEqual(reply["history"], [[1, count, "val kept = 1"]])

    def test_stop_on_error_cancels_waiting_cells_only(self) -> None:
        slow_failure = "let fun spin 0 = hd [] | spin n = spin (n - 1) in spin 9000000 + 1 end"
        for stop, status in ((True, "aborted"), (False, "ok")):
            requests = [self.send(slow_failure, stop_on_error=stop), self.send("val after = 1")]
            self.assertEqual([self.finish(each).status for each in requests], ["error", status])
            (self.fails if stop else self.ok)("after")

    def test_cursors_count_code_points(self) -> None:
        self.ok("fun triple n = 3 * n")
        before = "(* 🐫🐫🐫🐫🐫🐫🐫🐫 *) "
        reply = self.reply_to(self.client.complete(before + "tripl 1", len(before) + 5))
        self.assertEqual(reply["matches"], ["triple"])
        self.assertEqual(reply["cursor_start"], len(before))
        self.assertEqual(reply["cursor_end"], len(before) + 5)
        reply = self.reply_to(self.client.inspect(before + "triple 1", len(before) + 1))
        for part in ("int -> int", "fun triple n", "Equations triple"):
            self.assertIn(part, reply["data"]["text/plain"])

    def test_coq_cells_complete_coq_names(self) -> None:
        self.ok(coq("Lemma my_first_lemma : True. Proof. exact I. Qed."))
        reply = self.reply_to(self.client.complete(coq("Check my_fir")))
        self.assertEqual(reply["matches"], ["my_first_lemma"])

    def test_unknown_name_is_not_found(self) -> None:
        self.assertFalse(self.reply_to(self.client.inspect("nothing", 99))["found"])

    def test_program_reads_from_the_input_box(self) -> None:
        request = self.send("TextIO.inputLine TextIO.stdIn", allow_stdin=True)
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.client.input("hello")
        self.assertIn('SOME "hello\\n"', self.finish(request).text)
        self.assertIn("NONE", self.ok("TextIO.inputLine TextIO.stdIn").text)

    def test_save_asks_before_replacing(self) -> None:
        file = Path(self.enterContext(tempfile.TemporaryDirectory()), "mine.v")
        file.write_text("precious")
        self.ok("val x = 1")
        for answer, content in (("n", "precious"), ("y", "Definition x")):
            request = self.send(f"%save {file}", allow_stdin=True)
            question = self.client.get_stdin_msg(timeout=PATIENCE)["content"]["prompt"]
            self.assertIn("mine.v", question)
            self.client.input(answer)
            self.finish(request)
            self.assertIn(content, file.read_text())
