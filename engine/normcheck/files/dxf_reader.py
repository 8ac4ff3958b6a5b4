"""Lists the entities and blocks of a DXF drawing.

Only ezdxf's tag readers are used: its document model supplies units for a drawing that has none,
and zeros for lost coordinates.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError
from normcheck.files.decoding import likeliest_code_page
from normcheck.files.dxf_entities import BadNumber, Block, Entity, Record, entity_of, point_of
from normcheck.files.parsed import unreadable
from normcheck.files.signatures import refuse_foreign
from normcheck.text import Text

MAX_RECORDS = 2_000_000
_BINARY = b"AutoCAD Binary DXF"
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE.{1,20}?(?:ANSI_|DOS)(\d+)", re.IGNORECASE | re.DOTALL)
_NAME, _LAYER, _HANDLE, _VARIABLE, _COLOUR, _FLAGS, _OWNER = 2, 8, 5, 9, 62, 70, 330
_FROZEN, _EXTERNAL = 1, 4
_DAMAGED = Text(
    "not a DXF drawing, or a damaged or cut-off one; save it again as DXF",
    "это не чертёж DXF либо он повреждён или обрезан; сохраните его заново в формате DXF",
)
_TOO_MANY = Text(
    f"the drawing has more than {MAX_RECORDS} objects and vertices",
    f"в чертеже больше {MAX_RECORDS} объектов и вершин",
)
_BAD_COORDINATE = Text(
    "a coordinate of this {kind} is lost or is not a number",
    "координата объекта {kind} утрачена или не число",
)


@dataclass
class Dxf:
    unit_code: int = 0
    """$INSUNITS; 0 when the drawing states no unit."""
    entities: list[Entity] = field(default_factory=list)
    blocks: dict[str, Block] = field(default_factory=dict)
    """By case-folded name; without those that are kept in other drawings."""
    frozen_layers: set[str] = field(default_factory=set)
    hidden_layers: set[str] = field(default_factory=set)
    """Frozen or switched off. Both sets are case-folded."""
    clipped: set[str] = field(default_factory=set)
    """The handles of the blocks that are shown only in part."""


def read_dxf(content: bytes, file: str) -> Dxf:
    refuse_foreign(content, file)
    reader = _Reader(content, file)
    try:
        if reader.read():
            return reader.drawing
    except BadNumber as bad:
        raise unreadable(file, bad.line, _BAD_COORDINATE.format(kind=bad.kind)) from None
    except InputError:
        raise
    except Exception:
        # The tag readers raise their own errors, and those of struct and codecs.
        pass
    raise unreadable(file, reader.line, _DAMAGED)


class _Reader:
    def __init__(self, content: bytes, file: str) -> None:
        self.content, self.file, self.drawing, self.line = content, file, Dxf(), 1
        self.code_page: str | None = None
        self.names: dict[str, str] = {}

    def read(self) -> bool:
        """Whether the drawing came to its end."""
        sections: dict[str, list[Record]] = {}
        section, is_whole = "", False
        for record in self.records():
            if record.kind == "EOF":
                is_whole = not section
            elif record.kind in ("SECTION", "ENDSEC"):
                section = str(record.first(_NAME, "")).strip().upper()
            else:
                sections.setdefault(section, []).append(record)
        if is_whole:
            self.settle_code_page([*sections.get("TABLES", ()), *sections.get("ENTITIES", ())])
            self.take_settings(sections.get("HEADER", []) + sections.get("TABLES", []))
            self.take_blocks(sections.get("BLOCKS", []))
            self.drawing.entities = list(self.entities(sections.get("ENTITIES", [])))
            self.take_clips(sections.get("OBJECTS", []))
        return is_whole

    def records(self) -> Iterator[Record]:
        """Each entity, table entry or header variable."""
        record, count = Record("", 1), 0
        for position, tag in enumerate(self.tags()):
            self.line = 2 * position + 1
            count += tag.code in (0, _VARIABLE) or (tag.code == 10 and record.kind == "LWPOLYLINE")
            if count > MAX_RECORDS:
                raise unreadable(self.file, None, _TOO_MANY)
            if tag.code in (0, _VARIABLE):
                yield record
                record = Record(tag.value.strip().upper()[:40], self.line)
                if record.kind == "EOF":
                    break
            else:
                record.add(tag.code, tag.value, self.line + 1)
        yield record

    def tags(self) -> Iterator[Any]:
        from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader

        content = self.content
        if content.startswith(_BINARY):
            return binary_tags_loader(content)
        try:
            text = content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        except UnicodeDecodeError:
            # Byte for byte, until the names show their code page.
            text, self.code_page = content.decode("latin-1"), _declared_code_page(content)
        return ascii_tags_loader(io.StringIO(text, newline=None), skip_comments=False)

    def settle_code_page(self, records: list[Record]) -> None:
        if self.code_page:
            names = {record.first(_NAME if record.kind == "LAYER" else _LAYER, "") for record in records}
            self.code_page = likeliest_code_page("\n".join(sorted(names)).encode("latin-1"), self.code_page)

    def name(self, stored: str) -> str:
        from ezdxf.lldxf.encoding import decode_dxf_unicode

        if stored not in self.names:
            name = stored.encode("latin-1").decode(self.code_page, "replace") if self.code_page else stored
            name = decode_dxf_unicode(name) if "\\" in name else name
            self.names[stored] = _ungarbled(name.strip()[:255])
        return self.names[stored]

    def take_settings(self, records: list[Record]) -> None:
        for record in records:
            self.line = record.line
            if record.kind == "$INSUNITS":
                self.drawing.unit_code = int(record.first(_FLAGS, 0))
            elif record.kind == "LAYER":
                layer = self.name(record.first(_NAME, "")).casefold()
                if int(record.first(_FLAGS, 0)) & _FROZEN:
                    self.drawing.frozen_layers.add(layer)
                if layer in self.drawing.frozen_layers or int(record.first(_COLOUR, 0)) < 0:
                    self.drawing.hidden_layers.add(layer)

    def take_blocks(self, records: list[Record]) -> None:
        starts = [place for place, record in enumerate(records) if record.kind == "BLOCK"]
        for start, end in zip(starts, [*starts[1:], len(records)], strict=False):
            head = records[start]
            if not int(head.first(_FLAGS, 0)) & _EXTERNAL:
                block = Block(
                    point_of(head, 10, may_be_absent=True), list(self.entities(records[start + 1 : end]))
                )
                self.drawing.blocks[self.name(head.first(_NAME, "")).casefold()] = block

    def entities(self, records: list[Record]) -> Iterator[Entity]:
        owner, vertices = None, list[Record]()
        for record in (*records, Record("ENDBLK", 0)):
            if record.kind == "VERTEX":
                vertices.append(record)
            elif record.kind not in ("SEQEND", "ATTRIB"):
                if owner:
                    self.line = owner.line
                    yield entity_of(owner, vertices, self.name)
                owner, vertices = None if record.kind == "ENDBLK" else record, []

    def take_clips(self, records: list[Record]) -> None:
        """A clip belongs to a dictionary, and that to the dictionary of the block's reference."""
        owners = {record.first(_HANDLE, "").strip(): record.first(_OWNER, "").strip() for record in records}
        for record in records:
            if record.kind == "SPATIAL_FILTER":
                outer = owners.get(record.first(_OWNER, "").strip(), "")
                self.drawing.clipped.add(owners.get(outer, ""))
        self.drawing.clipped.discard("")


def _declared_code_page(content: bytes) -> str:
    declared = _CODE_PAGE.search(content)
    try:
        name = f"cp{int(declared[1][:5])}" if declared else "cp1251"
        b"a".decode(name)
    except LookupError:
        return "cp1251"
    return name


def _ungarbled(name: str) -> str:
    """A Russian name once opened under the Western code page is saved as `ÂÏ` ever after."""
    try:
        stored = name.encode("cp1252", "surrogateescape")
    except UnicodeEncodeError:
        return name.encode(errors="replace").decode()
    return stored.decode(likeliest_code_page(stored, "cp1252"), "replace")
