"""Lines that read as plain text in a terminal, and carry their formulas typeset for HTML."""

import re
from collections.abc import Mapping

from normcheck.reports.equations import Math


class Typeset(str):
    __slots__ = ("formulas",)
    formulas: Mapping[str, Math]
    """By the text that each stands for."""

    def __new__(cls, text: str, formulas: Mapping[str, Math]) -> "Typeset":
        line = super().__new__(cls, text)
        line.formulas = {written: math for written, math in formulas.items() if written in text}
        return line

    def pieces(self) -> list[str | Math]:
        """Words and formulas in turn. A formula is taken whole, rather than one that is a part of it."""
        longest_first = "|".join(map(re.escape, sorted(self.formulas, key=len, reverse=True))) or "(?!)"
        pieces = re.split(rf"(?<![\w,])({longest_first})(?!\w|[.,]\w)", self)
        return [self.formulas[piece] if at % 2 else piece for at, piece in enumerate(pieces)]


def formulas_in(line: str) -> Mapping[str, Math]:
    return line.formulas if isinstance(line, Typeset) else {}


def uncapitalised(text: str) -> str:
    """To go within a sentence. A mark or a symbol keeps its capital."""
    return text[:1].lower() + text[1:] if re.match(r"\w[^\W\d_]{2}", text) and text[1:3].islower() else text
