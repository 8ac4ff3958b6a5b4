"""Sets an outline as one HTML page that loads nothing, and prints on A4."""

from collections.abc import Iterator
from functools import cache
from html import escape

from normcheck.drawing.svg import svg
from normcheck.folders import data_folder
from normcheck.reports.documents import layout
from normcheck.reports.documents.mathml import mathml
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
    plain,
    storable,
)

_TAGS: dict[Role, str] = {"title": "h1", "heading": "h2", "remark": "h3", "finding": "h3"}
_SCRIPT_TAGS = {"sub": "sub", "super": "sup"}
_PAGE = """\
<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}@page {{ @bottom-right {{ content: "{page} " counter(page) " {of} " counter(pages); }} }}
</style>
</head>
<body>
{cover}<main>
{blocks}
</main>
</body>
</html>
"""


def html_of(outline: Outline) -> str:
    cover, blocks = (
        "\n".join(part for block in blocks for part in _block(block, outline))
        for blocks in (outline.cover, outline.blocks)
    )
    return _PAGE.format(
        language=outline.language,
        title=escape(outline.title),
        style=_style(),
        page=outline.page_words[0],
        of=outline.page_words[1],
        cover=cover and f'<header class="cover">\n{cover}\n</header>\n',
        blocks=blocks,
    )


@cache
def _style() -> str:
    """Sizes are in points of the printed page, which the screen enlarges."""
    rules = (
        f".{role} {{ margin: {_points(look.before)} 0 {_points(look.after)} {_points(look.indent)}; "
        f"font-size: {_points(look.size)}; font-weight: {'bold' if look.bold else 'normal'}; color: {look.colour};"
        f"{' text-align: center;' * look.centred}{' break-after: avoid;' * look.keep_with_next} }}\n"
        for role, look in layout.LOOKS.items()
    )
    return "".join(rules) + (data_folder("templates") / "documents" / "document.css").read_text("utf-8")


def _points(length: float) -> str:
    return f"{length / 10:.3g}rem"


def _block(block: Block, outline: Outline) -> Iterator[str]:
    match block:
        case Paragraph(role=role, runs=runs, mark=mark, anchor=anchor):
            tag, name = _TAGS.get(role, "p"), f' id="{anchor}"' if anchor else ""
            yield f'<{tag} class="{role}"{name}>{_mark(mark)}{_line(runs)}</{tag}>'
        case Formula(lead=lead, math=math):
            yield f'<p class="working">{_line(lead)}{mathml(math)}</p>'
        case Table():
            yield from _table(block)
        case Figure(drawing=drawing):
            yield f'<div class="figure sheet">{svg(drawing)}</div>'
        case Signature(note=note, form=form):
            yield f'<footer><p class="closing">{escape(storable(note))}</p>'
            yield from _table(form)
            yield "</footer>"
        case Contents():
            yield "<nav>"
            for each in outline.headings:
                link = f'<a href="#{each.anchor}">{escape(plain(each.runs))}</a>'
                yield f'<p class="contents">{_mark(each.mark)}{link}</p>'
            yield "</nav>"
        case Gap(height=height):
            yield f'<div class="gap" style="height: {_points(height)}"></div>'
        case PageBreak():
            yield '<div class="page-break"></div>'


def _mark(mark: str) -> str:
    return f'<span class="mark">{escape(mark)}</span> ' if mark else ""


def _line(runs: Line) -> str:
    return "".join(map(_run, runs))


def _run(run: Run) -> str:
    text = escape(run.text, quote=False)
    for tag in filter(None, (_SCRIPT_TAGS.get(run.script), "b" * run.bold)):
        text = f"<{tag}>{text}</{tag}>"
    if run.colour:
        text = f'<span style="color: {run.colour}">{text}</span>'
    return f'<a href="#{run.link}">{text}</a>' if run.link else text


def _table(table: Table) -> Iterator[str]:
    role, widths = layout.table_layout(table)
    yield f'<div class="sheet"><table class="{role} {"ruled" if table.ruled else "form"}"><colgroup>'
    yield (
        "".join(f'<col style="width: {100 * width / sum(widths):.1f}%">' for width in widths) + "</colgroup>"
    )
    if table.heading:
        yield f"<thead><tr>{''.join(f'<th>{_line(title)}</th>' for title in table.heading)}</tr></thead>"
    for row in table.rows:
        yield f"<tr>{''.join(map(_cell, row))}</tr>"
    yield "</table></div>"


def _cell(cell: Cell) -> str:
    attributes = f' colspan="{cell.span}"' * (cell.span > 1) + ' class="underlined"' * cell.underlined
    content = "<br>".join(map(_line, cell.lines))
    if bar := cell.bar:
        filled = f'<span style="width: {100 * bar.share:.0f}%; background: {bar.colour}"></span>'
        content += f'<span class="bar" aria-hidden="true">{filled}</span>'
    return f"<td{attributes}>{content}</td>"
