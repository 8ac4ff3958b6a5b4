"""Turns a BIM or calculation model into an account of it and a draft design."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath
from typing import Any

from normcheck.bim.account import found_in, worded
from normcheck.bim.building import Building
from normcheck.bim.omissions import a_few
from normcheck.bim.reading import read_model
from normcheck.bim.telling import NO_HOOK, Fit, Telling, Told, hook_of, shown
from normcheck.errors import Refusal
from normcheck.facts.sections import DESIGN_FORMAT
from normcheck.queries.selection.writing import commented_yaml
from normcheck.rulebase.catalogue import document, find_series, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.text import Language, Text, capitalised, printable

_HEADING = Text("{file}: {format}. Sizes in metres.", "{file}: {format}. Размеры в метрах.")
_NOT_CARRIED = Text("Not carried over:", "Не перенесено:")
_SUGGESTED = Text("Series {series} may apply: {why}.", "Возможна серия {series}: {why}.")
_NO_SERIES = Text(
    "The model looks like none of the series, so there is no draft. To have one anyway, name a series with --series.",
    "Модель не похожа ни на одну из серий, поэтому черновика нет. Чтобы получить его, укажите серию ключом --series.",
)
_WHICH_SERIES = Text(
    "There is no draft until you choose among these with --series.",
    "Чтобы получить черновик, выберите одну из этих серий ключом --series.",
)
_DRAFT = Text(
    "Draft to the series {series}. Values found: {found}; left blank: {blank}.",
    "Черновик по серии {series}. Найдено значений: {found}; не заполнено: {blank}.",
)
_TO_DO = Text(
    "Each value names the elements that it was taken from, and a blank says why the model does not tell it. "
    "Look them over, then run `normcheck check` on this file: the report lists what is still needed.",
    "При каждом значении указаны элементы, по которым оно найдено, а при пустом — почему модель его не даёт. "
    "Просмотрите их и выполните `normcheck check` для этого файла: отчёт покажет, чего не хватает.",
)
_BLANK = Text("blank: {reason}", "не заполнено: {reason}")
_DISAGREE = Text("the elements disagree: {variants}", "элементы расходятся: {variants}")
_HELD = Text("the check holds the design against this model", "проверка сверит проект с этой моделью")
_WIDTH = 116


@dataclass
class Imported:
    file: str
    building: Building
    language: Language
    suggested: dict[str, Text]
    """The series that may apply, the likeliest first, and what speaks for each."""
    series: str | None = None
    telling: Telling = field(default_factory=lambda: Telling([]))
    model_key: str | None = None
    """How the draft names its model, if it lies where the draft may name it."""

    @cached_property
    def found(self) -> dict[str, Any]:
        return found_in(self.building)

    @property
    def design(self) -> dict[str, Any] | None:
        """Blanks are left out."""
        return _without_blanks(self._with_blanks()) if self.series else None

    @property
    def draft(self) -> str | None:
        """The design as YAML, with the source of each value and the reason for each blank."""
        if self.series is None:
            return None
        comments = {each.key: self._comment(each) for each in self.telling.told} | self.telling.sources
        comments["model_file"] = _HELD[self.language]
        head = (line for text in (*self._lines(), _TO_DO) for line in self._wrapped(text))
        return "".join(f"# {line}\n" for line in head) + commented_yaml(self._with_blanks(), comments)

    def data(self) -> dict[str, Any]:
        say, told = self._say, self.telling.told
        return {
            "found": self.found,
            "suggested": [{"series": series, "why": say(why)} for series, why in self.suggested.items()],
            "design": self.design,
            "sources": {
                each.key: {"how": say(each.how), "elements": each.elements}
                for each in told
                if _is_known(each)
            },
            "blanks": {each.key: say(_reason(each)) for each in told if not _is_known(each)},
            "not_carried": list(map(say, (*self.building.model.left_out, *self.telling.notes))),
        }

    def __str__(self) -> str:
        return "".join(f"{line}\n" for text in self._lines() for line in self._wrapped(text))

    def _say(self, text: Text) -> str:
        return text[self.language]

    def _wrapped(self, text: Text) -> list[str]:
        return textwrap.wrap(printable(text[self.language]), _WIDTH, subsequent_indent="    ")

    def _lines(self) -> Iterator[Text]:
        model = self.building.model
        yield _HEADING.format(file=self.file, format=model.format)
        yield from worded(self.found)
        if left_out := [*model.left_out, *self.telling.notes]:
            yield _NOT_CARRIED
            yield from (Text(f"  - {capitalised(e.en)}.", f"  - {capitalised(e.ru)}.") for e in left_out)
        yield from (_SUGGESTED.format(series=series, why=why) for series, why in self.suggested.items())
        if self.series is None:
            yield _WHICH_SERIES if self.suggested else _NO_SERIES
        else:
            known = [_is_known(each) for each in self.telling.told if not each.is_count]
            yield _DRAFT.format(series=self.series, found=sum(known), blank=len(known) - sum(known))

    def _comment(self, told: Told) -> str:
        if not _is_known(told):
            return _BLANK.format(reason=_reason(told))[self.language]
        count = len(told.elements)
        return told.how[self.language] + f" [{count}: {a_few(list(told.elements))}]" * bool(count)

    def _with_blanks(self) -> dict[str, Any]:
        data: dict[str, Any] = {"format": DESIGN_FORMAT, "series": self.series}
        data["name"] = printable(self.building.model.name.strip() or PurePath(self.file).stem)[:200]
        data |= {"model_file": self.model_key} if self.model_key else {}
        for each in self.telling.told:
            if not each.is_count:
                _put(data, each.key.split("."), _as_typed(each) if _is_known(each) else None)
        return data


def import_model(
    content: bytes,
    name: str,
    *,
    series: str | None = None,
    lang: Language = "en",
    packs: Packs = (),
    load_factor: float | None = None,
) -> Imported:
    """Read an IFC file or a SAF workbook. Raises InputError.

    Without `series`, there is a draft only if one series fits better than any other. `load_factor` turns the
    forces of a load case into design values, where no combination in the model does.
    """
    chosen = find_series(series, packs).id if series else None
    building = Building(read_model(content, name))
    for case in building.model.wireframe.cases if building.model.wireframe else ():
        case.factor = case.factor or load_factor
    hooks = {each: hook_of(document(each, packs).package) for each in series_ids(packs)}
    tellings: dict[str, Telling] = {each: hook.tell(building) for each, hook in hooks.items() if hook}
    if chosen and chosen not in tellings:
        raise Refusal(NO_HOOK, series=chosen)
    ranked = sorted(
        (each for each in tellings if tellings[each].fit > Fit.NONE), key=lambda s: -tellings[s].fit
    )
    best = [each for each in ranked if tellings[each].fit == tellings[ranked[0]].fit]
    chosen = chosen or (best[0] if len(best) == 1 else None)
    suggested = {each: why for each in ranked if (why := tellings[each].why)}
    imported = Imported(PurePath(name).name, building, lang, suggested, chosen)
    if chosen:
        imported.telling = tellings[chosen]
    return imported


def _is_known(told: Told) -> bool:
    return len(told.variants) == 1


def _reason(told: Told) -> Text:
    if not told.variants:
        return told.how
    parts = [
        Text("{value} ({names})", "{value} ({names})").format(
            value=shown(variant.value, told.unit), names=a_few(list(variant.elements))
        )
        for variant in told.variants[:4]
    ]
    return _DISAGREE.format(variants=Text("; ".join(p.en for p in parts), "; ".join(p.ru for p in parts)))


def _as_typed(told: Told) -> Any:
    value = told.variants[0].value
    return f"{1000 * value:g} mm" if told.unit == "mm" else _plain(value)


def _plain(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_plain, value))
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, float):
        return int(value) if value.is_integer() else float(value)
    return str(value) if isinstance(value, str) else value


def _put(data: Any, path: list[str], value: Any) -> None:
    name, *rest = path
    if not rest:
        data[name] = value
    elif rest[0].isdigit():
        items = data.setdefault(name, [])
        items += [{} for _ in range(len(items), int(rest[0]))]
        _put(items[int(rest[0]) - 1], rest[1:], value)
    else:
        _put(data.setdefault(name, {}), rest, value)


def _without_blanks(value: Any) -> Any:
    if isinstance(value, dict):
        kept = {key: _without_blanks(item) for key, item in value.items()}
        return {key: item for key, item in kept.items() if item is not None and item != {}}
    return list(map(_without_blanks, value)) if isinstance(value, list) else value
