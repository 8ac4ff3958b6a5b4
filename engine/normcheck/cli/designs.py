"""The commands that write files to fill in: `new`, `schema` and `review`."""

import json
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
from normcheck.cli.output import write_document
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
) -> None:
    from normcheck.loading.starter import starting_design
    from normcheck.rulebase.catalogue import find_series

    language = chosen_language(lang)
    with ending_cleanly(language):
        _keep_existing(output)
        write_document(starting_design(find_series(series), language, example), output)


def schema(series: SeriesArgument, lang: LanguageOption = None, output: OutputOption = None) -> None:
    from normcheck.rulebase.catalogue import find_series

    with ending_cleanly(chosen_language(lang)):
        base = find_series(series)
        content = {
            "$schema": "https://json-schema.org/draft/2020-12/schema",
            **base.series.design.model_json_schema(),
        }
        content["title"] = base.document.designation
        write_document(json.dumps(content, ensure_ascii=False, indent=2) + "\n", output)


def review(
    design: Annotated[
        Path, typer.Argument(metavar="FILE", readable=False, help=helped("The design.", "Проект."))
    ],
    lang: LanguageOption = None,
    output: OutputOption = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker, submitted
    from normcheck.records.review import review_form

    language = chosen_language(lang)
    with ending_cleanly(language):
        _keep_existing(output)
        checker = Checker.open(language, readings=readings, packs=pack or ())
        write_document(review_form(checker.report(submitted(design), with_drawings=False)), output)


def _keep_existing(output: Path | None) -> None:
    """Someone may have filled it in."""
    if output and output.is_file():
        raise Refusal(_EXISTS, path=output)
