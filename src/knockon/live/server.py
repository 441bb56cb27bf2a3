"""The board's routes, served on loopback from a thread of their own."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from email.utils import format_datetime
from functools import lru_cache
from importlib.resources import files

import uvicorn
from fastapi import FastAPI, HTTPException, Response
from fastapi.middleware.trustedhost import TrustedHostMiddleware
from fastapi.responses import HTMLResponse, JSONResponse
from jinja2 import Environment

from knockon.export import in_zone, times_as_text
from knockon.live.board import board
from knockon.live.state import Issue, State
from knockon.live.trip_updates import trip_updates
from knockon.loopback import HOST, address, bound

_FRESH = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}
_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src data:"
)


def application(state: Callable[[], State]) -> FastAPI:
    app = FastAPI(openapi_url=None)
    # Otherwise any page open in the user's browser could read it under a name of its own.
    app.add_middleware(TrustedHostMiddleware, allowed_hosts=[HOST, "localhost"])
    encoded = lru_cache(maxsize=1)(trip_updates)

    def issued(content: Callable[[Issue], str | bytes], media_type: str) -> Response:
        if (issue := (now := state()).issue) is None:
            raise HTTPException(503, f"There is no forecast yet. {now.fault or ''}".strip())
        issued_at = {"Last-Modified": format_datetime(issue.issued_at, usegmt=True)}
        return Response(content(issue), media_type=media_type, headers=_FRESH | issued_at)

    @app.get("/")
    def page() -> Response:
        template = Environment(autoescape=True).from_string(_packaged("board.html"))
        return HTMLResponse(
            template.render(state=state()), headers=_FRESH | {"Content-Security-Policy": _POLICY}
        )

    @app.get("/board.css")
    def style() -> Response:
        return Response(
            _packaged("style.css", "report") + _packaged("board.css"), media_type="text/css"
        )

    @app.get("/board.js")
    def script() -> Response:
        return Response(_packaged("board.js"), media_type="text/javascript")

    @app.get("/board.json")
    def shown(station: str | None = None, run: str | None = None) -> Response:
        return JSONResponse(board(state(), station, run), headers=_FRESH)

    @app.get("/forecast.json")
    def forecast() -> Response:
        zone = state().zone
        return issued(
            lambda one: times_as_text(in_zone(one.forecast, zone)).write_json(), "application/json"
        )

    @app.get("/trip-updates.pb")
    def updates() -> Response:
        return issued(encoded, "application/x-protobuf")

    @app.get("/health")
    def health() -> Response:
        told = state().health()
        return JSONResponse(told, 200 if told["status"] == "ok" else 503, _FRESH)

    return app


@contextmanager
def serving(state: Callable[[], State], port: int) -> Iterator[str]:
    """Gives the board's address."""
    config = uvicorn.Config(
        application(state), log_config=None, access_log=False, timeout_graceful_shutdown=2
    )
    server = uvicorn.Server(config)
    with bound(port, "--port") as listener:
        listener.listen()
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        url = address(listener.getsockname()[1])
        thread.start()
        try:
            yield url
        finally:
            server.should_exit = True
            thread.join()


def _packaged(name: str, package: str = "live") -> str:
    return (files(f"knockon.{package}") / "page" / name).read_text("utf-8")
