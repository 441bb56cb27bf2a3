"""The examples on a page of the docs, run as a reader would run them."""

import os
import re
import shlex
import subprocess
import tomllib
from contextlib import ExitStack
from pathlib import Path

from support.processes import BIN, PATIENCE_S, read_until

from knockon.flows import servers
from knockon.home import open_home
from knockon.loopback import HOST
from knockon.policies.costs import Costs
from knockon.settings import Settings
from knockon.warehouse.events import service_dates

ROOT = Path(__file__).parents[2]
PAGES = [*ROOT.glob("*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^ *```(\w*) ?(\S*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
RUN, SHOWN = ("sh", "python", "toml"), ("text", "csv", "json", "ini")
# The commands that go on until they are stopped, and what each says once it is ready.
SERVERS = {
    "knockon serve": "Ctrl-C",
    "knockon live": "Forecasting by",
    "prefect worker start": "started!",
    "dask scheduler": "Scheduler at",
    "dask worker": "Registered to",
    "mlflow models serve": "Uvicorn running",
}
# The reader's shorter simulation stands for the demo, and its last day for the demo's.
DEMO = ["knockon", "--home", "knockon-demo"]
PORTS = ("4200", "4300", "5000", "5001", "8786")


def examples(page):
    """Each one's language, the name of its file if it is one, and its text."""
    text = page.read_text(encoding="utf-8")
    in_tables = re.findall(r"^\| .*\? \| `(knockon [^`]+)` \|$", text, re.MULTILINE)
    return [("sh", "", line) for line in in_tables] + FENCE.findall(text)


class Reader(ExitStack):
    """Hosts become loopback and ports free ones."""

    def __init__(self, knockon, monkeypatch):
        super().__init__()
        self.knockon, self.monkeypatch = knockon, monkeypatch
        self.ports = {port: str(servers.free_port()) for port in PORTS}
        self.names = {}
        monkeypatch.setenv("PATH", f"{BIN}{os.pathsep}{os.environ['PATH']}")

    def follow(self, language, file, text):
        if file:
            Path(file).write_text(text, encoding="utf-8")
        elif language == "toml":
            values = tomllib.loads(text)
            (Settings if values.keys() <= Settings.model_fields.keys() else Costs).model_validate(
                values
            )
        elif language == "python":
            exec(text, self.names)
        elif language == "sh":
            for line in filter(None, self._here(text).replace("\\\n", " ").splitlines()):
                self._command(line)

    def _here(self, text):
        text = re.sub(r"\w+\.example\b", HOST, text)
        text = text.replace("/srv/railway", os.environ["KNOCKON_HOME"]).replace(
            "~/", f"{Path.cwd()}/"
        )
        return re.sub(rf"(?<=[: ])({'|'.join(PORTS)})\b", lambda port: self.ports[port[0]], text)

    def _command(self, line):
        words = shlex.split(os.path.expandvars(line), comments=True)
        if words[:3] == DEMO:
            words[1:3], line = [], line.replace(" ".join(DEMO), "knockon")
            words[-1] = str(service_dates(open_home())[-1])
        if ready := next((said for start, said in SERVERS.items() if line.startswith(start)), None):
            self._serve(words, ready)
        elif words[0] == "export":
            for word in words[1:]:
                self.monkeypatch.setenv(*word.split("=", 1))
        elif words[0] == "source":
            assert words[1] == ".venv/bin/activate"  # The tests' own environment stands for it.
        elif words[0] == "make":  # CI runs the targets themselves.
            subprocess.run([*words, "--dry-run"], cwd=ROOT, check=True, capture_output=True)
        elif words[0] == "knockon" and not {"|", ">"} & set(words):
            call = self.knockon(*words[1:], home=open_home())
            assert call.status == 0, f"{line}\n{call.err}"
        else:
            subprocess.run(
                ["bash", "-eo", "pipefail", "-c", line],
                check=True,
                timeout=PATIENCE_S,
                stdin=subprocess.DEVNULL,
            )

    def _serve(self, words, ready):
        if words[1] == "live":
            words += ["--port", self.ports["4300"]]
        elif words[0] == "knockon":
            words += ["--prefect-port", self.ports["4200"], "--mlflow-port", self.ports["5000"]]
        if words[0] == "dask":
            words += [
                "--host",
                HOST,
                "--no-dashboard",
                "--dashboard-address",
                f"{HOST}:0",
            ]
        output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        tethered = [BIN / "python", "-P", servers._TETHER, *words]
        env = os.environ | {"PYTHONUNBUFFERED": "1"}
        process = subprocess.Popen(tethered, stdin=subprocess.PIPE, env=env, **output)
        self.callback(process.communicate)
        read_until(process, ready)
