"""Sets a formula as MathML, which browsers show without a script or a font of ours."""

from html import escape

from normcheck.reports.documents import layout
from normcheck.reports.documents.outline import storable
from normcheck.reports.equations import (
    PUNCTUATION,
    Fenced,
    Fraction,
    Letters,
    Math,
    Root,
    Row,
    Script,
    Sign,
    is_stacked,
    pieces,
)


def mathml(math: Math) -> str:
    """Browsers break no line within a formula, so each piece is one of its own."""
    parts = pieces(math, layout.LONGEST_FORMULA)
    return "<wbr>".join(f'<math displaystyle="true">{_element(part)}</math>' for part in parts)


def _element(math: Math) -> str:
    match math:
        case Row(items=items):
            return f"<mrow>{''.join(map(_element, items))}</mrow>"
        case Script(base=base, index=index, raised=raised):
            tag = "msup" if raised else "msub"
            return f"<{tag}>{_element(base)}{_element(index)}</{tag}>"
        case Fraction(above=above, below=below):
            return f"<mfrac>{_element(above)}{_element(below)}</mfrac>"
        case Root(body=body):
            return f"<msqrt>{_element(body)}</msqrt>"
        case Fenced(body=body, fences=fences):
            grows = "true" if is_stacked(body) else "false"
            opening, closing = (
                f'<mo stretchy="{grows}" lspace="0" rspace="0">{sign}</mo>' for sign in fences
            )
            return f"<mrow>{opening}{_element(body)}{closing}</mrow>"
        case Sign(text=text):
            before, after = (0, 0.4) if text in PUNCTUATION else (0.08, 0.08) if text == "·" else (0.28, 0.28)
            return f'<mo lspace="{before}em" rspace="{after}em">{escape(text)}</mo>'
        case Letters(text=text):
            return f'<mi mathvariant="normal"{" class=v" * math.italic}>{escape(text)}</mi>'
    text = escape(storable(math.text)).replace(" ", "\u00a0")
    return f"<mn>{text}</mn>" if text[:1].isdigit() else f"<mtext>{text}</mtext>"
