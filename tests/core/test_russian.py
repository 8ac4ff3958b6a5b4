"""The proofreader's workbook holds all the Russian."""

import io
import re
from collections import Counter, defaultdict

import pytest
from openpyxl import load_workbook
from tools.russian.gathering import ROOT, Passage, passages, passages_in
from tools.russian.workbook import write_workbook

from normcheck.cli.code_pages import fitted

RUSSIAN_LETTER = re.compile("[А-яЁё]")


@pytest.fixture(scope="module")
def everything():
    return passages()


def test_no_russian_letter_of_the_product_is_missed(everything):
    gathered = defaultdict(Counter)
    for passage in everything:
        gathered[passage.file].update(RUSSIAN_LETTER.findall(passage.russian + passage.english))
    shipped = re.findall(
        r'"(\w+)/norm\w+"|(\w+) = "normcheck/data', (ROOT / "pyproject.toml").read_text("utf-8")
    )
    folders = {"".join(names) for names in shipped}
    assert folders >= {"engine", "kb", "rules", "templates"}
    for path in (path for folder in folders for path in (ROOT / folder).rglob("[!.]*.*")):
        if path.is_file() and path.suffix not in (".pyc", ".ttf", ".png"):
            letters = Counter(RUSSIAN_LETTER.findall(path.read_text(encoding="utf-8")))
            assert not letters - gathered[path.relative_to(ROOT).as_posix()], path


def test_no_russian_word_has_a_latin_letter_in_it(everything):
    mixed = re.compile("[а-яё]{2}[a-z]|[a-zA-Z][а-яё]{3}")
    assert [passage for passage in everything if passage.english and mixed.search(passage.russian)] == []


@pytest.mark.parametrize("code_page", ["cp866", "cp1251", "cp1252"])
def test_every_sign_of_the_wording_has_a_spelling_in_a_code_page(everything, code_page):
    signs = {sign for passage in everything if passage.english for sign in passage.russian + passage.english}
    console = io.TextIOWrapper(io.BytesIO(), code_page)
    assert {sign for sign in signs - {"\\"} if "\\" in fitted(sign, console)} == set()


def test_python_strings_are_paired_with_their_english():
    source = """\
A = Text("span {n}", "пролёт {n}")  # о пролёте
B = part(Roof, "roof of КЭ", "покрытие "
    "по КЭ", "h")
C = Choice(none=("none", f"без {what}"), marks=["С59"])
D = Text(en="pile", ru="свая")
"""
    assert {(p.line, p.russian, p.english) for p in passages_in(source, "a.py") if "#" not in p.russian} == {
        (1, "пролёт {n}", "span {n}"),
        (2, "покрытие по КЭ", "roof of КЭ"),
        (4, "без {what}", "none"),
        (4, "С59", ""),
        (5, "свая", "pile"),
    }


def test_yaml_texts_are_paired_and_comments_are_kept():
    source = "# Пример\na: &a {en: span, ru: пролёт}\nb: *a\n"
    source += "c:\n  ru: >-\n    два\n    ряда\n  en: two rows\n  place: п. 1\n"
    assert passages_in(source, "a.yaml") == [
        Passage("a.yaml", 1, "# Пример"),
        Passage("a.yaml", 2, "пролёт", "span"),
        Passage("a.yaml", 5, "два ряда", "two rows"),
        Passage("a.yaml", 9, "п. 1"),
    ]


def test_the_workbook_sets_apart_what_is_translated_two_ways(tmp_path):
    found = [
        Passage("a.py", 1, "отсек", "block"),
        Passage("a.py", 2, "Отсек", "Block"),
        Passage("b.yaml", 3, "блок", "block"),
        Passage("b.yaml", 4, "свая", "pile"),
        Passage("c.txt", 5, "=пол"),
    ]
    write_workbook(found, tmp_path / "r.xlsx")
    texts, differing, rest = load_workbook(tmp_path / "r.xlsx").worksheets
    assert list(texts.values)[3] == ("блок", "block", None, "b.yaml", 3)
    assert [row[0] for row in differing.values][1:] == ["отсек", "блок"]
    assert (rest["A2"].value, rest["A2"].data_type) == ("=пол", "s")
