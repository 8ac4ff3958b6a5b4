"""`normcheck solve`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.common import (
    AnswerFormat,
    AnswerFormatOption,
    LanguageOption,
    OutputOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.output import refuse_to_overwrite, write_document, write_for_reading


def solve(
    model: Annotated[
        Path,
        typer.Argument(
            metavar="MODEL",
            readable=False,
            help=helped(
                "A truss or plane frame in JSON, YAML or TOML.",
                "Ферма или плоская рама в JSON, YAML или TOML.",
            ),
        ),
    ],
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
    output: OutputOption = None,
) -> None:
    from normcheck.files.reader import read_file
    from normcheck.solving.analysis import solve_model
    from normcheck.solving.summary import summary

    language = chosen_language(lang)
    with ending_cleanly(language):
        refuse_to_overwrite([model], [output])
        answer = solve_model(read_file(model), language)
        if format == AnswerFormat.JSON:
            write_document(json.dumps(answer, allow_nan=False) + "\n", output)
        else:
            write_for_reading(summary(answer, language), output)
