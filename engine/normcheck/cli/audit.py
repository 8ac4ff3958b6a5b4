"""`normcheck audit`."""

from typing import Annotated

import typer

from normcheck.cli.common import (
    AnswerFormat,
    AnswerFormatOption,
    ExitStatus,
    LanguageOption,
    PackOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.queries import write_answer

_EXITS = {"passed": ExitStatus.PASS, "failed": ExitStatus.FAIL, "not_checked": ExitStatus.INCOMPLETE}


def audit(
    series: Annotated[
        str | None,
        typer.Argument(
            metavar="[SERIES]",
            help=helped(
                "By default, all; with --pack, the pack's.",
                "По умолчанию — все серии; с --pack — серии пакета.",
            ),
        ),
    ] = None,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.audit import report

    language = chosen_language(lang)
    with ending_cleanly(language):
        answer = report.audit(series, lang=language, packs=pack or ())
        write_answer(answer, format)
    raise typer.Exit(_EXITS[answer.status])
