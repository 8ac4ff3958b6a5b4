"""The Word and PDF files, read back with python-docx and pypdf."""

import hashlib
import json
import os
import re
import subprocess
import sys
from functools import cache
from io import BytesIO
from zipfile import ZipFile

import docx
import pytest
from docx.oxml.ns import qn
from pypdf import PdfReader

from harness import example
from normcheck import check
from normcheck.folders import example_file, example_files
from normcheck.loading.design import load_file
from normcheck.reports.documents import write_docx, write_pdf
from normcheck.reports.model import ResultTable
from normcheck.status import Status

FAULTY = example_file("ke-01-56-workshop-faulty.yaml")
SIGNS = "ЖёЯ αβψ ≤≥√Σ✕⌈›⁰˙⁵"


@cache
def faulty(lang="en"):
    return check(FAULTY, lang=lang)


def squeezed(text):
    """Without spaces, which the end of a line adds or takes."""
    return re.sub(r"\s", "", text)


def once_for_each(read):
    """A report cannot be hashed, so it is known by its identity, and kept so that no other can take that."""
    known = {}

    def recalled(report, **options):
        key = id(report), *options.items()
        if key not in known:
            known[key] = report, read(report, **options)
        return known[key][1]

    return recalled


@once_for_each
def word_file(report, **options):
    return docx.Document(BytesIO(write_docx(report, **options)))


@once_for_each
def pdf_pages(report, **options):
    return PdfReader(BytesIO(write_pdf(report, **options))).pages


def word_text(report, **options):
    return squeezed("".join(t.text or "" for t in word_file(report, **options).element.iter(qn("w:t"))))


def pdf_text(report, **options):
    pages = (squeezed(page.extract_text()) for page in pdf_pages(report, **options))
    footer = re.compile(r"SHA-256[^:]*:\w{12}…\D+\d+\D+\d+$")
    return "".join(footer.sub("", page) for page in pages)


def styled(document, name):
    style = document.styles[name].style_id
    return [p.text for p in document.paragraphs if p._p.style == style]


def reviewed(tmp_path, *decisions, design=FAULTY, sha256=None):
    entries = [
        {"rule": f.rule, "subject": f.subject, "outcome": outcome, "author": "Reviewer A", "reason": reason}
        for f, outcome, reason in decisions
    ]
    review = {"format": 1, "design_sha256": sha256 or load_file(design).sha256, "decisions": entries}
    (tmp_path / "review.json").write_text(json.dumps(review))
    return check(design, review=tmp_path / "review.json")


either_text = pytest.mark.parametrize("text_of", [word_text, pdf_text])


@either_text
def test_a_remark_says_what_was_found_then_the_clause_the_figures_and_the_remedy(text_of):
    # Sheet 7 asks for erection welds of 8 mm; the example has 6 mm.
    remark = [
        "Монтажные швы — Нарушение",
        "Высота монтажного шва (6 мм) меньше",
        "КЭ-01-56 вып. IV, лист 7",
        "133,3 %",
        "не менее 8 мм",
        "Схемы",
    ]
    assert re.search(".*".join(re.escape(squeezed(part)) for part in remark), text_of(faulty("ru")))


def test_the_remarks_keep_their_numbers_when_one_is_deleted_in_word():
    remarks = styled(word_file(faulty()), "Remark")
    assert [text.split(" — ")[-1] for text in remarks] == ["Fail"] * 5 + ["Missing input"]
    assert [text.partition("\t")[0] for text in remarks] == ["1.", "2.", "3.", "4.", "5.", "6."]


def test_the_pdf_has_the_word_files_paragraphs_in_order():
    text, position = pdf_text(faulty("ru"), full=True), 0
    paragraphs = word_file(faulty("ru"), full=True).paragraphs
    for paragraph in paragraphs:
        position = text.index(squeezed(paragraph.text), position)
    assert len(paragraphs) > 200


