"""A design as the form holds it, and the file that it stands for.

A report names its file's digest, so the desk never checks the form itself. It checks the file that
the user would download: the one that was opened while the form still says the same, else one written here.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any, get_args, get_origin

import yaml
from pydantic import ValidationError

from normcheck.errors import InputError, Refusal
from normcheck.facts.kinds import Boolean, Choice
from normcheck.facts.sections import DESIGN_FORMAT, Design, Section
from normcheck.files.parsed import MAX_DEPTH, TOO_DEEP, KeyPath
from normcheck.loading.design import read_design
from normcheck.rulebase.catalogue import find_series
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text
from normcheck.web.form import FIXED_KEYS, annotations_of, is_section, reader_among, unwrapped
from normcheck.web.uploads import Upload

Values = dict[str, Any]
"""Mappings, lists and text, as in a YAML design."""

MOST_ITEMS_SHOWN = 60
_KEPT = "$kept"
"""Stands in the form for a longer list, which stays in the opened file: its path there."""
NOT_FOR_THE_FORM = Text(
    "the form cannot show this file without changing its meaning; use `normcheck check`",
    "форма не может показать этот файл, не изменив его смысла; воспользуйтесь командой `normcheck check`",
)
_LIST_LOST = Text(
    "the file that holds this list is no longer at hand; open it again",
    "файл с этим списком больше недоступен; откройте его заново",
)


@dataclass(frozen=True)
class Opened:
    base: RuleBase
    values: Values


def opened(file: Upload, packs: Packs) -> Opened:
    """A file with wrong values opens, so that they can be mended. One that the form would alter does not."""
    meaning = _meaning(file, packs)
    try:
        base, values = values_of(file, packs)
        is_faithful = _same(
            meaning, _meaning(Upload("design.yaml", _written(base, values), file.beside), packs)
        )
    except InputError:
        is_faithful = False
    if not is_faithful:
        raise meaning if isinstance(meaning, InputError) else Refusal(NOT_FOR_THE_FORM)
    return Opened(base, summarised(values, ()))


def design_file(base: RuleBase, values: Values, source: Upload | None, beside: Mapping[str, bytes]) -> Upload:
    original = values_of(source, base.packs)[1] if source else None
    whole = tidy_design(base, restored(values, original))
    if source and whole == original:
        return source
    stem = PurePosixPath(source.name).stem if source else base.id
    return Upload(f"{stem}.yaml", _written(base, whole), beside)


def as_yaml(data: Mapping[str, Any]) -> bytes:
    return yaml.dump(
        data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, default_flow_style=False, width=2**20
    ).encode()


class _Dumper(yaml.SafeDumper):
    """Our reader takes every scalar for text, so numbers and “no” need no quotes; only a null does."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_text(self, text: str) -> yaml.Node:
        # The reader turns odd spaces into plain ones, which outside quotes could change the syntax.
        return self.represent_scalar("tag:yaml.org,2002:str", text, style=None if text.isprintable() else '"')

    def represent_items(self, items: list[Any]) -> yaml.Node:
        is_flat = not any(isinstance(item, dict | list) for item in items)
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=is_flat)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_items)


def _written(base: RuleBase, values: Values) -> bytes:
    return as_yaml({"format": str(DESIGN_FORMAT), "series": base.id, **values})


def values_of(file: Upload, packs: Packs) -> tuple[RuleBase, Values]:
    parsed = read_design(file.content, file.name, packs, file.beside)
    if parsed.problems:
        raise InputError(parsed.problems)
    data = parsed.data
    assert isinstance(data, Mapping)
    base = find_series(str(data.get("series")), packs)
    return base, tidy_design(base, data)


def _meaning(file: Upload, packs: Packs) -> Design | InputError:
    try:
        return file.submission(packs).design
    except InputError as error:
        return error


def _same(first: Design | InputError, second: Design | InputError) -> bool:
    if isinstance(first, InputError) and isinstance(second, InputError):
        return sorted(p.key for p in first.problems) == sorted(p.key for p in second.problems)
    if isinstance(first, InputError) or isinstance(second, InputError):
        return False
    return first.model_copy(update={"series": second.series}) == second


def tidy_design(base: RuleBase, data: Mapping[str, Any]) -> Values:
    return tidy({k: v for k, v in data.items() if k not in FIXED_KEYS}, base.series.design)


def tidy(data: Mapping[str, Any], model: type[Section]) -> Values:
    values: Values = _tidy(data, model, [], 0)
    return values


def _tidy(value: Any, inner: Any, notes: list[Any], depth: int) -> Any:
    """One spelling for one content: the model's order, no blanks, choices by their key words, all else as typed."""
    if depth > MAX_DEPTH:
        raise Refusal(TOO_DEEP)
    if isinstance(value, str) and is_section(inner):
        # A section may have a short form, such as `supports: contour`, which the form shows written out.
        with suppress(ValidationError):
            value = inner.model_validate(value).model_dump(exclude_none=True)
    if isinstance(value, Mapping):
        known = annotations_of(inner) if is_section(inner) else {}
        kept = {}
        for name in (name for name in known if value.get(name) not in (None, "")):
            child = _tidy(value[name], *known[name], depth + 1)
            if child != {} or inner.model_fields[name].default_factory is None:
                kept[name] = child
        return kept | {str(k): _tidy(v, None, [], depth + 1) for k, v in value.items() if k not in known}
    if isinstance(value, list):
        item, item_notes = unwrapped(get_args(inner)[0] if get_origin(inner) is list else None)
        return [_tidy(each, item, item_notes, depth + 1) for each in value]
    if isinstance(reader := reader_among(notes), Choice | Boolean):
        try:
            answer = reader.read(value)
            return answer if isinstance(answer, str) else "yes" if answer else "no"
        except Refusal:
            pass
    return None if value is None else str(value)


def summarised(value: Any, path: KeyPath) -> Any:
    if isinstance(value, dict):
        return {key: summarised(child, (*path, key)) for key, child in value.items()}
    if not isinstance(value, list):
        return value
    if len(value) > MOST_ITEMS_SHOWN and any(isinstance(item, dict | list) for item in value):
        return {_KEPT: list(path), "count": len(value)}
    return [summarised(item, (*path, position)) for position, item in enumerate(value)]


def restored(value: Any, original: Any) -> Any:
    if isinstance(value, list):
        return [restored(item, original) for item in value]
    if not isinstance(value, dict):
        return value
    if _KEPT not in value:
        return {key: restored(child, original) for key, child in value.items()}
    try:
        for part in value[_KEPT]:
            original = original[part]
    except (LookupError, TypeError):
        raise Refusal(_LIST_LOST) from None
    return original
