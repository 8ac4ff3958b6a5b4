"""Sets an outline as a Word file."""

from collections.abc import Iterator
from io import BytesIO
from itertools import count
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
from normcheck.reports.documents.docx_styles import (
    TABLE_STYLE,
    border,
    define_styles,
    element,
    shading,
    twips,
)
from normcheck.reports.documents.omml import displayed, equation
from normcheck.reports.documents.outline import (
    Block,
    Cell,
    Contents,
    Figure,
    Formula,
    Gap,
    Line,
    Outline,
    PageBreak,
    Paragraph,
    Role,
    Run,
    Signature,
    Table,
    line,
    plain,
    storable,
)
from normcheck.reports.equations import in_lines, is_stacked, pieces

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
        self.end = document.element.body.sectPr
        self.bookmarks = count()

    def write(self) -> None:
        self._page()
        blocks = [*self.outline.cover, *[PageBreak()] * bool(self.outline.cover), *self.outline.blocks]
        for before, block, following in zip([None, *blocks], blocks, [*blocks[1:], None], strict=False):
            for made in self._block(block, isinstance(before, PageBreak), isinstance(following, Signature)):
                self.end.addprevious(made)

    def _block(self, block: Block, opens_a_page: bool, signed: bool) -> Iterator[BaseOxmlElement]:
        new_page = [element("pageBreakBefore")] if opens_a_page else []
        if new_page and not isinstance(block, Paragraph):
            yield self._gap(1, *new_page)
        match block:
            case Paragraph(role=role, runs=runs, mark=mark, anchor=anchor):
                made = self._paragraph(role, (), *_keep(signed), *new_page)
                made.extend(self._bookmarked(anchor, [*_marked(mark), *map(_run, runs)]))
                yield made
            case Formula():
                yield from self._formula(block)
            case Table():
                yield self._table(block, signed)
                yield self._gap(5, *_keep(signed))
            case Figure(drawing=drawing):
                self._figure(drawing, signed)
            case Signature(note=note, form=form):
                yield self._paragraph("closing", line(note), *_keep(True))
                yield self._table(form, signed=False, whole=True)
                yield self._gap(1)
            case Contents():
                yield from self._contents()
            case Gap(height=height):
                yield self._gap(height)

    def _page(self) -> None:
        page = self.document.sections[0]
        page.page_width, page.page_height = Pt(layout.PAGE_WIDTH), Pt(layout.PAGE_HEIGHT)
        page.left_margin, page.right_margin = Pt(layout.LEFT), Pt(layout.RIGHT)
        page.top_margin, page.bottom_margin = Pt(layout.TOP), Pt(layout.BOTTOM)
        page.footer_distance = Pt(layout.FOOTER_HEIGHT)
        page.different_first_page_header_footer = bool(self.outline.cover)
        footer, (word, of) = page.footer.paragraphs[0], self.outline.page_words
        footer.style = layout.LOOKS["footer"].name
        for text, field in ((f"{storable(self.outline.footer)}\t{word} ", "PAGE"), (f" {of} ", "NUMPAGES")):
            footer.add_run(text)
            footer._p.append(element("fldSimple", _run(Run("1")), instr=field))

    def _paragraph(self, role: Role, runs: Line, *properties: BaseOxmlElement) -> BaseOxmlElement:
        style = element("pStyle", val=self.styles[role])
        return element("p", element("pPr", style, *properties), *map(_run, runs))

    def _bookmarked(self, anchor: str, content: list[BaseOxmlElement]) -> list[BaseOxmlElement]:
        if not anchor:
            return content
        number = next(self.bookmarks)
        return [element("bookmarkStart", id=number, name=anchor), *content, element("bookmarkEnd", id=number)]

    def _gap(self, height: float, *properties: BaseOxmlElement) -> BaseOxmlElement:
        """A table has no spacing of its own, and merges with a table that follows it directly."""
        spacing = element("spacing", after=0, line=twips(height), lineRule="exact")
        return self._paragraph("cell", (), *properties, spacing)

    def _contents(self) -> Iterator[BaseOxmlElement]:
        """Only a word processor knows its own pages, so their numbers are fields that it fills on opening."""
        for heading in self.outline.headings:
            page = element("fldSimple", _run(Run("")), instr=f"PAGEREF {heading.anchor} \\h")
            entry = [*_marked(heading.mark, bold=False), _run(Run(plain(heading.runs))), _tab()]
            made = self._paragraph("contents", ())
            made.extend([element("hyperlink", *entry, anchor=heading.anchor), page])
            yield made
        settings = self.document.settings.element
        settings.insert_element_before(element("updateFields", val="true"), "w:compat")

    def _formula(self, formula: Formula) -> Iterator[BaseOxmlElement]:
        """Word shrinks a fraction that stands within a line of text, so such a formula gets its own lines."""
        parts = list(pieces(formula.math, layout.LONGEST_FORMULA))
        if not is_stacked(formula.math):
            made = self._paragraph("working", formula.lead)
            for part in parts:
                made.extend([equation(part), _run(Run(" "))])
            yield made
            return
        if formula.lead:
            yield self._paragraph("working", formula.lead, *_keep(True))
        for whole in in_lines(parts, layout.LONGEST_FORMULA):
            made = self._paragraph("working", ())
            made.append(displayed(whole))
            yield made

    def _figure(self, drawing: Drawing, signed: bool) -> None:
        scale = layout.figure_scale(drawing)
        holder = self.document.add_paragraph(style=layout.LOOKS["figure"].name)
        holder.paragraph_format.keep_with_next = signed or bool(drawing.caption)
        picture = BytesIO(png(drawing, scale * _PIXELS_TO_A_POINT))
        shape = holder.add_run().add_picture(picture, Pt(drawing.width * scale), Pt(drawing.height * scale))
        shape._inline.docPr.set("descr", storable(drawing.title))

    def _table(self, table: Table, signed: bool, whole: bool = False) -> BaseOxmlElement:
        role, widths = layout.table_layout(table)
        made = _grid(
            widths, *[element("tblStyle", val=TABLE_STYLE)] * table.ruled, headed=bool(table.heading)
        )
        heading = [Cell((title,)) for title in table.heading]
        for row in filter(None, [heading, *table.rows]):
            length = sum(len(plain(runs)) for each in row for runs in each.lines)
            properties = [element("cantSplit")] if length <= _LONGEST_UNSPLIT_ROW else []
            kept = row is heading or (signed if row is table.rows[-1] else whole)
            cells = (
                self._cell(each, role, sum(widths[start : start + each.span]), kept)
                for start, each in layout.spans(row)
            )
            repeated = [element("tblHeader")] if row is heading else []
            made.append(element("tr", element("trPr", *properties, *repeated), *cells))
        return made

    def _cell(self, cell: Cell, role: Role, width: float, kept: bool) -> BaseOxmlElement:
        properties = [element("tcW", w=twips(width), type="dxa")]
        if cell.span > 1:
            properties.append(element("gridSpan", val=cell.span))
        if cell.underlined:
            properties.append(element("tcBorders", border("bottom", layout.MUTED)))
        content = [self._paragraph(role, runs, *_keep(kept)) for runs in cell.lines or [()]]
        if cell.bar:
            # An empty shaded paragraph, cut short by its right indent.
            room = (width - 2 * layout.CELL_PADDING) * (1 - cell.bar.share)
            content.append(self._gap(layout.BAR_HEIGHT, *_keep(kept), shading(cell.bar.colour)))
            content[-1][0].append(element("ind", right=twips(room)))
        return element("tc", element("tcPr", *properties), *content)


