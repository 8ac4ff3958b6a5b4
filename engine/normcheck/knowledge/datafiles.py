"""Reads the YAML of kb/ and rules/. A mistake there is the fault of its author, not of the design."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from normcheck.errors import InputError, Problem, ProductFault
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import read_file
from normcheck.files.validation import causes, keys_at
from normcheck.text import Text

_QUOTE_IT = Text(
    "; inside { } and [ ], put a text in quotes if it has a comma, a colon or brackets",
    "; внутри { } и [ ] текст с запятой, двоеточием или скобками берите в кавычки",
)
_NEEDS_BOTH = Text(
    "give the text in both languages: {en: …, ru: …}", "текст даётся на двух языках: {en: …, ru: …}"
)
_THE_KEYS = Text("; the keys here are {keys}", "; здесь допустимы: {keys}")
_BELONGS: dict[str | int, Text] = {
    "text": Text(
        "; clauses go in a file whose name begins with “clauses”",
        "; пункты записывают в файл, имя которого начинается с «clauses»",
    ),
    "cases": Text("; cases go in the folder cases/", "; тесты кладут в папку cases/"),
}


class DataFault(ProductFault):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return str(InputError(self.problems))


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, populate_by_name=True)


AnyModel = TypeVar("AnyModel", bound=BaseModel)


def read_data(
    path: Path, model: type[AnyModel], altered: Callable[[Any], Any] | None = None
) -> tuple[AnyModel, Parsed]:
    try:
        parsed = read_file(path)
    except InputError as error:
        raise DataFault(
            replace(each, cause=each.cause + _QUOTE_IT) if "flow" in each.cause.en else each
            for each in error.problems
        ) from None
    try:
        content = model.model_validate(altered(parsed.data) if altered else parsed.data)
    except ValidationError as error:
        found = zip(causes(error, model), error.errors(), strict=True)
        parsed.problems += [
            parsed.problem(key, _with_advice(cause, details, model)) for (key, cause), details in found
        ]
    if parsed.problems:
        raise DataFault(parsed.problems)
    return content, parsed


def _with_advice(cause: Text, details: ErrorDetails, model: type[BaseModel]) -> Text:
    """For the slips of someone who is new to YAML, or to the layout of the folders."""
    kind, key = details["type"], details["loc"][-1] if details["loc"] else ""
    if kind == "dataclass_type" or (kind == "model_type" and "remedy" in details["loc"]):
        return _NEEDS_BOTH
    if kind not in ("extra_forbidden", "unexpected_keyword_argument") or ";" in cause.en:
        return cause
    if details["input"] is None:
        return cause + _QUOTE_IT
    if key in _BELONGS:
        return cause + _BELONGS[key]
    known = keys_at(model, details["loc"][:-1])
    return cause + _THE_KEYS.format(keys=", ".join(known)) if known else cause


def data_files(folder: Path, pattern: str = "*") -> list[Path]:
    return sorted(path for ending in ("yaml", "yml") for path in folder.rglob(f"{pattern}.{ending}"))


def fault_at(parsed: Parsed, path: KeyPath, cause: Text) -> ProductFault:
    return DataFault([parsed.problem(path, cause)])


def fault_in_file(file: Path, path: KeyPath, cause: Text) -> ProductFault:
    return fault_at(read_file(file), path, cause)


def fault_in_folder(folder: Path, name: str, cause: Text) -> ProductFault:
    """At the clause or table of this name."""
    for file in data_files(folder):
        if isinstance((parsed := read_file(file)).data, dict) and name in parsed.data:
            return fault_at(parsed, (name,), cause)
    return DataFault([Problem(str(folder), None, name, cause)])
