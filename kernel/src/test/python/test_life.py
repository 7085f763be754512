"""Interrupts, bad messages, restarts and shutdowns."""

import os
import subprocess
import tempfile
import time
from pathlib import Path

from jupyter_client.manager import KernelManager, start_new_kernel
from jupyter_client.session import Session

from client import COMMUTE, ENDLESS, KERNEL, PATIENCE, KernelCase, coq

# An interrupt takes well under a second; this allows for a loaded machine.
INTERRUPT_SECONDS = 5
LOOP = "let fun loop () : int = loop () in loop () end"


def family(process: int) -> list[Path]:
    """The /proc folders of a process and of all that it has started."""
    folder = Path(f"/proc/{process}")
    children = " ".join(file.read_text() for file in folder.glob("task/*/children")).split()
    return [folder] + [member for child in children for member in family(int(child))]


def is_running(process: Path) -> bool:
    try:
        return "State:\tZ" not in (process / "status").read_text()
    except OSError:
        return False


class Life(KernelCase):
    def interrupt(self, request: str) -> None:
        started = time.monotonic()
        self.manager.interrupt_kernel()
        run = self.finish(request)
        self.assertLess(time.monotonic() - started, INTERRUPT_SECONDS)
        self.assertEqual(run.reply["ename"], "Interrupted")

    def assert_ended(self, processes: list[Path]) -> None:
        self.assertGreater(len(processes), 1, "Coq should be among them")
        deadline = time.monotonic() + 30
        while any(map(is_running, processes)) and time.monotonic() < deadline:
            time.sleep(0.1)
        self.assertEqual(list(filter(is_running, processes)), [])

    def test_printing_streams_and_an_sml_loop_is_interrupted(self) -> None:
        self.ok("val x = 1")
        request = self.send(f'val x = 2 val y = (print "started"; {LOOP})')
        self.assertEqual(self.wait_for(request, "stream")["text"], "started")
        self.assertTrue(self.client.hb_channel.is_beating())
        self.interrupt(request)
        self.assertIn("val it = 1 : int", self.ok("x").text)

    def test_interrupt_as_the_cell_starts(self) -> None:
        for _ in range(5):
            request = self.send(LOOP)
            self.wait_for(request, "execute_input")
            self.interrupt(request)

    def test_looping_tactic_is_interrupted_and_its_proof_goes_on(self) -> None:
        self.ok(coq(COMMUTE))
        request = self.send(coq(f"Check 12345. {ENDLESS}."))
        self.until(request, "12345")
        self.interrupt(request)
        self.ok(coq("lia. Qed."))

    def test_waiting_for_input_is_interrupted(self) -> None:
        request = self.send("TextIO.inputLine TextIO.stdIn", allow_stdin=True)
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.interrupt(request)

    def test_interrupt_while_idle_is_forgotten(self) -> None:
        self.manager.interrupt_kernel()
        time.sleep(0.5)
        self.ok("val x = 1")

    def test_bad_messages_are_dropped(self) -> None:
        stranger = Session(key=b"not the key")
        for channel in (self.client.shell_channel, self.client.control_channel):
            for kind, content in (
                ("execute_request", {"code": "val unsigned = 1"}),
                ("shutdown_request", {"restart": False}),
            ):
                channel.socket.send_multipart(stranger.serialize(stranger.msg(kind, content)))
            channel.socket.send_multipart([b"no delimiter"])
            channel.socket.send_multipart([b"<IDS|MSG>", b"too few frames"])
            channel.send(self.client.session.msg("unheard_of_request", {}))
        self.assertIn("unsigned", self.fails("unsigned").text)
        request = self.send(LOOP)
        self.wait_for(request, "execute_input")
        self.interrupt(request)

    def test_kernel_names_itself(self) -> None:
        self.assertEqual(self.reply_to(self.client.kernel_info())["implementation"], "smltocoq")

    def test_comm_is_closed_at_once(self) -> None:
        content = {"comm_id": "mine", "target_name": "jupyter.widget.control", "data": {}}
        request = self.client.session.msg("comm_open", content)
        self.client.shell_channel.send(request)
        closing = self.wait_for(request["header"]["msg_id"], "comm_close")
        self.assertEqual(closing, {"comm_id": "mine", "data": {}})
        for target in (None, "jupyter.widget"):
            reply = self.reply_to(self.client.comm_info(target))
            self.assertEqual(reply, {"status": "ok", "comms": {}})

    def test_ipc_is_refused_with_the_way_out(self) -> None:
        folder = self.enterContext(tempfile.TemporaryDirectory())
        manager = KernelManager(kernel_name=KERNEL, transport="ipc", ip=f"{folder}/kernel")
        manager.start_kernel(stderr=subprocess.PIPE)
        self.addCleanup(manager.shutdown_kernel, now=True)
        kernel = manager.provisioner.process
        self.assertEqual(kernel.wait(PATIENCE), 2)
        with kernel.stderr as log:
            self.assertRegex(log.read().decode(), "cannot use the ipc transport.*transport=tcp")

    def test_restart_forgets_everything_and_leaves_no_process(self) -> None:
        self.ok("val forgotten = 1")
        kernel = self.manager.provisioner.process
        processes = family(kernel.pid)
        self.wait_for(self.send(LOOP), "execute_input")
        self.manager.restart_kernel()
        self.assertEqual(kernel.returncode, 0)
        self.assert_ended(processes)
        self.client.wait_for_ready(PATIENCE)
        self.assertEqual(self.fails("forgotten").reply["execution_count"], 1)

    def test_kernel_ends_with_its_jupyter(self) -> None:
        jupyter = self.enterContext(subprocess.Popen(["cat"], stdin=subprocess.PIPE))
        manager, client = start_new_kernel(
            kernel_name=KERNEL,
            startup_timeout=PATIENCE,
            independent=True,
            env=os.environ | {"JPY_PARENT_PID": str(jupyter.pid)},
        )
        self.addCleanup(manager.shutdown_kernel, now=True)
        self.addCleanup(client.stop_channels)
        client.execute("val x = 1", reply=True, timeout=PATIENCE)
        processes = family(manager.provisioner.process.pid)
        jupyter.communicate()
        self.assert_ended(processes)
