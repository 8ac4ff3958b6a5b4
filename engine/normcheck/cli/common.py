"""What every command shares: the language, the exit statuses and the way errors end."""

import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from enum import IntEnum, StrEnum
from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.output import write_error
from normcheck.errors import FAULT, InputError, ProductFault
from normcheck.text import Language, Text


class ExitStatus(IntEnum):
    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    FAULT = 4


class LanguageChoice(StrEnum):
    RU = "ru"
    EN = "en"


class AnswerFormat(StrEnum):
    TEXT = "text"
    JSON = "json"


def chosen_language(choice: LanguageChoice | None = None) -> Language:
    """The one asked for; else the locale's; else English."""
    settings = (choice, *map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG")))
    name = next(filter(None, settings), None) or locale.getlocale()[0] or ""
    return "ru" if name.lower().startswith("ru") else "en"


def helped(en: str, ru: str) -> str:
    return Text(en, ru)[chosen_language()]


LanguageOption = Annotated[
    LanguageChoice | None,
    typer.Option(
        "--lang",
        case_sensitive=False,
        help=helped("Language; by default the locale's.", "Язык; по умолчанию — язык системы."),
    ),
]
AnswerFormatOption = Annotated[
    AnswerFormat,
    typer.Option(
        case_sensitive=False, help=helped("For people, or for programs.", "Для людей или для программ.")
    ),
]
OfficeOption = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        readable=False,
        help=helped(
            "The office's profile, for the title page.", "Реквизиты организации для титульного листа."
        ),
    ),
]
ReadingsOption = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        readable=False,
        help=helped("Figures read from a paper copy.", "Величины, уточнённые по бумажному экземпляру."),
    ),
]
PackOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--pack",
        metavar="DIR",
        readable=False,
        help=helped("An office's own rules or documents.", "Собственные правила или документы организации."),
    ),
]
OutputOption = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="PATH",
        help=helped("Write here instead of the screen.", "Записать сюда, а не на экран."),
    ),
]


def report_error(error: Exception, language: Language) -> ExitStatus:
    if isinstance(error, InputError):
        write_error(error.describe(language))
    else:
        write_error(FAULT.format(detail=error if isinstance(error, ProductFault) else repr(error))[language])
        return ExitStatus.FAULT
    return ExitStatus.BAD_INPUT


@contextmanager
def ending_cleanly(language: Language) -> Iterator[None]:
    """Any error ends as a message and an exit status, never as a traceback."""
    try:
        yield
    except (typer.Exit, BrokenPipeError):
        raise
    except Exception as error:
        raise typer.Exit(report_error(error, language)) from None
