"""The styles of the Word file, so that a reviewer can edit it as any other."""

from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt, RGBColor
from docx.styles.style import ParagraphStyle

from normcheck.reports.documents import layout
from normcheck.reports.documents.layout import LOOKS, Look
from normcheck.reports.documents.outline import Role
from normcheck.text import Language

TABLE_STYLE = "ReportTable"
_FONT = "Arial"
_LOCALES = {"en": "en-GB", "ru": "ru-RU"}
_WORDS_OWN_STYLES = ("Title", "Subtitle", "Heading", "Body Text", "Caption", "Footer", "toc", "TOC")
_HANGING: tuple[Role, ...] = ("heading", "contents", "remark")
_OUTLINE_LEVELS: dict[Role, int] = {"heading": 0, "finding": 1}


def element(tag: str, *children: BaseOxmlElement, **attributes: object) -> BaseOxmlElement:
    """An element of Word's own namespace, for what python-docx has no name for."""
    made = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})
    made.extend(children)
    return made


def twips(points: float) -> int:
    return round(20 * points)


def shading(colour: str = layout.TINT) -> BaseOxmlElement:
    return element("shd", val="clear", color="auto", fill=colour[1:])


def border(side: str, colour: str) -> BaseOxmlElement:
    return element(side, val="single", sz=4, space=0, color=colour[1:])


def define_styles(document: Document, language: Language) -> dict[Role, str]:
    """Replace the library's stock styles with ours, and return the id of each."""
    styles, numbering = document.styles.element, document.part.numbering_part.element
    for stock in styles.xpath("w:style[not(@w:default='1')] | w:docDefaults"):
        styles.remove(stock)
    del numbering[:]
    fonts = element("rFonts", ascii=_FONT, hAnsi=_FONT, cs=_FONT, eastAsia=_FONT)
    size = element("sz", val=round(2 * LOOKS["body"].size))
    text = element("rPr", fonts, size, element("lang", val=_LOCALES[language]))
    styles.insert(0, element("docDefaults", element("rPrDefault", text), element("pPrDefault")))
    styles.append(_table_style())

    made = {role: _paragraph_style(document, look) for role, look in LOOKS.items()}
    for role, level in _OUTLINE_LEVELS.items():
        made[role].element.pPr.append(element("outlineLvl", val=level))
    made["footer"].paragraph_format.tab_stops.add_tab_stop(Pt(layout.TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    made["contents"].paragraph_format.tab_stops.add_tab_stop(Pt(layout.INDENT))
    made["contents"].paragraph_format.tab_stops.add_tab_stop(
        Pt(layout.TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS
    )
    for role in _HANGING:
        made[role].paragraph_format.first_line_indent = Pt(-layout.INDENT)
    return {role: style.style_id for role, style in made.items()}


def _paragraph_style(document: Document, look: Look) -> ParagraphStyle:
    built_in = look.name.startswith(_WORDS_OWN_STYLES)
    style: ParagraphStyle = document.styles.add_style(look.name, WD_STYLE_TYPE.PARAGRAPH, built_in)
    style.base_style, style.quick_style = document.styles["Normal"], True
    style.font.size, style.font.bold = Pt(look.size), look.bold
    style.font.color.rgb = RGBColor.from_string(look.colour[1:])
    spacing = style.paragraph_format
    spacing.alignment = WD_ALIGN_PARAGRAPH.CENTER if look.centred else None
    spacing.space_before, spacing.space_after, spacing.left_indent = map(
        Pt, (look.before, look.after, look.indent)
    )
    spacing.line_spacing, spacing.keep_with_next, spacing.widow_control = 1.05, look.keep_with_next, True
    return style


def _table_style() -> BaseOxmlElement:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    padding = dict(zip(sides, (1.5, layout.CELL_PADDING, 1.5, layout.CELL_PADDING), strict=False))
    return element(
        "style",
        element("name", val="Report Table"),
        element("basedOn", val="TableNormal"),
        element(
            "tblPr",
            element("tblBorders", *(border(side, layout.RULE) for side in sides)),
            element(
                "tblCellMar", *(element(side, w=twips(room), type="dxa") for side, room in padding.items())
            ),
        ),
        element("tblStylePr", element("tcPr", shading()), type="firstRow"),
        type="table",
        customStyle=1,
        styleId=TABLE_STYLE,
    )
