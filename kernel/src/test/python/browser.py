"""A real Jupyter server, started by `smltocoq notebook`, and headless Chromium."""

import json
import os
import shutil
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from selenium.webdriver import Chrome, ChromeOptions
from selenium.webdriver.chrome.service import Service

from client import PATIENCE

# Jupyter's own programs come first, so that they run with the Python that runs the tests.
PATH = os.defpath + os.pathsep + os.environ["PATH"]
# The window is tall enough for a lesson, because JupyterLab draws only the cells that are in view.
CHROMIUM_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    " --disable-component-update --disable-sync --disable-dev-shm-usage --no-proxy-server"
    " --hide-scrollbars --window-size=1180,2600"
).split() + ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
OFFLINE_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "extensionmanager-extension/plugin": {"enabled": False},
}


@contextmanager
def jupyter(home: Path, program: str, options: Sequence[str]) -> Iterator[dict[str, Any]]:
    """Serves the lessons for a user who lacks the kernel, and gives the server's details."""
    for plugin, settings in OFFLINE_SETTINGS.items():
        file = home / f"config/lab/user-settings/@jupyterlab/{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True)
        file.write_text(json.dumps(settings))
    # The toolbar that follows the active cell can send Notebook 7's widgets into an endless loop.
    no_toolbar = {"disabledExtensions": {"@jupyterlab/cell-toolbar-extension": True}}
    (home / "config/labconfig").mkdir()
    (home / "config/labconfig/page_config.json").write_text(json.dumps(no_toolbar))
    # This user's Jupyter usually serves another folder.
    usual = {"ServerApp": {"root_dir": str(home)}, "NotebookApp": {"notebook_dir": str(home)}}
    (home / "config/jupyter_config.json").write_text(json.dumps(usual))
    # Where both are installed, smltocoq would never choose Notebook.
    if program != "jupyter-lab" and shutil.which("jupyter-lab", path=PATH):
        (home / "jupyter-lab").symlink_to(shutil.which(program, path=PATH))
    environment = os.environ | {
        "JUPYTER_DATA_DIR": str(home / "data"),
        "JUPYTER_CONFIG_DIR": str(home / "config"),
        "JUPYTER_RUNTIME_DIR": str(home / "runtime"),
        "JUPYTER_PATH": "",
        "PATH": str(home) + os.pathsep + PATH,
    }
    command = [os.environ["SMLTOCOQ"], "notebook", "--", "--no-browser", "--ip=127.0.0.1", *options]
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
