"""`normcheck import`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.common import (
    AnswerFormat,
    AnswerFormatOption,
    ExitStatus,
    LanguageOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.output import refuse_to_overwrite, write_document, write_error, write_text
from normcheck.errors import Refusal
from normcheck.text import Text, inert_json

_WRONG_ENDING = Text(
    "{path}: a design is read by its ending, so name this one .yaml or .json",
    "{path}: формат проекта определяется по расширению, поэтому здесь нужно .yaml или .json",
)
_NOT_WRITTEN = Text("{path} was not written: there is no draft", "{path} не записан: черновика нет")
_NOT_NAMED = Text(
    "The draft does not name its model, which lies outside its folder. To have the check hold one against the "
    "other, put the model beside it and add the line “model_file: {name}”.",
    "Черновик не ссылается на модель: она находится вне его папки. Чтобы проверка сверяла их, положите модель "
    "рядом и добавьте строку «model_file: {name}».",
)


def import_(
    model: Annotated[
        Path,
        typer.Argument(
            metavar="MODEL",
            readable=False,
            help=helped("An IFC file, or a SAF workbook.", "Файл IFC или книга SAF."),
        ),
    ],
    series: Annotated[
        str | None,
        typer.Option(
            help=helped("By default, the one that fits best.", "По умолчанию — наиболее подходящая серия.")
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="DESIGN",
            help=helped("Write the draft design here.", "Записать черновик проекта сюда."),
        ),
    ] = None,
    load_factor: Annotated[
        float | None,
        typer.Option(
            min=1,
            max=2,
            help=helped(
                "For the load cases that no combination gives a factor; 1 if they hold design values.",
                "Для загружений без коэффициента в сочетаниях; 1, если силы в них расчётные.",
            ),
        ),
    ] = None,
    format: AnswerFormatOption = AnswerFormat.TEXT,
    lang: LanguageOption = None,
) -> None:
    from normcheck.files.reader import read_bytes
    from normcheck.queries.importing import import_model

    language = chosen_language(lang)
    with ending_cleanly(language):
        refuse_to_overwrite([model], [output])
        if output and output.suffix.lower() in (".toml", ".xlsx", ".csv", ".tsv"):
            raise Refusal(_WRONG_ENDING, path=output)
        result = import_model(
            read_bytes(model), str(model), series=series, lang=language, load_factor=load_factor
        )
        if output and result.series:
            result.model_key = _within(model, output.parent)
            as_json = output.suffix.lower() == ".json"
            write_document(_json(result.design) if as_json else result.draft or "", output)
            if result.model_key is None:
                write_error(_NOT_NAMED.format(name=model.name)[language])
        if format == AnswerFormat.JSON:
            write_document(_json(result.data()), None)
        elif output or result.draft is None:
            write_text(str(result))
        else:
            write_document(result.draft, None)
        if output and not result.series:
            write_error(_NOT_WRITTEN.format(path=output)[language])
            raise typer.Exit(ExitStatus.INCOMPLETE)


def _within(model: Path, folder: Path) -> str | None:
    model, folder = model.resolve(), folder.resolve()
    return model.relative_to(folder).as_posix() if model.is_relative_to(folder) else None


def _json(data: object) -> str:
    return inert_json(json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False)) + "\n"
