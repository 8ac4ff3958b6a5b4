"""`normcheck new-pack`."""

from pathlib import Path
from typing import Annotated

import typer

from normcheck.cli.common import LanguageOption, chosen_language, ending_cleanly, helped
from normcheck.cli.output import write_document, write_text
from normcheck.errors import Refusal
from normcheck.text import Text

_IN_USE = Text(
    "{path}: it exists, and is left as it is; name a new or empty folder",
    "{path}: уже существует и оставлен без изменений; укажите новую или пустую папку",
)
_WRITTEN = Text(
    "{folder} now holds the document {series}, a sample with made-up figures:\n{files}\n"
    "Try it, and then turn it into your own:\n{commands}",
    "В папку {folder} записан документ {series} — образец с условными числами:\n{files}\n"
    "Проверьте его в работе, а затем замените пункты и числа своими:\n{commands}",
)


def new_pack(
    folder: Annotated[
        Path,
        typer.Argument(
            metavar="DIR",
            readable=False,
            help=helped(
                "A new folder. Its name becomes the document's id.",
                "Новая папка. Её имя станет кодом документа.",
            ),
        ),
    ],
    lang: LanguageOption = None,
) -> None:
    from normcheck.files.parsed import unreadable
    from normcheck.files.reader import os_cause
    from normcheck.rulebase.scaffold import document_id, scaffold

    language = chosen_language(lang)
    with ending_cleanly(language):
        try:
            if folder.exists() and (not folder.is_dir() or any(folder.glob("[!.]*"))):
                raise Refusal(_IN_USE, path=folder)
        except OSError as error:
            raise unreadable(str(folder), None, os_cause(error)) from None
        series = document_id(folder)
        files = scaffold(series, language)
        for name, content in files.items():
            write_document(content, folder / name)
        example = next(folder / name for name in files if name.parts[0] == "examples")
        commands = (f"check {_quoted(example)}", "audit")
        said = _WRITTEN.format(
            folder=folder,
            series=series,
            files="".join(f"  {name}\n" for name in files),
            commands="".join(f"  normcheck {each} --pack {_quoted(folder)}\n" for each in commands),
        )
        write_text(said[language])


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
