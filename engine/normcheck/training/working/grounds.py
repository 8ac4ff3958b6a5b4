"""All that a trainee needs in order to work a rule by hand: inputs, table rows, formulas and given results."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import Call, Conditional, Literal, Logic, Node
from normcheck.expressions.references import (
    Assumed,
    Derived,
    Every,
    Item,
    Lookup,
    Named,
    Probe,
    RowField,
    SubjectValue,
)
from normcheck.facts.declarations import declarations
from normcheck.facts.types import (
    Flag,
    ListOf,
    MarkType,
    Number,
    Term,
    Type,
    Word,
    innermost,
    inputs_of,
    without_positions,
)
from normcheck.inference.judging import Outcome
from normcheck.knowledge.figures import Key, Table
from normcheck.reports.formulas import is_formula
from normcheck.rulebase.rules import Rule
from normcheck.training.designs.drafts import Draft, is_a_code_figure, value_at
from normcheck.training.designs.steps import Step
from normcheck.training.working.traits import (
    deciding,
    is_a_class,
    is_a_named_item,
    is_a_plain_choice,
    is_a_program,
    is_a_stand_in,
    is_a_threshold,
    is_a_whole_figure,
    is_from_a_calculation,
    is_opaque,
    needed_by,
    only_picks_a_source,
)

Keys = tuple[tuple[str, str | int], ...]
_LONGEST_GIVEN = 12
_LARGEST_SEARCH = 45
_MOST_CONTEXT = 4
_MOST_BEHIND_A_FLAG = 3


@dataclass
class Grounds:
    draft: Draft
    depth: int
    """How many other rules' formulas the trainee works through; results that lie deeper are given."""
    inputs: dict[str, None] = field(default_factory=dict)
    rows: dict[Table, dict[Key, None]] = field(default_factory=dict)
    fields: dict[Table, dict[str, None]] = field(default_factory=dict)
    lookups: dict[Table, dict[Lookup, None]] = field(default_factory=dict)
    formulas: dict[Named, list[Step]] = field(default_factory=dict)
    """Each named step, innermost first, once for every subject that it is worked for."""
    givens: dict[tuple[Term, Keys], tuple[Any, Type]] = field(default_factory=dict)
    sources: dict[tuple[Term, Keys], Step] = field(default_factory=dict)
    """Of the givens."""
    taken: dict[Node, dict[Node, None]] = field(default_factory=dict)
    """The branches taken, where the sheet need not show the others."""
    is_workable: bool = True
    """False where a number comes out of a calculation and has no name under which to give it."""
    _tests: dict[Node, list[Step]] = field(default_factory=dict)
    _seen: set[object] = field(default_factory=set)
    _in_a_condition: bool = False

    @property
    def size(self) -> int:
        """About as many lines as it adds to a sheet."""
        return len(self.inputs) + len(self.givens) + len(self.formulas) + sum(map(len, self.rows.values()))

    def giving_away(self, blanks: Collection[str]) -> list[tuple[Term, Keys]]:
        """The givens that are worked out from these inputs."""
        sources = ((given, step) for given, step in self.sources.items() if given in self.givens)
        return [given for given, step in sources if any(each.key in blanks for each in step.beneath())]

    def of_check(self, outcome: Outcome) -> "Grounds":
        rule, evaluation = outcome.rule, outcome.governing.evaluation
        if outcome.subject.obstacle is not None or outcome.is_standing:
            return self
        if outcome.governing.fired:
            if rule.when:
                self._add_condition_met(Step.of(rule.when, evaluation), rule)
            self.of_demand(outcome)
        elif (
            rule.when and not rule.topic and not self._lacks_an_input(when := Step.of(rule.when, evaluation))
        ):
            self._add_condition(when)
        return self

    def of_demand(self, outcome: Outcome) -> "Grounds":
        """Without what shows that the rule applies."""
        if outcome.rule.require and outcome.governing.fired:
            self.add(Step.of(outcome.rule.require, outcome.governing.evaluation))
        return self

    def add(self, step: Step, depth: int = 0) -> None:
        node = step.node
        if self._in_a_condition and isinstance(node, Logic) and step.value is node.is_or:
            self.add(deciding(step), depth)
            return
        if self._in_a_condition and isinstance(node, Probe) and step.value is True:
            return
        if step.key:
            self.inputs |= dict.fromkeys(self._inputs(step.key))
        elif isinstance(node, Named):
            if step.identity not in self._seen:
                self._seen.add(step.identity)
                self._add_named(node, step, depth)
            return
        elif isinstance(node, SubjectValue) and isinstance(node.type, Number) and node.type.whole:
            # The subject's own number, which its title gives.
            return
        elif isinstance(node, Derived | Every):
            for definition in step.parts:
                self.add(definition, depth + 1)
            return
        elif only_picks_a_source(node) and step.origin is not step:
            chosen = step.parts[0] if isinstance(node, Assumed) and step.parts[0].is_known else step.parts[-1]
            self.taken.setdefault(node, {})[chosen.node] = None
            self.add(chosen, depth)
            return
        elif isinstance(node, Conditional) and depth and isinstance(node.type, MarkType) and step.parts[1:]:
            self.add(step.parts[1], depth)
            return
        elif isinstance(node, Conditional) and isinstance(node.type, Number) and step.parts[1:]:
            if self.depth < 2 or not is_a_plain_choice(node):
                self._add_branch(step, depth)
                return
        elif isinstance(node, Call) and node.name == "len" and self._add_search(step.parts[0].origin):
            return
        elif is_from_a_calculation(step) and isinstance(innermost(node.type), Number):
            self._give(node, step)
            return
        elif self._in_a_condition and is_a_whole_figure(node) and isinstance(innermost(node.type), Word):
            # The systems or materials that a clause is about, which its own words name.
            return
        elif isinstance(node, Lookup | RowField):
            self._add_row(node, step)
        elif isinstance(node, Literal) and isinstance(node.constant, Table):
            self._add_table(node.constant)
        elif isinstance(node, Literal) and isinstance(node.constant, list):
            self._add_keys(node.constant)
        elif isinstance(node, Calculated) and is_opaque(node.type):
            # A flag or a mark is left to the trainee, but the model that it was read from cannot be.
            self.is_workable &= not any(
                is_opaque(part.node.type) and not part.origin.key for part in step.parts
            )
        if isinstance(node, Calculated):
            self._add_arguments(step, depth)
            return
        for part in needed_by(step):
            self.add(part, depth)

    def _add_arguments(self, calculation: Step, depth: int = 0) -> None:
        """Which inputs of a section it reads is not known; but one that names items reads no forces or counts."""
        kind, declared = innermost(calculation.node.type), declarations(self.draft.base.series.design)
        known = inputs_of(self.draft.base.series.design)

        def is_read(key: str) -> bool:
            plain = without_positions(key)
            is_a_count = isinstance(self.draft.inputs[key], int) and known[plain][1].symbol
            is_a_claim = plain in declared and declared[plain].role == "claim"
            return not (isinstance(kind, Number) and kind.whole and (is_a_claim or is_a_count))

        for part in needed_by(calculation):
            if (key := part.origin.key) and self._is_a_list_of_sections(key):
                self.inputs |= dict.fromkeys(filter(is_read, self.draft.inputs_under(key)))
            self.add(part, depth)

    def _add_branch(self, step: Step, depth: int) -> None:
        """The trainee is shown the formula that applies. Its condition is needed only if the subjects differ."""
        test, branch = step.parts
        taken, tests = self.taken.setdefault(step.node, {}), self._tests.setdefault(step.node, [])
        taken[branch.node] = None
        tests.append(test)
        self._add_context(test)
        while len(taken) > 1 and tests:
            self.add(tests.pop(), depth)
        self.add(branch, depth)

    def _add_condition_met(self, when: Step, rule: Rule) -> None:
        """A few inputs and the clause's own thresholds show that it applies; where they cannot, its condition does."""
        own, place = self._add_context(when), self.draft.base.clauses[rule.provision or ""].place
        self.rows |= {
            table: rows for table, rows in own.rows.items() if is_a_threshold(table) and table.place == place
        }
        if own.is_workable:
            self.givens |= own.givens
            if len(own.inputs.keys() & self.draft.inputs) > _MOST_CONTEXT:
                self._add_condition(when)

    def _add_condition(self, when: Step) -> None:
        self._in_a_condition = True
        self.add(when)
        self._in_a_condition = False

    def _add_context(self, condition: Step) -> "Grounds":
        """The few inputs that show why a clause or a formula applies, without the working of that condition."""
        own = self._grounds_of(condition)
        stated = [key for key in own.inputs if key in self.draft.inputs]
        self.inputs |= dict.fromkeys(stated if len(stated) <= _MOST_CONTEXT else ())
        return own

    def _lacks_an_input(self, condition: Step) -> bool:
        """A check of something that the design says nothing of has no place on a sheet."""
        return any(value_at(self.draft.design, key) is None for key in self._grounds_of(condition).inputs)

    def _grounds_of(self, condition: Step) -> "Grounds":
        own = Grounds(self.draft, self.depth, _in_a_condition=True)
        own.add(condition)
        return own

    def _add_named(self, node: Named, step: Step, depth: int) -> None:
        origin = step.origin
        is_number = (
            isinstance(innermost(node.type), Number)
            and step.is_known
            and not self._is_the_designer_s(origin.key)
        )
        if (
            is_number
            and node.term
            and (is_from_a_calculation(origin) or (depth > self.depth and is_formula(origin.node)))
        ):
            self._give(node, step)
            return
        is_no_exercise = (
            (is_a_stand_in(step) or is_a_program(step))
            if is_number
            else depth > 0 and is_a_class(step) and not self._in_a_condition
        )
        if node.term and (
            is_no_exercise or is_a_named_item(node) or (self._in_a_condition and self._is_a_long_test(step))
        ):
            self._give(node, step)
            return
        if node.term and node.type == ListOf(MarkType()) and isinstance(origin.node, Calculated):
            # A range of marks that a calculation gathers from the whole of a table.
            self._give(node, step)
            return
        seen = set(self._seen)
        earlier = dict(self.givens), dict(self.inputs), dict(self.formulas), self.is_workable
        self.add(step.parts[0], depth)
        is_too_much = not self.is_workable or len(self.givens) - len(earlier[0]) > _LONGEST_GIVEN
        if is_too_much and is_number and node.term and earlier[3]:
            self.givens, self.inputs, self.formulas, self.is_workable = earlier
            self._seen = seen
            self._give(node, step)
        elif step.is_known:
            self.formulas.setdefault(node, []).append(step)

    def _is_the_designer_s(self, key: str | None) -> bool:
        return bool(key and value_at(self.draft.design, key) is not None and not is_a_code_figure(key))

    def _is_a_long_test(self, flag: Step) -> bool:
        """Whether a clause applies is not the exercise, so a condition that takes working out is given."""
        if not (isinstance(flag.node.type, Flag) and flag.is_known):
            return False
        own = self._grounds_of(flag.parts[0])
        is_worked_out = any(isinstance(named.type, Number) and not named.inputs for named in own.formulas)
        return (
            is_worked_out or bool(own.givens) or not own.is_workable or len(own.inputs) > _MOST_BEHIND_A_FLAG
        )

    def _add_search(self, found: Step) -> bool:
        """A calculated list of offenders would be the answer itself, so the trainee gets what it was made from."""
        if not isinstance(found.node, Calculated):
            return False
        trial = Grounds(self.draft, self.depth)
        for grounds in (trial, self):
            grounds._add_arguments(found)
            is_too_long = trial.size > _LARGEST_SEARCH
            # A list that only says whether the rule applies gives nothing away.
            if not trial.is_workable or (is_too_long and self._in_a_condition):
                return False
            if is_too_long:
                self.is_workable = False
                break
        return True

    def _give(self, node: Node, step: Step) -> None:
        if not step.is_known:
            return
        term = node.term or (node.container.term if isinstance(node, Item) else None)
        value = step.value
        if term is None or (isinstance(value, list | tuple) and len(value) > _LONGEST_GIVEN):
            self.is_workable = False
            return
        keys: Keys = tuple(step.evaluation.keys.items())
        while self.givens.get((term, keys), (value,))[0] != value:
            keys += (("", len(keys)),)
        self.givens[term, keys], self.sources[term, keys] = (value, node.type), step

    def _add_row(self, node: Lookup | RowField, step: Step) -> None:
        lookup = step if isinstance(node, Lookup) else step.parts[0].origin
        if not (isinstance(lookup.node, Lookup) and all(part.is_known for part in lookup.parts)):
            return
        row = node.table.row(tuple(part.value for part in lookup.parts))
        rows = self.rows.setdefault(node.table, {})
        self.lookups.setdefault(node.table, {})[lookup.node] = None
        if row:
            rows[next(iter(row.values())).key] = None
        if node.field is not None:
            self.fields.setdefault(node.table, {})[node.field] = None

    def _add_table(self, table: Table) -> None:
        self.rows.setdefault(table, {})

    def _add_keys(self, listed: list[Any]) -> None:
        """`keys(kb.table)` is compiled to a plain list, so its table is found by its contents."""
        for table in self.draft.base.tables.values():
            if table.keys and list(dict.fromkeys(key[0] for key in table.rows)) == listed:
                self.rows.setdefault(table, {}).update(dict.fromkeys(table.rows))
                return

    def _inputs(self, key: str) -> list[str]:
        """A list of sections stands for their number. Only a calculation may read all that is in them."""
        if self.draft.slot(key).section and self.draft.typed(key):
            is_spelt_out = any(own.startswith(f"{key}.") for own in self.inputs)
            return [key] if self._is_a_list_of_sections(key) and not is_spelt_out else []
        return [self.draft.input_holding(key)]

    def _is_a_list_of_sections(self, key: str) -> bool:
        slot = self.draft.slot(key)
        return bool(slot.section and slot.lists) and not key[-1].isdigit()
