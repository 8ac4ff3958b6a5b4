"""What `select` would put in the form's empty fields."""

from typing import Any

from pydantic import BaseModel

from normcheck.api import Checker
from normcheck.facts.types import inputs_of
from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.projects.model import Part, Project
from normcheck.queries.select import selection
from normcheck.queries.selection.draft import as_typed
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import report_words
from normcheck.rulebase.rules import RuleBase
from normcheck.web.buildings import project_values
from normcheck.web.drafts import Values, tidy_design, values_of
from normcheck.web.form import MODEL_KEY
from normcheck.web.work import Papers


class Pick(BaseModel):
    key: str
    value: Any
    """As the form holds it."""
    source: str
    is_load: bool
    """A load is the series' own figure, which a real building is the least likely to have."""


class Left(BaseModel):
    keys: list[str]
    reason: str


class Picks(BaseModel):
    picks: list[Pick]
    left: list[Left]


def picks_for(papers: Papers, checker: Checker) -> Picks:
    if not isinstance(project := papers.submitted, Project):
        return _picks(*values_of(papers.design, checker.packs), "", checker)
    parts = zip(project.parts, project_values(papers.design, checker.packs)["parts"], strict=True)
    found = [
        _picks(part.submission.base, _on_the_site(part, values, checker), f"{part.key}.", checker)
        for part, values in parts
        if part.submission.base.series.select
    ]
    return Picks(
        picks=[p for each in found for p in each.picks], left=[k for each in found for k in each.left]
    )


def _on_the_site(part: Part, values: Values, checker: Checker) -> Values:
    """With the facts that the part takes from the building's site, or from another part."""
    base, site = part.submission.base, getattr(part.submission.design, "site", None)
    if not isinstance(site, BaseModel):
        return values
    presenter, inputs = presenter_for(base, checker.language, "document"), inputs_of(base.series.design)
    shared = {
        name: as_typed(value, inputs[f"site.{name}"][0], presenter)
        for name, value in site
        if value is not None and not isinstance(value, BaseModel)
    }
    return values | {"site": shared | values.get("site", {})}


def _picks(base: RuleBase, values: Values, prefix: str, checker: Checker) -> Picks:
    # A model is there to hold the design against, and has no say in what the series calls for.
    given = {key: value for key, value in values.items() if key != MODEL_KEY}
    answer = selection({"series": base.id, **given}, checker)
    filled, words = tidy_design(base, answer.design), report_words(checker.language)
    picks = []
    for each in answer.selected:
        value: Any = filled
        for part in each.key.split("."):
            value = value[int(part) - 1 if part.isdigit() else part]
        is_doubted = each.reading not in (Reading.CLEAR, Reading.RECONSTRUCTED)
        doubts = [f"{words['reading'].lower()}: {words[each.reading]}"] * is_doubted
        notes = [place_text(each.place)[checker.language], *doubts, *[words["ours"]] * each.ours, *each.notes]
        is_load = each.nature == "load"
        picks.append(Pick(key=prefix + each.key, value=value, source="; ".join(notes), is_load=is_load))
    left = [
        Left(keys=[prefix + key for key in each.keys], reason=each.reason) for each in answer.not_selected
    ]
    return Picks(picks=picks, left=left)
