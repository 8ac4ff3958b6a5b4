"""Writes to the console and to files."""

import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from normcheck.cli.code_pages import fitted
from normcheck.errors import InputError, Problem, Refusal
from normcheck.files.parsed import unreadable
from normcheck.files.reader import os_cause
from normcheck.text import Text

_OVER_AN_INPUT = Text(
    "{path}: the output would overwrite an input", "{path}: результат затёр бы исходный файл"
)
_CANNOT_WRITE = Text("cannot be written: {cause}", "не удаётся записать: {cause}")
_IN_USE = Text(
    "cannot be replaced: it is open in Excel or another program, or is protected. Close it and run the command again",
    "файл нельзя заменить: он открыт в Excel или другой программе либо защищён. Закройте его и повторите команду",
)
_KEPT_BESIDE = Text(
    "could not be replaced, and is out of date; it may be open in another program. The new results are in {kept}",
    "файл не удалось заменить, и он устарел; возможно, он открыт в другой программе. Новые результаты — в {kept}",
)


def refuse_to_overwrite(inputs: Iterable[Path], targets: Iterable[Path | None]) -> None:
    """Before the work starts: no target may be an input, or be held by another program.

    Files are told apart by what they are, since links and letter case give one file many names.
    """
    existing = {identity: path for path in targets if path and (identity := _identity(path))}
    for path in inputs if existing else ():
        if (identity := _identity(path)) in existing:
            raise Refusal(_OVER_AN_INPUT, path=existing[identity])
    if held := [Problem(str(path), None, "", _IN_USE) for path in existing.values() if _is_held(path)]:
        raise InputError(held)


def _is_held(path: Path) -> bool:
    """Renaming a file to its own name changes nothing, but Windows refuses it for a file that is open."""
    try:
        file = path.resolve()
        file.rename(file)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def _identity(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    # Some network drives number no files.
    return (status.st_dev, status.st_ino or path.resolve()) if stat.S_ISREG(status.st_mode) else None


def write_error(message: str) -> None:
    print(fitted(message, sys.stderr), file=sys.stderr)


def write_text(text: str, colours: dict[str, str] | None = None) -> None:
    """For people to read: in the console's encoding, and on a terminal with these phrases coloured."""
    text = fitted(text, sys.stdout)
    if not (colours and sys.stdout.isatty()):
        sys.stdout.write(text)
        return
    from rich.console import Console
    from rich.text import Text as Styled

    styled = Styled(text)
    for phrase, style in colours.items():
        styled.highlight_words([phrase], style)
    Console(soft_wrap=True).print(styled, end="")


def write_document(content: str, path: Path | None) -> None:
    """For programs and files: always UTF-8."""
    write_file(content.encode("utf-8", "replace"), path)


def write_for_reading(text: str, path: Path | None) -> None:
    if path:
        write_document(text, path)
    else:
        write_text(text)


def write_file(content: bytes, path: Path | None) -> None:
    with opened_for_output(path) as stream:
        stream.write(content)


@contextmanager
def opened_for_output(path: Path | None) -> Iterator[BinaryIO]:
    """Standard output for None. A file takes its place only when the block ends well."""
    try:
        if path is None:
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
        else:
            is_a_device = path.exists() and not path.is_file()
            with path.open("wb") if is_a_device else _drafted(path.resolve()) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise unreadable(str(path or "stdout"), None, _CANNOT_WRITE.format(cause=os_cause(error))) from None


@contextmanager
def _drafted(target: Path) -> Iterator[BinaryIO]:
    target.parent.mkdir(parents=True, exist_ok=True)
    draft = target.with_name(f".normcheck-{uuid4().hex}.part")
    try:
        with draft.open("xb") as stream:
            with suppress(OSError):
                shutil.copymode(target, draft)
            yield stream
        try:
            draft.replace(target)
        except OSError:
            if not target.is_file():
                raise
            kept = draft.rename(_free_name_beside(target))
            raise unreadable(str(target), None, _KEPT_BESIDE.format(kept=kept)) from None
    finally:
        draft.unlink(missing_ok=True)


def _free_name_beside(target: Path) -> Path:
    names = (target.with_suffix(f".new{number if number > 1 else ''}{target.suffix}") for number in count(1))
    return next(name for name in names if not name.exists())
