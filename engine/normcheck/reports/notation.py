"""How symbols and ratios are written, in every format of the report."""

import re
from typing import Literal

from normcheck.quantities.numbers import write_number
from normcheck.text import Language, capitalised

ScriptKind = Literal["", "sub", "super"]
_SCRIPT = re.compile(
    r"(?P<base>(?<![^\W\d])(?<!\w\.)[^\W\d_]{1,3}[\u0300-\u036f]?|[)\]№])_(?P<index>[^\W_]{1,5}(?:,[^\W_]{1,4})*)(?!\w|\.\w)"
    r"|(?<=\S)\^(?P<power>\([^()]+\)|[−-]?\w+(?:[,.]\d+)?)"
)


def percent(ratio: float, language: Language) -> str:
    """An overload never reads as 100 %."""
    rounded = round(ratio * 100, 1)
    return f"{write_number(100 * ratio if rounded == 100 else rounded, language, 6)} %"


def whole_percent(ratio: float, language: Language) -> str:
    """Only what is on the limit reads as 100 %."""
    if round(100 * ratio) != 100 or ratio == 1:
        return f"{round(100 * ratio)} %"
    away = max(round(100 * ratio, 1), 100.1) if ratio > 1 else min(round(100 * ratio, 1), 99.9)
    return f"{write_number(away, language)} %"


def with_scripts(text: str) -> list[tuple[str, ScriptKind]]:
    """Text in pieces, so that L_max and x^(2/3) can be set as an index and a power.

    Only what has the shape of a symbol takes an index; a longer word with an underscore is left alone.
    """
    pieces: list[tuple[str, ScriptKind]] = []
    end = 0
    for found in _SCRIPT.finditer(text) if "_" in text or "^" in text else ():
        before = text[end : found.start()]
        if found["index"]:
            pieces += [(before, ""), (found["base"], ""), (found["index"], "sub")]
        else:
            pieces += [(before, ""), (found["power"].strip("()"), "super")]
        end = found.end()
    return [piece for piece in (*pieces, (text[end:], "")) if piece[0]]


def sentence(text: str) -> str:
    return stopped(capitalised(text))


def stopped(text: str) -> str:
    text = text.rstrip()
    return text if text.endswith((".", "!", "?", "…")) else f"{text}."
