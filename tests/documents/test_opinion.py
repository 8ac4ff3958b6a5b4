"""What the issued document says, whatever its format."""

import html
import json
import pickle
import re
from functools import cache
from io import BytesIO
from itertools import pairwise
from zipfile import ZipFile

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from harness import example
from normcheck import InputError, check, render, write_document
from normcheck.cli.app import app
from normcheck.folders import example_file, example_files
from normcheck.reports import compose, worksheets
from normcheck.reports.documents.content import outline_of
from normcheck.reports.documents.mathml import mathml
from normcheck.reports.documents.outline import Figure, Formula, Paragraph, Table, plain, prose
from normcheck.reports.equations import symbol
from normcheck.reports.key_titles import without_keys
from normcheck.reports.model import CheckItem, ResultTable, Trusted
from normcheck.reports.notation import whole_percent
from normcheck.reports.typesetting import Typesetter
from normcheck.rulebase.catalogue import document, series_ids

COMPLETE = [document(series).example for series in series_ids()]
FAULTY = [name for name in example_files() if "faulty" in name]
WAREHOUSE, WORKSHOP = "ke-01-56-warehouse.yaml", "ke-01-56-workshop-faulty.yaml"
every_document = pytest.mark.parametrize("format", ["html", "docx", "pdf"])


@cache
def checked(name, lang="ru"):
    return check(example_file(name), lang=lang)


def pages(report, depth="standard"):
    return PdfReader(BytesIO(write_document(report, "pdf", depth))).pages


def word_xml(report):
    return ZipFile(BytesIO(write_document(report, "docx"))).read("word/document.xml").decode()


def text_in(format, report):
    """Without spaces, which the end of a line adds or takes."""
    if format == "pdf":
        text = "".join(page.extract_text() for page in pages(report))
    elif format in ("docx", "html"):
        markup = word_xml(report) if format == "docx" else render(report, "html").partition("<body>")[2]
        text = html.unescape(re.sub("<[^>]*>", "", markup))
    else:
        text = render(report, format)
    return re.sub(r"\s", "", text)


def assert_in_order(text, *phrases):
    position = 0
    for phrase in phrases:
        position = text.index(phrase.replace(" ", ""), position)


def table_of_checks(report):
    table = next(b for b in outline_of(report, "standard").blocks if isinstance(b, Table) and b.heading)
    return [([" ".join(map(plain, cell.lines)) for cell in row], row[-2].bar) for row in table.rows]


@pytest.mark.parametrize("name", [*COMPLETE, "space-frames-block.yaml"])
def test_a_complete_design_fits_twelve_pages(name):
    assert len(pages(checked(name))) <= 12


@every_document
def test_the_title_page_and_the_sections_come_in_order(format, tmp_path):
    office, review = tmp_path / "office.yaml", tmp_path / "review.json"
    office.write_text(
        "organisation: Бюро\ncity: Иркутск\nprepared_by: Эксперт А\nchecked_by: Эксперт Б", "utf-8"
    )
    particulars = {"number": "17-1", "date": "2026-12-20", "code": "24-КР", "checked_by": "Эксперт В"}
    review.write_text(
        json.dumps({"design_sha256": checked(WORKSHOP).design.sha256, "decisions": []} | particulars)
    )
    text = text_in(format, check(example_file(WORKSHOP), lang="ru", review=review, office=office))
    assert_in_order(
        text,
        *("Бюро", "ЗАКЛЮЧЕНИЕ", "№ 17-1 от 20.12.2026", "Сборочный цех", "24-КР", "Эксперт А", "Эксперт В"),
        *("Иркутск, 2026", "Содержание", "Исходные данные", "Не соответствует", "Ведомость проверок"),
        *("Расчёт по определяющим", "Замечания", "Схемы", "Принято по проекту", "Проверка по чертежам"),
        *("Исходные данные", "Составил"),
    )


@pytest.mark.parametrize("asked", [("odt", "full"), ("pdf", "deep")])
def test_an_unknown_format_or_depth_is_refused(asked):
    with pytest.raises(ValueError, match="unknown"):
        write_document(checked(WAREHOUSE), *asked)


def test_a_misspelt_key_of_the_profile_is_refused(tmp_path):
    (tmp_path / "office.yaml").write_text("organisation: Office\ncheked_by: A")
    with pytest.raises(InputError, match="checked_by"):
        check(example_file(WAREHOUSE), office=tmp_path / "office.yaml")


