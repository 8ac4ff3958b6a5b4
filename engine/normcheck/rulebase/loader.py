"""Builds the rule base of a series from its folders."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.names import unknown_name
from normcheck.expressions.nodes import Node
from normcheck.expressions.scope import Former, Scope, Vocabulary
from normcheck.expressions.typing_rules import ExpressionError, common, item_of
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.declarations import declarations
from normcheck.facts.types import Record, Term, Word, innermost, inputs_of
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import data_files, fault_in_file, fault_in_folder, read_data
from normcheck.knowledge.document import Clause, Document, load_clauses, load_document
from normcheck.knowledge.figures import Table
from normcheck.knowledge.tables import load_tables
from normcheck.rulebase.as_part import add_part_rules
from normcheck.rulebase.format import RuleFile
from normcheck.rulebase.graph import DependencyGraph
from normcheck.rulebase.inputs import with_inputs
from normcheck.rulebase.linker import Linker
from normcheck.rulebase.namesakes import FirstNames, first_names, respellings, respelt
from normcheck.rulebase.packs import NOT_RULES, Pack, Packs
from normcheck.rulebase.rules import RuleBase, Series, Supplement
from normcheck.rulebase.trust import Foreign, claims_of
from normcheck.rulebase.written import Written
from normcheck.text import Text, same_in_both, suggestion

_SECTIONS = ("inputs", "subjects", "topics", "words", "terms", "methods", "admissible", "trusted", "rules")
_NO_RULE = Text(
    "no rule for {name}; write one, or list it for the reviewer with `manual: true`",
    "для пункта {name} нет правила; напишите его или передайте пункт эксперту: `manual: true`",
)
_NO_CLAUSES = Text(
    "the document has no clauses; they go in clauses.yaml beside this file",
    "в документе нет пунктов; их записывают в файл clauses.yaml рядом с этим",
)
_NO_EXAMPLE = Text("there is no example “{name}”", "примера «{name}» нет")
_CANNOT_REPLACE = Text(
    "a pack cannot replace {name}; give yours another name",
    "пакет не может заменить {name}; выберите другое имя",
)
_NOT_ITS_CLAUSE = Text(
    "a pack's rule serves one of the pack's own clauses", "правило пакета относится к пункту того же пакета"
)
_DEFINED = Text("“{name}” is already defined in {place}", "«{name}» уже определено в {place}")
_SECOND_RULE = Text("; a clause's second rule needs a `name`", "; второму правилу пункта нужно имя: `name`")
_IS_A_SUBJECT = Text(
    "each field of this section is a “{subject}” to the series' rules, so add the input inside them",
    "каждое поле этого раздела для правил серии — отдельный «{subject}»; добавляйте данные внутрь этих полей",
)

_Sections = dict[str, dict[str, Written[Any]]]


def load_rule_base(
    series: Series,
    kb_folder: Path,
    rules_folder: Path,
    packs: Packs = (),
    for_parts: Path | None = None,
    supplement: Supplement | None = None,
) -> RuleBase:
    """`for_parts` is the rule file that every part of a building gains; with it, `as_part` takes effect."""
    document, clauses, tables = load_document(kb_folder), load_clauses(kb_folder), load_tables(kb_folder)
    if not clauses:
        raise fault_in_file(kb_folder / "document.yaml", (), _NO_CLAUSES)
    holder = next((pack for pack in packs if kb_folder.name in pack.documents), None)
    written: _Sections = {section: {} for section in (*_SECTIONS, "as_part")}
    own_files = holder.rule_files(kb_folder.name) if holder else rule_files(rules_folder)
    _read_rule_files(own_files, written, holder)
    if supplement:
        clauses |= load_clauses(data_folder("kb") / supplement.folder)
        _read_rule_files(rule_files(data_folder("rules") / supplement.folder), written, None)
        series = replace(series, calculations=(*series.calculations, *supplement.calculations))
    clause_folders = dict.fromkeys(clauses, kb_folder)
    added = tuple(pack for pack in packs if pack is not holder)
    for pack in added:
        _add_pack(pack, kb_folder.name, clauses, tables, written, first_names(rules_folder))
        clause_folders = dict.fromkeys(clauses, pack.kb(kb_folder.name)) | clause_folders
    former, former_terms = _add_former(document, kb_folder.name, rules_folder, tables, written, added)
    as_part = list(written.pop("as_part").values())
    if for_parts:
        _read_rule_files([for_parts], written, None)
        add_part_rules(as_part, written["rules"])
    _hold_inputs_apart(written, added)
    own = with_inputs(series.design, {k: e for k, e in written["inputs"].items() if e.pack not in added})
    design = with_inputs(own, {k: e for k, e in written["inputs"].items() if e.pack in added})
    series = replace(series, design=design)
    foreign = Foreign(added, frozenset(declarations(design).keys() - declarations(own).keys()))
    terms = {
        n: Term(n, Text(w.content.en, w.content.ru), w.content.symbol) for n, w in written["terms"].items()
    }
    linker = Linker(
        series,
        clauses,
        tables,
        terms,
        written["subjects"],
        written["topics"],
        written["rules"],
        foreign,
        former,
        former_terms,
    )
    inputs = inputs_of(series.design)

    graph = DependencyGraph()
    graph.declare("provision", clauses)
    graph.declare("table", tables)
    graph.declare("calculation", linker.vocabulary.calculations)
    graph.declare(
        "input", (key for key, (kind, _) in inputs.items() if not isinstance(innermost(kind), Record))
    )
    for name, entry in written["rules"].items():
        rule = linker.rule(name)
        if rule.provision and rule.provision not in clauses:
            raise entry.fault(unknown_name("provision", rule.provision, clauses).cause, "provision")
        graph.add_rule(name, rule.uses, rule.derive, rule.provision)
    if unserved := graph.unconnected("provision"):
        raise fault_in_folder(clause_folders[unserved[0]], unserved[0], _NO_RULE.format(name=unserved[0]))
    _hold_subjects_whole(written, linker, added)

    for name, entry in written["methods"].items():
        if name not in linker.vocabulary.calculations:
            raise entry.fault(unknown_name("calculation", name, linker.vocabulary.calculations).cause)

    kinds = (innermost(kind) for kind, _ in inputs.values())
    words = {w: text for kind in kinds if isinstance(kind, Word) for w, text in (kind.choices or {}).items()}
    return RuleBase(
        id=kb_folder.name,
        version=digest([*data_files(kb_folder), *own_files, *_files_of(added, kb_folder.name)]),
        home=rules_folder,
        examples=_examples(document, kb_folder, rules_folder, packs),
        packs=packs,
        series=series,
        document=document,
        clauses=clauses,
        tables=tables,
        terms=terms,
        words=words | {word: entry.content for word, entry in written["words"].items()},
        subjects={name: linker.subject(name) for name in written["subjects"]},
        topics={name: linker.topic(name) for name in sorted(written["topics"])},
        rules={name: linker.rule(name) for name in graph.rule_order()},
        graph=graph,
        claims=claims_of(series.design, written["trusted"], foreign),
        admissible={
            key: _admissible(key, each, linker.vocabulary) for key, each in written["admissible"].items()
        },
        methods={name: entry.content for name, entry in written["methods"].items()},
        homes=_homes(written, linker.vocabulary.homes),
        as_part=as_part,
        supplement=supplement,
    )


def _admissible(key: str, written: Written[str], vocabulary: Vocabulary) -> Node:
    inputs, scope = inputs_of(vocabulary.design), Scope(vocabulary)
    with written.at():
        if key not in inputs:
            raise unknown_name("input", key, inputs)
        values = compile_expression(written.content, scope)
        common(inputs[key][0], item_of(values.type))
        hold_to_choices(values, inputs[key][0])
        if scope.uses.inputs or scope.uses.facts:
            raise ExpressionError(
                Text(
                    "admissible values come from the document, not from the design",
                    "допустимые значения берут из документа, а не из проекта",
                )
            )
    return values


def _add_pack(
    pack: Pack,
    series: str,
    clauses: dict[str, Clause],
    tables: dict[str, Table],
    written: _Sections,
    first: FirstNames | None,
) -> None:
    """A pack only adds. It replaces nothing, and speaks under its own name, never the document's."""
    own_clauses, own_tables = load_clauses(pack.kb(series)), load_tables(pack.kb(series))
    alone: _Sections = {section: {} for section in _SECTIONS}
    _read_rule_files(pack.rule_files(series), alone, pack)
    names = respellings(first, _names_in(alone, own_tables), _names_in(written, tables))
    own_tables = {names.get(f"kb.{name}", name).removeprefix("kb."): t for name, t in own_tables.items()}
    for name, table in own_tables.items():
        table.name = name
    if taken := sorted((own_clauses.keys() & clauses.keys()) | (own_tables.keys() & tables.keys())):
        raise fault_in_folder(pack.kb(series), taken[0], _CANNOT_REPLACE.format(name=taken[0]))
    clauses |= {
        name: c.model_copy(update={"document": c.document or pack.name}) for name, c in own_clauses.items()
    }
    tables |= own_tables
    _read_rule_files(pack.rule_files(series), written, pack, names)
    for entry in written["rules"].values():
        if entry.pack is pack and entry.content.provision not in (None, *own_clauses):
            hint = suggestion(entry.content.provision, own_clauses)
            raise entry.fault(_NOT_ITS_CLAUSE + hint, "provision")


