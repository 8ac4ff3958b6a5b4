"""What `select` would put in the form's empty fields."""

from typing import Any

from pydantic import BaseModel

from normcheck.api import Checker
from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.queries.select import selection
from normcheck.reports.render import report_words
from normcheck.web.drafts import tidy_design, values_of
from normcheck.web.form import MODEL_KEY
from normcheck.web.uploads import Upload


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


def picks_for(design: Upload, checker: Checker) -> Picks:
    base, values = values_of(design, checker.packs)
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
        picks.append(Pick(key=each.key, value=value, source="; ".join(notes), is_load=each.nature == "load"))
    return Picks(picks=picks, left=[Left(keys=each.keys, reason=each.reason) for each in answer.not_selected])
