"""Reads a design and reports everything wrong with it at once."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from normcheck.bim.reading import is_model
from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.kinds import Whole
from normcheck.facts.sections import DESIGN_FORMAT, Design
from normcheck.facts.selected import stray_keys
from normcheck.files.decoding import confirm_code_page
from normcheck.files.parsed import KeyPath, Parsed, unreadable
from normcheck.files.reader import WORKBOOK_ENDINGS, hold_to_size, is_workbook, parse, read_bytes, read_sheets
from normcheck.files.signatures import DWG, is_drawing
from normcheck.files.validation import causes
from normcheck.loading.attachments import Attachments, code_page_account
from normcheck.loading.form_reader import LISTS_SHEET, find_form, keys_on
from normcheck.loading.mending import respelt
from normcheck.loading.model_file import with_its_model
from normcheck.loading.repeats import MOST_EXAMINED, gathered
from normcheck.loading.slots import doubtful_measures, spelt_properly
from normcheck.loading.starter import example_of
from normcheck.rulebase.catalogue import find_series, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, printable

IN_MEMORY = "<design>"
_SHEETS = (*WORKBOOK_ENDINGS, ".csv", ".tsv")
_MOST_REMOVED = 100
_MOST_READINGS = 20
_A_DRAWING = Text(
    "a drawing holds the bars but is not a whole design; keep it beside a design that says `bars: {name}`, "
    "and check that",
    "в чертеже есть только стержни, это ещё не проект; положите его рядом с проектом, "
    "в котором указано `bars: {name}`, и проверьте этот проект",
)
_AND_OTHERS = Text("other shorthand is read likewise", "прочие сокращения прочитаны так же")
_A_MODEL = Text(
    "a model is not a whole design; `normcheck import` makes a draft design of it",
    "модель — ещё не проект; черновик проекта по ней составляет команда `normcheck import`",
)
UNREAD_SHEETS = Text("sheets that were not read: {sheets}", "не читались листы: {sheets}")
_NEEDS_ONE_VALUE = Text("expected one word or number", "нужно одно слово или число")
_EMPTY = Text("the file is empty", "файл пуст")
_NOT_A_DESIGN = Text(
    "a design is a set of keys with values, beginning with `series: …`",
    "проект записывается парами «ключ: значение» и начинается с `series: …`",
)
_A_PROJECT = Text(
    "this is a building of several parts, and here a single design is needed",
    "это здание из нескольких частей, а здесь нужен проект одной части",
)
_NO_SERIES = Text("name the series, one of: {known}", "укажите серию, одну из: {known}")
_NEWER_FORMAT = Text(
    "format {given} is newer than this Normcheck reads (up to {known}); upgrade Normcheck",
    "формат {given} новее, чем читает эта версия Normcheck (до {known}); обновите программу",
)


@dataclass(frozen=True)
class Submission:
    base: RuleBase
    design: Design
    name: str
    sha256: str
    """Of the file's bytes, or of a mapping written as sorted JSON; with attachments, of all their digests."""
    sources: tuple[Text, ...] = ()
    """How tables, drawings and a guessed code page were read, for the report to state."""
    attachments: tuple[Path, ...] = ()


class IsAProject(InputError):
    """The file holds a building of several parts, which `projects` reads. To any other reader it is bad input."""

    def __init__(self, file: str, content: bytes = b"") -> None:
        super().__init__([Problem(file, None, "", _A_PROJECT)])
        self.file, self.content = file, content


def load_file(path: Path, packs: Packs = ()) -> Submission:
    """The only way in that follows references, and only within the design's folder."""
    return _loaded(read_bytes(path), str(path), Attachments(path.parent), packs)


def load_bytes(
    content: bytes, file: str, packs: Packs = (), beside: Mapping[str, bytes] | None = None
) -> Submission:
    """Safe for uploads: a file that the design names is sought only among those sent `beside` it."""
    return _loaded(content, file, Attachments(beside=beside), packs)


