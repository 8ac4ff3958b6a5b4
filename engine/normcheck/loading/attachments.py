"""Fills a design's long lists from the tables and drawings that it refers to."""

import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import ValidationError

from normcheck.errors import InputError, Refusal
from normcheck.facts.kinds import LONGEST_BUILDING
from normcheck.facts.sections import Design, Section
from normcheck.facts.tabular import AXES, Links, Points
from normcheck.files.decoding import CODE_PAGES, code_page_of
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import WORKBOOK_ENDINGS, is_workbook, read_bytes, read_sheets
from normcheck.files.sheets import Sheet
from normcheck.files.signatures import DWG
from normcheck.files.validation import causes
from normcheck.loading.mending import respelt
from normcheck.loading.numbering import Numbering
from normcheck.loading.repeats import gathered
from normcheck.loading.shorthand import says_none
from normcheck.loading.slots import Slot, slots_of, spelt_properly
from normcheck.loading.sources import NOUNS, Source
from normcheck.loading.tables import holds_table, read_table
from normcheck.quantities.marks import fold
from normcheck.text import Text, same_in_both

_CODE_PAGE = Text("{file}: text in {code_page}", "{file}: текст в кодировке {code_page}")
_TABLES, _DRAWING = (".csv", ".tsv", ".txt", *WORKBOOK_ENDINGS), ".dxf"
_NO_FILES_HERE = Text(
    "a design sent on its own cannot refer to “{name}”; put the items in the design, or on a sheet of its workbook",
    "проект, переданный отдельно, не может ссылаться на «{name}»; внесите данные в проект или на лист его книги",
)
_NOT_SENT = Text(
    "the design names the file “{name}”; choose it together with the design",
    "проект ссылается на файл «{name}»; выберите его вместе с файлом проекта",
)
_OUTSIDE = Text(
    "“{name}” is outside the design's folder; keep it beside the design, and give its name alone",
    "«{name}» находится вне папки проекта; положите файл рядом с проектом и укажите только его имя",
)
_NOT_THERE = Text("there is no file “{name}” in the design's folder", "в папке проекта нет файла «{name}»")
_UNKNOWN_ENDING = Text(
    "expected a list, or the name of a CSV, XLSX, XLS, ODS or DXF file, not “{name}”",
    "нужен список или имя файла CSV, XLSX, XLS, ODS либо DXF, а задано «{name}»",
)
_NO_FILE = Text("name the `file` that holds the items", "укажите в `file` файл с данными")
_TWO_PLACES = Text(
    "the items are given both here and on the sheet “{sheet}”; keep one",
    "данные заданы и здесь, и на листе «{sheet}»; оставьте что-то одно",
)
_IN_MILLIMETRES = Text(
    "the model is {size:.0f} m across; if its coordinates are in millimetres, state `units: mm`",
    "размер модели {size:.0f} м; если её координаты заданы в миллиметрах, укажите `units: mm`",
)
_WHICH_SHEET = Text(
    "name one sheet of “{name}” as `sheet`: {sheets}", "укажите в `sheet` один из листов «{name}»: {sheets}"
)
_DRAWING_ELSEWHERE = Text(
    "name the drawing under the key of its lines", "укажите чертёж в ключе для его отрезков"
)
_NO_USE = Text("this has no meaning for such a file", "для такого файла это не имеет смысла")
_NEEDS_COORDINATES = Text(
    "beside a drawing, each of these needs x, y and z", "при заданном чертеже здесь нужны x, y и z"
)
_ON_EDGE = Text(
    "the model is taller along z than it is wide; state `vertical: y` or `vertical: z`",
    "размер модели по оси z больше её ширины; укажите `vertical: y` или `vertical: z`",
)
_SHEET = Text("the sheet “{sheet}”", "листа «{sheet}»")
_SHEET_OF = Text("{name}, sheet “{sheet}”", "{name}, лист «{sheet}»")


