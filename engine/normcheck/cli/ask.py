"""`normcheck ask`."""

from typing import Annotated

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
from normcheck.cli.queries import DesignOption, write_answer


def ask(
    question: Annotated[
        list[str],
        typer.Argument(
            metavar="QUESTION", help=helped("In Russian or English.", "По-русски или по-английски.")
        ),
    ],
    design: DesignOption = None,
    series: Annotated[
        str | None,
        typer.Option(
            "--series", metavar="SERIES", help=helped("Search only this one.", "Искать только в этой серии.")
        ),
    ] = None,
    limit: Annotated[
        int, typer.Option(min=1, metavar="N", help=helped("The most results.", "Наибольшее число ответов."))
    ] = 5,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.queries import ask as query

    typed = " ".join(question)
    # Programs that read the JSON keep the language that they have always had.
    own = None if lang or format == AnswerFormat.JSON else query.language_of(typed)
    language = own or chosen_language(lang)
    with ending_cleanly(language):
        if design or readings or pack:
            from normcheck.api import Checker

            checker = Checker.open(language, readings=readings, packs=pack or ())
            answer = query.answered(
                typed, checker.submitted(design) if design else None, checker, series=series, limit=limit
            )
        else:
            # A bare question is answered without loading the checker.
            answer = query.ask(typed, series=series, lang=language, limit=limit)
        write_answer(answer, format)
