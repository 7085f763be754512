"""A real Jupyter client for the installed kernel, which the tests find through JUPYTER_PATH."""

import copy
import unittest
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import KernelManager, start_new_kernel
from nbclient import NotebookClient
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_notebook

KERNEL = "smltocoq"
PATIENCE = 180  # Seconds. A first start compiles the Coq library.
BOOKKEEPING = ("status", "execute_input")
# A goal, and a tactic that works on it for ever.
COMMUTE = "Lemma commute (a b : Z) : a + b = b + a + 0. Proof."
ENDLESS = "repeat rewrite Z.add_comm"
SLOW = f"%%coq\nCheck 12345. {COMMUTE} try timeout 2 {ENDLESS}. lia. Qed."

Message = dict[str, Any]


@dataclass
class Run:
    """The reply to an execute request, and what was published for it."""

    reply: Message
    outputs: list[Message]

    @property
    def status(self) -> str:
        return self.reply["status"]

    @property
    def kinds(self) -> list[str]:
        return [output["msg_type"] for output in self.outputs]

    @property
    def page(self) -> list[NotebookNode]:
        """The outputs that a notebook is left with, after clearing and updating, by nbclient."""
        cell = new_code_cell()
        client = NotebookClient(new_notebook(cells=[cell]))
        client.reset_execution_trackers()
        client.clear_before_next_output = False
        for output in copy.deepcopy(self.outputs):
            client.process_message(output, cell, 0)
        return cell.outputs

    @property
    def text(self) -> str:
        """All that a console would show."""
        parts = []
        for output in self.outputs:
            content = output["content"]
            parts.append(content.get("text") or content.get("data", {}).get("text/plain", ""))
            parts.extend(content.get("traceback", []))
        return "\n".join(parts)

    @property
    def html(self) -> str:
        """All that a notebook is left showing as HTML."""
        return "".join(output.get("data", {}).get("text/html", "") for output in self.page)


class KernelCase(unittest.TestCase):
    """The tests of a class share one kernel, and each starts from an empty session."""

    manager: KernelManager
    client: BlockingKernelClient

    @classmethod
    def setUpClass(cls) -> None:
        cls.manager, cls.client = start_new_kernel(kernel_name=KERNEL, startup_timeout=PATIENCE)
        cls.addClassCleanup(cls.manager.shutdown_kernel)
        cls.addClassCleanup(cls.client.stop_channels)

    def setUp(self) -> None:
        self.ok("%reset")

    def send(
        self, code: str, cell: str | None = None, deleted: Sequence[str] = (), **options: Any
    ) -> str:
        """Asks to run a cell. With an id it also lists the deleted cells, as JupyterLab does."""
        content = {
            "code": code,
            "silent": False,
            "store_history": True,
            "user_expressions": {},
            "allow_stdin": False,
            "stop_on_error": True,
        }
        metadata = {"cellId": cell, "deletedCells": list(deleted)} if cell else {}
        request = self.client.session.msg("execute_request", content | options, metadata=metadata)
        self.client.shell_channel.send(request)
        return request["header"]["msg_id"]

    def reply_to(self, request: str) -> Message:
        while True:
            reply = self.client.get_shell_msg(timeout=PATIENCE)
            if reply["parent_header"]["msg_id"] == request:
                return reply["content"]

    def next_published(self, request: str) -> Message:
        while True:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                return message

    def wait_for(self, request: str, kind: str) -> Message:
        """The content of the next message of a kind, which must come before the cell ends."""
        while (message := self.next_published(request))["msg_type"] != kind:
            self.assertNotEqual(message["content"].get("execution_state"), "idle", f"no {kind}")
        return message["content"]

    def until(self, request: str, part: str) -> list[Message]:
        """The outputs up to the first that holds a text, which must come before the cell ends."""
        outputs: list[Message] = []
        while not outputs or part not in str(outputs[-1]["content"]):
            message = self.next_published(request)
            self.assertNotEqual(message["content"].get("execution_state"), "idle", f"no {part}")
            if message["msg_type"] not in BOOKKEEPING:
                outputs.append(message)
        return outputs

    def finish(self, request: str, earlier: Sequence[Message] = ()) -> Run:
        outputs = list(earlier)
        while (message := self.next_published(request))["content"] != {"execution_state": "idle"}:
            if message["msg_type"] not in BOOKKEEPING:
                outputs.append(message)
        return Run(self.reply_to(request), outputs)

    def ok(self, code: str, cell: str | None = None, **options: Any) -> Run:
        run = self.finish(self.send(code, cell, **options))
        self.assertEqual(run.status, "ok", f"{code}\n{run.text}")
        return run

    def fails(self, code: str, cell: str | None = None, **options: Any) -> Run:
        run = self.finish(self.send(code, cell, **options))
        self.assertEqual(run.status, "error", f"{code}\n{run.text}")
        return run


def coq(sentences: str) -> str:
    return "%%coq\n" + sentences
