"""`normcheck diff`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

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
from normcheck.cli.destination import NOT_FOR_A_TERMINAL
from normcheck.cli.output import opened_for_output, refuse_to_overwrite, write_document, write_text
from normcheck.errors import Refusal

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
    from normcheck.batch.attachments import parts_of
    from normcheck.files.reader import read_file
    from normcheck.loading.design import linked_files
    from normcheck.queries.diff import compared
    from normcheck.records.review import load_review

    language = chosen_language(lang)
    by_ending = {f".{each}": each for each in DiffFormat}
    format = format or by_ending.get(output.suffix.lower() if output else "", DiffFormat.TEXT)
    with ending_cleanly(language):
        if output is None and format in (DiffFormat.DOCX, DiffFormat.PDF) and sys.stdout.isatty():
            raise Refusal(NOT_FOR_A_TERMINAL, format=format)
        checker = Checker.open(language, "document", review, readings, pack or (), office)
        designs = [each for design in (old, new) if output for each in (design, *parts_of(str(design)))]
        tables = (table for design in designs for table in (design, *linked_files(design, checker.packs)))
        packed = (path for folder in pack or () for path in folder.rglob("*.yaml"))
        named = filter(None, (old, new, review, old_review, office, readings))
        refuse_to_overwrite([*named, *tables, *packed], [output])
        answer = compared(old, new, checker, load_review(read_file(old_review)) if old_review else None)
        if format is DiffFormat.JSON:
            write_document(answer.model_dump_json(indent=2) + "\n", output)
        elif format is not DiffFormat.TEXT:
            content = answer.document(cast("DocumentFormat", format.value))
            with opened_for_output(output) as stream:
                stream.write(content)
        elif output:
            write_document(str(answer), output)
        else:
            write_text(str(answer))
