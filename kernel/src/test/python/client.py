"""A real Jupyter client for the installed kernel, which the tests find through JUPYTER_PATH."""

import unittest
from dataclasses import dataclass
from typing import Any

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import KernelManager, start_new_kernel

KERNEL = "smltocoq"
PATIENCE = 180  # Seconds. A first start compiles the Coq library.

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
        bundles = (output["content"].get("data", {}) for output in self.outputs)
        return "".join(bundle.get("text/html", "") for bundle in bundles)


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

    def send(self, code: str, cell: str | None = None, **options: Any) -> str:
        """Asks to run a cell, with its id if one is given, as JupyterLab does."""
        content = {
            "code": code,
            "silent": False,
            "store_history": True,
            "user_expressions": {},
            "allow_stdin": False,
            "stop_on_error": True,
        }
        metadata = {"cellId": cell} if cell else {}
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

    def finish(self, request: str) -> Run:
        outputs = []
        while (message := self.next_published(request))["content"] != {"execution_state": "idle"}:
            if message["msg_type"] not in ("status", "execute_input"):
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
