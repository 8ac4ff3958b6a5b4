"""Puts the server together."""

import mimetypes
from importlib.metadata import version

from anyio import CapacityLimiter
from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from normcheck.api import Checker
from normcheck.folders import data_folder
from normcheck.web import api, desk, pages, training
from normcheck.web.guard import MAX_REQUEST_MEGABYTES, Guard
from normcheck.web.problems import answer_errors


def create_app(
    host: str = "127.0.0.1", megabytes: int = MAX_REQUEST_MEGABYTES, office: Checker | None = None
) -> FastAPI:
    app = FastAPI(
        title="Normcheck",
        summary="Checks a building design against Soviet structural design documents.",
        version=version("normcheck"),
        openapi_url="/api/v1/openapi.json",
        # These two pages load their scripts from the network.
        docs_url=None,
        redoc_url=None,
    )
    app.add_api_route("/openapi.json", app.openapi, include_in_schema=False)
    app.state.office = office or Checker()
    app.state.solves = CapacityLimiter(api.SOLVES_AT_ONCE)
    app.add_middleware(Guard, host=host, megabytes=megabytes)
    answer_errors(app)
    for router in (api.router, desk.router, pages.router, training.router):
        app.include_router(router)
    # The registry of some Windows machines calls scripts plain text, and browsers then refuse them.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(directory=data_folder("templates") / "web" / "static"))
    return app
