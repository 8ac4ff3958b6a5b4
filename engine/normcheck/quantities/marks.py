"""Marks of members, which match however they are typed."""

import re
from functools import lru_cache

_LOOK_ALIKES = str.maketrans("ABCEHKMOPTXYЁ", "АВСЕНКМОРТХУЕ")
_GAP = "[\\s_\u2010-\u2015\u2212\u00ad\u200b-]"
_SEPARATOR = f"{_GAP}+"
_BETWEEN_DIGITS = re.compile(rf"(?<=\d){_SEPARATOR}(?=\d)")
_ELSEWHERE = re.compile(_SEPARATOR)


@lru_cache(maxsize=8192)
def fold(typed: str) -> str:
    """One spelling for every case, spacing, dash and Latin look-alike.

    A break between digits stays, since К17-6 is not К1-76. Э folds to Е, as Latin keyboards have no other.
    """
    letters = typed.upper().translate(_LOOK_ALIKES).replace("Э", "Е").replace(",", ".")
    return _ELSEWHERE.sub("", _BETWEEN_DIGITS.sub("|", letters)).replace("|", "-")


def spellings_pattern(folded: str) -> str:
    """A regular expression, for Python and JavaScript alike, of what `fold` turns into this."""
    return "".join(f"{_GAP}*{_alike(sign)}" for sign in folded.replace("-", "")) + f"{_GAP}*"


def _alike(sign: str) -> str:
    candidates = f"{sign}ABCEHKMOPTXYЁЭ,"
    alike = sorted({each for each in candidates + candidates.lower() if fold(each) == sign})
    return "[" + "".join(f"\\{each}" if each in "\\[]^" else each for each in alike) + "]"


class Mark(str):
    """Shown as typed, compared by `fold`."""

    __slots__ = ("folded",)
    folded: str

    def __new__(cls, typed: object = "") -> "Mark":
        return _spelt(str(typed))

    def __eq__(self, other: object) -> bool:
        if type(other) is Mark:
            return self.folded == other.folded
        return isinstance(other, str) and self.folded == fold(str(other))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self.folded)


@lru_cache(maxsize=8192)
def _spelt(typed: str) -> Mark:
    """Marks that are spelt alike are mostly one object, which a table finds without comparing."""
    mark = str.__new__(Mark, typed)
    mark.folded = fold(typed)
    return mark
