"""`normcheck check`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from normcheck.cli.common import (
    ExitStatus,
    LanguageOption,
    OutputOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
    report_error,
)
from normcheck.cli.output import refuse_to_overwrite, write_document, write_error, write_text
from normcheck.errors import Refusal
from normcheck.status import Verdict
from normcheck.text import Language, Text, printable

if TYPE_CHECKING:
    from normcheck.reports.model import Report


class FormatChoice(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"


class UnitsChoice(StrEnum):
    DOCUMENT = "document"
    SI = "si"


_SUFFIXES = {FormatChoice.TEXT: ".txt", FormatChoice.JSON: ".json", FormatChoice.HTML: ".html"}
_EXIT_STATUSES = {Verdict.PASS: ExitStatus.PASS, Verdict.INCOMPLETE: ExitStatus.INCOMPLETE}
_GRAVEST_FIRST = (
    ExitStatus.FAULT,
    ExitStatus.BAD_INPUT,
    ExitStatus.FAIL,
    ExitStatus.INCOMPLETE,
    ExitStatus.PASS,
)
_NEEDS_FOLDER = Text(
    "several designs give several reports: name a folder with -o",
    "для нескольких проектов укажите папку ключом -o",
)


def check(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE...",
            readable=False,
            help=helped("Designs in YAML, JSON or TOML.", "Проекты в YAML, JSON или TOML."),
        ),
    ],
    format: Annotated[
        FormatChoice | None,
        typer.Option(
            case_sensitive=False,
            help=helped(
                "By default that of the -o file, else text.", "По умолчанию — по имени файла -o, иначе text."
            ),
        ),
    ] = None,
    lang: LanguageOption = None,
    units: Annotated[
        UnitsChoice,
        typer.Option(
            case_sensitive=False, help=helped("The document's own units, or SI.", "Единицы документа или СИ.")
        ),
    ] = UnitsChoice.DOCUMENT,
    output: OutputOption = None,
    full: Annotated[
        bool,
        typer.Option(
            "--full",
            help=helped("Show the working of passes too.", "Показать расчёт и для выполненных требований."),
        ),
    ] = False,
    review: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", readable=False, help=helped("The reviewer's decisions.", "Решения эксперта.")
        ),
    ] = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
) -> None:
    from normcheck.api import Checker
    from normcheck.loading.design import load_file
    from normcheck.reports.render import render

    language = chosen_language(lang)
    suffix = output.suffix.lower() if output else ""
    chosen = format or next((f for f, own in _SUFFIXES.items() if own == suffix), FormatChoice.TEXT)
    statuses: set[ExitStatus] = set()
    with ending_cleanly(language):
        checker = Checker.open(language, units.value, review, readings, pack or ())
        refuse_to_overwrite(filter(None, (review, readings)), [output])
        for file, target in zip(files, _targets(files, output, chosen), strict=True):
            try:
                report = checker.report(load_file(file), chosen == FormatChoice.HTML)
                _deliver(report, render(report, chosen.value, full=full), chosen, target, language)
                statuses.add(_EXIT_STATUSES.get(report.verdict, ExitStatus.FAIL))
            except BrokenPipeError:
                raise
            except Exception as error:
                statuses.add(report_error(error, language))
    raise typer.Exit(min(statuses, key=_GRAVEST_FIRST.index))


def _targets(files: list[Path], output: Path | None, format: FormatChoice) -> list[Path | None]:
    if output is None:
        if len(files) > 1 and format != FormatChoice.TEXT:
            raise Refusal(_NEEDS_FOLDER)
        return [None] * len(files)
    targets = [output]
    if len(files) > 1 or output.is_dir():
        stems = [file.stem for file in files]
        names = (s if stems.count(s) == 1 else f"{s}-{stems[: i + 1].count(s)}" for i, s in enumerate(stems))
        targets = [output / f"{name}.report{_SUFFIXES[format]}" for name in names]
    refuse_to_overwrite(files, targets)
    return list(targets)


def _deliver(
    report: "Report", content: str, format: FormatChoice, target: Path | None, language: Language
) -> None:
    from normcheck.reports.render import report_words

    words = report_words(language)
    if target is None and format == FormatChoice.TEXT:
        colours = {
            "fail": "red",
            "out_of_scope": "red",
            "missing": "yellow",
            "undecided": "yellow",
            "pass": "green",
        }
        colours |= {f"verdict_{verdict}": colours.get(verdict, "yellow") for verdict in Verdict}
        write_text(
            content, {f"[{words[name].upper()}]": f"bold {colour}" for name, colour in colours.items()}
        )
        return
    write_document(content, target)
    if target:
        verdict = f"{words[f'verdict_{report.verdict_name}']}; {words['manual_left']}: {report.manual_items}"
        write_error(printable(f"{target}: {verdict}"))
