"""Prefect, the scheduled deployment and the MLflow UI, until they are stopped."""

import time
from contextlib import ExitStack, suppress

from filelock import FileLock, Timeout

from knockon.errors import KnockonError
from knockon.flows import servers
from knockon.flows.servers import Child
from knockon.home import Home, HomeLike, open_home
from knockon.loopback import address, stopping_at_sigterm
from knockon.progress import log
from knockon.redaction import redacted
from knockon.tracking.store import tracking_uri
from knockon.warehouse.meta import railway_zone


def serve(
    *, prefect_port: int | None = None, mlflow_port: int | None = None, home: HomeLike = None
) -> None:
    """Serve `nightly/knockon` and the MLflow UI on loopback, until Ctrl-C or SIGTERM.

    If the settings name a feed, `live` follows it too.
    """
    home = open_home(home)
    settings = home.settings.nightly
    schedule = f"'{settings.cron}' in {railway_zone(home)}"
    with suppress(KeyboardInterrupt), stopping_at_sigterm(), ExitStack() as stack:
        _claim(home, stack)
        prefect_port = servers.free_port(prefect_port or settings.prefect_port)
        log.info("Starting Prefect and MLflow ...")
        prefect = stack.enter_context(servers.prefect_server(home, prefect_port, serving=True))
        mlflow_urls, mlflow = _mlflow(home, mlflow_port or settings.mlflow_port, stack)
        api_url = f"{address(prefect_port)}/api"
        prefect.wait_for(f"{api_url}/health")
        runner = _runner(home, prefect_port, stack)
        board_url, live = _live(home, stack)
        stack.enter_context(servers.announced(home, api_url))
        stack.callback(log.info, "Stopping ...")
        print(
            f"Prefect UI  {address(prefect_port)}\n"
            f"Inbox       {home.inbox}\n"
            f"{board_url}"
            f"MLflow UI   {mlflow_urls}\n"
            f"nightly/knockon runs at {schedule}. To run it now:\n"
            f"  PREFECT_API_URL={api_url} prefect deployment run nightly/knockon\n"
            "Ctrl-C stops everything.",
            flush=True,
        )
        while True:
            for child in (prefect, runner, *mlflow, *live):
                child.check()
            time.sleep(1)


def _claim(home: Home, stack: ExitStack) -> None:
    for folder in (home.working, home.inbox):
        home.make(folder)
    try:
        stack.enter_context(FileLock(home.working / "serve.lock", blocking=False))
    except Timeout:
        raise KnockonError(f"{home.folder} is being served already") from None


def _mlflow(home: Home, port: int, stack: ExitStack) -> tuple[str, list[Child]]:
    """The UI's addresses, and its process unless the user has a tracking server."""
    from knockon.tracking.experiments import error_pages

    if (uri := tracking_uri(home)).startswith("http"):
        return redacted(uri), []
    url = address(servers.free_port(port))
    # This also makes the store, so that the server and a first flow do not both make it.
    pages = [f"  {name:<10} {url}{page}" for name, page in error_pages(home).items()]
    server = stack.enter_context(servers.mlflow_server(home, uri, port))
    server.wait_for(f"{url}/health")
    return "\n".join([url, "Each night's gain over the best simple rule, MAD and RMSE:", *pages]), [
        server
    ]


def _live(home: Home, stack: ExitStack) -> tuple[str, list[Child]]:
    """The board's line of the summary, and its process, if there is a feed."""
    if not home.settings.live.feed:
        return "", []
    command = ["knockon.cli.main", "--home", str(home.folder), "live"]
    url = address(servers.free_port(home.settings.live.port, "live.port in knockon.toml"))
    live = stack.enter_context(servers.child(home, "Live", command, {}))
    live.wait_for(url)
    return f"Live board  {url}\n", [live]


def _runner(home: Home, prefect_port: int, stack: ExitStack) -> Child:
    (deployed := home.working / "deployed").unlink(missing_ok=True)
    module = ["knockon.flows.deployment", str(home.folder)]
    env = servers.prefect_environment(home, prefect_port)
    runner = stack.enter_context(servers.child(home, "Runner", module, env))
    while not deployed.exists():
        runner.check()
        time.sleep(0.2)
    return runner