def _add_former(
    document: Document,
    series: str,
    rules_folder: Path,
    tables: Iterable[str],
    written: _Sections,
    added: Packs,
) -> tuple[Former | None, dict[str, Term]]:
    """The facts of an earlier release that the packs name, and what else they may use of it."""
    if not added or not (first := first_names(rules_folder)):
        return None, {}
    from normcheck.rulebase.former import FormerNames

    former = FormerNames(document.package, rules_folder)
    terms = former.terms(
        first.names, [entry.content for entry in written["rules"].values() if not entry.pack]
    )
    taken = (_names_in(written, tables) - written["terms"].keys()).union(
        key.partition(".")[0] for key in written["inputs"]
    )
    written["rules"] |= former.rules_for((path for pack in added for path in pack.rule_files(series)), taken)
    return former, terms


def _names_in(written: _Sections, tables: Iterable[str]) -> set[str]:
    rules = [entry.content for entry in written["rules"].values()]
    defined = {name for rule in rules for name in rule.derive} | {f"kb.{name}" for name in tables}
    return defined.union(written["subjects"], written["topics"], written["terms"])


def _hold_inputs_apart(written: _Sections, added: Packs) -> None:
    """A pack's input must not change what the series' own rules mean."""
    rules = (entry for entry in written["rules"].values() if entry.pack not in added)
    names = {name: e for e in rules for name in (*e.content.let, *e.content.derive, *e.content.show)}
    subjects = {name: entry for name, entry in written["subjects"].items() if entry.pack not in added}
    for key, entry in written["inputs"].items():
        if entry.pack in added and (other := names.get(key) or subjects.get(key)):
            raise entry.fault(_DEFINED.format(name=key, place=other.place))


