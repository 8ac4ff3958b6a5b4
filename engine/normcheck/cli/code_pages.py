"""Keeps text readable in a console that is not UTF-8, where a lost ≤ or β would change the meaning."""

import codecs
import io
import sys
import unicodedata
from typing import TextIO

_PLAIN_SIGNS = {
    "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "—": "-", "–": "-", "·": "*", "×": "x", "√": "sqrt", "Σ": "sum",
    "›": ">", "“": '"', "”": '"', "«": '"', "»": '"', "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "±": "+/-",
    "‘": "'", "’": "'", "′": "'", "→": "->", "←": "<-", "≈": "~", "∞": "inf", "∅": "dia ", "⌀": "dia ", "Ø": "dia ",
    "•": "*", "§": "par. ", "÷": "...", "‰": " per mille", "½": "1/2", "⁻": "-", "°": " deg",
    "∟": "L", "□": "[]", "\N{COMBINING MACRON}": "_bar",
    # A bare 2 would turn 5² into 52.
    "²": "^2", "³": "^3", "⁴": "^4",
}  # fmt: skip
_LATIN = {
    "а": "a", "б": "b", "в": "v", "г": "g", "д": "d", "е": "e", "ё": "yo", "ж": "zh", "з": "z", "и": "i", "й": "j",
    "к": "k", "л": "l", "м": "m", "н": "n", "о": "o", "п": "p", "р": "r", "с": "s", "т": "t", "у": "u", "ф": "f",
    "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ъ": "''", "ы": "y", "ь": "'", "э": "e", "ю": "yu",
    "я": "ya",
}  # fmt: skip
_SPELLINGS = _PLAIN_SIGNS | _LATIN | {letter.upper(): latin.capitalize() for letter, latin in _LATIN.items()}


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name, plain = unicodedata.name(sign, ""), unicodedata.normalize("NFKD", sign)
    if name.startswith("GREEK"):
        plain = name.split()[-1].lower()
    return _SPELLINGS.get(sign) or (plain if plain.isascii() else ascii(sign)[1:-1]), error.start + 1


codecs.register_error("plainly", _spell_plainly)


def fitted(text: str, stream: TextIO) -> str:
    encoding = stream.encoding or "utf-8"
    return text.encode(encoding, "plainly").decode(encoding)


def fit_the_console() -> None:
    """For what libraries write there themselves: help, usage errors, the progress bar and the server's log."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainly")