@dataclass
class Attachments:
    folder: Path | None = None
    """The only folder whose files may be read."""
    beside: Mapping[str, bytes] | None = None
    """In place of a folder: the files that were sent with the design, by name."""
    sheets: list[Sheet] = field(default_factory=list)
    """Those of the design's own workbook that are still unread."""
    files: dict[Path, bytes] = field(default_factory=dict)
    accounts: list[Text] = field(default_factory=list)
    _books: dict[Path, list[Sheet]] = field(default_factory=dict)
    _numbering: Numbering = field(default_factory=Numbering)
    _unit_unstated: dict[str, str] = field(default_factory=dict)
    _taken_as_upright: dict[str, str] = field(default_factory=dict)

    def fill(self, parsed: Parsed, model: type[Design]) -> None:
        for data, slot in _long_lists(parsed, model):
            try:
                self._fill(parsed, data, slot, model)
            except Refusal as refusal:
                raise InputError([*parsed.problems, parsed.problem((slot.name,), refusal.cause)]) from None
            except InputError as error:
                raise gathered([*parsed.problems, *error.problems], parsed.file) from None

    def named_in(self, parsed: Parsed, model: type[Design]) -> Iterator[Path]:
        if isinstance(parsed.data, Mapping) and isinstance(name := parsed.data.get("model_file"), str):
            with suppress(Refusal):
                yield self.in_folder(name.strip())
        for data, slot in _long_lists(parsed, model):
            given = data.get(slot.name)
            if isinstance(given, Mapping):
                given = next((v for k, v in given.items() if spelt_properly(k, ["file"]) == "file"), None)
            with suppress(Refusal):
                yield from [self._located(given.strip())] if isinstance(given, str) else ()

    def doubts(self, design: Design) -> Iterator[tuple[KeyPath, Text]]:
        """Programs differ on their unit and on which axis is up, so neither is assumed against the evidence."""
        for key in self._taken_as_upright | self._unit_unstated:
            axes = [
                [c for point in getattr(design, key) or () if (c := getattr(point, a)) is not None]
                for a in AXES
            ]
            x, y, z = (max(axis, default=0) - min(axis, default=0) for axis in axes)
            if key in self._taken_as_upright and z > min(x, y):
                yield (self._taken_as_upright[key],), _ON_EDGE
            if key in self._unit_unstated and max(x, y, z) > 2 * LONGEST_BUILDING:
                yield (self._unit_unstated[key],), _IN_MILLIMETRES.format(size=max(x, y, z))

    def _fill(self, parsed: Parsed, data: dict[str, Any], slot: Slot, model: type[Design]) -> None:
        if says_none(data.get(slot.name), slot, is_list=True):
            data[slot.name] = None
        given = data.get(slot.name)
        source = _source(parsed, slot, given)
        own = self._own_sheet(slot, source)
        if own and self._take_table(parsed, data, slot, source or Source(), own, None):
            if isinstance(given, list) or (source and source.file):
                raise Refusal(_TWO_PLACES, sheet=own.name)
        elif source and not source.file:
            raise Refusal(_NO_FILE)
        elif source and source.file:
            path = self._located(source.file)
            if path not in self.files:
                self.files[path] = self.beside[path.name] if self.beside else read_bytes(path)
            if source.file.lower().endswith(_DRAWING):
                self._take_drawing(parsed, data, slot, source, path, model)
                return
            if not self._take_table(parsed, data, slot, source, self._sheet_in(path, slot, source), path):
                data[slot.name] = []
        if isinstance(slot.tabular, Links):
            self.accounts += self._numbering.follow(parsed, data, slot, model)

    def _own_sheet(self, slot: Slot, source: Source | None) -> Sheet | None:
        found = _named(self.sheets, slot, source.sheet if source and not source.file else None)
        self.sheets = [sheet for sheet in self.sheets if sheet is not found]
        return found if found and found.rows else None

    def _located(self, name: str) -> Path:
        if name.lower().endswith(".dwg"):
            raise Refusal(DWG)
        if not name.lower().endswith((*_TABLES, _DRAWING)):
            raise Refusal(_UNKNOWN_ENDING, name=name[:100])
        return self.in_folder(name)

    def in_folder(self, name: str) -> Path:
        if self.beside is not None:
            return Path(name_among(self.beside, name))
        if self.folder is None:
            raise Refusal(_NO_FILES_HERE, name=name)
        # Judged by name first: merely resolving a network path would contact its server.
        typed = PureWindowsPath(name)
        if typed.anchor or ".." in typed.parts:
            raise Refusal(_OUTSIDE, name=name)
        path = self.folder.joinpath(*typed.parts)
        try:
            if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.folder)):
                raise Refusal(_OUTSIDE, name=name)
            if path.is_file():
                return path
        except Refusal:
            raise
        except (OSError, ValueError):
            pass
        raise Refusal(_NOT_THERE, name=name[:300])

    def _sheet_in(self, path: Path, slot: Slot, source: Source) -> Sheet:
        if path not in self._books:
            self._books[path] = read_sheets(self.files[path], str(path))
            self.accounts += code_page_account(self.files[path], source.file or "")
        sheets = self._books[path]
        filled = [sheet for sheet in sheets if sheet.rows]
        if found := _named(sheets, slot, source.sheet):
            return found
        if not source.sheet and len(tables := [sheet for sheet in filled if holds_table(sheet, slot)]) == 1:
            return tables[0]
        if source.sheet or len(filled) > 1:
            raise Refusal(_WHICH_SHEET, name=source.file, sheets=", ".join(sheet.name for sheet in filled))
        return filled[0] if filled else Sheet("")

    def _take_table(
        self,
        parsed: Parsed,
        data: dict[str, Any],
        slot: Slot,
        source: Source,
        sheet: Sheet,
        path: Path | None,
    ) -> bool:
        """Whether the table has any items."""
        file = f"{path or parsed.file}[{sheet.name}]" if sheet.name else str(path)
        place = (_SHEET_OF if path else _SHEET).format(name=source.file, sheet=sheet.name)
        table = read_table(
            sheet, slot, source, file, place if sheet.name else same_in_both(source.file or "")
        )
        if not table.items:
            return False
        is_points = isinstance(slot.tabular, Points)
        _refuse_unused(
            parsed, slot, source, ("merge", "layers", *(() if is_points else ("units", "vertical")))
        )
        _place(parsed, data, slot.name, table.items, file, table.lines)
        self.accounts.append(table.account)
        self._numbering.tables[slot.name] = table
        if is_points and not source.units:
            self._unit_unstated[slot.name] = slot.name
        if is_points and not source.vertical:
            self._taken_as_upright[slot.name] = slot.name
        return True

    def _take_drawing(
        self,
        parsed: Parsed,
        data: dict[str, Any],
        slot: Slot,
        source: Source,
        path: Path,
        model: type[Design],
    ) -> None:
        from normcheck.files.dxf_reader import read_dxf
        from normcheck.loading.layers import Layers
        from normcheck.loading.wireframes import Tracer

        if not isinstance(slot.tabular, Links):
            raise Refusal(_DRAWING_ELSEWHERE)
        _refuse_unused(parsed, slot, source, ("sheet",))
        key = slot.tabular.points
        layers = Layers(source.layers or {}, slot, slots_of(model)[key], _own_names(data))
        tracer = Tracer(read_dxf(self.files[path], str(path)), layers, slot, source, str(path))
        frame = tracer.trace()
        section = slots_of(model)[key].section
        assert section
        for position, item in enumerate(data.get(key) or ()):
            point, keys = _located_point(parsed, (key, position), item, section)
            try:
                tracer.mark(point, keys)
            except Refusal as refusal:
                raise InputError([parsed.problem((key, position), refusal.cause)]) from None
        _place(parsed, data, key, frame.points, str(path), frame.point_lines)
        _place(parsed, data, slot.name, frame.links, str(path), frame.link_lines)
        self.accounts.append(tracer.account(source.file or ""))
        self._taken_as_upright.pop(key, None)
        self._unit_unstated.pop(key, None)
        if not source.units:
            self._unit_unstated[key] = slot.name
        if not source.vertical:
            self._taken_as_upright[key] = slot.name


