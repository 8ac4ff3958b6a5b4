"""A real server on a free loopback port, and real Chromium to drive it."""

import os
import shutil
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import httpx
import pytest
from typer.testing import CliRunner

from normcheck.api import Checker
from normcheck.cli.app import app
from normcheck.web.app import create_app
from normcheck.web.server import address_of, listen, server_for

PATIENCE_SECONDS = 120
NO_OFFICE = Checker()
SCREEN = {"width": 1360, "height": 860}
PIXELS_PAINTED = 0.25
"""For each of the page's own. Nobody looks at them, and the layout is the same."""
FRUGAL = [
    "--single-process",
    "--disable-gpu",
    "--disable-software-rasterizer",
    "--disable-smooth-scrolling",
    "--num-raster-threads=1",
    "--js-flags=--no-maglev --no-turbofan --single-threaded",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,RenderDocument,"
    "BackForwardCache,PaintHolding,Translate,OptimizationHints",
]
"""Chromium's other processes, its own window and its optimising compilers only add to what a short test costs."""
LEAVE = """async () => {
  const isDesk = location.pathname === "/" && document.documentElement.lang === "ru";
  if (isDesk && location.hash) await new Promise((left) => ((onhashchange = left), (location.hash = "")));
  localStorage.clear();
  if (!isDesk) return false;
  document.getElementById("show-all").checked = false;
  document.getElementById("question").value = "";
  for (const list of document.querySelectorAll("details")) list.open = false;
  document.getElementById("depth").selectedIndex = 0;
  document.getElementById("notice").replaceChildren();
  dispatchEvent(new Event("hashchange"));
  return true;
}"""
"""Closes the design and forgets it. Says whether the page can serve the next test without being loaded again."""


@contextmanager
def _serving(application):
    server = server_for(application)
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
    return lambda **options: _serving(create_app(**options))


@pytest.fixture(scope="package")
def server():
    application = create_app()
    with _serving(application) as client:
        yield application, client


@pytest.fixture(scope="module")
def office():
    """A module may give its own, as `serve` does with `--pack` and `--readings`."""
    return NO_OFFICE


@pytest.fixture
def client(server, office):
    application, client = server
    application.state.office = office
    return client


@pytest.fixture
def cli():
    def run(*arguments):
        return CliRunner().invoke(
            app, list(map(str, arguments)), env={"LC_ALL": "C.UTF-8"}, catch_exceptions=False
        )

    return run


@dataclass
class Tab:
    page: Any
    faults: list[str]
    office: Checker | None = None
    """Whose start page it holds."""


@pytest.fixture(scope="package")
def browser(server):
    """One tab for all the tests: a new one costs more than most of them do."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the browser tests need chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    address, faults = str(server[1].base_url).rstrip("/") + "/", []
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=FRUGAL)
        context = chromium.new_context(
            base_url=address, locale="ru-RU", viewport=SCREEN, device_scale_factor=PIXELS_PAINTED
        )
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.on("weberror", lambda error: faults.append(error.error.stack))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and faults.append(line.text)
        )
        context.on(
            "request", lambda r: r.url.removeprefix("blob:").startswith(address) or faults.append(r.url)
        )
        yield Tab(context.new_page(), faults)
        chromium.close()


@pytest.fixture
def tab(browser, client):
    """In Russian, with nothing stored. The test fails if a script does, or if another address is asked."""
    page = browser.page
    yield page
    faults, browser.faults[:] = list(browser.faults), []
    for other in page.context.pages[1:]:
        other.close()
    page.unroute_all()
    if page.viewport_size != SCREEN:
        page.set_viewport_size(SCREEN)
    page.context.clear_cookies()
    if not page.evaluate(LEAVE):
        browser.office = None
    assert not faults


@pytest.fixture
def page(tab, browser, office):
    """At the start."""
    if browser.office is not office:
        tab.goto("/")
        browser.office = office
    return tab


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """So that only one of several workers starts a browser."""
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("browser"))
