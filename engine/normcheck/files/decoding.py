"""Turns a file's bytes into text."""

import codecs
import math
import re

from normcheck.files.parsed import unreadable
from normcheck.text import Text

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_RIVAL_CODE_PAGES = ("koi8-r", "cp866")
# The DOS code page and damaged UTF-8 leave stray signs, or a quotation mark in place of a mark's letter;
# Western accents leave a Russian letter inside a Latin word.
_STRAY_SIGN = re.compile(r"[^\x00-\x7fА-яЁё«»№°·–—…“”„‘’±§\xa0]|[‘’„]-?\d|[a-z][а-я][a-z]|[a-z]{3}[а-я]")
_WORD = re.compile(r"[А-яЁё]+")
_WORD_OR_MARK = re.compile(r"([А-яЁё]+)([- ]?\d)?")
_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_COMMON_WORDS = {"да", "нет", "м", "мм", "см", "кг", "кгс", "т", "тс", "кН", "Па", "кПа", "МПа"}
_UNKNOWN_ENCODING = Text(
    "the text is not in UTF-8, UTF-16 or Windows-1251; save the file as UTF-8",
    "кодировка текста не UTF-8, UTF-16 или Windows-1251; сохраните файл в UTF-8",
)


def decode(content: bytes, file: str) -> str:
    try:
        text = content.decode(_marked_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        text = content.decode("cp1251", errors="replace")
        if _marked_encoding(content) or not _reads_as_russian(text, content):
            raise unreadable(file, content.count(b"\n", 0, error.start) + 1, _UNKNOWN_ENCODING) from None
    if not text.isascii():
        text = re.sub("[\xa0\u2007\u2009\u202f]", " ", text).replace("\u200b", "").replace("\ufeff", "")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def is_in_code_page(content: bytes) -> bool:
    """Whether `decode` has to take the text for Windows-1251, which no file states of itself."""
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return _marked_encoding(content) is None
    return False


def confirm_code_page(content: bytes, file: str, expected: str) -> None:
    """Marks are too short to tell code pages apart, but the right one yields more of the expected words."""
    known = set(_WORD.findall(expected.lower()))

    def hits(encoding: str) -> int:
        return len(known.intersection(_WORD.findall(content.decode(encoding, "replace").lower())))

    if max(map(hits, _RIVAL_CODE_PAGES)) > hits("cp1251") and not _has_prose(
        content.decode("cp1251", "replace")
    ):
        first = next(position for position, byte in enumerate(content) if byte > 127)
        raise unreadable(file, content.count(b"\n", 0, first) + 1, _UNKNOWN_ENCODING)


def _marked_encoding(content: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:200]:
        odd_zeros, even_zeros = content[1:200:2].count(0), content[0:200:2].count(0)
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return encoding


def _has_prose(text: str) -> bool:
    return bool(re.search("[а-я]{5}", text))


def _reads_as_russian(text: str, content: bytes) -> bool:
    """Windows-1251 decodes any bytes, and a wrong guess would turn one mark into another."""
    return not _STRAY_SIGN.search(text) and _oddness(text) <= _oddness(content.decode("koi8-r"))


def _oddness(text: str) -> float:
    """KOI8-R, read wrongly, gives rare letters and inverts the case: small marks, and words in capitals."""
    oddness = 0.0
    for word, digit in {(word, bool(digit)) for word, digit in _WORD_OR_MARK.findall(text)}:
        if word in _COMMON_WORDS:
            continue
        oddness += sum(math.log(3 + _BY_FREQUENCY.index(letter)) for letter in word.lower())
        if word[0] in "ЬЪЫьъы" or (word[0].islower() and not word.islower()):
            oddness += 6
        elif word.islower() if digit else word.isupper():
            oddness += 3 if digit else 1
    return oddness
