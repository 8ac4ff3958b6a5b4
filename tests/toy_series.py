"""A sixth document, small enough to test the core on."""

import math
import textwrap
from dataclasses import dataclass

from normcheck.audit.second_opinion import second_opinion
from normcheck.expressions.calculations import OutOfScope, TableReader, require
from normcheck.facts.fields import Count, Force, Length, Material, MemberMark, YesNo
from normcheck.facts.sections import Design, Section, ask, claim, of_design, part
from normcheck.inference.chaining import infer
from normcheck.loading.design import Submission
from normcheck.reports.compose import compose
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.loader import load_rule_base
from normcheck.rulebase.rules import Series
from normcheck.text import Text

DOCUMENT = """
designation: Т-1
title: {en: Toy, ru: Игрушка}
origin: {en: Made up., ru: Выдуманы.}
units: [tf]
"""
CLAUSES = """
T-1: {place: п. 1, title: {en: Beam, ru: Балка}, text: {en: It holds., ru: Держит.}}
"""
TABLES = """
limit: {title: {en: limit, ru: предел}, symbol: L_max, place: п. 1, unit: m, value: 0.3}
either: {title: {en: either, ru: то или это}, place: п. 1, unit: m, candidates: [60, 30],
  evidence: &why {en: smudged, ru: пятно}}
margin: {title: {en: margin, ru: запас}, place: п. 1, range: [1.1, 1.2], evidence: *why}
gone: {title: {en: gone, ru: пропало}, place: лист 9, unit: m, reading: lost, evidence: *why}
recalled: {title: {en: recalled, ru: по памяти}, place: п. 2, unit: m, value: 9, reading: unverified, evidence: *why}
fitted: {title: {en: fitted, ru: подобрано}, place: п. 2, unit: m, value: 9, ours: true, evidence: *why}
capacity:
  title: {en: capacity, ru: прочность}
  symbol: R
  place: табл. 1
  keys: {mark: mark, material: text}
  unit: tf
  columns: [steel, concrete]
  rows: [[Б1, 10, ~], [Б2, 90, "?"]]
  errata: [{at: [Б2, steel], value: 20, evidence: *why}]
plate:
  title: {en: plate, ru: лист}
  place: табл. 2
  keys: {force: <= kN}
  unit: mm
  rows: [[373, 10], [273, 8]]
"""
TERMS = """
terms:
  x: {symbol: x, en: first result, ru: первый результат}
  y: {symbol: y, en: second result, ru: второй результат}
  half: {symbol: h, en: half, ru: половина}
subjects:
  post: {each: posts, term: {en: post, ru: стойка}, title: {en: "post {key(post)}", ru: "стойка {key(post)}"}}
  stay: {within: post, each: post.stays, term: {en: stay, ru: оттяжка}, title: {en: "stay {key(stay)}", ru: "оттяжка"}}
topics:
  posts: {when: given(posts), title: {en: posts, ru: стойки}}
"""
REMEDY = "remedy: {en: Mend it., ru: Исправьте.}"


class Beam(Section):
    length: Length | None = of_design("length", "длина", "L")
    overhang: Length | None = of_design("overhang", "свес", "c")
    load: Force | None = claim("load", "нагрузка", "P")
    mark: MemberMark | None = of_design("mark", "марка")
    material: Material | None = of_design("material", "материал")
    bolts: Count | None = of_design("bolts", "болты", "n")
    painted: YesNo | None = of_design("painted", "окрашена")


class Post(Section):
    height: Length | None = of_design("height", "высота", "H")
    stays: list[Length] | None = ask("stays", "оттяжки")
    force: Force | None = claim("force", "усилие", "N")


class ToyDesign(Design):
    beam: Beam = part(Beam, "beam", "балка")
    posts: list[Post] | None = ask("posts", "стойки")


@dataclass(frozen=True)
class Halved:
    half: Length


def halve(length: Length) -> Halved:
    if length > 1000:
        raise OutOfScope(Text("too long to halve", "слишком длинно"))
    return Halved(length / 2)


def broken(length: Length) -> Length:
    raise RuntimeError("the matrix is singular")


def not_a_number(length: Length) -> Halved:
    return Halved(math.nan)


def strength(beam: Beam, table: TableReader) -> Force:
    require(beam, "mark", "material")
    return table.get(beam.mark, beam.material)


SERIES = Series(ToyDesign, (halve, broken, not_a_number, strength))


def load(folder, rules, tables=TABLES, clauses=CLAUSES):
    files = {
        "kb/document": DOCUMENT,
        "kb/clauses": clauses,
        "kb/tables": tables,
        "rules/terms": TERMS,
        "rules/rules": rules,
    }
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True, parents=True)
        (folder / f"{name}.yaml").write_text(textwrap.dedent(content), encoding="utf-8")
    return load_rule_base(SERIES, folder / "kb", folder / "rules")


def rule(require, name="check", **keys):
    lines = [
        f"name: {name}",
        f"require: '{require}'",
        REMEDY,
        *(f"{k.rstrip('_')}: {v}" for k, v in keys.items()),
    ]
    return "- provision: T-1\n" + "".join(f"  {line}\n" for line in lines)


def report_of(base, matcher=None, language="en", units="document", posts=None, stages=None, **beam):
    design = ToyDesign.model_validate({"series": "toy", "beam": beam, "posts": posts, "stages": stages})
    inference = infer(base, design, matcher)
    # So every test of the language also holds its translation to the evaluator.
    assert matcher or second_opinion(inference) == []
    return compose(Submission(base, design, "toy", ""), inference, Presenter(base, language, units), True)
