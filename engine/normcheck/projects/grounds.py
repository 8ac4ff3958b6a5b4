"""What decisions on a project are bound to: each finding's own part, and what it took from the others."""

from functools import cached_property

from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import without_positions
from normcheck.projects.checking import CheckedProject, Examined
from normcheck.projects.model import Part
from normcheck.projects.offers import Supply
from normcheck.records.grounds import GROUNDS_DIGITS, Grounds, content_digest, digest, rounded


class ProjectGrounds:
    def __init__(self, checked: CheckedProject) -> None:
        self.checked = checked

    @cached_property
    def content(self) -> str:
        """The same however the project is laid out in files, and whatever the order of its parts."""
        project = self.checked.project
        return digest(
            [
                {part.name: _content(part) for part in project.parts},
                sorted({(f.name, str(rounded(f.value))) for f in project.site if f.part is None}),
                sorted((each.roof.name, each.columns.name) for each in project.supports),
                project.states_supports,
                sorted(str(([p.name for p in j.parts], j.faces, rounded(j.width))) for j in project.joints),
            ]
        )

    def of(self, rule: str, subject: str) -> str:
        examined, grounds, path = self._places[rule, subject]
        read = examined.inference.base.inputs_behind[rule]
        taken = {
            without_positions(key): _taken(supply)
            for key, supply in examined.supplies.items()
            if key.startswith(f"{path.partition('/')[0]}.") and without_positions(key) in read
        }
        if examined.part:
            own = grounds.of(rule, path)
            return digest([own, taken])[:GROUNDS_DIGITS] if taken else own
        # A link's own keys are numbered by the order of the parts, which is no ground.
        outcome = grounds.outcome(rule, path)
        parts = [_content(part) for part in examined.about.get(path, ())] if outcome.rule.manual else []
        return digest([rule, subject, outcome.status, taken, grounds.figures(outcome), parts])[
            :GROUNDS_DIGITS
        ]

    @cached_property
    def _places(self) -> dict[tuple[str, str], tuple[Examined, Grounds, str]]:
        return {
            (outcome.rule.id, examined.subject(outcome.subject.path)): (
                examined,
                grounds,
                outcome.subject.path,
            )
            for examined in self.checked.examined
            for grounds in (Grounds(examined.inference),)
            for outcome in examined.inference.outcomes
        }


def _content(part: Part) -> str:
    return content_digest(part.submission.base.id, part.submission.design)


def _taken(supply: Supply) -> object:
    """Where a part could not give the figure, the reviewer judged by that part as a whole."""
    if supply.identity is not None:
        return supply.identity
    values = [None if type(each.value) is Unknown else rounded(each.value) for each in supply.branches]
    return [values, supply.source and _content(supply.source)]
