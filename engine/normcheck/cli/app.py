"""Gathers the commands."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from normcheck.cli.ask import ask
from normcheck.cli.audit import audit
from normcheck.cli.check import check
from normcheck.cli.code_pages import fit_the_console
from normcheck.cli.common import helped
from normcheck.cli.designs import new, review, schema
from normcheck.cli.diff import diff
from normcheck.cli.importing import import_
from normcheck.cli.optimise import optimise
from normcheck.cli.packs import new_pack
from normcheck.cli.queries import clauses, explain, table
from normcheck.cli.select import select
from normcheck.cli.serve import serve
from normcheck.cli.solve import solve
from normcheck.cli.train import train

_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_OBJECTS_OF_ONE_CHECK = 1_000_000
"""More than the largest rule base and its check keep alive, so `check` need never look for garbage."""

app = typer.Typer(
    add_completion=False, no_args_is_help=True, context_settings={"help_option_names": ["-h", "--help"]}
)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version as installed_version

        typer.echo(f"normcheck {installed_version('normcheck')}")
        raise typer.Exit


@app.callback(
    help=helped(
        "Checks a building design against Soviet structural design documents.",
        "Проверяет проект здания по советским типовым сериям и рекомендациям.",
    )
)
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version",
            callback=_print_version,
            is_eager=True,
            help=helped("Print the version.", "Показать версию."),
        ),
    ] = False,
) -> None:
    pass


app.command(
    help=helped(
        "Check designs and write a cited report.\n\n"
        "Exit status: 0 pass; 1 fail or out of scope; 2 bad input; 3 incomplete; 4 a fault in Normcheck.",
        "Проверить проекты и составить отчёт со ссылками на документ.\n\n"
        "Код возврата: 0 соответствует; 1 не соответствует или вне области применения; "
        "2 ошибка в данных; 3 проверка не завершена; 4 сбой программы.",
    )
)(check)
app.command(help=helped("Write a commented design file to fill in.", "Создать файл проекта с пояснениями."))(
    new
)
app.command(
    "import",
    help=helped(
        "Find the structure in an IFC or SAF model, and write a draft design.",
        "Найти конструкции в модели IFC или SAF и составить черновик проекта.",
    ),
)(import_)
app.command(
    help=helped("Print the JSON Schema of a series' design files.", "Вывести JSON Schema файла проекта.")
)(schema)
app.command(help=helped("Analyse a bare truss or plane frame.", "Рассчитать ферму или плоскую раму."))(solve)
app.command(
    help=helped(
        "Find the dimensions of least cost, with a cost map.",
        "Найти размеры с наименьшими затратами и построить карту затрат.",
    )
)(optimise)
app.command(
    help=helped(
        "Write a form for the reviewer's decisions on a design.", "Создать бланк решений эксперта по проекту."
    )
)(review)
app.command(
    help=helped(
        "Show a provision's rules and tables, and how a design fares.",
        "Показать правила и таблицы пункта и ход проверки проекта.",
    )
)(explain)
app.command(
    help=helped(
        "Show what a resubmission fixed, broke and left, or write the reply to it.",
        "Показать, что исправлено, что нарушено и что осталось, или составить справку о повторной проверке.",
    )
)(diff)
app.command(
    help=helped("List the provisions and how each is checked.", "Перечислить пункты и способ их проверки.")
)(clauses)
app.command(help=helped("Browse a series' tables and errata.", "Показать таблицы серии и поправки к ним."))(
    table
)
app.command(
    help=helped(
        "Serve the reviewer's desk for a browser, and the HTTP API.",
        "Запустить рабочее место эксперта для браузера и HTTP API.",
    )
)(serve)
app.command(
    help=helped("Find the provisions that bear on a question.", "Найти пункты, относящиеся к вопросу.")
)(ask)
app.command(
    help=helped(
        "Fill a design in with the marks, positions and loads that its series calls for.",
        "Подобрать по серии марки, расстановку связей и нагрузки.",
    )
)(select)
app.command(
    help=helped(
        "Check the rules, tables and tests of Normcheck, or of a pack.\n\n"
        "Exit status: 0 clean; 1 defects; 3 some checks could not be made.",
        "Проверить правила, таблицы и тесты самой программы или пакета.\n\n"
        "Код возврата: 0 дефектов нет; 1 есть дефекты; 3 часть проверок не выполнена.",
    )
)(audit)
app.command(
    help=helped(
        "Write a small working document as a pack, to turn into your own.",
        "Создать пакет с небольшим работающим документом — заготовку для собственного.",
    )
)(new_pack)
app.add_typer(train, name="train")


def main() -> None:
    # Start-up makes many objects and little garbage: collecting it, and again at exit, would take a fifth of a check.
    gc.set_threshold(_OBJECTS_OF_ONE_CHECK if sys.argv[1:2] == ["check"] else _OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    # The solvers' blocks are too small for threads, which cost time to start and make the last digits vary.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    fit_the_console()
    app(prog_name="normcheck")