def load_mapping(data: Mapping[str, Any], packs: Packs = ()) -> Submission:
    if is_a_project(data):
        raise IsAProject(IN_MEMORY)
    parsed = Parsed(IN_MEMORY, data)
    base = series_of(parsed, packs)
    design = _validated(parsed, base, attachments := Attachments())
    base, design = with_its_model(parsed, base, design, attachments)
    digest = hashlib.sha256(canonical(data)).hexdigest()
    return Submission(base, design, design.name or "", digest, _sources(parsed, attachments))


def canonical(data: Mapping[str, Any]) -> bytes:
    return json.dumps(
        data, sort_keys=True, default=lambda v: dict(v) if isinstance(v, Mapping) else str(v)
    ).encode()


def is_a_project(keys: object) -> bool:
    """Of a file's data, or of the keys on a form. A pack's design may have `parts` of its own, but has a series."""
    if not isinstance(keys, Mapping | set) or "series" in keys:
        return False
    return {spelt_properly(str(key), ("series", "parts")) for key in keys} & {"series", "parts"} == {"parts"}


def is_in_sheets(content: bytes, file: str) -> bool:
    return is_workbook(content) or Path(file).suffix.lower() in _SHEETS


def read_design(
    content: bytes, file: str, packs: Packs = (), beside: Mapping[str, bytes] | None = None
) -> Parsed:
    """The data as typed, for an editor: keys put right and sheets taken in, but no value judged."""
    parsed, base, attachments = _opened(content, file, Attachments(beside=beside), packs)
    model = base.series.design
    parsed.data = respelt(parsed, parsed.data, model, (), ())
    attachments.fill(parsed, model)
    parsed.problems += [parsed.problem(path, cause) for path, cause in doubtful_measures(parsed, model)]
    return parsed


def linked_files(path: Path, packs: Packs = ()) -> list[Path]:
    """The tables and drawings that a design names, without reading them; none if it is not a design."""
    try:
        parsed, base, attachments = _opened(read_bytes(path), str(path), Attachments(path.parent), packs)
    except InputError:
        return []
    return list(attachments.named_in(parsed, base.series.design))


def _opened(
    content: bytes, file: str, attachments: Attachments, packs: Packs
) -> tuple[Parsed, RuleBase, Attachments]:
    hold_to_size(content, file)
    if is_model(content, file):
        raise unreadable(file, None, _A_MODEL)
    name = Path(file)
    ending = name.suffix.lower()
    if ending == ".dwg":
        raise unreadable(file, None, DWG)
    if ending == ".dxf" or is_drawing(content):
        raise unreadable(file, None, _A_DRAWING.format(name=f"{name.stem}.dxf"))
    if is_in_sheets(content, file):
        sheets = read_sheets(content, file)
        if any(is_a_project(keys_on(sheet)) for sheet in sheets):
            raise IsAProject(file, content)
        form = find_form(sheets, file)
        attachments.sheets = [s for s in sheets if not form.is_on(s) and s.name != LISTS_SHEET]
        base = series_of(form.identity(file), packs)
        parsed = form.read(file, base.series.design)
    else:
        parsed = parse(content, file)
        if is_a_project(parsed.data):
            raise IsAProject(file, content)
        base = series_of(parsed, packs)
    if account := code_page_account(content, name.name):
        confirm_code_page(content, file, str(example_of(base)))
        attachments.accounts += account
    return parsed, base, attachments


def _loaded(content: bytes, file: str, attachments: Attachments, packs: Packs) -> Submission:
    return submission_of(*_opened(content, file, attachments, packs), content)


def submission_of(parsed: Parsed, base: RuleBase, attachments: Attachments, content: bytes) -> Submission:
    """`content` is that of the file which holds the design."""
    file, design = parsed.file, _validated(parsed, base, attachments)
    base, design = with_its_model(parsed, base, design, attachments)
    if unread := [sheet.name for sheet in attachments.sheets if sheet.rows]:
        attachments.accounts.append(UNREAD_SHEETS.format(sheets=", ".join(unread)))
    digests = [hashlib.sha256(each).hexdigest() for each in (content, *attachments.files.values())]
    digest = hashlib.sha256("".join(digests).encode()).hexdigest() if attachments.files else digests[0]
    sources = _sources(parsed, attachments)
    return Submission(
        base, design, design.name or printable(Path(file).stem), digest, sources, tuple(attachments.files)
    )


