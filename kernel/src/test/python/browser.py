"""A lesson in the real Jupyter Notebook, started by `smltocoq notebook`, in headless Chromium."""

import base64
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from selenium.webdriver import Chrome, ChromeOptions
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

from client import PATIENCE

CHROMIUM_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    " --disable-component-update --disable-sync --disable-dev-shm-usage --no-proxy-server"
    " --hide-scrollbars --window-size=1180,1400"
).split() + ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]


@contextmanager
def jupyter(home: Path) -> Iterator[dict[str, Any]]:
    """Serves the lessons for a user who has never run Jupyter, and gives the server's details."""
    environment = os.environ | {
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_PATH": "",
        "PATH": os.defpath + os.pathsep + os.environ["PATH"],
    }
    command = [os.environ["SMLTOCOQ"], "notebook", "--", "--no-browser", "--ip=127.0.0.1"]
    log = home / "log"
    with log.open("w") as out:
        server = subprocess.Popen(command, cwd=home, env=environment, stdout=out, stderr=out)
    try:
        deadline = time.monotonic() + PATIENCE
        while not (details := "".join(map(Path.read_text, home.glob("runtime/*server-*.json")))):
            if server.poll() is not None or time.monotonic() > deadline:
                raise AssertionError("Jupyter did not start:\n" + log.read_text())
            time.sleep(0.2)
        yield json.loads(details)
    finally:
        server.terminate()
        server.wait(PATIENCE)


def chromium(profile: Path) -> Chrome:
    options = ChromeOptions()
    options.binary_location = shutil.which("chromium") or "chromium"
    for flag in CHROMIUM_FLAGS + [f"--user-data-dir={profile}"]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)


class NotebookPage:
    """An open notebook whose kernel is ready."""

    def __init__(self, driver: Chrome) -> None:
        self.driver = driver

    @classmethod
    @contextmanager
    def open(cls, lesson: str) -> Iterator["NotebookPage"]:
        with ExitStack() as stack:
            home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            server = stack.enter_context(jupyter(home))
            page = cls(stack.enter_context(chromium(home / "profile")))
            page.driver.get(f"{server['url']}notebooks/{lesson}?token={server['token']}")
            page.wait_until("window.Jupyter?.notebook?.kernel?.info_reply?.status")
            yield page

    def evaluate(self, script: str, *arguments: Any) -> Any:
        return self.driver.execute_script("return " + script, *arguments)

    def wait_until(self, script: str) -> None:
        WebDriverWait(self.driver, PATIENCE, 0.2).until(lambda _: self.evaluate(script))

    def find(self, selector: str) -> list[WebElement]:
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def run_all(self) -> None:
        """Clears the stored outputs, then chooses Run All from the menu."""
        self.driver.execute_script("Jupyter.notebook.clear_all_output()")
        self.driver.find_element(By.LINK_TEXT, "Cell").click()
        self.driver.find_element(By.LINK_TEXT, "Run All").click()
        self.wait_until_idle()

    def run_as(self, cell: WebElement, code: str) -> str:
        """Replaces the code of a cell, runs it, and gives the text of its outputs."""
        self.driver.execute_script(
            "const it = $(arguments[0]).data('cell'); it.set_text(arguments[1]); it.execute()",
            cell,
            code,
        )
        self.wait_until_idle()
        return cell.find_element(By.CLASS_NAME, "output").text

    def wait_until_idle(self) -> None:
        self.wait_until(
            "!Jupyter.notebook.kernel_busy && Jupyter.notebook.get_cells().every("
            " cell => cell.cell_type != 'code' || cell.input_prompt_number != '*')"
        )

    def photograph(self, file: Path, cells: int) -> None:
        """Saves a picture of the page from its top to the end of so many cells."""
        self.driver.execute_script("Jupyter.notebook.select(0); $('#site').stop(true).scrollTop(0)")
        paper = self.find("#notebook-container")[0].rect
        height = self.find(".cell")[cells].rect["y"]
        clip = {"x": paper["x"], "y": 0, "width": paper["width"], "height": height, "scale": 1}
        picture = self.driver.execute_cdp_cmd("Page.captureScreenshot", {"clip": clip})
        file.write_bytes(base64.b64decode(picture["data"]))
