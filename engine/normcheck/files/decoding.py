"""Turns a file's bytes into text."""

import codecs
import math
import re
from unicodedata import normalize

from normcheck.files.parsed import unreadable
from normcheck.files.signatures import refuse_foreign
from normcheck.text import Text

CODE_PAGES = {
    "cp1251": Text("Windows-1251", "Windows-1251"),
    "cp866": Text("DOS code page 866", "DOS (866)"),
    "cp1252": Text("Windows-1252", "Windows-1252"),
}
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_RUSSIAN_CODE_PAGES = ("cp1251", "cp866", "koi8-r")
# A wrong code page leaves stray signs, or punctuation in place of a mark's letter;
# Western accents leave a Russian letter inside a Latin word.
_STRAY_SIGN = re.compile(
    r"[^\x00-\x7fА-яЁё«»№°·∙•–—…“”„‘’±§\xa0]|[‘’„•]-?\d|(?<![\w.,])[”…]\d|[a-z][а-я][a-z]|[a-z]{3}[а-я]"
)
_ACCENTED = "À-ÖØ-öø-ÿ"
_NOT_WESTERN = re.compile(
    rf"[^\x00-\x7f{_ACCENTED}«»°·–—…“”‘’±§²³×\xa0]|[‘’]-?\d|[{_ACCENTED}]{{3}}|[{_ACCENTED}][- ]?\d"
    rf"|(?<![A-Za-z{_ACCENTED}])[{_ACCENTED}]++(?![A-Za-z])"
)
_WORD = re.compile(r"[А-яЁё]+")
_WORD_OR_MARK = re.compile(r"([А-яЁё]+)([- ]?\d)?")
_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_COMMON_WORDS = {"да", "нет", "м", "мм", "см", "кг", "кгс", "т", "тс", "кН", "Па", "кПа", "МПа"}
_UNKNOWN_ENCODING = Text(
    "the encoding of the text cannot be told for certain; save the file as UTF-8",
    "кодировку текста нельзя надёжно определить; сохраните файл в UTF-8",
)
_NOT_TEXT = Text(
    "this is not a text file or a workbook; a design is YAML, JSON, TOML, CSV, XLSX, XLS or ODS",
    "это не текст и не книга Excel; проект записывают в YAML, JSON, TOML, CSV, XLSX, XLS или ODS",
)


def decode(content: bytes, file: str) -> str:
    refuse_foreign(content, file)
    try:
        text = content.decode(_marked_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        if re.search(rb"\0\0\0\0|[\x01-\x03][\x00-\x03]{2}", content[:2000]):
            raise unreadable(file, None, _NOT_TEXT) from None
        if not (code_page := code_page_of(content)):
            raise unreadable(file, content.count(b"\n", 0, error.start) + 1, _UNKNOWN_ENCODING) from None
        text = content.decode(code_page)
    if not text.isascii():
        for space in "\xa0\u2007\u2009\u202f":
            text = text.replace(space, " ")
        # macOS may store й and ё as two signs each.
        text = normalize("NFC", text.replace("\u200b", "").replace("\ufeff", ""))
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def code_page_of(content: bytes) -> str | None:
    """The one that `decode` has to guess, since no file states its own; None for Unicode, or when in doubt.

    Any code page decodes any bytes, and a wrong guess would turn one mark into another.
    """
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        if _marked_encoding(content):
            return None
    else:
        return None
    windows, dos, koi, western = (
        content.decode(name, "replace") for name in (*_RUSSIAN_CODE_PAGES, "cp1252")
    )
    if not _STRAY_SIGN.search(dos) and _shows_dos(content, dos, windows):
        return "cp866"
    if not _STRAY_SIGN.search(windows) and _oddness(windows) <= _oddness(koi):
        return "cp1251"
    return None if _NOT_WESTERN.search(western) else "cp1252"


def _shows_dos(content: bytes, dos: str, windows: str) -> bool:
    """Bytes from E0 are letters in every Russian code page, so by themselves they show nothing."""
    if _STRAY_SIGN.search(windows) and re.search(rb"[\x80-\xaf]", content):
        return True
    # Windows-1251 has only signs where DOS has а to п, and two of those do not meet inside a word.
    words = _WORD.findall(dos)
    return "тс" in words or any(len(w) > 2 and len(set(re.findall("[а-п]", w))) > 1 for w in set(words))


def confirm_code_page(content: bytes, file: str, expected: str) -> None:
    """Marks are too short to tell code pages apart, but the right one yields more of the expected words."""
    known = set(_WORD.findall(expected.lower()))

    def hits(encoding: str) -> int:
        return len(known.intersection(_WORD.findall(content.decode(encoding, "replace").lower())))

    is_in_doubt = code_page_of(content) == "cp1251" and not re.search("[а-я]{5}", content.decode("cp1251"))
    if is_in_doubt and max(map(hits, _RUSSIAN_CODE_PAGES)) > hits("cp1251"):
        first = next(position for position, byte in enumerate(content) if byte > 127)
        raise unreadable(file, content.count(b"\n", 0, first) + 1, _UNKNOWN_ENCODING)


def likeliest_code_page(sample: bytes, declared: str) -> str:
    """For a file that states its code page, but often wrongly: the statement only settles a tie."""
    return min(
        (declared, "cp1251", "cp866"),
        key=lambda name: len(_STRAY_SIGN.findall(sample.decode(name, "replace"))),
    )


def _marked_encoding(content: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and content.count(0, 0, 200) > min(len(content), 200) // 20:
        odd_zeros, even_zeros = content[1:200:2].count(0), content[0:200:2].count(0)
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return encoding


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
