"""Writes to the console and to files."""

import codecs
import shutil
import stat
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TextIO
from uuid import uuid4

from normcheck.errors import Refusal
from normcheck.files.parsed import unreadable
from normcheck.files.reader import os_cause
from normcheck.text import Text

_OVER_AN_INPUT = Text(
    "{path}: the output would overwrite an input", "{path}: результат затёр бы исходный файл"
)
_CANNOT_WRITE = Text("cannot be written: {cause}", "не удаётся записать: {cause}")
_PLAIN_SIGNS = {
    "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "—": "-", "–": "-", "·": "*", "×": "x", "√": "sqrt", "Σ": "sum",
    "›": ">", "“": '"', "”": '"', "«": '"', "»": '"', "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "±": "+/-",
}  # fmt: skip


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    """For consoles that are not UTF-8, where a lost ≤ or β would change the meaning."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name, plain = unicodedata.name(sign, ""), unicodedata.normalize("NFKD", sign)
    if name.startswith("GREEK"):
        plain = name.split()[-1].lower()
    return _PLAIN_SIGNS.get(sign) or (plain if plain.isascii() else ascii(sign)[1:-1]), error.start + 1


codecs.register_error("plainly", _spell_plainly)


def _fitted(text: str, stream: TextIO) -> str:
    encoding = stream.encoding or "utf-8"
    return text.encode(encoding, "plainly").decode(encoding)


def refuse_to_overwrite(inputs: Iterable[Path], targets: Iterable[Path | None]) -> None:
    """Files are told apart by what they are, since links and letter case give one file many names."""
    existing = {identity: path for path in targets if path and (identity := _identity(path))}
    for path in inputs if existing else ():
        if (identity := _identity(path)) in existing:
            raise Refusal(_OVER_AN_INPUT, path=existing[identity])


def _identity(path: Path) -> object:
    try:
        status = path.stat()
    except OSError:
        return None
    # Some network drives number no files.
    return (status.st_dev, status.st_ino or path.resolve()) if stat.S_ISREG(status.st_mode) else None


def write_error(message: str) -> None:
    print(_fitted(message, sys.stderr), file=sys.stderr)


def write_text(text: str, colours: dict[str, str] | None = None) -> None:
    """For people to read: in the console's encoding, and on a terminal with these phrases coloured."""
    text = _fitted(text, sys.stdout)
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
    with opened_for_output(path) as stream:
        stream.write(content.encode("utf-8", "replace"))


def write_file(content: bytes, path: Path) -> None:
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
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