def name_among(sent: Mapping[str, bytes], name: str) -> str:
    """A browser sends no folders, and Windows ignores case."""
    wanted = PureWindowsPath(name).name
    found = wanted if wanted in sent else next((n for n in sent if n.casefold() == wanted.casefold()), None)
    if found is None:
        raise Refusal(_NOT_SENT, name=name[:300])
    return found


def code_page_account(content: bytes, file: str) -> list[Text]:
    """For the report, if the code page had to be guessed."""
    code_page = None if is_workbook(content) else code_page_of(content)
    return [_CODE_PAGE.format(file=file, code_page=CODE_PAGES[code_page])] if code_page else []


def _long_lists(parsed: Parsed, model: type[Design]) -> Iterator[tuple[dict[str, Any], Slot]]:
    """Points before the links that number them, each with the design's data, which may be changed."""
    slots = slots_of(model)
    if tabular := [slot for slot in slots.values() if slot.tabular]:
        assert isinstance(parsed.data, Mapping)
        data: Any = dict(parsed.data)
        parsed.data = data = data if data.keys() <= slots.keys() else respelt(parsed, data, model, (), ())
        yield from ((data, slot) for slot in sorted(tabular, key=lambda s: isinstance(s.tabular, Links)))


def _own_names(data: dict[str, Any]) -> set[str]:
    items = (item for given in data.values() if isinstance(given, list) for item in given)
    names = (item.get("name") for item in items if isinstance(item, Mapping))
    return {name.strip() for name in names if isinstance(name, str)}


