"""What the reviewer's files have in common."""

from typing import Annotated, TypeVar

from pydantic import AfterValidator, BaseModel, ValidationError

from normcheck.errors import InputError, Refusal
from normcheck.facts.fields import FreeText
from normcheck.facts.kinds import Whole
from normcheck.files.parsed import Parsed
from normcheck.files.validation import causes
from normcheck.text import Text

_NEWER = Text(
    "format {given} is newer than this Normcheck reads; upgrade Normcheck",
    "формат {given} новее, чем читает эта версия Normcheck; обновите программу",
)
_BLANK = Text("must not be blank", "не может быть пустым")
Stored = TypeVar("Stored", bound=BaseModel)


def _readable(version: int, newest: int) -> int:
    if version > newest:
        raise Refusal(_NEWER, given=version)
    return version


def _not_blank(text: str) -> str:
    if not text:
        raise Refusal(_BLANK)
    return text


FormatOne = Annotated[int, Whole(least=1), AfterValidator(lambda version: _readable(version, 1))]
UpToFormatTwo = Annotated[int, Whole(least=1), AfterValidator(lambda version: _readable(version, 2))]
Stated = Annotated[FreeText, AfterValidator(_not_blank)]


def read_stored(parsed: Parsed, model: type[Stored]) -> Stored:
    try:
        content = model.model_validate(parsed.data)
    except ValidationError as error:
        found = [parsed.problem(path, cause) for path, cause in causes(error, model)]
        raise InputError([*parsed.problems, *found]) from None
    if parsed.problems:
        raise InputError(parsed.problems)
    return content
