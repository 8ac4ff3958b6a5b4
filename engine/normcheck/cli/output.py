"""Writes to the console and to files."""

import codecs
import os
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import TextIO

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
    taken = {path.resolve() for path in inputs}
    for target in targets:
        if target and target.resolve() in taken:
            raise Refusal(_OVER_AN_INPUT, path=target)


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
    encoded = content.encode("utf-8", "replace")
    if path is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(encoded)
    else:
        write_file(encoded, path)


def write_file(content: bytes, path: Path) -> None:
    """Through a temporary file, so that an interrupt leaves no half-written report."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".normcheck-{os.getpid()}.part")
        try:
            draft.write_bytes(content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise unreadable(str(path), None, _CANNOT_WRITE.format(cause=os_cause(error))) from None
