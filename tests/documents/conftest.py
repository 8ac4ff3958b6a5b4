import pytest

from normcheck.drawing import png

_PAINTED = {}


@pytest.fixture(autouse=True)
def paint_each_picture_once(monkeypatch):
    """Most of these documents hold the same drawings, and painting them is half of writing a Word file."""
    paint = png.svg_to_bytes

    def recalled(svg, **options):
        key = svg, repr(options)
        if key not in _PAINTED:
            _PAINTED[key] = paint(svg, **options)
        return _PAINTED[key]

    monkeypatch.setattr(png, "svg_to_bytes", recalled)
