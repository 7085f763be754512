"""A lesson's page in each of Jupyter's front ends."""

import base64
import shutil
import subprocess
import tempfile
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Self

from selenium.webdriver import ActionChains, Chrome, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

from browser import PATH, chromium, jupyter
from client import PATIENCE


class Page(ABC):
    """An open notebook whose kernel is ready. It is worked by the keys and the menus."""

    name: str  # As SMLTOCOQ_FRONT_ENDS has it.
    program: str
    version: int
    options: tuple[str, ...] = ()
    route = "notebooks"
    # Selectors.
    code_cell: str
    editor: str
    output: str
    # Scripts.
    is_ready: str
    is_idle: str
    clear_outputs: str

    def __init__(self, driver: Chrome) -> None:
        self.driver = driver

    @classmethod
    def absence(cls) -> str | None:
        """Why this front end cannot be used here, if it cannot."""
        program = shutil.which(cls.program, path=PATH)
        if program is None:
            return f"{cls.program} is not installed"
        found = subprocess.check_output([program, "--version"], text=True).strip()
        if not found.startswith(f"{cls.version}."):
            return f"{cls.program} is version {found}, not {cls.version}"
        return None

    @classmethod
    @contextmanager
    def open(cls, lesson: str) -> Iterator[Self]:
        with ExitStack() as stack:
            home = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            server = stack.enter_context(jupyter(home, cls.program, cls.options))
            page = cls(stack.enter_context(chromium(home / "profile")))
            page.driver.get(f"{server['url']}{cls.route}/{lesson}?token={server['token']}")
            page.wait_until(cls.is_ready)
            yield page

    def evaluate(self, script: str, *arguments: Any) -> Any:
        return self.driver.execute_script("return " + script, *arguments)

    def wait_until(self, script: str) -> None:
        WebDriverWait(self.driver, PATIENCE, 0.2).until(lambda _: self.evaluate(script), script)

    def find(self, selector: str) -> list[WebElement]:
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def cell_with(self, code: str) -> WebElement:
        return next(cell for cell in self.find(self.code_cell) if code in self.editor_of(cell).text)

    def editor_of(self, cell: WebElement) -> WebElement:
        return cell.find_element(By.CSS_SELECTOR, self.editor)

    def shown_by(self, cell: WebElement) -> str:
        return "\n".join(part.text for part in cell.find_elements(By.CSS_SELECTOR, self.output))

    def run_all(self) -> None:
        """Runs every cell, with the stored outputs out of the way."""
        self.evaluate(self.clear_outputs)
        self.choose_run_all()
        self.wait_for_output(self.find(self.code_cell)[-1])

    def run_as(self, cell: WebElement, code: str) -> str:
        """Replaces the code of a cell, runs it, and gives the text of its outputs."""
        self.evaluate(self.clear_outputs)
        self.editor_of(cell).click()
        self.press_control("a")
        self.driver.execute_cdp_cmd("Input.insertText", {"text": code})
        WebDriverWait(self.driver, PATIENCE).until(lambda _: self.holds(cell, code))
        self.press_control(Keys.ENTER)
        self.wait_for_output(cell)
        return self.shown_by(cell)

    def holds(self, cell: WebElement, code: str) -> bool:
        return self.editor_of(cell).text.split() == code.split()

    def delete(self, cell: WebElement) -> None:
        self.editor_of(cell).click()
        ActionChains(self.driver).send_keys(Keys.ESCAPE).pause(0.5).send_keys("dd").perform()
        WebDriverWait(self.driver, PATIENCE).until(lambda _: cell not in self.find(self.code_cell))

    def press_control(self, key: str) -> None:
        keys = ActionChains(self.driver)
        keys.key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

    def wait_for_output(self, cell: WebElement) -> None:
        WebDriverWait(self.driver, PATIENCE, 0.2).until(lambda _: self.shown_by(cell))
        self.wait_until(self.is_idle)

    @abstractmethod
    def choose_run_all(self) -> None: ...

    @abstractmethod
    def sanitised(self, html: str) -> str:
        """What is left of an output in a notebook that is not trusted."""


class Notebook6(Page):
    name = "notebook6"
    program = "jupyter-notebook"
    version = 6
    code_cell = ".code_cell"
    editor = ".CodeMirror-code"
    output = ".output_subarea"
    is_ready = (
        "window.Jupyter?.notebook?.kernel?.info_reply?.status && Jupyter.notebook._fully_loaded"
        " && Jupyter.notebook.kernel.is_connected() && !Jupyter.notebook.kernel_busy"
    )
    is_idle = (
        "!Jupyter.notebook.kernel_busy"
        " && Jupyter.notebook.get_cells().every(cell => cell.input_prompt_number != '*')"
    )
    clear_outputs = "Jupyter.notebook.clear_all_output()"

    def choose_run_all(self) -> None:
        self.driver.find_element(By.LINK_TEXT, "Cell").click()
        self.driver.find_element(By.LINK_TEXT, "Run All").click()

    def sanitised(self, html: str) -> str:
        return self.evaluate("require('base/js/security').sanitize_html(arguments[0])", html)


class Lab(Page):
    name = "lab"
    program = "jupyter-lab"
    version = 4
    options = ("--expose-app-in-browser",)
    route = "lab/tree"
    code_cell = ".jp-CodeCell"
    editor = ".cm-content"
    output = ".jp-OutputArea-output"
    panel = "window.jupyterapp?.shell.currentWidget"
    is_idle = f"{panel}?.sessionContext?.session?.kernel?.status == 'idle'"
    is_ready = is_idle + " && !document.getElementById('jupyterlab-splash')"
    clear_outputs = "jupyterapp.commands.execute('notebook:clear-all-cell-outputs')"

    def choose_run_all(self) -> None:
        for kind, label in (("MenuBar", "Run"), ("Menu", "Run All Cells")):
            next(item for item in self.find(f".lm-{kind}-itemLabel") if item.text == label).click()

    def sanitised(self, html: str) -> str:
        sanitiser = self.panel + ".content.rendermime.sanitizer"
        return self.evaluate(sanitiser + ".sanitize(arguments[0])", html)

    def photograph(self, file: Path, cells: int) -> None:
        """Saves a picture of the page from its top to the end of so many cells."""
        self.find(".jp-Cell .jp-InputPrompt")[0].click()
        height = self.find(".jp-Cell")[cells].rect["y"]
        clip = {"x": 0, "y": 0, "width": self.evaluate("innerWidth"), "height": height, "scale": 1}
        picture = self.driver.execute_cdp_cmd("Page.captureScreenshot", {"clip": clip})
        file.write_bytes(base64.b64decode(picture["data"]))


class Notebook7(Lab):
    """It is built from JupyterLab's parts."""

    name = "notebook7"
    program = "jupyter-notebook"
    version = 7
    route = "notebooks"
