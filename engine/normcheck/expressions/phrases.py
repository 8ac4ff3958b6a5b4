"""Wording with expressions in braces: `Use {keyed_mark}.`"""

import re
from dataclasses import dataclass

from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.nodes import Node
from normcheck.expressions.scope import Scope
from normcheck.text import Language, Text

_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")


@dataclass(frozen=True)
class Phrase:
    parts: dict[Language, list[str | Node]]
    when: Node | None = None
    otherwise: "Phrase | None" = None
    """Used instead, unless `when` is known to hold."""


def compile_phrase(text: Text, scope: Scope) -> Phrase:
    def parts(wording: str) -> list[str | Node]:
        pieces = _PLACEHOLDER.split(wording.strip())
        return [compile_expression(piece, scope) if i % 2 else piece for i, piece in enumerate(pieces)]

    return Phrase({"en": parts(text.en), "ru": parts(text.ru)})