def _keep(with_next: bool) -> list[BaseOxmlElement]:
    return [element("keepNext")] if with_next else []


def _tab() -> BaseOxmlElement:
    return element("r", element("tab"))


def _marked(mark: str, bold: bool = True) -> list[BaseOxmlElement]:
    return [_run(Run(mark, bold)), _tab()] if mark else []


def _run(run: Run) -> BaseOxmlElement:
    looks = [element("b")] if run.bold else []
    if run.colour:
        looks.append(element("color", val=run.colour[1:]))
    if run.script:
        looks.append(element("vertAlign", val=f"{run.script}script"))
    text = element("t")
    text.text = run.text
    text.set(qn("xml:space"), "preserve")
    made = element("r", element("rPr", *looks), text) if looks else element("r", text)
    return element("hyperlink", made, anchor=run.link) if run.link else made


def _grid(widths: list[float], *style: BaseOxmlElement, headed: bool) -> BaseOxmlElement:
    properties = element(
        "tblPr",
        *style,
        element("tblW", w=twips(sum(widths)), type="dxa"),
        element("tblLayout", type="fixed"),
        element("tblLook", val="0420" if headed else "0400", firstRow=int(headed)),
    )
    return element("tbl", properties, element("tblGrid", *(element("gridCol", w=twips(w)) for w in widths)))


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