def _sources(parsed: Parsed, attachments: Attachments) -> tuple[Text, ...]:
    readings = list(dict.fromkeys(parsed.readings))
    if len(readings) > _MOST_READINGS:
        readings[_MOST_READINGS:] = [_AND_OTHERS]
    return tuple(Text(printable(each.en), printable(each.ru)) for each in (*attachments.accounts, *readings))


def _validated(parsed: Parsed, base: RuleBase, attachments: Attachments) -> Design:
    model = base.series.design
    attachments.fill(parsed, model)
    design, found = _judged(parsed, model, attachments, is_last_try=False)
    if design is None or found:
        # Keys and shorthand are put right only now, so that a clean file pays nothing for it.
        typed, parsed.data = parsed.data, respelt(parsed, parsed.data, model, (), ())
        if design is None or parsed.data != typed:
            design, found = _judged(parsed, model, attachments, is_last_try=True)
    if design is None or found or parsed.problems:
        raise gathered(parsed.problems + [parsed.problem(path, cause) for path, cause in found], parsed.file)
    return design


def _judged(
    parsed: Parsed, model: type[Design], attachments: Attachments, is_last_try: bool
) -> tuple[Design | None, list[tuple[KeyPath, Text]]]:
    design, error = _attempt(model, parsed.data)
    if error and not is_last_try:
        return None, []
    found = list(islice(causes(error, model), MOST_EXAMINED)) if error else []
    if error and len(found) <= _MOST_REMOVED:
        # Without its faulty keys, so that contradictions among the rest are reported too.
        design, _ = _attempt(model, _without(parsed.data, [path for path, _ in found]))
    found += doubtful_measures(parsed, model)
    if design is not None:
        found += [*design.contradictions(), *stray_keys(design), *attachments.doubts(design)]
    return design, found


def _attempt(model: type[Design], data: object) -> tuple[Design | None, ValidationError | None]:
    try:
        return model.model_validate(data), None
    except ValidationError as error:
        return None, error


def series_of(parsed: Parsed, packs: Packs) -> RuleBase:
    data = parsed.data
    if not isinstance(data, Mapping):
        raise InputError([parsed.problem((), _EMPTY if data is None else _NOT_A_DESIGN)])
    if not data.keys() >= {"series", "format"}:
        data = {spelt_properly(str(key), ("series", "format")): value for key, value in data.items()}
    key = "format"
    try:
        if (version := Whole(least=1).read(_scalar(data.get(key) or 1))) > DESIGN_FORMAT:
            raise Refusal(_NEWER_FORMAT, given=version, known=DESIGN_FORMAT)
        key = "series"
        if not data.get(key):
            raise Refusal(_NO_SERIES, known=", ".join(series_ids(packs)))
        return find_series(_scalar(data[key]), packs)
    except Refusal as refusal:
        raise InputError([*parsed.problems, parsed.problem((key,), refusal.cause)]) from None


def _scalar(value: object) -> str:
    """Writing out a list nested without end, or a number of a million digits, would itself fail."""
    if isinstance(value, str | float) or (isinstance(value, int) and value.bit_length() < 64):
        return str(value).strip()
    raise Refusal(_NEEDS_ONE_VALUE)


def _without(value: object, faulty: list[KeyPath]) -> object:
    if not faulty:
        return value
    inside: dict[object, list[KeyPath]] = {}
    for path in filter(None, faulty):
        inside.setdefault(path[0], []).append(path[1:])
    if isinstance(value, Mapping):
        return {k: _without(v, inside.get(k, [])) for k, v in value.items() if () not in inside.get(k, [])}
    if isinstance(value, list | tuple) and not any(() in paths for paths in inside.values()):
        return [_without(item, inside.get(position, [])) for position, item in enumerate(value)]
    return None
