"""Reads a design and reports everything wrong with it at once."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from normcheck.errors import InputError, Refusal
from normcheck.facts.kinds import Whole
from normcheck.facts.sections import DESIGN_FORMAT, Design
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import parse, read_bytes
from normcheck.files.validation import causes
from normcheck.rulebase.catalogue import find_series, series_ids
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_IN_MEMORY = "<design>"
_EMPTY = Text("the file is empty", "файл пуст")
_NOT_A_DESIGN = Text(
    "a design is a set of keys with values, beginning with `series: …`",
    "проект записывается парами «ключ: значение» и начинается с `series: …`",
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
    """Of the file's bytes, or of a mapping written as sorted JSON."""


def load_file(path: Path) -> Submission:
    return load_bytes(read_bytes(path), str(path))


def load_bytes(content: bytes, file: str) -> Submission:
    base, design = _validated(parse(content, file))
    return Submission(base, design, design.name or Path(file).stem, hashlib.sha256(content).hexdigest())


def load_mapping(data: Mapping[str, Any]) -> Submission:
    base, design = _validated(Parsed(_IN_MEMORY, data))
    canonical = json.dumps(
        data, sort_keys=True, default=lambda v: dict(v) if isinstance(v, Mapping) else str(v)
    )
    return Submission(base, design, design.name or "", hashlib.sha256(canonical.encode()).hexdigest())


def _validated(parsed: Parsed) -> tuple[RuleBase, Design]:
    base = _series_of(parsed)
    model, data = base.series.design, parsed.data
    design = None
    try:
        design = model.model_validate(data)
    except ValidationError as error:
        found = list(causes(error, model))
        parsed.problems += [parsed.problem(path, cause) for path, cause in found]
        design = _sound_remainder(model, data, {path for path, _ in found})
    if design is not None:
        parsed.problems += [parsed.problem(path, cause) for path, cause in design.contradictions()]
    if design is None or parsed.problems:
        raise InputError(sorted(parsed.problems, key=lambda problem: problem.line or 0))
    return base, design


def _series_of(parsed: Parsed) -> RuleBase:
    data = parsed.data
    if not isinstance(data, Mapping):
        raise InputError([parsed.problem((), _EMPTY if data is None else _NOT_A_DESIGN)])
    key = "format"
    try:
        if (version := Whole(least=1).read(data.get(key) or 1)) > DESIGN_FORMAT:
            raise Refusal(_NEWER_FORMAT, given=version, known=DESIGN_FORMAT)
        key = "series"
        if not data.get(key):
            raise Refusal(_NO_SERIES, known=", ".join(series_ids()))
        return find_series(str(data[key]))
    except Refusal as refusal:
        raise InputError([*parsed.problems, parsed.problem((key,), refusal.cause)]) from None


def _sound_remainder(model: type[Design], data: object, faulty: set[KeyPath]) -> Design | None:
    """The design without its faulty keys, so that contradictions among the rest are reported too."""
    try:
        return model.model_validate(_without(data, (), faulty))
    except ValidationError:
        return None


def _without(value: object, path: KeyPath, faulty: set[KeyPath]) -> object:
    if not any(fault[: len(path)] == path for fault in faulty):
        return value
    if isinstance(value, Mapping):
        return {k: _without(v, (*path, k), faulty) for k, v in value.items() if (*path, k) not in faulty}
    if isinstance(value, list | tuple) and not any((*path, i) in faulty for i in range(len(value))):
        return [_without(item, (*path, i), faulty) for i, item in enumerate(value)]
    return None
