"""Makes `find-faults` and `repair` exercises: plants faults, and hides them among clauses that are met."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice, repeat
from typing import Any

from normcheck.expressions.nodes import COMPARISONS, Call, Conditional, Logic
from normcheck.expressions.references import Lookup, Probe
from normcheck.facts.kinds import Boolean, Choice, Measure
from normcheck.facts.types import inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import Mark
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status
from normcheck.training.designs.clauses import is_in_the_clause, stems
from normcheck.training.designs.drafts import Draft, is_a_claim, is_a_given
from normcheck.training.designs.steps import Step, nodes_of
from normcheck.training.designs.verdicts import Checked, can_fail, is_fair
from normcheck.training.exercise import Answer
from normcheck.training.kinds import Kind
from normcheck.training.searching.marks import flattened
from normcheck.training.searching.proposals import Margin
from normcheck.training.searching.search import Search
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.method import MOST_FORMULAS, reads_plainly
from normcheck.training.working.traits import deciding

_FAULTS_BY_LEVEL = {1: (1, 1), 2: (1, 2), 3: (2, 3)}
CLAUSES_BY_LEVEL = {1: 5, 2: 7, 3: 9}
LARGEST_CHECK = {1: 16, 2: 26, 3: 34}
"""In lines of a sheet."""
_LARGEST_DECOY = {1: 10, 2: 18, 3: 26}
_MOST_DECOY_FORMULAS = 4
_OTHER_FAULTS_TRIED = 8


def with_faults(
    search: Search, sound: Checked, rule: Rule, kind: Kind, level: int
) -> tuple[Checked, list[str], Answer] | None:
    """The faulty design, the provisions for its sheet, and the answer."""
    margin: Margin = "narrow" if level == 3 else "wide"
    kept = _not_for_repair(sound.draft, rule) if kind == Kind.REPAIR else []
    may_spread = kind == Kind.FIND_FAULTS
    faulty = search.broken(sound, rule, margin, kept, may_spread)
    if faulty is None and margin == "narrow":
        faulty = search.broken(sound, rule, "wide", kept, may_spread)
    if faulty is None or not _serves(faulty, sound, [rule.provision or ""], kind, level):
        return None
    consequences = [provision for provision in faulty.failing if provision != rule.provision]
    wanted = search.random.randint(*_FAULTS_BY_LEVEL[level])
    # In a short document one clause must stay met, or naming them all would be right.
    wanted = min(wanted, len({r.provision for r in search.base.rules.values() if can_fail(r)}) - 1)
    for other in islice(_met_rules(search, faulty, level), _OTHER_FAULTS_TRIED):
        if len(faulty.failing) >= wanted:
            break
        if other.provision not in faulty.failing:
            kept = _not_for_repair(faulty.draft, other) if kind == Kind.REPAIR else []
            # One “yes” turned to “no” is enough: a second is found by reading, with no thought.
            if any(isinstance(value, bool) for value in _changes(faulty.draft, sound.draft).values()):
                kept += [key for key, value in faulty.draft.inputs.items() if isinstance(value, bool)]
            # Nor may one wrong input lie behind two faults.
            kept += grounds_of(faulty, faulty.failing, level).inputs
            read = grounds_of(faulty, [other.provision or ""], level).inputs
            is_apart = read.keys().isdisjoint(_changes(faulty.draft, sound.draft))
            if is_apart and is_plain(faulty, other.provision or "", level):
                worse = search.broken(faulty, other, margin, kept)
                if worse and _serves(worse, sound, _faults(worse, consequences), kind, level):
                    faulty = worse
    if kind == Kind.REPAIR:
        sound = search.just_enough(sound, faulty)
    repair, faults = _changes(faulty.draft, sound.draft), _faults(faulty, consequences)
    count = CLAUSES_BY_LEVEL[level] - len(faults) - 2 * (kind == Kind.REPAIR)
    decoys = _decoys(search, faulty, faults, level, count, _gone(faulty.draft, sound.draft))
    if level == 3 and kind == Kind.FIND_FAULTS:
        faulty = _with_traps(search, faulty, decoys)
    listed = {*faults, *(p for p in decoys if _size(faulty, p, level) is not None)}
    clauses = [provision for provision in search.base.clauses if provision in listed]
    values = repair if kind == Kind.REPAIR else {}
    return faulty, clauses, Answer(provisions=faulty.failing, consequences=consequences, values=values)


def _faults(faulty: Checked, consequences: list[str]) -> list[str]:
    return [provision for provision in faulty.failing if provision not in consequences]


def grounds_of(checked: Checked, provisions: Sequence[str], level: int) -> Grounds:
    grounds = Grounds(checked.draft, depth=(level + 1) // 2)
    for provision in provisions:
        for outcome in checked.checks_of(provision):
            if is_fair(outcome):
                grounds.of_check(outcome)
        grounds.inputs |= dict.fromkeys(_companions(checked, provision, grounds))
    return grounds


def _companions(checked: Checked, provision: str, grounds: Grounds) -> Iterator[str]:
    """The one input that the trainee would miss, where the clause also advises something on those shown."""
    for rule in checked.draft.base.in_document_order:
        if rule.provision == provision and rule.otherwise == Status.WARNING:
            for outcome in checked.of_rule(rule):
                own = Grounds(checked.draft, 0).of_demand(outcome).inputs
                lacking = [key for key in own if key not in grounds.inputs]
                if len(lacking) == 1 < len(own) - 1 and lacking[0] in checked.draft.inputs:
                    yield lacking[0]


def is_plain(checked: Checked, provision: str, level: int, most_formulas: int = MOST_FORMULAS) -> bool:
    """Short enough for the level, and worded as a teacher would word it."""
    grounds = grounds_of(checked, [provision], level)
    is_short = grounds.size <= LARGEST_CHECK[level]
    return is_short and reads_plainly(grounds, checked.checks_of(provision), most_formulas=most_formulas)


@cache
def is_subtle(rule: Rule) -> bool:
    """Has a condition, an alternative or a footnote to overlook."""
    return bool(rule.when) or any(
        isinstance(node, Conditional | Probe)
        or (isinstance(node, Logic) and node.is_or)
        or (isinstance(node, Lookup) and "прим." in node.table.place)
        for node in nodes_of(rule.require)
    )


def _not_for_repair(draft: Draft, rule: Rule) -> list[str]:
    """What the designer is handed, and the building's own sizes: nobody mends a brace by pulling down a span.

    A size that the rule itself limits may change; and what the building is, only if the rule reads nothing else.
    """
    limited = {
        key
        for node in nodes_of(rule.require)
        if isinstance(node, Call) and node.name[0] in "<>"
        for side in node.operands
        for key in side.inputs
    }
    read = {key for node in nodes_of(rule.require) for key in node.inputs if not is_a_given(draft.base, key)}
    fixed = Measure if all(key.startswith("building") for key in read) else Measure | Boolean | Choice
    return [
        key
        for key in draft.inputs
        if is_a_given(draft.base, key)
        # A mark that was looked up elsewhere is no more the designer's to change than a load.
        or (isinstance(draft.inputs[key], Mark) and is_a_claim(draft.base, key))
        or (key.startswith("building.") and isinstance(draft.slot(key).kind, fixed) and key not in limited)
    ]


def _serves(faulty: Checked, sound: Checked, faults: list[str], kind: Kind, level: int) -> bool:
    grounds, gone = grounds_of(faulty, faults, level), _gone(faulty.draft, sound.draft)
    for own in (grounds_of(faulty, [fault], level) for fault in faults):
        if _speaks_of_what_is_gone(own, [key for key in gone if key not in own.inputs]):
            return False
    if kind == Kind.FIND_FAULTS or not grounds.is_workable:
        return grounds.is_workable
    changes = _changes(faulty.draft, sound.draft)
    return faulty.draft.inputs.keys() == sound.draft.inputs.keys() and all(
        key in grounds.inputs
        and not is_a_given(faulty.draft.base, key)
        and value != []
        and not _talks_down_a_claim(faulty.draft, sound.draft, key)
        for key, value in changes.items()
    )


def _talks_down_a_claim(faulty: Draft, sound: Draft, key: str) -> bool:
    """A member is not repaired by writing a smaller force for it."""
    before, after = faulty.inputs[key], sound.inputs[key]
    return is_a_claim(sound.base, key) and isinstance(after, float) and abs(after) < abs(before)


def _gone(faulty: Draft, sound: Draft) -> list[str]:
    """What the faults leave out: a “yes” that is now “no”, or a list that is now empty."""
    emptied = [key for key, value in faulty.inputs.items() if value == [] and sound.typed(key)]
    return [key for key, value in _changes(faulty, sound).items() if value is True] + emptied


def _changes(faulty: Draft, sound: Draft) -> dict[str, Any]:
    return {key: sound.typed(key) for key, value in sound.inputs.items() if faulty.inputs.get(key) != value}


def _met_rules(search: Search, checked: Checked, level: int) -> Iterator[Rule]:
    rules = search.random.sample(search.base.in_document_order, len(search.base.in_document_order))
    rules.sort(key=lambda rule: level == 3 and not is_subtle(rule))
    return (rule for rule in rules if any(checked.met(rule)))


def _size(checked: Checked, provision: str, level: int) -> int | None:
    """None for a provision that cannot be judged from a sheet."""
    is_raised = any(
        each.rule.provision == provision and each.status == Status.WARNING for each in checked.rulings
    )
    if is_raised or not all(map(is_fair, checked.checks_of(provision))):
        return None
    grounds = grounds_of(checked, [provision], level)
    return grounds.size if grounds.is_workable and grounds.inputs.keys() & checked.draft.inputs else None


def _decoys(
    search: Search, faulty: Checked, faults: list[str], level: int, count: int, gone: list[str]
) -> list[str]:
    """Provisions that are met; above level 1, also one that seems broken but does not apply."""
    met = (rule.provision or "" for rule in _met_rules(search, faulty, 1))
    # A long check would betray itself among short ones, so the first decoy may be as long.
    room = max(_size(faulty, provision, level) or 0 for provision in faults)
    decoys: list[str] = []
    for provision in chain(islice(_idle(search, faulty), level > 1), met):
        if provision not in (*faulty.failing, *decoys):
            size = _size(faulty, provision, level)
            if (
                size is not None
                and size <= max(_LARGEST_DECOY[level], room)
                and is_plain(faulty, provision, level, _MOST_DECOY_FORMULAS)
                and not _speaks_of_what_is_gone(grounds_of(faulty, [provision], level), gone)
            ):
                decoys.append(provision)
                room = room if size <= _LARGEST_DECOY[level] else 0
        if len(decoys) >= count:
            break
    return decoys


def _speaks_of_what_is_gone(grounds: Grounds, gone: list[str]) -> bool:
    """A sheet that says there are no struts must not go on to say how they are fixed."""
    known = inputs_of(grounds.draft.base.series.design)

    def words(key: str) -> set[str]:
        return stems(known[without_positions(key)][1].title.en)

    return any(len(words(key) & words(other)) > 1 for key in grounds.inputs for other in gone if key != other)


def _idle(search: Search, faulty: Checked) -> Iterator[str]:
    """Those whose own words show that they do not apply."""
    rules = [rule for rule in search.base.in_document_order if can_fail(rule) and rule.when]
    for rule in search.random.sample(rules, len(rules)):
        if all(map(_is_plainly_idle, faulty.checks_of(rule.provision or ""), repeat(search.base))):
            yield rule.provision or ""


def _is_plainly_idle(outcome: Outcome, base: RuleBase) -> bool:
    rule = outcome.rule
    is_ruled_out = outcome.status == Status.NOT_APPLICABLE and outcome.subject.obstacle is None
    if not (rule.when and is_ruled_out) or outcome.is_standing:
        return False
    test = deciding(deciding(Step.of(rule.when, outcome.governing.evaluation)).origin).origin
    if test.key:
        return test.value is False
    if not (isinstance(test.node, Call) and test.node.name in COMPARISONS and test.parts[0].origin.key):
        return False
    own, wanted = test.parts
    values = flattened([wanted.value]) if wanted.is_known else ()
    return any(is_in_the_clause(base, rule.provision or "", value, own.node.type) for value in values)


def _with_traps(search: Search, faulty: Checked, decoys: Sequence[str]) -> Checked:
    met = [outcome for p in decoys for outcome in faulty.checks_of(p) if outcome.status == Status.PASS]
    search.effort, traps = max(search.effort, 0) + 2000, 0
    for earlier in {outcome.rule: outcome for outcome in met}.values():
        outcome = faulty.outcome(earlier.rule.id, earlier.subject.path)
        if traps < 2 and outcome and outcome.status == Status.PASS:
            tempting = search.tempting(faulty, outcome)
            if tempting and tempting.draft.inputs != faulty.draft.inputs:
                faulty, traps = tempting, traps + 1
    return faulty
