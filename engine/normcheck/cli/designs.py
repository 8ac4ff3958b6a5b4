"""The commands that write files to fill in: `new`, `schema` and `review`."""

from datetime import date
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from normcheck.batch.choices import Format
from normcheck.cli.common import (
    LanguageOption,
    OutputOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.destination import by_ending, keep_off_the_terminal
from normcheck.cli.output import write_document, write_error, write_file
from normcheck.errors import Refusal
from normcheck.text import Language, Text

SeriesArgument = Annotated[
    str,
    typer.Argument(
        metavar="SERIES", help=helped("The series' id or designation.", "Код или обозначение серии.")
    ),
]
_EXISTS = Text(
    "{path}: the file exists, and is left as it is", "{path}: файл уже существует и оставлен без изменений"
)
_PROJECT = "project"
_ONE_EXAMPLE = Text(
    "the series' examples are different buildings; `normcheck new project --example` writes one of several parts",
    "примеры серий — это разные здания; пример здания из нескольких частей создаёт `normcheck new project --example`",
)
_CONFIRMS_WHAT = Text(
    "--confirm takes the reviewer's name, and goes with --from and the earlier review",
    "ключ --confirm принимает фамилию эксперта и применяется вместе с --from и файлом прежних решений",
)


class FormChoice(StrEnum):
    YAML = "yaml"
    XLSX = "xlsx"


def new(
    series: Annotated[
        list[str],
        typer.Argument(
            metavar="SERIES...",
            help=helped(
                "The series' id or designation. Several give a building with a part of each; so does `project`.",
                "Код или обозначение серии. Несколько серий или слово `project` дают здание из нескольких частей.",
            ),
        ),
    ],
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
    language = chosen_language(lang)
    with ending_cleanly(language):
        _keep_existing(output)
        is_workbook = (format or by_ending(output, FormChoice.YAML)) == FormChoice.XLSX
        form = _form(series, pack, language, example, is_workbook)
        if isinstance(form, str):
            write_document(form, output)
        else:
            keep_off_the_terminal(Format.XLSX, output)
            write_file(form, output)


def _form(
    series: list[str], folders: list[Path] | None, language: Language, filled: bool, is_workbook: bool
) -> str | bytes:
    from normcheck.loading.starter import hold_to_an_example, starting_design
    from normcheck.rulebase.catalogue import find_series, packs_in, series_ids

    packs = packs_in(folders)
    is_the_example = series == [_PROJECT] and _PROJECT not in series_ids(packs)
    if is_the_example or len(series) > 1:
        from normcheck.projects import starter

        if filled and not is_the_example:
            raise Refusal(_ONE_EXAMPLE)
        sample = (
            starter.example_project()
            if is_the_example
            else starter.sample_of([find_series(s, packs) for s in series])
        )
        write = starter.starting_project_workbook if is_workbook else starter.starting_project
        return write(sample, language, filled)
    base = find_series(series[0], packs)
    if filled:
        hold_to_an_example(base)
    if not is_workbook:
        return starting_design(base, language, filled)
    from normcheck.loading.form_writer import starting_workbook

    return starting_workbook(base, language, filled)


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
