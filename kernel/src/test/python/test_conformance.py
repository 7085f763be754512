"""Jupyter's own tests of the messaging protocol."""

import jupyter_kernel_test

from client import KERNEL, PATIENCE, SLOW


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = KERNEL
    language_name = "sml"
    file_extension = ".sml"
    code_hello_world = 'print "hello, world\\n"'
    code_stderr = 'TextIO.output (TextIO.stdErr, "oh")'
    completion_samples = [{"text": "List.tabul", "matches": {"List.tabulate"}}]
    complete_code_samples = ["val x = 1", "fun f x = x;", "%help", "%%coq\nCheck 1."]
    incomplete_code_samples = ["let val x = 1 in", "fun f x =", "(* open", "%%coq\nCheck 1"]
    invalid_code_samples = ["val = 1", "fun f x = )", "1 + end", "%nonsense"]
    code_generate_error = '1 + "one"'
    code_execute_result = [{"code": "6 * 7", "mime": "text/html"}]
    code_display_data = [{"code": SLOW, "mime": "text/html"}]
    code_clear_output = SLOW
    code_history_pattern = "6 ?*7"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "foldl"

    # The kernel has no pager.
    test_pager = None

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        # The tests are too impatient for Coq's start.
        cls.kc.execute_interactive("()", timeout=PATIENCE, output_hook=lambda message: None)
