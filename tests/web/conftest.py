"""A real server on a free loopback port, and real Chromium to drive it."""

import os
import shutil
import threading
from contextlib import contextmanager

import httpx
import pytest
from typer.testing import CliRunner

from normcheck.cli.app import app
from normcheck.web.app import create_app
from normcheck.web.server import address_of, listen, server_for

PATIENCE_SECONDS = 120


@contextmanager
def _serving(**options):
    server = server_for(create_app(**options))
    with listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        with httpx.Client(base_url=address_of(listener), trust_env=False, timeout=PATIENCE_SECONDS) as client:
            try:
                yield client
            finally:
                server.should_exit = True
        thread.join()


@pytest.fixture
def serving():
    """For a server with other options. It too listens on 127.0.0.1, whatever host it is told of."""
    return _serving


@pytest.fixture(scope="module")
def server_options():
    return {}


@pytest.fixture(scope="module")
def client(server_options):
    with _serving(**server_options) as client:
        yield client


@pytest.fixture
def cli():
    def run(*arguments):
        return CliRunner().invoke(
            app, list(map(str, arguments)), env={"LC_ALL": "C.UTF-8"}, catch_exceptions=False
        )

    return run


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the browser tests need chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, client):
    """The start, in Russian. The test fails if a script does, or if anything is sought from another address."""
    address, faults = str(client.base_url).rstrip("/") + "/", []
    context = browser.new_context(base_url=address, locale="ru-RU", viewport={"width": 1360, "height": 860})
    context.set_default_timeout(PATIENCE_SECONDS * 1000)
    context.on("weberror", lambda error: faults.append(error.error.stack))
    context.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    context.on("request", lambda r: r.url.removeprefix("blob:").startswith(address) or faults.append(r.url))
    page = context.new_page()
    page.goto("/")
    yield page
    context.close()
    assert not faults
