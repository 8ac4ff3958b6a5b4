"""`normcheck select`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.common import (
    ExitStatus,
    LanguageOption,
    OutputOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.output import refuse_to_overwrite, write_document, write_error
from normcheck.errors import Refusal
from normcheck.text import Text

_WRONG_ENDING = Text(
    "{path}: a design is read by its ending, so name this one {ending}",
    "{path}: формат проекта определяется по расширению, поэтому здесь нужно {ending}",
)


class DesignFormat(StrEnum):
    YAML = "yaml"
    JSON = "json"


def select(
    file: Annotated[
        Path,
        typer.Argument(
            metavar="FILE",
            readable=False,
            help=helped("A design with its site and geometry.", "Проект с данными о площадке и геометрии."),
        ),
    ],
    output: OutputOption = None,
    format: Annotated[
        DesignFormat | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "By default, by the output's ending; else YAML.", "По умолчанию — по расширению, иначе YAML."
            ),
        ),
    ] = None,
    lang: LanguageOption = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.cli.inputs import files_read
    from normcheck.queries.select import selection

    language = chosen_language(lang)
    with ending_cleanly(language):
        as_json = _is_json(format, output)
        checker = Checker.open(language, readings=readings, packs=pack or ())
        refuse_to_overwrite(files_read([file], checker.packs, readings), [output])
        result = selection(file, checker)
        write_document(
            json.dumps(result.design, ensure_ascii=False, indent=2) + "\n" if as_json else str(result), output
        )
        # JSON has no comments, and a file may go unread: neither may hide what is left open.
        if as_json or output or result.fails:
            write_error(result.account("whole" if as_json else "head").strip())
    raise typer.Exit(ExitStatus.FAIL if result.fails else ExitStatus.PASS)


def _is_json(format: DesignFormat | None, output: Path | None) -> bool:
    ending = output.suffix.lower() if output else ""
    as_json = format == DesignFormat.JSON or (format is None and ending == ".json")
    if ending in (".toml", ".xlsx", ".xls", ".ods", ".csv", ".tsv") or (ending == ".json" and not as_json):
        raise Refusal(_WRONG_ENDING, path=output, ending=".json" if as_json else ".yaml")
    return as_json