def test_the_contents_give_the_page_of_each_section():
    read = [re.sub(r"\s", "", page.extract_text()) for page in pages(checked(WORKSHOP))]
    entries = re.findall(r"(\d\.\D+)(\d)", read[1].partition("1.ВыводПроект")[0])
    assert len(entries) >= 7
    assert all(re.search(rf"{re.escape(title)}(?!\d\d\.)", read[int(page) - 1]) for title, page in entries)
    assert entries[-1][1] != entries[0][1]


@pytest.mark.parametrize("format", ["text", "html"])
def test_an_open_checklist_keeps_a_design_from_plainly_conforming(format):
    report = checked(WAREHOUSE, "en")
    assert "subjectto" in text_in(format, report)
    assert "subjectto" not in text_in(format, report.model_copy(update={"manual_items": 0}))


def test_a_check_has_its_demand_its_limit_and_a_bar():
    # Sheet 7 asks for welds of 8 mm, and clause 4 allows a block 72 m.
    rows = {cells[1].split(" (")[0]: (cells[2:5], bar) for cells, bar in table_of_checks(checked(WORKSHOP))}
    cells, bar = rows["Монтажные швы"]
    assert (cells, bar.share) == (["h = 6 мм", "≥ 8 мм", "133 %"], 1)
    shorter = check(example(WAREHOUSE, {"blocks.1.length": 48}), lang="ru")
    cells, bar = next(row for row in table_of_checks(shorter) if row[0][1].startswith("Длина температурного"))
    assert (cells[2:5], bar.share) == (["L = 60 м", "≤ 72 м", "83 %"], pytest.approx(60 / 72, rel=1e-5))


@pytest.mark.parametrize(
    ("ratio", "shown"), [(1, "100 %"), (1.0001, "100,1 %"), (0.9999, "99,9 %"), (0.994, "99 %")]
)
def test_only_the_limit_itself_reads_as_a_hundred(ratio, shown):
    assert whole_percent(ratio, "ru") == shown


def test_a_passing_space_frame_shows_the_working_of_its_strength():
    report = checked("space-frames-sports-hall.yaml")
    strength = next(f for f in report.findings if f.rule == "SF-2.155/bars")
    text = text_in("html", report)
    assert strength.status == "pass"
    assert_in_order(text.rpartition("Расчётпоопределяющим")[2], strength.title, "=φ·A", "Схемы")


@pytest.mark.parametrize("format", ["text", "json", "html", "docx", "pdf"])
def test_every_format_shows_trust_items_stages_and_the_basis(format):
    report = checked(WORKSHOP, "en")
    item = CheckItem(title="Anitem", status="fail", working="", utilisation=None, needs="all", items=[])
    table = ResultTable(title="Combinations", columns=["Name"], rows=[["Acombination"]])
    findings = [
        report.remarks[0].model_copy(update={"items": [item, item]}),
        report.having("info")[0].model_copy(update={"tables": [table], "basis": True}),
    ]
    trusted = Trusted(
        key="k", title="Aclaim", value="17 kN", provisions=["KE-4"], group="Agroup", why="Acause"
    )
    changes = {"findings": findings, "trusted": [trusted], "unreviewed_stages": ["erection"], "inputs": []}
    text = text_in(format, report.model_copy(update=changes))
    assert all(said in text for said in ("Anitem", "Acombination", "Aclaim", "17kN", "Agroup", "Acause"))
    assert re.search(r'notunderreview:?erection|"unreviewed_stages":\["erection', text)


def test_formulas_are_typeset_in_each_formats_own_way():
    # The allowed load on a pile is its capacity over a factor: 84 tf / 1.2.
    report = checked("1.220.1-4m-clinic-faulty.yaml")
    assert re.search(r"<mfrac><mn>84\sтс</mn><mn>1,2</mn></mfrac>", render(report, "html"))
    fractions = re.findall("<m:f>.*?</m:f>", word_xml(report))
    assert "84 тс1,2" in [re.sub("<[^>]*>", "", fraction) for fraction in fractions]
    pieces = []
    for page in pages(report, "remarks"):
        page.extract_text(visitor_text=lambda text, _, at, *__: pieces.append((text.strip(), at[4], at[5])))
    assert any(
        (above[0], below[0]) == ("84 тс", "1,2") and above[2] > below[2] + 8 and abs(above[1] - below[1]) < 8
        for above, below in pairwise(piece for piece in pieces if piece[0])
    )


def test_an_index_ends_with_its_symbol():
    assert [run.text for run in prose("K_1·K_2·A") if run.script] == ["1", "2"]
    assert [run.text for run in prose("λ̄_min") if run.script] == ["min"]
    assert mathml(symbol("K_1·K_2·λ̄_min")).count("<msub>") == 3
    assert "<msup>" in mathml(symbol("q^н"))


