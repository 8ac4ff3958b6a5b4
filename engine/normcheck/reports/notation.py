"""How symbols and ratios are written, in every format of the report."""

import re

from normcheck.quantities.numbers import write_number
from normcheck.reports.model import Finding
from normcheck.text import Language

_SYMBOL = r"(?<![\w.])[ΔΣ]?[A-Za-zΑ-ω]_[A-Za-z0-9]{1,3}(?![\w.])"


def percent(ratio: float, language: Language) -> str:
    """An overload never reads as 100 %."""
    rounded = round(ratio * 100, 1)
    return f"{write_number(100 * ratio if rounded == 100 else rounded, language, 6)} %"


def with_subscripts(line: str, finding: Finding) -> list[tuple[str, str]]:
    """Pieces of text, each with the subscript that follows it, if any: L_max gives ("L", "max").

    A symbol is one of the finding's own, or has the shape of one; the rest of users' text is left alone.
    """
    symbols = sorted((v.symbol for v in finding.values.values() if v.symbol and "_" in v.symbol), key=len)
    pieces = re.split(f"({'|'.join([*map(re.escape, reversed(symbols)), _SYMBOL])})", line)
    return [piece.partition("_")[::2] if index % 2 else (piece, "") for index, piece in enumerate(pieces)]
