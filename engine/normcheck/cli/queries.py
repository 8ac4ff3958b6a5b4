"""`normcheck explain`, `clauses` and `table`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from normcheck.cli.common import (
    AnswerFormat,
    AnswerFormatOption,
    LanguageOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.designs import SeriesArgument
from normcheck.cli.output import write_document, write_text

if TYPE_CHECKING:
    from normcheck.queries.answer import Answer

DesignOption = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        readable=False,
        help=helped("Answer for this design too.", "Ответить и применительно к этому проекту."),
    ),
]


def write_answer(answer: "Answer", format: AnswerFormat) -> None:
    if format == AnswerFormat.JSON:
        write_document(answer.model_dump_json(indent=2) + "\n", None)
    else:
        write_text(str(answer))


def explain(
    provision: Annotated[
        str,
        typer.Argument(
            metavar="PROVISION",
            help=helped(
                "Its id, as reports give it. Or a name from the rules, or a rule file, to find where names live.",
                "Обозначение пункта, как в отчёте. Или имя из правил либо файл правил — чтобы найти определения.",
            ),
        ),
    ],
    design: DesignOption = None,
    series: Annotated[
        str | None,
        typer.Option(
            "--series", metavar="SERIES", help=helped("Look only in this one.", "Искать только в этой серии.")
        ),
    ] = None,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.queries.explain import explanation
    from normcheck.queries.homes import homes
    from normcheck.queries.provisions import series_with

    language = chosen_language(lang)
    with ending_cleanly(language):
        checker = Checker.open(language, readings=readings, packs=pack or ())
        submission = checker.submitted(design) if design else None
        within = submission.base.id if submission else series
        is_a_provision = series_with(provision, checker.packs)
        found = None if is_a_provision else homes(provision, within, language, checker.packs)
        write_answer(found or explanation(provision, submission, checker, series), format)


def clauses(
    series: Annotated[
        str | None, typer.Argument(metavar="[SERIES]", help=helped("By default, all.", "По умолчанию — все."))
    ] = None,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.queries.clauses import clauses as listed

    language = chosen_language(lang)
    with ending_cleanly(language):
        write_answer(listed(series, lang=language, packs=pack or ()), format)


def table(
    series: SeriesArgument,
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[NAME]",
            help=helped("Without it, the list of tables.", "Без имени выводится список таблиц."),
        ),
    ] = None,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.queries.tables import table as listed

    language = chosen_language(lang)
    with ending_cleanly(language):
        write_answer(listed(series, name, lang=language, packs=pack or ()), format)
