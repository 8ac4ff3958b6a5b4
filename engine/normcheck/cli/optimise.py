"""`normcheck optimise`."""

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
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.destination import by_ending
from normcheck.cli.output import refuse_to_overwrite, write_document, write_error, write_text
from normcheck.errors import Refusal
from normcheck.text import Text, printable

_NO_METHOD = Text(
    "{document} has no method of optimisation", "в документе «{document}» нет методики оптимизации"
)
_NO_COSTS = Text(
    "{design}: add the section “{section}” with the unit costs; `normcheck new {series}` lists its keys",
    "{design}: добавьте раздел «{section}» с расценками; его ключи перечисляет `normcheck new {series}`",
)


class OptimumFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"


def optimise(
    design: Annotated[
        Path,
        typer.Argument(
            metavar="DESIGN",
            readable=False,
            help=helped("A design with its unit costs.", "Проект с расценками."),
        ),
    ],
    format: Annotated[
        OptimumFormat | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "By default, from the output's extension. The cost map is in html.",
                "По умолчанию — по расширению файла. Карта затрат выводится в html.",
            ),
        ),
    ] = None,
    lang: LanguageOption = None,
    output: OutputOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.cli.inputs import files_read
    from normcheck.reports.compose import compose
    from normcheck.reports.presenter import presenter_for
    from normcheck.reports.render import fill
    from normcheck.reports.view import CheckView

    language = chosen_language(lang)
    format = format or by_ending(output, OptimumFormat.TEXT)
    with ending_cleanly(language):
        checker = Checker.open(language, packs=pack or ())
        refuse_to_overwrite(files_read([design], checker.packs), [output])
        submission = checker.submitted(design)
        base = submission.base
        if base.series.optimise is None:
            raise Refusal(_NO_METHOD, document=base.document.designation)
        inference, presenter = (
            checker.inference(submission),
            presenter_for(base, language, "document"),
        )
        optimum = base.series.optimise(CheckView(inference, presenter))
        if getattr(submission.design, optimum.section) is None:
            raise Refusal(_NO_COSTS, design=design, section=optimum.section, series=base.id)
        report = compose(submission, inference, presenter, with_drawings=False)
        finding = next(each for each in report.findings if each.provision == optimum.provision)
        if not optimum.figures:
            write_error(printable(" ".join([f"{design}:", finding.message, *finding.missing])))
            raise typer.Exit(ExitStatus.INCOMPLETE)
        if format == OptimumFormat.JSON:
            answer = {
                "design": report.design.model_dump(mode="json"),
                "citation": finding.citation.model_dump(mode="json"),
                **optimum.figures,
                "notes": optimum.notes,
            }
            written = json.dumps(answer, ensure_ascii=False, allow_nan=False, indent=2) + "\n"
        else:
            template = "optimise/optimum.html" if format == OptimumFormat.HTML else "optimise/optimum.txt"
            written = fill(template, language, optimum=optimum, report=report, citation=finding.citation)
        if output or format != OptimumFormat.TEXT:
            write_document(written, output)
        else:
            write_text(written)
