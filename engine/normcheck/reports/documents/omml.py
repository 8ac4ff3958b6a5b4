"""Sets a formula as one of Word's own equations, which the reviewer can edit."""

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement

from normcheck.reports.documents.docx_styles import element
from normcheck.reports.documents.outline import storable
from normcheck.reports.equations import RELATIONS, Fenced, Fraction, Letters, Math, Root, Row, Script, Sign

_FONT = "Cambria Math"
_OPERATORS = RELATIONS + "+−"


def equation(math: Math) -> BaseOxmlElement:
    return _holding("oMath", math)


def displayed(math: Math) -> BaseOxmlElement:
    """An equation on a line of its own."""
    return _part("oMathPara", _part("oMathParaPr", _part("jc", val="left")), equation(math))


def _part(tag: str, *children: BaseOxmlElement, val: str | None = None) -> BaseOxmlElement:
    made = OxmlElement(f"m:{tag}", {} if val is None else {qn("m:val"): val})
    made.extend(children)
    return made


def _holding(tag: str, math: Math) -> BaseOxmlElement:
    items = math.items if isinstance(math, Row) else (math,)
    return _part(tag, *(_item(item, 0 < place < len(items) - 1) for place, item in enumerate(items)))


def _item(math: Math, is_inner: bool) -> BaseOxmlElement:
    match math:
        case Row():
            return _part("box", _holding("e", math))
        case Script(base=base, index=index, raised=raised):
            tags = ("sSup", "sup") if raised else ("sSub", "sub")
            return _part(tags[0], _holding("e", base), _holding(tags[1], index))
        case Fraction(above=above, below=below):
            return _part("f", _holding("num", above), _holding("den", below))
        case Root(body=body):
            return _part("rad", _part("radPr", _part("degHide", val="1")), _part("deg"), _holding("e", body))
        case Fenced(body=body, fences=fences):
            ends = _part("dPr", _part("begChr", val=fences[0]), _part("endChr", val=fences[1]))
            return _part("d", ends, _holding("e", body))
        case Sign(text=text):
            # LibreOffice marks an operator that lacks an operand as an error.
            return _run(text, as_text=False) if is_inner and text in _OPERATORS else _run(math.spaced)
    return _run(math.text, as_text=not (isinstance(math, Letters) and math.italic))


def _run(text: str, as_text: bool = True) -> BaseOxmlElement:
    """Set as text, it stays upright and keeps its spaces and decimal commas."""
    content = _part("t")
    content.text = storable(text)
    content.set(qn("xml:space"), "preserve")
    font = element("rPr", element("rFonts", ascii=_FONT, hAnsi=_FONT))
    return _part("r", *([_part("rPr", _part("nor"))] if as_text else []), font, content)