def _source(parsed: Parsed, slot: Slot, given: object) -> Source | None:
    if not given or not isinstance(given, str | Mapping):
        return None
    path = (slot.name,)
    written = {"file": given} if isinstance(given, str) else respelt(parsed, given, Source, path, path)
    source: Source = _validated(parsed, path, written, Source)
    return source


def _validated(parsed: Parsed, path: KeyPath, given: object, model: type[Section]) -> Any:
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise InputError(parsed.problem((*path, *at), cause) for at, cause in causes(error, model)) from None


def _located_point(
    parsed: Parsed, path: KeyPath, given: object, model: type[Section]
) -> tuple[tuple[float, float, float], dict[str, Any]]:
    item: Any = respelt(parsed, given, model, path, path)
    x, y, z = (getattr(_validated(parsed, path, item, model), axis) for axis in AXES)
    if None in (x, y, z):
        raise InputError([parsed.problem(path, _NEEDS_COORDINATES)])
    return (x, y, z), {key: value for key, value in item.items() if key not in AXES}


def _named(sheets: list[Sheet], slot: Slot, name: str | None) -> Sheet | None:
    assert slot.tabular
    noun = NOUNS.get(type(slot.tabular), slot.title)
    names = [name] if name else [slot.name, noun.en, noun.ru]
    found = [sheet for sheet in sheets if fold(sheet.name) in map(fold, names)]
    if len(found) > 1:
        raise Refusal(_TWO_PLACES, sheet=found[1].name)
    return found[0] if found else None


def _refuse_unused(parsed: Parsed, slot: Slot, source: Source, options: tuple[str, ...]) -> None:
    if unused := [option for option in options if getattr(source, option) is not None]:
        raise InputError(parsed.problem((slot.name, option), _NO_USE) for option in unused)


def _place(
    parsed: Parsed, data: dict[str, Any], key: str, items: list[dict[str, Any]], file: str, lines: list[int]
) -> None:
    data[key] = items
    parsed.origins |= {(key, position): (file, line) for position, line in enumerate(lines)}
