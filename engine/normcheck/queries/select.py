"""Fills in the marks, positions, details and loads that a series calls for, and checks the result."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from normcheck.api import Checker
from normcheck.facts.sections import SELECTED_KEYS
from normcheck.facts.selected import keys_of_values
from normcheck.files.parsed import Parsed
from normcheck.knowledge.document import place_text
from normcheck.knowledge.readings import Reading
from normcheck.loading.attachments import Attachments
from normcheck.loading.design import submission_of
from normcheck.queries.answer import Answer
from normcheck.queries.selection.account import NotSelected, Selected, not_selected, selected
from normcheck.queries.selection.draft import Draft, data_of
from normcheck.queries.selection.picking import filled
from normcheck.queries.selection.writing import commented_yaml
from normcheck.reports.model import Finding, Report
from normcheck.reports.presenter import presenter_for
from normcheck.reports.render import fill, report_words
from normcheck.rulebase.recipe import Recipe
from normcheck.status import Verdict
from normcheck.text import Language


class Selection(Answer):
    """Printing it gives the design as YAML, with the account in comments."""

    template = "queries/select.txt"

    design: dict[str, Any]
    """What was given and what was selected, as `check` takes it."""
    selected: list[Selected]
    not_selected: list[NotSelected]
    loads: list[Finding]
    """What the series gives for the design of foundations and other parts."""
    report: Report
    """The check of `design`."""

    @property
    def fails(self) -> bool:
        is_broken = self.report.verdict in (Verdict.FAIL, Verdict.OUT_OF_SCOPE)
        return is_broken or any(each.impossible for each in self.not_selected)

    def account(self, part: str = "whole") -> str:
        """In plain text: `head`, `tail`, or the `whole` with the list of what was selected."""
        return fill(self.template, self.language, answer=self, part=part, comments=self._comments())

    def __str__(self) -> str:
        head, tail = (
            "".join(f"# {line}".rstrip() + "\n" for line in self.account(part).strip().splitlines())
            for part in ("head", "tail")
        )
        return "\n".join(filter(None, (head, commented_yaml(self.design, self._comments()), tail)))

    def _comments(self) -> dict[str, str]:
        words = report_words(self.language) | report_words(self.language, "queries")
        comments = {}
        for each in self.selected:
            source = f"{words[f'selected_{each.nature}']}: {each.provision} ({place_text(each.place)[self.language]})"
            is_doubted = each.reading not in (Reading.CLEAR, Reading.RECONSTRUCTED)
            doubts = [f"{words['reading'].lower()}: {words[each.reading]}"] * is_doubted + [
                words["ours"]
            ] * each.ours
            comments[each.key] = "; ".join([source, *doubts, *each.notes])
        return comments


def select(
    design: str | os.PathLike[str] | Mapping[str, Any],
    *,
    lang: Language = "en",
    packs: Iterable[str | os.PathLike[str]] = (),
) -> Selection:
    """Fill in what the series calls for. Whatever the design already gives is kept."""
    return selection(design, Checker.open(lang, packs=packs))


def selection(design: str | os.PathLike[str] | Mapping[str, Any], checker: Checker) -> Selection:
    source = design if isinstance(design, Mapping) else Path(design)
    submission = checker.submitted(source)
    recipe = submission.base.series.select or Recipe(())
    data = data_of(source, submission)
    # What the series calls for does not turn on the model, so only the result is held against it.
    model_file = data.pop("model_file", None)
    draft = Draft(data, checker)
    presenter = presenter_for(draft.base, checker.language, "document")
    draft, slots = filled(draft, recipe.steps, presenter)
    picked = list(selected(slots, presenter))
    draft = _with_selected_keys(draft, picked)
    data = draft.data
    if model_file and isinstance(source, Path):
        data = {key: data[key] for key in ("format", "series")} | {"model_file": model_file} | data
        held = submission_of(
            Parsed(str(source), data), draft.submission.base, Attachments(source.parent), b""
        )
        report = checker.report(held, with_drawings=False)
    else:
        report = checker.report(draft.submission, with_drawings=False)
    return Selection(
        language=checker.language,
        design=data,
        selected=picked,
        not_selected=list(not_selected(slots, presenter)),
        loads=[f for f in report.findings if f.rule in recipe.loads and f.status == "info"],
        report=report,
    )


def _with_selected_keys(draft: Draft, picked: list[Selected]) -> Draft:
    """So that every later report says which values are not the designer's."""
    design = draft.submission.design
    keys = [key for each in picked for key in keys_of_values(type(design), each.key, each.value)]
    listed = list(dict.fromkeys([*(design.selected_keys or ()), *keys]))
    return draft.with_value(SELECTED_KEYS, listed) if keys else draft
