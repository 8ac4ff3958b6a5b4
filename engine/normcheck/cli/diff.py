"""`normcheck diff`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from normcheck.batch.choices import Format
from normcheck.cli.common import (
    LanguageOption,
    OfficeOption,
    OutputOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.destination import by_ending, keep_off_the_terminal
from normcheck.cli.output import refuse_to_overwrite, write_document, write_file, write_for_reading

if TYPE_CHECKING:
    from normcheck.reports.documents import DocumentFormat


class DiffFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"
    DOCX = "docx"
    PDF = "pdf"


_Version = Annotated[
    Path,
    typer.Argument(
        readable=False, help=helped("A design, or its JSON report.", "Проект или его отчёт в JSON.")
    ),
]


def diff(
    old: _Version,
    new: _Version,
    format: Annotated[
        DiffFormat | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "html, docx and pdf give the reply to send. By default that of the -o file, else text.",
                "html, docx и pdf дают справку для отправки. По умолчанию — по имени файла -o, иначе text.",
            ),
        ),
    ] = None,
    output: OutputOption = None,
    lang: LanguageOption = None,
    review: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            readable=False,
            help=helped(
                "The reviewer's decisions on the new version.", "Решения эксперта по новой редакции."
            ),
        ),
    ] = None,
    old_review: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            readable=False,
            help=helped(
                "Those on the old one, so that its remarks have the numbers under which they were sent.",
                "Решения по прежней редакции — чтобы номера замечаний совпали с отправленными.",
            ),
        ),
    ] = None,
    office: OfficeOption = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.cli.inputs import files_read
    from normcheck.files.reader import read_file
    from normcheck.queries.diff import compared
    from normcheck.records.review import load_review

    language = chosen_language(lang)
    format = format or by_ending(output, DiffFormat.TEXT)
    with ending_cleanly(language):
        keep_off_the_terminal(Format(format), output)
        checker = Checker.open(language, "document", review, readings, pack or (), office)
        inputs = files_read((old, new), checker.packs, review, old_review, office, readings)
        refuse_to_overwrite(inputs, [output])
        answer = compared(old, new, checker, load_review(read_file(old_review)) if old_review else None)
        if format is DiffFormat.JSON:
            write_document(answer.model_dump_json(indent=2) + "\n", output)
        elif format is DiffFormat.TEXT:
            write_for_reading(str(answer), output)
        else:
            write_file(answer.document(cast("DocumentFormat", format.value)), output)
