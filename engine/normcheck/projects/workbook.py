"""Reads a project from one workbook: a sheet for the building, and each part's form on sheets of its own."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from pydantic import create_model

from normcheck.errors import InputError, Refusal
from normcheck.facts.fields import FreeText
from normcheck.facts.sections import Section, ask, part
from normcheck.files.parsed import Parsed, unreadable
from normcheck.files.sheets import Sheet
from normcheck.loading.attachments import Attachments
from normcheck.loading.design import UNREAD_SHEETS, is_a_project, series_of, submission_of
from normcheck.loading.form_reader import LISTS_SHEET, find_form, keys_on
from normcheck.projects.members import Member, members_of
from normcheck.projects.model import ProjectFile
from normcheck.projects.site import common_name, site_model
from normcheck.quantities.marks import fold
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, printable

_NUMBERED = re.compile(r"(\d+)[ .]+(?=\S)")
_TWO_PROJECTS = Text(
    "the sheets “{first}” and “{second}” each list parts; keep one building in a workbook",
    "части перечислены и на листе «{first}», и на листе «{second}»; оставьте в книге одно здание",
)
_NO_SHEET = Text(
    "the workbook has no sheet “{name}” with a part's form; a project in a workbook holds all its parts",
    "в книге нет листа «{name}» с бланком части; проект в виде книги содержит все свои части",
)
_LISTED_TWICE = Text("this sheet is listed twice", "этот лист указан дважды")
_NOT_LISTED = Text(
    "the sheet “{name}” holds a form that belongs to no listed part; list it under `parts`, or delete it",
    "бланк на листе «{name}» не относится ни к одной из перечисленных частей; укажите лист в `parts` или удалите его",
)


def form_model(bases: Iterable[RuleBase]) -> type[Section]:
    """The building's own sheet, whose site has each fact that any of these series takes."""
    fields: dict[str, Any] = {}
    names = set()
    for base in bases:
        model = site_model(base)
        for key, field in model.model_fields.items() if model else ():
            if common_name(base, key) not in names:
                fields.setdefault(key, (field.annotation, field))
            names.add(common_name(base, key))
    site = create_model("Site", __base__=Section, **fields)
    return create_model(
        "ProjectForm",
        __base__=ProjectFile,
        site=(site, part(site, "site", "площадка")),
        parts=(list[FreeText] | None, ask("first sheet of each part", "первый лист каждой части")),
    )


def read_workbook(
    sheets: list[Sheet], file: str, place: Attachments, packs: Packs
) -> tuple[Parsed, list[Member], list[Text]]:
    """The building's data, its parts, and what to say of the sheets that were passed over."""
    own, *twins = (sheet for sheet in sheets if is_a_project(keys_on(sheet)))
    if twins:
        raise unreadable(file, None, _TWO_PROJECTS.format(first=own.name, second=twins[0].name))
    others = [sheet for sheet in sheets if sheet is not own and sheet.name != LISTS_SHEET]
    form = find_form([own], file)
    # The site's units and lists can be read only once the parts' series are known.
    listing = form.read(file, form_model(()))
    listed = listing.data.get("parts") if isinstance(listing.data, dict) else None
    names = [str(name) for name in listed] if isinstance(listed, list) else []
    firsts = [next((s for s in others if fold(s.name) == fold(name) and keys_on(s)), None) for name in names]
    owned, strays = _shared_out(others, [sheet for sheet in firsts if sheet])

    def member(position: int, name: str) -> Member:
        if (first := firsts[position]) is None:
            raise Refusal(_NO_SHEET, name=name[:60])
        if any(first is earlier for earlier in firsts[:position]):
            raise Refusal(_LISTED_TWICE)
        return _member(first, owned[first.name], file, place, packs)

    members = members_of(replace(listing, problems=[]), names, member)
    parsed = form.read(file, form_model(each.submission.base for each in members))
    unlisted = (_NOT_LISTED.format(name=sheet.name) for sheet in strays if names and keys_on(sheet))
    parsed.problems += [parsed.problem(("parts",), cause) for cause in unlisted]
    unread = printable(", ".join(sheet.name for sheet in strays if sheet.rows))
    return parsed, members, [UNREAD_SHEETS.format(sheets=unread)] if unread else []


def _shared_out(
    sheets: Sequence[Sheet], firsts: Sequence[Sheet]
) -> tuple[dict[str, list[Sheet]], list[Sheet]]:
    """A sheet goes with the part whose first sheet begins with the same number, or else with the one before it."""
    owned: dict[str, list[Sheet]] = {first.name: [] for first in firsts}
    by_number = {number: first.name for first in firsts if (number := _number(first))}
    strays, latest = [], None
    for sheet in sheets:
        if sheet.name in owned:
            latest = sheet.name
        elif "series" in keys_on(sheet):
            latest = None
            strays.append(sheet)
        elif owner := by_number.get(number) if by_number and (number := _number(sheet)) else latest:
            owned[owner].append(sheet)
        else:
            strays.append(sheet)
    return owned, strays


def _number(sheet: Sheet) -> str | None:
    return found[1] if (found := _NUMBERED.match(sheet.name)) else None


def _member(first: Sheet, others: list[Sheet], file: str, place: Attachments, packs: Packs) -> Member:
    label = f"{file}[{first.name}]"
    try:
        form = find_form([first, *others], label)
        # A table is found by its name, without the part's number.
        tables = [
            replace(s, name=_NUMBERED.sub("", s.name, 1) if _number(s) else s.name)
            for s in others
            if not form.is_on(s)
        ]
        base = series_of(form.identity(label), packs)
        parsed = form.read(label, base.series.design)
        submission = submission_of(parsed, base, Attachments(place.folder, place.beside, tables), b"")
    except InputError as error:
        raise InputError(
            replace(p, file=p.file.replace(f"{label}[", f"{file}[")) for p in error.problems
        ) from None
    return Member(submission, submission.design.name, first.name)
