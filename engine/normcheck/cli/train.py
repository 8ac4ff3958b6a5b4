"""`normcheck train`, `train new` and `train grade`."""

import random
import sys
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
from normcheck.cli.output import (
    refuse_to_overwrite,
    write_document,
    write_error,
    write_for_reading,
    write_text,
)
from normcheck.errors import Refusal
from normcheck.text import Text
from normcheck.training.kinds import Kind

train = typer.Typer(invoke_without_command=True)

_MOST_VARIANTS = 200
_SEED = Text(
    "The seed is {seed}; --seed gives the same set again.",
    "Номер комплекта: {seed}; с --seed его можно повторить.",
)
_OTHER_SET = Text(
    "{path}: the folder holds another set, and its answers could no longer be marked; choose a new folder",
    "{path}: в папке лежит другой комплект, и ответы на него нельзя было бы проверить; выберите новую папку",
)
_NOT_A_FOLDER = Text(
    "{path}: the sheets and the key are separate files, so name a folder",
    "{path}: задания и ответы записываются в разные файлы, поэтому укажите папку",
)


class SetFormat(StrEnum):
    TEXT = "text"
    HTML = "html"
    MOODLE = "moodle"
    JSON = "json"


class GradesFormat(StrEnum):
    TEXT = "text"
    CSV = "csv"
    JSON = "json"


_SERIES_HELP = helped("The series' id or designation.", "Код или обозначение серии.")
_LEVEL_HELP = helped("1 is the easiest, 3 the hardest.", "Сложность: от 1 до 3.")
_Kind = Annotated[
    Kind | None,
    typer.Option(case_sensitive=False, help=helped("By default, every kind.", "По умолчанию — все виды.")),
]
_Seed = Annotated[
    str | None,
    typer.Option(
        help=helped(
            "Any word or number; the same one gives the same exercises.",
            "Любое слово или число; с тем же значением задания повторяются.",
        )
    ),
]


@train.callback(
    help=helped(
        "Practise on exercises made from the rules; or set and mark a class's work.",
        "Тренировка на заданиях, составленных по правилам; выдача и проверка работ группы.",
    )
)
def practise(
    context: typer.Context,
    series: Annotated[str | None, typer.Option(help=_SERIES_HELP)] = None,
    kind: _Kind = None,
    level: Annotated[int | None, typer.Option(min=1, max=3, help=_LEVEL_HELP)] = None,
    count: Annotated[
        int | None, typer.Option(min=0, help=helped("Stop after so many.", "Сколько заданий выполнить."))
    ] = None,
    seed: _Seed = None,
    data: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR",
            help=helped(
                "Where progress is kept; by default NORMCHECK_DATA, or your own data folder.",
                "Папка с результатами; по умолчанию NORMCHECK_DATA или папка данных пользователя.",
            ),
        ),
    ] = None,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    if context.invoked_subcommand:
        if any(value not in (None, (), []) for value in context.params.values()):
            context.fail(
                helped("Put the options after `new` or `grade`.", "Параметры ставят после `new` или `grade`.")
            )
        return
    from normcheck.rulebase.catalogue import find_series, packs_in
    from normcheck.training.practice.dialogue import Dialogue
    from normcheck.training.practice.progress import progress_file
    from normcheck.training.practice.trainer import Trainer

    language = chosen_language(lang)
    with ending_cleanly(language):
        packs = packs_in(pack)
        dialogue = Dialogue(Trainer(progress_file(data), language, packs), _prompted, write_text)
        dialogue.run(series and find_series(series, packs).id, kind, level, seed, count)


def _prompted(prompt: str) -> str:
    write_text(prompt)
    sys.stdout.flush()
    return input().encode(errors="replace").decode()