def test_pages_are_a4_numbered_and_signed():
    pages = pdf_pages(faulty())
    assert "Page" not in pages[0].extract_text()
    for number, page in enumerate(pages[1:], 2):
        assert [round(side * 25.4 / 72) for side in page.mediabox[2:]] == [210, 297]
        assert f"Page{number}of{len(pages)}" in squeezed(page.extract_text())
    assert "PreparedbysignatureCheckedbysignature" in squeezed(pages[-1].extract_text())
    document = word_file(faulty())
    (section,) = document.sections
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert section.footer._element.xpath(".//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]
    assert [row.cells[0].text for row in document.tables[-1].rows] == ["Prepared by", "Checked by"]


def test_the_signature_never_stands_alone_on_a_page():
    bare = faulty().model_copy(
        update={name: [] for name in ("findings", "readings", "assumptions", "trusted", "drawings")}
    )
    lengths = set()
    for rows in range(16, 40, 3):
        inputs = [bare.inputs[0].model_copy(update={"title": f"row{n}. › a"}) for n in range(rows)]
        pages = pdf_pages(bare.model_copy(update={"inputs": inputs}))
        assert f"row{rows - 1}." in pages[-1].extract_text()
        lengths.add(len(pages))
    assert len(lengths) == 2


def test_subscripts_are_real():
    runs = [run for p in word_file(faulty()).paragraphs if p.text.startswith("where h =") for run in p.runs]
    assert [run.text for run in runs if run.font.subscript] == ["min"]
    sizes = {}
    for page in pdf_pages(faulty()):
        page.extract_text(visitor_text=lambda text, _, __, ___, size: sizes.setdefault(text.strip(), size))
    assert sizes["max"] < 0.8 * sizes["L"]


@either_text
def test_each_depth_adds_to_the_one_before(text_of):
    marks = ["Specify column КДБ18", "Checks made", "Reference values", "Clauses that do not apply"]
    for depth, held in (("remarks", 1), ("standard", 2), ("full", 4)):
        text = text_of(faulty(), depth=depth)
        assert [mark for mark in marks if squeezed(mark) in text] == marks[:held]
    assert text_of(faulty(), full=True) == text


@either_text
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        (SIGNS, SIGNS),
        (
            'Цех <b>№ 1</b> & "А" &amp; <img src="x"/> h_min',
            'Цех <b>№ 1</b> & "А" &amp; <img src="x"/> h_min',
        ),
        ("a\x07b\x00\ufffe", r"a\x07b\x00\ufffe"),
        ("Цех " * 100, "Цех " * 100),
    ],
)
def test_users_text_stays_text(text_of, name, shown):
    design = faulty().design.model_copy(update={"name": name})
    assert squeezed(shown) in text_of(faulty().model_copy(update={"design": design, "findings": []}))


def test_a_character_that_the_typeface_lacks_is_spelt_out_in_the_pdf():
    report = check(example(FAULTY.name, {"name": "中"}))
    assert r"\u4e2d" in pdf_pages(report)[0].extract_text()


def test_every_font_of_the_pdf_is_embedded_and_the_drawings_are_vectors():
    pages = pdf_pages(faulty("ru"))
    fonts = [font.get_object() for page in pages for font in page["/Resources"]["/Font"].values()]
    assert fonts and all("/FontFile2" in font["/FontDescriptor"] for font in fonts)
    assert not any(page.images for page in pages)
    assert any("Блок 1, 72 м" in page.extract_text() for page in pages)
    assert len(word_file(faulty("ru")).inline_shapes) == len(faulty("ru").drawings) == 2


@either_text
def test_a_row_taller_than_the_page_and_a_wide_table_lose_nothing(text_of):
    tall = ResultTable(title="T", columns=["a", "b"], rows=[["x", "ѣ " * 9000]])
    wide = ResultTable(title="W", columns=["Коэффициент"] * 16, rows=[["ѳ" * 12] * 16])
    finding = faulty().remarks[0].model_copy(update={"tables": [tall, wide]})
    text = text_of(faulty().model_copy(update={"findings": [finding]}))
    assert (text.count("ѣ"), text.count("ѳ")) == (9000, 12 * 16)


def test_a_waived_failure_stays_visible_and_a_rejected_item_is_a_remark(tmp_path):
    weld = next(f for f in faulty().having("fail") if f.provision == "KE-S7")
    rejected, confirmed = faulty().having("manual")[:2]
    report = reviewed(
        tmp_path,
        (weld, "waived", "Tested"),
        (rejected, "rejected", "Not shown"),
        (confirmed, "confirmed", "Seen"),
    )
    document = word_file(report)
    remarks = [text.partition("\t")[2] for text in styled(document, "Remark")]
    assert not any(text.startswith(weld.title) for text in remarks)
    number = remarks.index(f"{rejected.title} — Fail") + 1
    assert any(text.startswith(f"{weld.title} — Fail") for text in styled(document, "Heading 2"))
    ticked = [row.cells[2].text for t in document.tables for row in t.rows if row.cells[0].text == "☑"]
    assert [text.split(".")[0] for text in ticked] == [confirmed.title]
    for text in (word_text(report), pdf_text(report)):
        assert squeezed("Deviation accepted by the reviewer (Reviewer A): Tested.") in text
        assert squeezed(f"Rejected by the reviewer (Reviewer A): Not shown. See remark {number}.") in text