def _hold_subjects_whole(written: _Sections, linker: Linker, added: Packs) -> None:
    inputs = inputs_of(linker.vocabulary.design)
    for key, entry in written["inputs"].items():
        section = inputs.get(key.rpartition(".")[0]) if entry.pack in added else None
        for name, subject in written["subjects"].items():
            each = linker.subject(name).value.each.type
            if section and subject.pack not in added and isinstance(each, Record) and each == section[0]:
                raise entry.fault(_IS_A_SUBJECT.format(subject=name))


def _examples(document: Document, kb_folder: Path, rules_folder: Path, packs: Packs) -> dict[str, Path]:
    found = [path for pack in packs for path in pack.examples(kb_folder.name)]
    # The series' own come last, so that no pack replaces one.
    examples = {path.name: path for path in (*found, *data_files(rules_folder / "examples"))}
    if packs and document.example and document.example not in examples:
        cause = _NO_EXAMPLE.format(name=document.example) + suggestion(document.example, examples)
        raise fault_in_file(kb_folder / "document.yaml", ("example",), cause)
    return examples


def _files_of(packs: Packs, series: str) -> list[Path]:
    return [path for pack in packs for path in (*data_files(pack.kb(series)), *pack.rule_files(series))]


def rule_files(folder: Path) -> list[Path]:
    return [path for path in data_files(folder) if path.relative_to(folder).parts[0] not in NOT_RULES]


def _homes(written: _Sections, facts: Mapping[str, str]) -> dict[tuple[str, str], str]:
    homes = {(section, name): e.place for section, entries in written.items() for name, e in entries.items()}
    return homes | {("facts", fact): place for fact, place in facts.items()}


def _read_rule_files(
    paths: list[Path], written: _Sections, pack: Pack | None, names: Mapping[str, str] | None = None
) -> None:
    for path in paths:
        content, parsed = read_data(path, RuleFile, partial(respelt, names=names or {}))
        rules_at = () if isinstance(parsed.data, list) else ("rules",)
        entries: list[tuple[str, str, Written[Any]]] = [
            ("rules", rule.id, Written(rule, parsed, (*rules_at, i), pack))
            for i, rule in enumerate(content.rules)
        ]
        for section in _SECTIONS[:-1]:
            found = getattr(content, section).items()
            entries += [
                (section, name, Written(entry, parsed, (section, name), pack)) for name, entry in found
            ]
        if content.as_part:
            entries.append(("as_part", str(path), Written(content.as_part, parsed, ("as_part",), pack)))
        for section, name, entry in entries:
            earlier = written[section].setdefault(name, entry)
            if earlier is not entry:
                raise entry.fault(
                    _DEFINED.format(name=name, place=earlier.place)
                    + (_SECOND_RULE if section == "rules" else same_in_both(""))
                )


def digest(paths: list[Path]) -> str:
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in paths)
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]
