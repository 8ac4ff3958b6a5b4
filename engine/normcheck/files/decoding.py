"""Turns a file's bytes into text."""

import codecs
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
_RUSSIAN_TEXT = re.compile(r"[\x00-\x7fА-яЁё«»№°·–—…“”„‘’±§\xa0]*")
_CAPITAL_INSIDE_WORD = re.compile(r"(?<![А-яЁё])[а-я][А-Я]{3,}")
_UNKNOWN_ENCODING = Text(
    "the text is not in UTF-8, UTF-16 or Windows-1251; save the file as UTF-8",
    "кодировка текста не UTF-8, UTF-16 или Windows-1251; сохраните файл в UTF-8",
)


def decode(content: bytes, file: str) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:200]:
        odd_zeros, even_zeros = content[1:200:2].count(0), content[0:200:2].count(0)
        encoding = "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        text = content.decode("cp1251", errors="replace")
        if encoding or not _reads_as_russian(text, content):
            raise unreadable(file, content.count(b"\n", 0, error.start) + 1, _UNKNOWN_ENCODING) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ").rstrip("\x1a")


def _reads_as_russian(text: str, content: bytes) -> bool:
    """Windows-1251 decodes any bytes, and a wrong guess would turn one mark into another.

    The DOS code page and damaged UTF-8 leave stray signs; KOI8-R inverts the letter case,
    so that its capitals in marks come out small.
    """
    if not _RUSSIAN_TEXT.fullmatch(text) or _CAPITAL_INSIDE_WORD.search(text):
        return False
    return not (re.search(r"[а-я]\d", text) and not re.search(r"[а-я]\d", content.decode("koi8-r")))
