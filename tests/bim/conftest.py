import pytest

from normcheck.bim import reading


@pytest.fixture(autouse=True)
def read_here(monkeypatch, request):
    """A process for each model would take most of the time; tests with “apart” in their names keep it."""
    if "apart" not in request.node.name:
        from normcheck.bim.ifc.reader import read_ifc

        monkeypatch.setattr(reading, "_read_apart", read_ifc)
