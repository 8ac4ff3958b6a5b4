"""`normcheck check`."""

import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from enum import StrEnum
from itertools import chain
from pathlib import Path
from typing import Annotated

import typer

from normcheck.batch.choices import Format, Threshold
from normcheck.cli.common import (
    LanguageOption,
    OfficeOption,
    PackOption,
    ReadingsOption,
    chosen_language,
    ending_cleanly,
    helped,
)
from normcheck.cli.destination import destination_of
from normcheck.cli.output import refuse_to_overwrite, write_error
from normcheck.text import Language, Text


class UnitsChoice(StrEnum):
    DOCUMENT = "document"
    SI = "si"


class DepthChoice(StrEnum):
    REMARKS = "remarks"
    STANDARD = "standard"
    FULL = "full"


_INTERRUPTED = Text(
    "Interrupted before the check was complete. No file is left half written.",
    "Проверка прервана и не завершена. Недописанных файлов не осталось.",
)


def check(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="FILE_OR_FOLDER...",
            readable=False,
            help=helped(
                "Designs or buildings of several parts, in YAML, JSON, TOML or XLSX, or folders of them.",
                "Проекты, в том числе зданий из нескольких частей, в YAML, JSON, TOML или XLSX либо папки с ними.",
            ),
        ),
    ],
    format: Annotated[
        Format | None,
        typer.Option(
            case_sensitive=False,
            metavar="FORMAT",
            help=helped(
                "Reports: text, json, html, docx, pdf, bcf. Summaries: jsonl, junit, csv, xlsx. "
                "By default that of the -o file, else text.",
                "Отчёты: text, json, html, docx, pdf, bcf. Сводки: jsonl, junit, csv, xlsx. "
                "По умолчанию — по имени файла -o, иначе text.",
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
    # Not a Path, which would drop the trailing slash.
    output: Annotated[
        str | None,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help=helped(
                "Write to this file, or a report each to this folder/.",
                "Записать в этот файл или по отчёту на проект в эту папку/.",
            ),
        ),
    ] = None,
    depth: Annotated[
        DepthChoice,
        typer.Option(
            case_sensitive=False,
            metavar="DEPTH",
            help=helped(
                "How much a report holds: remarks, standard, full. JSON is always whole.",
                "Объём отчёта: remarks (замечания), standard (заключение), full (полный). JSON всегда полный.",
            ),
        ),
    ] = DepthChoice.STANDARD,
    full: Annotated[
        bool, typer.Option("--full", help=helped("The same as --depth full.", "То же, что --depth full."))
    ] = False,
    fail_on: Annotated[
        Threshold,
        typer.Option(
            case_sensitive=False,
            metavar="LEVEL",
            help=helped(
                "The mildest result that gives a non-zero exit status: never, fail, incomplete, warning, manual.",
                "С какого результата код возврата ненулевой: never, fail, incomplete, warning, manual.",
            ),
        ),
    ] = Threshold.INCOMPLETE,
    jobs: Annotated[
        int | None,
        typer.Option(
            min=1,
            metavar="N",
            help=helped(
                "Processes; by default one a core.", "Число процессов; по умолчанию — по числу ядер."
            ),
        ),
    ] = None,
    review: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", readable=False, help=helped("The reviewer's decisions.", "Решения эксперта.")
        ),
    ] = None,
    readings: ReadingsOption = None,
    pack: PackOption = None,
    office: OfficeOption = None,
) -> None:
    language, packs = chosen_language(lang), pack or []
    with ending_cleanly(language), _interruptible(language):
        from normcheck.api import Checker
        from normcheck.batch.discovery import find_designs, is_folder
        from normcheck.batch.results import Task, results_of
        from normcheck.batch.wording import tally
        from normcheck.cli.delivery import Delivery
        from normcheck.cli.inputs import files_read

        is_batch = len(paths) > 1 or is_folder(paths[0])
        destination = destination_of(output, format, is_batch)
        checker = Checker.open(language, units.value, review, readings, packs, office)
        found = find_designs(paths, checker.packs, _screen())
        delivery = Delivery(found.entries, destination, language, fail_on)
        records = files_read((), checker.packs, review, readings, office)
        refuse_to_overwrite(chain(found.inputs(destination.file), records), delivery.targets())
        task = Task(checker, destination.format, destination.is_shared, "full" if full else depth.value)
        with closing(results_of(task, found.entries, jobs)) as results:
            delivery.deliver(results)
        if is_batch:
            write_error("\n".join((*found.notes(language), tally(delivery.outcomes, language))))
    raise typer.Exit(delivery.exit_status)


def _screen() -> os.stat_result | None:
    try:
        return os.fstat(sys.stdout.fileno())
    except (OSError, ValueError):
        return None


@contextmanager
def _interruptible(language: Language) -> Iterator[None]:
    """Ctrl-C, a closed terminal and a request to end all unwind the run, so that its drafts are removed."""

    def unwind(number: int, _frame: object) -> None:
        # A second Ctrl-C must not cut the tidying short.
        for each in before:
            signal.signal(each, signal.SIG_IGN)
        raise KeyboardInterrupt(number)

    numbers = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
    may_listen = threading.current_thread() is threading.main_thread()
    # One that is ignored already, as under nohup, stays ignored.
    before = {n: signal.getsignal(n) for n in numbers if may_listen and signal.getsignal(n) != signal.SIG_IGN}
    try:
        for number in before:
            signal.signal(number, unwind)
        yield
    except KeyboardInterrupt as interrupt:
        with suppress(OSError):
            write_error(_INTERRUPTED[language])
        raise typer.Exit(128 + next(iter(interrupt.args), signal.SIGINT)) from None
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
