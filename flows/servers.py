"""The Prefect and MLflow servers, as child processes on loopback."""

import os
import subprocess
import sys
import time
import urllib.request
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from knockon.clock import DAY_S
from knockon.errors import KnockonError
from knockon.home import Home
from knockon.loopback import HOST, address, bound
from knockon.redaction import redacted

# A first start builds the server's database, which is slow on a busy machine.
START_S = 240
# Run as a script, so that it imports nothing of ours.
_TETHER = Path(__file__).with_name("tether.py")
_SERVED = "prefect-url"
_direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


@dataclass(frozen=True)
class Child:
    name: str
    process: subprocess.Popen[bytes]
    log_file: Path

    def check(self) -> None:
        if self.process.poll() is not None:
            said = self.log_file.read_text(errors="replace").strip().rpartition("\n")[2]
            raise KnockonError(f"{self.name} has stopped: {redacted(said)} (see {self.log_file})")

    def wait_for(self, url: str) -> None:
        deadline = time.monotonic() + START_S
        while not answers(url):
            self.check()
            if time.monotonic() > deadline:
                raise KnockonError(f"{self.name} did not start in time (see {self.log_file})")
            time.sleep(0.2)


def answers(url: str) -> bool:
    try:
        with _direct.open(url, timeout=5):
            return True
    except OSError:
        return False


@contextmanager
def announced(home: Home, api_url: str) -> Iterator[None]:
    """Tell runs in this home of the server that `serve` keeps for it."""
    (served := home.working / _SERVED).write_text(f"{api_url}\n{home.folder}", encoding="utf-8")
    try:
        yield
    finally:
        served.unlink(missing_ok=True)


def served_url(home: Home) -> str | None:
    """A copy of a home that is being served has the note too, but not the server."""
    note = home.working / _SERVED
    url, _, folder = (note.read_text(encoding="utf-8") if note.exists() else "").partition("\n")
    return url if folder == str(home.folder) and answers(f"{url}/health") else None


def free_port(wanted: int = 0, option: str = "--prefect-port or --mlflow-port") -> int:
    """The port wanted, or any for 0."""
    with bound(wanted, option) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def child(home: Home, name: str, module: Sequence[str], env: Mapping[str, str]) -> Iterator[Child]:
    """`python -m` the module until the block ends, with its output in a log file."""
    home.make(home.working)
    log_file = home.working / f"{name.lower()}.log"
    with log_file.open("wb") as output:
        process = subprocess.Popen(
            [sys.executable, "-P", str(_TETHER), sys.executable, "-m", *module],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.STDOUT,
            cwd=home.working,
            env={**os.environ, **env},
            start_new_session=True,
        )
    # Leaving the block closes the pipe, which stops the child, and waits for it.
    with process:
        yield Child(name, process, log_file)


@contextmanager
def prefect_server(home: Home, port: int, serving: bool) -> Iterator[Child]:
    """With `serving` it has a UI and a scheduler; without, it only records one flow."""
    flags = ["--ui", "--scheduler"] if serving else ["--no-ui", "--no-scheduler"]
    env = {
        **prefect_environment(home, port),
        "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(home.working / "prefect" / "ui"),
        "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
        # Otherwise any page open in the user's browser could start flows.
        "PREFECT_SERVER_API_CORS_ALLOWED_ORIGINS": f"{address(port)},http://localhost:{port}",
        "PREFECT_SERVER_SERVICES_DB_VACUUM_ENABLED": "events,flow_runs",
        "PREFECT_SERVER_SERVICES_DB_VACUUM_RETENTION_PERIOD": str(
            home.settings.nightly.keep_nights * DAY_S
        ),
    }
    start = ["prefect", "server", "start", "--host", HOST, "--port", str(port), *flags]
    with child(home, "Prefect", start, env) as server:
        yield server


def prefect_environment(home: Home, port: int) -> dict[str, str]:
    return {
        "PREFECT_HOME": str(home.working / "prefect"),
        "PREFECT_API_URL": f"{address(port)}/api",
    }


@contextmanager
def mlflow_server(home: Home, store_uri: str, port: int) -> Iterator[Child]:
    start = ["mlflow", "server", "--workers", "1"]
    place = ["--host", HOST, "--port", str(port)]
    # Experiments made in the UI keep their files in the home too.
    artifacts = ["--artifacts-destination", str(home.mlruns / "artifacts")]
    env = {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false", "MLFLOW_ENABLE_AI_GATEWAY": "false"}
    # Not an argument, since it may hold a password and any user can list those.
    env["MLFLOW_BACKEND_STORE_URI"] = store_uri
    with child(home, "MLflow", [*start, *place, *artifacts], env) as server:
        yield server
