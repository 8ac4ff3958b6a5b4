"""Sets an outline as a Word file."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt

from normcheck.drawing.png import png
from normcheck.drawing.shapes import Drawing
from normcheck.reports.documents import layout
from normcheck.reports.documents.docx_styles import TABLE_STYLE, border, define_styles, element, twips
from normcheck.reports.documents.outline import (
    Figure,
    Line,
    Outline,
    PageBreak,
    Paragraph,
    Role,
    Run,
    Signature,
    Table,
    line,
    storable,
)

_PIXELS_TO_A_POINT = 300 / 72
_LONGEST_PROPERTY = 255
_LONGEST_UNSPLIT_ROW = 1500
"""In characters. Word cuts off a row that may not split and is taller than the page."""
_UNIX = 3


def docx_of(outline: Outline) -> bytes:
    document = docx.Document()
    _describe(document, outline)
    _Writer(document, outline).write()
    written = BytesIO()
    document.save(written)
    return _undated(written)


class _Writer:
    """Builds the elements directly: python-docx searches the whole document for each one that it adds."""

    def __init__(self, document: Document, outline: Outline) -> None:
        self.document, self.outline = document, outline
        self.styles = define_styles(document, outline.language)

    def write(self) -> None:
        self._page()
        add = self.document.element.body.sectPr.addprevious
        blocks = self.outline.blocks
        for before, block, following in zip([None, *blocks], blocks, [*blocks[1:], None], strict=False):
            signed = isinstance(following, Signature)
            match block:
                case Paragraph(role=role, runs=runs):
                    new_page = [element("pageBreakBefore")] if isinstance(before, PageBreak) else []
                    add(self._paragraph(role, runs, *_keep(signed), *new_page))
                case Table():
                    add(self._table(block, signed))
                    add(self._gap(5, *_keep(signed)))
                case Figure(drawing=drawing):
                    self._figure(drawing, signed)
                case Signature():
                    add(self._paragraph("closing", line(block.note), *_keep(True)))
                    add(self._gap(layout.SIGNING_ROOM, *_keep(True)))
                    add(self._signature(block))
                    add(self._gap(1))

    def _page(self) -> None:
        page = self.document.sections[0]
        page.page_width, page.page_height = Pt(layout.PAGE_WIDTH), Pt(layout.PAGE_HEIGHT)
        page.left_margin, page.right_margin = Pt(layout.LEFT), Pt(layout.RIGHT)
        page.top_margin, page.bottom_margin = Pt(layout.TOP), Pt(layout.BOTTOM)
        page.footer_distance = Pt(layout.FOOTER_HEIGHT)
        footer, (word, of) = page.footer.paragraphs[0], self.outline.page_words
        footer.style = layout.LOOKS["footer"].name
        for text, field in ((f"{self.outline.footer}\t{word} ", "PAGE"), (f" {of} ", "NUMPAGES")):
            footer.add_run(text)
            footer._p.append(element("fldSimple", _run(Run("1")), instr=field))

    def _paragraph(self, role: Role, runs: Line, *properties: BaseOxmlElement) -> BaseOxmlElement:
        style = element("pStyle", val=self.styles[role])
        return element("p", element("pPr", style, *properties), *map(_run, runs))

    def _gap(self, height: float, *properties: BaseOxmlElement) -> BaseOxmlElement:
        """A table has no spacing of its own, and merges with a table that follows it directly."""
        spacing = element("spacing", after=0, line=twips(height), lineRule="exact")
        return self._paragraph("cell", (), *properties, spacing)

    def _figure(self, drawing: Drawing, signed: bool) -> None:
        scale = layout.figure_scale(drawing)
        holder = self.document.add_paragraph(style=layout.LOOKS["figure"].name)
        holder.paragraph_format.keep_with_next = signed or bool(drawing.caption)
        picture = BytesIO(png(drawing, scale * _PIXELS_TO_A_POINT))
        shape = holder.add_run().add_picture(picture, Pt(drawing.width * scale), Pt(drawing.height * scale))
        shape._inline.docPr.set("descr", storable(drawing.title))

    def _table(self, table: Table, signed: bool) -> BaseOxmlElement:
        role, widths = layout.table_layout(table)
        made = _grid(widths, element("tblStyle", val=TABLE_STYLE))
        for index, row in enumerate([[[title] for title in table.heading], *table.rows]):
            length = sum(len(run.text) for cell in row for runs in cell for run in runs)
            properties = [element("cantSplit")] if length <= _LONGEST_UNSPLIT_ROW else []
            kept = index == 0 or (signed and index == len(table.rows))
            cells = (
                _cell(width, [self._paragraph(role, runs, *_keep(kept)) for runs in cell or [()]])
                for width, cell in zip(widths, row, strict=True)
            )
            repeated = [element("tblHeader")] if index == 0 else []
            made.append(element("tr", element("trPr", *properties, *repeated), *cells))
        return made

    def _signature(self, signature: Signature) -> BaseOxmlElement:
        widths = layout.signature_widths(signature)
        labels = [text for label in signature.labels for text in (label, "")][:-1]
        cells = (
            _cell(
                width,
                [self._paragraph("small", line(label))],
                *([element("tcBorders", border("top", layout.MUTED))] if label else []),
            )
            for width, label in zip(widths, labels, strict=True)
        )
        made = _grid(widths)
        made.append(element("tr", *cells))
        return made


def _keep(with_next: bool) -> list[BaseOxmlElement]:
    return [element("keepNext")] if with_next else []


def _run(run: Run) -> BaseOxmlElement:
    looks = [element("b")] if run.bold else []
    if run.colour:
        looks.append(element("color", val=run.colour[1:]))
    if run.subscript:
        looks.append(element("vertAlign", val="subscript"))
    text = element("t")
    text.text = run.text
    text.set(qn("xml:space"), "preserve")
    return element("r", element("rPr", *looks), text) if looks else element("r", text)


def _grid(widths: list[float], *style: BaseOxmlElement) -> BaseOxmlElement:
    properties = element(
        "tblPr",
        *style,
        element("tblW", w=twips(sum(widths)), type="dxa"),
        element("tblLayout", type="fixed"),
        element("tblLook", val="0420", firstRow=1),
    )
    return element("tbl", properties, element("tblGrid", *(element("gridCol", w=twips(w)) for w in widths)))


def _cell(width: float, paragraphs: list[BaseOxmlElement], *properties: BaseOxmlElement) -> BaseOxmlElement:
    return element(
        "tc", element("tcPr", element("tcW", w=twips(width), type="dxa"), *properties), *paragraphs
    )


def _describe(document: Document, outline: Outline) -> None:
    """Our properties in place of those of the library's blank document."""
    properties = document.core_properties
    del properties._element[:]
    properties.title, properties.language = outline.title[:_LONGEST_PROPERTY], outline.language
    for relations in (document.part.package.rels, document.part.rels):
        for key, relation in list(relations.items()):
            if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL or relation.reltype.endswith(
                "stylesWithEffects"
            ):
                del relations[key]
    # Anything lower opens in Word's compatibility mode.
    for mode in document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")


def _undated(archive: BytesIO) -> bytes:
    """The same archive without the time and the system on which it was written."""
    repacked = BytesIO()
    with ZipFile(archive) as source, ZipFile(repacked, "w") as target:
        for name in source.namelist():
            entry = ZipInfo(name)
            entry.create_system = _UNIX
            target.writestr(entry, source.read(name), ZIP_DEFLATED)
    return repacked.getvalue()