def wording(report):
    """All that a reader sees on the line, with no indices."""
    for block in outline_of(report, "full").blocks:
        lines = []
        match block:
            case Paragraph():
                lines = [block.runs]
            case Formula():
                lines = [block.lead]
                yield html.unescape(
                    re.sub(r"<m\w+[^>]*>[^<]*</m\w+></msub>|<[^>]*>", " ", mathml(block.math))
                )
            case Table():
                lines = [*block.heading, *(line for row in block.rows for cell in row for line in cell.lines)]
            case Figure():
                yield from (getattr(shape, "text", "") for shape in block.drawing.shapes)
        yield from ("".join(" " if run.script else run.text for run in line) for line in lines)


NUMBERED = re.compile(
    r"«[^«»]*»|[A-Z]{2}-[\w.]+|[\d.]+-\d[\w.-]*|\(\d+\.\d+\)|СП [\d.]+"
    r"|(?:\bпп?|разд|табл|прил|рис|[Фф]ормул\w+|[Кк]ласс[\w ]*|[Пп]ункт\w*)[.:]? ?(?:[\d.–]+[а-яa-z]?[,;и ]*)+"
    r"|(?<![\d.])(?:[4568]\.[68]|1[02]\.9)(?![\d.]*\s?[а-я%])"
)
"""Quotations, and the numbers of clauses, documents and bolt classes."""


@pytest.mark.parametrize("name", [*COMPLETE, *FAULTY])
def test_a_russian_document_has_no_keys_no_english_and_no_decimal_points(name):
    strays = [
        text
        for text in wording(checked(name))
        if re.search(r"[_^`]|[a-z]{3,}", re.sub(r"Normcheck|min|max|sin|cos|[\w-]{5,}/[A-Z]\w+", "", text))
        or re.search(r"\d\.\d", NUMBERED.sub("", text))
    ]
    assert not strays, "\n".join(strays[:20])


@pytest.mark.parametrize(
    ("language", "text", "said"),
    [
        ("ru", "Исправьте slab.span или ends.", "Исправьте «T» или «E»."),
        ("ru", "Укажите `next_truss`: true при max(l_ef).", "Укажите «N» — да при max(l_ef)."),
        ("en", "Give slab.span at the ends, or `ends`.", "Give “T” at the ends, or “E”."),
    ],
)
def test_a_document_names_an_input_by_its_title(language, text, said):
    titles = {"slab.span": "T", "ends": "E", "next_truss": "N", "max": "M", "ef": "F"}
    assert without_keys(text, titles, language) == said


@pytest.mark.parametrize("name", FAULTY)
def test_a_failure_is_told_in_a_sentence(name):
    failures = checked(name).having("fail")
    assert all(re.search("[а-я]{4}.*\\.$", finding.found) for finding in failures)
    assert failures and "ребованиеневыполнено" not in text_in("html", checked(name))


@pytest.mark.parametrize("format", ["text", "json", "jsonl", "html", "docx", "junit", "csv", "xlsx"])
def test_no_format_carries_a_control_character_from_the_design(format, tmp_path):
    typed, design, written = "a\x00b\x1bc\u202ed", tmp_path / "design.json", tmp_path / "report"
    design.write_text(json.dumps(example(WORKSHOP, {"name": typed, "rows.edge.column": typed})))
    done = CliRunner().invoke(app, ["check", str(design), "--format", format, "-o", str(written)])
    content = written.read_bytes()
    if format in ("docx", "xlsx"):
        archive = ZipFile(written)
        content = b"".join(archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
    assert not set("\x00\x1b\u202e") & set(content.decode() + done.output)
    assert b"u202e" in content
    if "json" in format:
        assert json.loads(content)["design"]["name"] == typed


def test_nor_does_the_text_of_a_pdf():
    assert r"a\x00b\x1bc\u202ed" in text_in("pdf", check(example(WAREHOUSE, {"name": "a\x00b\x1bc\u202ed"})))


def test_nothing_is_drawn_or_typeset_until_a_document_is_asked_for(monkeypatch):
    made = []
    with monkeypatch.context() as patched:
        patched.setattr(compose, "_drawings", lambda *_: made.append("drawings") or [])
        patched.setattr(worksheets, "Typesetter", lambda *given: made.append("working") or Typesetter(*given))
        report = check(example_file(WORKSHOP))
        assert render(report, "json") and render(report, "text", depth="full") and not made
        render(report, "html")
    assert set(made) == {"drawings", "working"}


def test_a_report_sent_to_another_process_gives_the_same_document():
    report = check(example_file(WORKSHOP))
    assert render(pickle.loads(pickle.dumps(report)), "html") == render(report, "html")
