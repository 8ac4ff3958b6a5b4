"""Builds the rule base of a series from its folders."""

import hashlib
from pathlib import Path
from typing import Any

from normcheck.errors import ProductFault
from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.names import unknown_name
from normcheck.expressions.nodes import Node
from normcheck.expressions.scope import Scope, Vocabulary
from normcheck.expressions.typing_rules import ExpressionError, common, item_of
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.types import Record, Term, Word, innermost, inputs_of
from normcheck.knowledge.datafiles import data_files, read_data
from normcheck.knowledge.document import Clause, load_clauses, load_document
from normcheck.knowledge.figures import Table
from normcheck.knowledge.tables import load_tables
from normcheck.rulebase.format import RuleFile
from normcheck.rulebase.graph import DependencyGraph
from normcheck.rulebase.linker import Linker
from normcheck.rulebase.packs import Pack, files_of
from normcheck.rulebase.rules import RuleBase, Series
from normcheck.rulebase.trust import claims_of
from normcheck.rulebase.written import Written
from normcheck.text import Text

_SECTIONS = ("subjects", "topics", "words", "terms", "methods", "admissible", "trusted", "rules")
_NOT_RULES = ("examples", "cases", "audit", "training")


def load_rule_base(
    series: Series, kb_folder: Path, rules_folder: Path, packs: tuple[Pack, ...] = ()
) -> RuleBase:
    clauses, tables = load_clauses(kb_folder), load_tables(kb_folder)
    written: dict[str, dict[str, Written[Any]]] = {section: {} for section in _SECTIONS}
    _read_rule_files(rule_files(rules_folder), written)
    for pack in packs:
        _add_pack(pack, kb_folder.name, clauses, tables, written)
    terms = {
        n: Term(n, Text(w.content.en, w.content.ru), w.content.symbol) for n, w in written["terms"].items()
    }
    linker = Linker(series, clauses, tables, terms, written["subjects"], written["topics"], written["rules"])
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
            raise entry.fault(str(unknown_name("provision", rule.provision, clauses)), "provision")
        graph.add_rule(name, rule.uses, rule.derive, rule.provision)
    if unserved := graph.unconnected("provision"):
        raise ProductFault(f"{kb_folder.name}: no rule for {', '.join(unserved)}")

    for name, entry in written["methods"].items():
        if name not in linker.vocabulary.calculations:
            raise entry.fault(str(unknown_name("calculation", name, linker.vocabulary.calculations)))

    kinds = (innermost(kind) for kind, _ in inputs.values())
    words = {w: text for kind in kinds if isinstance(kind, Word) for w, text in (kind.choices or {}).items()}
    return RuleBase(
        id=kb_folder.name,
        version=digest([*data_files(kb_folder), *rule_files(rules_folder), *files_of(packs)]),
        home=rules_folder,
        packs=tuple(pack.name for pack in packs),
        series=series,
        document=load_document(kb_folder),
        clauses=clauses,
        tables=tables,
        terms=terms,
        words=words | {word: entry.content for word, entry in written["words"].items()},
        subjects={name: linker.subject(name) for name in written["subjects"]},
        topics={name: linker.topic(name) for name in sorted(written["topics"])},
        rules={name: linker.rule(name) for name in graph.rule_order()},
        graph=graph,
        claims=claims_of(series.design, written["trusted"]),
        admissible={
            key: _admissible(key, each, linker.vocabulary) for key, each in written["admissible"].items()
        },
        methods={name: entry.content for name, entry in written["methods"].items()},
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
            raise ExpressionError("admissible values come from the document, not from the design")
    return values


def _add_pack(
    pack: Pack,
    series: str,
    clauses: dict[str, Clause],
    tables: dict[str, Table],
    written: dict[str, dict[str, Written[Any]]],
) -> None:
    """A pack only adds. It replaces nothing, and speaks under its own name, never the document's."""
    kb_folder = pack.folder / "kb" / series
    own_clauses, own_tables = load_clauses(kb_folder), load_tables(kb_folder)
    if taken := sorted((own_clauses.keys() & clauses.keys()) | (own_tables.keys() & tables.keys())):
        raise ProductFault(f"{kb_folder}: a pack cannot replace {', '.join(taken)}; give yours another name")
    clauses |= {
        name: c.model_copy(update={"document": c.document or pack.name}) for name, c in own_clauses.items()
    }
    tables |= own_tables
    earlier = set(written["rules"])
    _read_rule_files(data_files(pack.folder / "rules" / series), written)
    for name, entry in written["rules"].items():
        if name not in earlier and entry.content.provision not in (None, *own_clauses):
            raise entry.fault("a pack's rule serves one of the pack's own clauses", "provision")


def rule_files(folder: Path) -> list[Path]:
    return [path for path in data_files(folder) if path.relative_to(folder).parts[0] not in _NOT_RULES]


def _read_rule_files(paths: list[Path], written: dict[str, dict[str, Written[Any]]]) -> None:
    for path in paths:
        content, parsed = read_data(path, RuleFile)
        rules_at = () if isinstance(parsed.data, list) else ("rules",)
        entries: list[tuple[str, str, Written[Any]]] = [
            ("rules", rule.id, Written(rule, parsed, (*rules_at, i))) for i, rule in enumerate(content.rules)
        ]
        for section in _SECTIONS[:-1]:
            found = getattr(content, section).items()
            entries += [(section, name, Written(entry, parsed, (section, name))) for name, entry in found]
        for section, name, entry in entries:
            earlier = written[section].setdefault(name, entry)
            if earlier is not entry:
                raise entry.fault(f"“{name}” is already defined in {earlier.file.file}")


def digest(paths: list[Path]) -> str:
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in paths)
    return hashlib.sha256(b"".join(contents)).hexdigest()[:12]
