"""Lists the entities of a DXF drawing.

Only ezdxf's tag readers are used: its document model supplies units for a drawing that has none,
and zeros for lost coordinates.
"""

import io
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError
from normcheck.files.parsed import unreadable
from normcheck.text import Text

Point = tuple[float, float, float]

_BINARY = b"AutoCAD Binary DXF"
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(ANSI_\d+)", re.IGNORECASE)
_POINTS_OF = {"LINE": (10, 11), "POINT": (10,)}
_PARTS_OF_OTHERS = {"VERTEX", "SEQEND", "ATTRIB"}
_NAME, _LAYER, _VARIABLE, _INVISIBLE, _COLOUR, _ON_PAPER, _FLAGS = 2, 8, 9, 60, 62, 67, 70
_DAMAGED = Text(
    "not a DXF drawing, or a damaged or cut-off one; save it again as DXF",
    "это не чертёж DXF либо он повреждён или обрезан; сохраните его заново в формате DXF",
)
_BAD_COORDINATE = Text(
    "a coordinate of this {kind} is lost or is not a number",
    "координата объекта {kind} утрачена или не число",
)


@dataclass(frozen=True, slots=True)
class Entity:
    kind: str
    layer: str
    line: int
    points: tuple[Point, ...]
    """Of a LINE or a POINT only."""
    on_paper: bool
    invisible: bool


@dataclass
class Dxf:
    unit_code: int = 0
    """$INSUNITS; 0 when the drawing states no unit."""
    entities: list[Entity] = field(default_factory=list)
    hidden_layers: set[str] = field(default_factory=set)
    """Frozen or switched off; case-folded."""


def read_dxf(content: bytes, file: str) -> Dxf:
    drawing, section, line = Dxf(), "", 1
    try:
        for line, kind, tags in _records(content):
            if kind == "EOF" and not section:
                return drawing
            if kind in ("SECTION", "ENDSEC"):
                section = str(tags.get(_NAME, "")).strip().upper()
            elif section == "HEADER" and kind == "$INSUNITS":
                drawing.unit_code = int(tags[_FLAGS])
            elif section == "TABLES" and kind == "LAYER":
                if int(tags.get(_FLAGS, 0)) & 1 or int(tags.get(_COLOUR, 0)) < 0:
                    drawing.hidden_layers.add(_name(tags[_NAME]).casefold())
            elif section == "ENTITIES" and kind not in _PARTS_OF_OTHERS:
                drawing.entities.append(_entity(kind, tags, line, file))
    except InputError:
        raise
    except Exception:
        # The tag readers raise their own errors, and those of struct and codecs.
        raise unreadable(file, line, _DAMAGED) from None
    raise unreadable(file, line, _DAMAGED)


def _records(content: bytes) -> Iterator[tuple[int, str, dict[int, Any]]]:
    """Each entity, table entry or header variable, with its line and its values by group code."""
    from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader

    if content.startswith(_BINARY):
        source = binary_tags_loader(content)
    else:
        source = ascii_tags_loader(io.StringIO(_text(content), newline=None), skip_comments=False)
    line, kind = 1, ""
    tags: dict[int, Any] = {}
    for position, tag in enumerate(source):
        if tag.code in (0, _VARIABLE):
            yield line, kind, tags
            line, kind, tags = 2 * position + 1, tag.value.strip().upper(), {}
            if kind == "EOF":
                break
        else:
            tags.setdefault(tag.code, tag.value)
    yield line, kind, tags


def _text(content: bytes) -> str:
    from ezdxf.tools.codepage import toencoding

    try:
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        declared = _CODE_PAGE.search(content)
        return content.decode(toencoding(declared[1].decode()) if declared else "cp1251", "replace")


def _name(stored: str) -> str:
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    return (decode_dxf_unicode(stored) if "\\" in stored else stored).strip()[:255]


def _entity(kind: str, tags: dict[int, Any], line: int, file: str) -> Entity:
    try:
        # Only z may be left out, as flat drawings do.
        points = tuple(
            (float(tags[code]), float(tags[code + 10]), float(tags.get(code + 20, 0)))
            for code in _POINTS_OF.get(kind, ())
        )
    except (KeyError, ValueError):
        points = ((math.nan,) * 3,)
    if not all(abs(coordinate) < 1e15 for point in points for coordinate in point):
        raise unreadable(file, line, _BAD_COORDINATE.format(kind=kind))
    on_paper, invisible = (bool(int(tags.get(code, 0))) for code in (_ON_PAPER, _INVISIBLE))
    return Entity(kind[:40], _name(tags.get(_LAYER, "0")), line, points, on_paper, invisible)
