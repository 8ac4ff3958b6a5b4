"""The lines of a key: each formula with its numbers, and the comparisons that decide a check."""

import re
from collections.abc import Sequence

from normcheck.expressions.references import Lookup, RowField
from normcheck.inference.chaining import Inference
from normcheck.inference.judging import Outcome
from normcheck.inference.subjects import Subject
from normcheck.reports import equations
from normcheck.reports.equations import joined, linear
from normcheck.reports.findings import FindingWriter
from normcheck.reports.formulas import Formulas, is_formula, taken
from normcheck.reports.presenter import Presenter
from normcheck.reports.typesetting import Typesetter
from normcheck.reports.worksheets import Worksheet, worksheets_of
from normcheck.text import capitalised
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.typeset import Typeset, formulas_in, uncapitalised


def named_steps(grounds: Grounds) -> list[Step]:
    """Innermost first."""
    return [step for own in grounds.formulas.values() for step in own]


def step_lines(steps: Sequence[Step], writer: FindingWriter) -> list[str]:
    """A quantity that is worked out for several subjects says for which."""
    lines = {step: step_line(step, writer.presenter) for step in steps}
    found: dict[str, str] = {}
    for step, line in lines.items():
        if line and line not in found:
            varies = any(other.node is step.node and own != line for other, own in lines.items())
            subject = writer.subject_title(Subject(step.evaluation.keys)) if varies else ""
            found[line] = Typeset(f"{line} ({subject})", formulas_in(line)) if subject else line
    return list(found.values())


def step_line(step: Step, presenter: Presenter, with_result: bool = True) -> str | None:
    """None for a step that is neither a formula nor a look-up by a key."""
    term = step.node.term
    value, trace = step.evaluation.named.get(step.node, (None, {}))
    expression = taken(step.parts[0].node, trace)
    if term and isinstance(expression, Lookup | RowField) and expression.field is not None:
        key = trace.get(expression.cited)
        if key and isinstance(key, tuple):
            source, shown = presenter.source(expression.table, key), presenter.value(value, step.node.type)
            title = ", ".join(filter(None, (capitalised(presenter.say(term.title)), term.symbol)))
            return f"{title}: {shown} ({source})"
    if not (term and trace and is_formula(expression)):
        return None
    formulas, typesetter = Formulas(presenter), Typesetter(presenter)
    result = presenter.value(value, step.node.type)
    parts = {term.symbol: equations.symbol(term.symbol)} if term.symbol else {}
    parts[formulas.symbols(expression, trace)] = typesetter.symbols(expression, trace)
    parts[formulas.numbers(expression, trace)] = typesetter.numbers(expression, trace)
    parts |= {result: equations.words(result)} if with_result else {}
    written, math = (
        " = ".join(parts),
        joined("=", list({linear(part): part for part in parts.values()}.values())),
    )
    return Typeset(f"{capitalised(presenter.say(term.title))}: {written}", {written: math})


def comparisons(checked: Checked, outcome: Outcome, presenter: Presenter) -> list[str]:
    worksheet = _worksheet(checked, outcome, presenter)
    return [_typeset(line, worksheet) for line in worksheet.conclusion]


def governing_comparison(checked: Checked, outcome: Outcome, presenter: Presenter) -> str | None:
    """The one nearest to its limit, or furthest past it, to go within a sentence. None for a check with no limit."""
    worksheet = _worksheet(checked, outcome, presenter)
    limits = [line for line in worksheet.conclusion if line in worksheet.steps]
    if not (line := worksheet.governing or (limits[0] if len(limits) == 1 else None)):
        return None
    if either_way := _either_way(line):
        return either_way
    written = line if worksheet.sides[line].symbol else uncapitalised(line)
    return Typeset(written, {written: worksheet.steps[line].math})


def _worksheet(checked: Checked, outcome: Outcome, presenter: Presenter) -> Worksheet:
    alone = Inference(checked.draft.base, checked.facts, [outcome])
    return worksheets_of(alone, presenter)[outcome.rule.id, outcome.subject.path]


def reads_like_a_program(line: str) -> bool:
    """Such as “max(bays) − min(bays): 0 ≠ 1”, for two bays side by side."""
    return bool(re.search(r"(max|min)\([^\W\d_]{4}", line))


def _either_way(line: str) -> str | None:
    """A tolerance of either sign, as an engineer writes it."""
    found = re.fullmatch(r"max\(max\((.+)\); −min\(\1\)\) (≤ \S+): .* = (.+)", line)
    return f"max|{found[1]}| {found[2]}: {found[3]}" if found else None


def _typeset(line: str, worksheet: Worksheet) -> str:
    if line not in worksheet.steps:
        return line
    if either_way := _either_way(line):
        return either_way
    sides = worksheet.sides[line]
    return Typeset(f"{sides.title}, {line}" if sides.symbol else line, {line: worksheet.steps[line].math})