@either_text
def test_a_stale_review_is_announced_and_waives_nothing(tmp_path, text_of):
    weld = next(f for f in faulty().having("fail") if f.provision == "KE-S7")
    text = text_of(reviewed(tmp_path, (weld, "waived", "Tested"), sha256="0" * 64))
    for said in (
        "written for another version",
        "Remarks 6 (section",
        "Decisions that are not applied",
        "Tested",
    ):
        assert squeezed(said) in text


@either_text
def test_a_pass_that_rests_on_a_waiver_says_so(tmp_path, text_of):
    design = tmp_path / "design.json"
    design.write_text(json.dumps(example("ke-01-56-warehouse.yaml", {"details.erection_weld": "6 mm"})))
    (weld,) = check(design).remarks
    text = text_of(reviewed(tmp_path, (weld, "waived", "Tested"), design=design))
    for said in ("Accepted with deviations, subject to", "There are no remarks.", "The list is not final"):
        assert squeezed(said) in text


@either_text
def test_packs_and_whoever_settled_a_figure_are_credited(text_of):
    settled = faulty().readings[0].model_copy(update={"settled_by": "Reader B"})
    text = text_of(faulty().model_copy(update={"packs": ["office-2"], "readings": [settled]}))
    for said in ("own rules office-2", "Figures read from a paper copy 1", "paper copy by Reader B"):
        assert squeezed(said) in text


@pytest.mark.parametrize(
    "path", [p for p in example_files().values() if "faulty" in p.name], ids=lambda path: path.stem
)
def test_every_series_is_set_with_no_character_missing(path):
    report = check(path, lang="ru")
    text = pdf_text(report)
    assert not re.findall(r"\\[uUx][0-9a-f]{2,}", text)
    assert all(squeezed(finding.title) in text for finding in report.remarks)
    assert len(word_file(report, full=True).inline_shapes) == len(report.drawings)


def test_open_findings_that_the_remarks_fold_away_are_named_and_shown():
    first = faulty().remarks[0].model_copy(update={"inherited": True, "status": Status.OUT_OF_SCOPE})
    findings = [
        first,
        first.model_copy(update={"rule": "KE-99", "provision": "KE-99", "title": "Follows from the first"}),
    ]
    document = word_file(faulty().model_copy(update={"findings": findings, "needed": []}), depth="full")
    assert len(styled(document, "Remark")) == 1
    assert styled(document, "Closing Note")[0].endswith("open too: KE-99.")
    assert styled(document, "Heading 2")[0].startswith("Follows from the first")


def test_the_full_report_shows_every_finding_once():
    report = check(example_file("1.220.1-4m-clinic-faulty.yaml"))
    document = word_file(report, full=True)
    entries = [text for name in ("Remark", "Heading 2") for text in styled(document, name)]
    boxes = [row for table in document.tables for row in table.rows if row.cells[0].text == "☐"]
    (ruled_out,) = (table for table in document.tables if table.cell(0, 0).text == "Why")
    clauses = re.findall(r"; PF-[^)]+\)", "".join(cell.text for cell in ruled_out.columns[1].cells))
    assert len(entries) + len(boxes) + len(clauses) == len(report.findings) + bool(report.needed)


def test_the_same_input_gives_the_same_bytes_and_the_libraries_load_only_when_used():
    script = (
        "import hashlib, sys, normcheck; from normcheck.reports.documents import write_docx, write_pdf\n"
        "assert not {'docx', 'reportlab', 'PIL'} & set(sys.modules)\n"
        "report = normcheck.check(sys.argv[1], lang='ru')\n"
        "print(hashlib.sha256(write_pdf(report) + write_docx(report)).hexdigest())"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    printed = subprocess.check_output([sys.executable, "-c", script, FAULTY], env=environment, text=True)
    word = write_docx(faulty("ru"))
    assert printed.strip() == hashlib.sha256(write_pdf(faulty("ru")) + word).hexdigest()
    assert {entry.date_time for entry in ZipFile(BytesIO(word)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