@train.command(help=helped("Make variants for a class.", "Составить варианты для группы."))
def new(
    series: Annotated[str, typer.Option(help=_SERIES_HELP)],
    kind: _Kind = None,
    level: Annotated[int, typer.Option(min=1, max=3, help=_LEVEL_HELP)] = 2,
    count: Annotated[
        int, typer.Option(min=1, max=_MOST_VARIANTS, help=helped("How many variants.", "Число вариантов."))
    ] = 1,
    seed: _Seed = None,
    format: Annotated[
        SetFormat | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "With -o, text and html fill a folder with the sheets, the key and the answer form.",
                "С -o форматы text и html записывают в папку задания, ответы и бланк.",
            ),
        ),
    ] = None,
    output: OutputOption = None,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.rulebase.catalogue import packs_in
    from normcheck.training.classroom import papers
    from normcheck.training.classroom.grading import FORM_FILE, SET_FILE
    from normcheck.training.classroom.moodle import moodle_xml
    from normcheck.training.designs.starts import base_to_train_on
    from normcheck.training.making.generation import exercise_set
    from normcheck.training.sheets.sheet import Sheet

    language = chosen_language(lang)
    by_ending = {".json": SetFormat.JSON, ".xml": SetFormat.MOODLE}
    format = format or (by_ending.get(output.suffix.lower(), SetFormat.HTML) if output else SetFormat.TEXT)
    ending: papers.Ending = "html" if format == SetFormat.HTML else "txt"
    with ending_cleanly(language):
        base = base_to_train_on(series, packs_in(pack))
        is_folder = output and format in (SetFormat.TEXT, SetFormat.HTML)
        if output and is_folder and (output.is_file() or output.suffix.lower() in (".html", ".txt", ".pdf")):
            raise Refusal(_NOT_A_FOLDER, path=output)
        if seed is None:
            seed = str(random.SystemRandom().randrange(10**6))
            write_error(_SEED.format(seed=seed)[language])
        made = exercise_set(base, kind, level, count, seed.encode(errors="replace").decode())
        stored = made.model_dump_json(indent=2) + "\n"
        if format == SetFormat.JSON:
            return write_document(stored, output)
        sheets = [Sheet(base, exercise, language) for exercise in made.exercises]
        if format == SetFormat.MOODLE:
            return write_document(moodle_xml(sheets), output)
        paper = papers.sheets_paper(sheets, ending)
        if output is None:
            return write_text(paper) if format == SetFormat.TEXT else write_document(paper, None)
        if (output / SET_FILE).is_file() and (output / SET_FILE).read_bytes() != stored.encode():
            raise Refusal(_OTHER_SET, path=output)
        files = {
            SET_FILE: stored,
            f"sheets.{ending}": paper,
            f"key.{ending}": papers.key_paper(sheets, ending),
            FORM_FILE: papers.answer_form(sheets),
        }
        for name, content in files.items():
            write_document(content, output / name)
        return write_text(f"{output}: {', '.join(files)}\n")


@train.command(
    help=helped("Mark a folder of answers into a table.", "Проверить папку с ответами и составить ведомость.")
)
def grade(
    folder: Annotated[
        Path,
        typer.Argument(
            readable=False, help=helped("A file for each student.", "По файлу на каждого учащегося.")
        ),
    ],
    exercises: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            readable=False,
            help=helped(
                "The set; by default exercises.json in the folder or above it.",
                "Комплект заданий; по умолчанию exercises.json в этой папке или уровнем выше.",
            ),
        ),
    ] = None,
    format: Annotated[
        GradesFormat | None,
        typer.Option(
            case_sensitive=False,
            help=helped("By default, by the ending of -o.", "По умолчанию — по расширению -o."),
        ),
    ] = None,
    output: OutputOption = None,
    lang: LanguageOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.rulebase.catalogue import packs_in
    from normcheck.training.classroom import grading

    language = chosen_language(lang)
    format = format or by_ending(output, GradesFormat.TEXT)
    with ending_cleanly(language):
        files, set_file = grading.answer_files(folder), exercises or grading.set_beside(folder)
        refuse_to_overwrite([*files, set_file], [output])
        students = [path for path in files if path.resolve() != set_file.resolve()]
        grades = grading.Grader.open(set_file, language, packs_in(pack)).grades(students)
        if format == GradesFormat.JSON:
            write_document(grades.model_dump_json(indent=2) + "\n", output)
        elif format == GradesFormat.CSV:
            write_document(grading.grades_csv(grades, language), output)
        else:
            write_for_reading(grading.grades_text(grades, language), output)
        if grades.problems:
            if output or format != GradesFormat.TEXT:
                write_error("\n".join(grades.problems))
            raise typer.Exit(ExitStatus.BAD_INPUT)
