"""What a design says of its nodes, bars and their sections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

from normcheck.errors import Refusal
from normcheck.facts.fields import Area, FreeText, Position, Positions, Thickness, YesNo
from normcheck.facts.kinds import Choice, Kind, Measure
from normcheck.facts.sections import Section, claim, of_design, part
from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import at_most, split_number
from normcheck.series.space_frames.inputs.section_names import Named, parse_name
from normcheck.text import Text

MOST_BARS = 250_000
MOST_NODES = 100_000

_SIZE = Measure("mm", least=0.1, most=5000)
_NEEDS_SIZES = Text("expected sizes such as “{example}”", "нужны размеры вида «{example}»")
_TOO_THICK = Text("the wall is too thick for such a profile", "стенка слишком толста для такого профиля")
_GIVEN_TWICE = Text(
    "the section is already given by “{other}”; keep one of the two",
    "сечение уже задано ключом «{other}»; оставьте что-то одно",
)
_OTHER_PROFILE = Text("the sizes under “{other}” are of another profile", "в «{other}» задан другой профиль")
_NET_ABOVE_GROSS = Text("the net area exceeds the gross area", "площадь нетто больше площади брутто")


@dataclass(frozen=True)
class Sizes(Kind):
    """A profile as it is written on drawings, such as 102x4 mm."""

    example: str

    def read(self, typed: object) -> list[float]:
        # Windows-1251 has no ×, and Excel saves it as “?”.
        parts = re.split(r"[xх×*?]", re.sub(r"^\s*тр\.?", "", str(typed).lower()))
        if len(parts) != self.example.count("x") + 1 or not (unit := split_number(parts[-1])[1]):
            raise Refusal(_NEEDS_SIZES, example=self.example)
        return [_SIZE.read(f"{split_number(p)[0]} {unit}") for p in parts]

    def _read_scalar(self, typed: object) -> Any:
        if isinstance(typed, list) and len(typed) == self.example.count("x") + 1:
            return [_SIZE.read(size) for size in typed]
        return super()._read_scalar(typed)

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "array"], "items": _SIZE.json_schema(), "examples": [self.example]}


Coordinate = Annotated[float, Measure("m", bare=True, least=-100_000_000, most=100_000_000)]
SectionArea = Annotated[float, Measure("cm2", always_shown_so=True, above=0)]
Radius = Annotated[float, Measure("cm", always_shown_so=True, above=0)]
SectionModulus = Annotated[float, Measure("cm3", always_shown_so=True, above=0)]
Layer = Annotated[
    str,
    Choice(
        top=("top chords", "верхние пояса"),
        bottom=("bottom chords", "нижние пояса"),
        braces=("braces", "раскосы"),
    ).also(
        top="top chord|upper|upper chord|upper chords|верхний пояс|верх|ВП",
        bottom="bottom chord|lower|lower chord|lower chords|нижний пояс|низ|НП",
        braces="web|webs|web members|brace|bracing|diagonal|diagonals|раскос|решётка",
    ),
]
Profile = Annotated[
    str,
    Choice(
        tube=("round tube", "круглая труба"),
        square_tube=("square tube", "квадратная труба"),
        angle=("single angle", "одиночный уголок"),
        paired_angles=("paired angles", "парные уголки"),
        i_beam=("I-beam", "двутавр"),
        channel=("channel", "швеллер"),
        bent=("open bent profile", "открытый гнутый профиль"),
    ),
]
Ends = Annotated[
    str,
    Choice(
        pinned=("pinned", "шарнирное"),
        continuous=("unbroken at the nodes", "неразрезной в узлах"),
        butt_welded=("butt-welded to spheres or cylinders", "приварен впритык к шару или цилиндру"),
        leg_fixed=("one leg welded, or on two bolts or more", "за полку сваркой либо двумя и более болтами"),
        one_bolt=("one leg on one bolt", "за полку одним болтом"),
    ),
]
_SHAPES = ("tube", "angle", "i_beam")


class Member(Section):
    section: Annotated[str, Named()] | None = of_design(
        "section by name, such as Тр. 114×5, ∟100×7 or I 18",
        "профиль по сортаменту, например Тр. 114×5, ∟100×7, I 18",
    )
    tube: Annotated[list[Thickness], Sizes("102x4 mm")] | None = of_design(
        "round tube: diameter × wall", "круглая труба: диаметр × стенка"
    )
    angle: Annotated[list[Thickness], Sizes("100x7 mm")] | None = of_design(
        "equal angle: leg × thickness", "равнополочный уголок: полка × толщина"
    )
    i_beam: Annotated[list[Thickness], Sizes("180x90x5.1x8.1 mm")] | None = of_design(
        "I-beam: depth × flange width × web × flange", "двутавр: высота × ширина полки × стенка × полка"
    )
    area: SectionArea | None = claim("area, if no sizes are given", "площадь, если размеры не заданы", "A")
    radius_of_gyration: Radius | None = claim("least radius of gyration", "наименьший радиус инерции", "i")
    profile: Profile | None = of_design("profile, if no sizes are given", "профиль, если размеры не заданы")
    vertical_radius: Radius | None = claim(
        "radius of gyration in the vertical plane", "радиус инерции в вертикальной плоскости", "i_x"
    )
    section_modulus: SectionModulus | None = claim(
        "section modulus in the vertical plane", "момент сопротивления в вертикальной плоскости", "W_x"
    )
    net_area: SectionArea | None = claim("net area at bolt holes", "площадь нетто по отверстиям", "A_n")
    ends: Ends | None = claim("fixing of the ends", "закрепление концов")
    length_factor: Annotated[float, Measure("", least=0.5, most=3)] | None = claim(
        "own effective length factor", "свой коэффициент расчётной длины", "μ"
    )
    working_factor: Annotated[float, Measure("", above=0, most=1.2)] | None = claim(
        "own working-condition factor", "свой коэффициент условий работы", "γ_c"
    )
    held_by_deck: YesNo | None = of_design(
        "steel deck fixed to it in every wave", "стальной настил закреплён в каждой волне"
    )
    bolt: Thickness | None = of_design("diameter of the node bolt", "диаметр узлового болта", "d")
    bolt_count: Position | None = of_design(
        "shear bolts at an end, if its own", "своё число болтов на конце", "n"
    )
    outer_size: Thickness | None = of_design(
        "outer diameter, if no sizes are given", "наружный диаметр, если размеры не заданы"
    )
    screw_depth: Thickness | None = of_design(
        "depth of the bolt in the node", "глубина завинчивания болта", "l_s"
    )
    sleeve_length: Thickness | None = of_design("sleeve length", "длина спецвтулки", "L_s")

    def shape(self) -> str | None:
        """The profile, if the sizes are known."""
        if self.section:
            return parse_name(self.section).profile
        return next((name for name in _SHAPES if getattr(self, name)), None)

    def keys_for_a_section(self) -> tuple[str, ...]:
        """Those that must be given: the name, unless the section is given another way, or begun so."""
        if self.shape():
            return ()
        is_begun = self.area or self.radius_of_gyration or self.outer_size
        return ("area", "radius_of_gyration") if is_begun else ("section",)

    def contradictions(self, path: KeyPath) -> Iterator[tuple[KeyPath, Text]]:
        if self.area and self.net_area and not at_most(self.net_area, self.area):
            yield (*path, "net_area"), _NET_ABOVE_GROSS
        if (shape := self.shape()) is None:
            return
        key = "section" if self.section else shape
        for name in (*_SHAPES, "area", "radius_of_gyration"):
            if name != key and getattr(self, name):
                yield (*path, name), _GIVEN_TWICE.format(other=key)
        if self.profile not in (None, shape):
            yield (*path, "profile"), _OTHER_PROFILE.format(other=key)
        sizes = None if self.section else getattr(self, shape)
        if sizes and (2 * sizes[-1] > sizes[0] or (shape == "i_beam" and sizes[2] > sizes[1])):
            yield (*path, shape), _TOO_THICK


class Members(Section):
    top: Member = part(Member, "top chords", "верхние пояса")
    bottom: Member = part(Member, "bottom chords", "нижние пояса")
    braces: Member = part(Member, "braces", "раскосы")


class OwnSection(Member):
    name: FreeText | None = of_design(
        "name by which bars call the section", "имя сечения для ссылок из стержней"
    )
    bars: Positions | None = of_design("numbers of the bars that have it", "номера стержней этого сечения")


class Node(Section):
    x: Coordinate | None = of_design("coordinate x", "координата x")
    y: Coordinate | None = of_design("coordinate y", "координата y")
    z: Coordinate | None = of_design("coordinate z, upward", "координата z, вверх")
    support: Annotated[str, Choice("z", "xz", "yz", "xyz", "x", "y", "xy")] | None = of_design(
        "directions held by a support", "направления, закреплённые опорой"
    )
    area: Area | None = claim("roof area that the node carries", "грузовая площадь узла")


class Bar(Section):
    start: Position | None = of_design("number of the first node", "номер начального узла")
    end: Position | None = of_design("number of the second node", "номер конечного узла")
    layer: Layer | None = claim("layer", "слой")
    section: FreeText | None = of_design(
        "name of its section, if not the layer's", "имя сечения, если оно не по слою"
    )
