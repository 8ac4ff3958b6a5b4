"""The commands that write files to fill in: `new`, `schema` and `review`."""

import sys
from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.common import (
    LanguageOption,
    OutputOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.output import write_document, write_error, write_file
from normcheck.errors import Refusal
from normcheck.text import Text

SeriesArgument = Annotated[
    str,
    typer.Argument(
        metavar="SERIES", help=helped("The series' id or designation.", "Код или обозначение серии.")
    ),
]
_EXISTS = Text(
    "{path}: the file exists, and is left as it is", "{path}: файл уже существует и оставлен без изменений"
)
_NEEDS_A_FILE = Text(
    "a workbook cannot go to the screen: name a file with -o",
    "книгу нельзя вывести на экран: укажите файл ключом -o",
)
_CONFIRMS_WHAT = Text(
    "--confirm takes the reviewer's name, and goes with --from and the earlier review",
    "ключ --confirm принимает фамилию эксперта и применяется вместе с --from и файлом прежних решений",
)


class FormChoice(StrEnum):
    YAML = "yaml"
    XLSX = "xlsx"


def new(
    series: SeriesArgument,
    lang: LanguageOption = None,
    output: OutputOption = None,
    example: Annotated[
        bool,
        typer.Option(
            "--example",
            help=helped("Fill it in with a complete example.", "Заполнить данными готового примера."),
        ),
    ] = False,
    format: Annotated[
        FormChoice | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "By default that of the -o file, else yaml.", "По умолчанию — по имени файла -o, иначе yaml."
            ),
        ),
    ] = None,
    pack: PackOption = None,
) -> None:
    from normcheck.loading.starter import hold_to_an_example, starting_design
    from normcheck.rulebase.catalogue import find_series, packs_in

    language = chosen_language(lang)
    with ending_cleanly(language):
        _keep_existing(output)
        base = find_series(series, packs_in(pack))
        if example:
            hold_to_an_example(base)
        if (format or (output and output.suffix.lower().lstrip("."))) != FormChoice.XLSX:
            write_document(starting_design(base, language, example), output)
            return
        from normcheck.loading.form_writer import starting_workbook

        if output:
            write_file(starting_workbook(base, language, example), output)
        elif sys.stdout.isatty():
            raise Refusal(_NEEDS_A_FILE)
        else:
            sys.stdout.buffer.write(starting_workbook(base, language, example))


def schema(
    series: SeriesArgument, lang: LanguageOption = None, output: OutputOption = None, pack: PackOption = None
) -> None:
    from normcheck.loading.schema import design_schema
    from normcheck.rulebase.catalogue import find_series, packs_in

    with ending_cleanly(chosen_language(lang)):
        write_document(design_schema(find_series(series, packs_in(pack))), output)


def review(
    design: Annotated[
        Path, typer.Argument(metavar="FILE", readable=False, help=helped("The design.", "Проект."))
    ],
    lang: LanguageOption = None,
    output: OutputOption = None,
    earlier: Annotated[
        Path | None,
        typer.Option(
            "--from",
            metavar="FILE",
            readable=False,
            help=helped(
                "An earlier review, whose decisions are brought forward where their grounds are unchanged.",
                "Прежние решения эксперта; переносятся те, основания которых не изменились.",
            ),
        ),
    ] = None,
    confirm: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help=helped(
                "Confirm, under this name, that the decisions brought forward still hold.",
                "Подтвердить от этого имени, что перенесённые решения остаются в силе.",
            ),
        ),
    ] = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.files.reader import read_file
    from normcheck.records.review import Confirmation, load_review
    from normcheck.records.review_form import review_form

    language = chosen_language(lang)
    with ending_cleanly(language):
        _keep_existing(output)
        if confirm is not None and not (earlier and any(map(str.isalpha, confirm))):
            raise Refusal(_CONFIRMS_WHAT)
        checker = Checker.open(language, readings=readings, packs=pack or ())
        form = review_form(
            *checker.checked(checker.opened(design), with_drawings=False),
            load_review(read_file(earlier)) if earlier else None,
            Confirmation(by=confirm, date=date.today().isoformat()) if confirm else None,
        )
        write_document(form.text, output)
        if form.account:
            write_error("\n".join(form.account))


def _keep_existing(output: Path | None) -> None:
    """Someone may have filled it in."""
    if output and output.is_file():
        raise Refusal(_EXISTS, path=output)
