import gc
import os

import pytest

# As the command line does: threads only slow the solvers' small blocks.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Only young objects are collected during a test; see `_collect_and_set_aside`.
gc.set_threshold(150_000, 1_000_000)

_LONGEST_FIRST = ("series", "web", "packs", "training", "documents", "queries", "inputs", "bim", "batch")


@pytest.fixture
def monkeypatch(monkeypatch):
    """A test that alters the product must neither see nor leave the results that the others share."""
    import recalling

    with recalling.apart():
        yield monkeypatch


@pytest.fixture(scope="session", autouse=True)
def _seeded_examples_ignore_our_source():
    """Hypothesis draws on the literals of whichever modules are loaded, so its examples would vary with the order."""
    from hypothesis.internal.conjecture import providers

    providers._get_local_constants = lambda: providers._local_constants


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """A file stays in one process, where its tests share what they have built. Short ones end the run evenly."""
    if not hasattr(config, "workerinput"):
        return
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(f"{item.path.parent.name}-{item.path.stem}"))
    places = {folder: place for place, folder in enumerate(_LONGEST_FIRST)}
    items.sort(key=lambda item: places.get(item.path.parent.name, len(places)))


def _collect_and_set_aside():
    """What outlives a test is a rule base or a cache, which the collector would otherwise scan again and again."""
    gc.collect(1)
    gc.freeze()


def pytest_collection_finish():
    _collect_and_set_aside()


def pytest_runtest_logfinish():
    _collect_and_set_aside()
