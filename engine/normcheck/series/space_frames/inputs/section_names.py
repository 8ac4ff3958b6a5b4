"""Sections as drawings name them: Тр. 114×5, ∟100×7, 2∟75×6, I 18, [16П, □120×4."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from normcheck.errors import Refusal
from normcheck.facts.kinds import Kind
from normcheck.text import Text

_UNKNOWN = Text(
    "“{typed}” is not the name of a section; write it as Тр. 114×5, ∟100×7, 2∟75×6, I 18, [16П or □120×4",
    "«{typed}» не похоже на обозначение профиля; запишите его как Тр. 114×5, ∟100×7, 2∟75×6, I 18, [16П или □120×4",
)
_UNEQUAL = Text(
    "the catalogue has equal angles only; give this one by its area and radius of gyration",
    "в сортаменте только равнополочные уголки; задайте этот уголок площадью и радиусом инерции",
)
_TOO_THICK = Text("the wall is too thick for such a profile", "стенка слишком толста для такого профиля")

_SIGNS = {
    "paired_angles": r"2(?:∟|└|l|уголка|уг\.?|angles)",
    "angle": r"∟|└|l|уголок|уг\.?|angle",
    "tube": r"тр\.?ø?|трубаø?|tube|[ø⌀○]",
    "square_tube": r"(?:гн\.?|тр\.?)?[□▢◻]|shs|rhs",
    "i_beam": r"[iⅰі]|двутавр|i-beam",
    "channel": r"[\[⊏cс]|швеллер|шв\.?|channel",
}
_SIZE = r"\d{1,4}(?:\.\d{1,2})?"
_SIZES = re.compile(rf"({_SIZE}(?:×{_SIZE}){{1,2}})(?:mm|мм)?")
_NUMBER = re.compile(r"(?:№|no?\.?)?(\d{1,2}(?:\.5)?)([aа]?)([упupy]?)")
_STANDARD = re.compile(r"(?:по|/)?(?:гост|gost)[\d\-–.*]{1,20}$")
_WRITTEN = {
    "paired_angles": "2∟",
    "angle": "∟",
    "tube": "Тр. ",
    "square_tube": "□",
    "i_beam": "I ",
    "channel": "[",
}


class SectionName(NamedTuple):
    profile: str
    sizes: tuple[float, ...] = ()
    """In mm, the wall last."""
    number: str = ""
    """Of an I-beam or a channel."""

    def __str__(self) -> str:
        is_square = len(self.sizes) == 3 and self.sizes[0] == self.sizes[1]
        return _WRITTEN[self.profile] + (
            self.number or "×".join(f"{size:g}" for size in self.sizes[is_square:])
        )


@lru_cache(maxsize=4096)
def parse_name(typed: str) -> SectionName:
    text = re.sub(r"(?<=\d)[xх*?](?=\d)", "×", "".join(typed.lower().split()).replace(",", "."))
    for profile, sign in _SIGNS.items():
        if found := re.fullmatch(rf"(?:{sign})(?=[\d№n])(.*)", _STANDARD.sub("", text)):
            if profile in ("i_beam", "channel"):
                if (parts := _NUMBER.fullmatch(found[1])) and not (profile == "i_beam" and parts[3]):
                    series = "" if profile == "i_beam" else "П" if parts[3] in ("п", "p") else "У"
                    return SectionName(profile, number=parts[1] + "а" * bool(parts[2]) + series)
            elif (parts := _SIZES.fullmatch(found[1])) and all(sizes := [*map(float, parts[1].split("×"))]):
                return _sized(profile, sizes)
    raise Refusal(_UNKNOWN, typed=typed[:60])


def _sized(profile: str, sizes: list[float]) -> SectionName:
    first, second, wall = sizes[0], sizes[-2], sizes[-1]
    is_hollow = profile == "square_tube" or (profile == "tube" and len(sizes) == 3)
    if (5 if is_hollow else 2) * wall > min(first, second):
        raise Refusal(_TOO_THICK)
    if is_hollow:
        return SectionName("square_tube", (first, second, wall))
    if first != second:
        raise Refusal(_UNEQUAL)
    return SectionName(profile, (first, wall))


@dataclass(frozen=True)
class Named(Kind):
    def read(self, typed: object) -> str:
        return str(parse_name(str(typed)))

    def json_schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["Тр. 114×5", "∟100×7", "I 18"]}
