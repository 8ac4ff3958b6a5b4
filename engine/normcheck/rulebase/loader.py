"""Builds the rule base of a series from its folders."""

import hashlib
from pathlib import Path
from typing import Any

from normcheck.errors import ProductFault
from normcheck.expressions.names import unknown_name
from normcheck.facts.types import Record, Term, Word, innermost, inputs_of
from normcheck.knowledge.datafiles import read_data
from normcheck.knowledge.document import load_clauses, load_document
from normcheck.knowledge.tables import load_tables
from normcheck.rulebase.format import RuleFile
from normcheck.rulebase.graph import DependencyGraph
from normcheck.rulebase.linker import Linker, Written
from normcheck.rulebase.rules import RuleBase, Series
from normcheck.text import Text

_SECTIONS = ("subjects", "topics", "words", "terms", "rules")


def load_rule_base(series: Series, kb_folder: Path, rules_folder: Path) -> RuleBase:
    clauses, tables = load_clauses(kb_folder), load_tables(kb_folder)
    written = _read_rule_files(rules_folder)
    terms = {
        n: Term(n, Text(w.content.en, w.content.ru), w.content.symbol) for n, w in written["terms"].items()
    }
    linker = Linker(series, tables, terms, written["subjects"], written["topics"], written["rules"])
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
        raise ProductFault(f"{rules_folder}: no rule for {', '.join(unserved)}")

    kinds = (innermost(kind) for kind, _ in inputs.values())
    words = {w: text for kind in kinds if isinstance(kind, Word) for w, text in (kind.choices or {}).items()}
    return RuleBase(
        id=kb_folder.name,
        version=_digest(kb_folder, rules_folder),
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
    )


def _read_rule_files(folder: Path) -> dict[str, dict[str, Written[Any]]]:
    written: dict[str, dict[str, Written[Any]]] = {section: {} for section in _SECTIONS}
    for path in sorted(folder.rglob("*.yaml")):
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
    return written


def _digest(*folders: Path) -> str:
    digest = hashlib.sha256()
    for folder in folders:
        for path in sorted(folder.rglob("*.yaml")):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
