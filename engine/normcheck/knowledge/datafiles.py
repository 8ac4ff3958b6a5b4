"""Reads the product's own YAML. A mistake there is our fault, not the user's."""

from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from normcheck.errors import InputError, ProductFault
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.reader import read_file
from normcheck.files.validation import causes
from normcheck.text import same_in_both


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True)


AnyModel = TypeVar("AnyModel", bound=BaseModel)


def read_data(path: Path, model: type[AnyModel]) -> tuple[AnyModel, Parsed]:
    try:
        parsed = read_file(path)
    except InputError as error:
        raise ProductFault(str(error)) from None
    try:
        content = model.model_validate(parsed.data)
    except ValidationError as error:
        parsed.problems += [parsed.problem(key, cause) for key, cause in causes(error, model)]
    if parsed.problems:
        raise ProductFault(str(InputError(parsed.problems)))
    return content, parsed


def fault_at(parsed: Parsed, path: KeyPath, cause: str) -> ProductFault:
    return ProductFault(parsed.problem(path, same_in_both(cause)).describe())
