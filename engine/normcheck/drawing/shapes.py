"""Shapes in page units (about a screen pixel), with y running down."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from normcheck.drawing.fonts import text_width

Point = tuple[float, float]
Bounds = tuple[float, float, float, float]
"""Left, top, right and bottom."""
FindingKey = tuple[str, str]
"""A finding's rule and subject."""
PAGE_WIDTH = 900
INK, GREY, BLUE, RED, AMBER, GREEN = "#1f2933", "#7b8794", "#1d5fa8", "#c0261f", "#a86500", "#22753f"


@dataclass(frozen=True)
class Style:
    stroke: str | None = INK
    width: float = 1
    fill: str | None = None
    dashes: tuple[float, ...] = ()


AXIS = Style("#b3bcc7", 0.6, dashes=(9, 3, 1.5, 3))
THIN = Style(GREY, 0.8)
MEMBER = Style(INK, 1.3)
SOLID = Style(None, fill=INK)
BUBBLE = Style(GREY, 0.8, "#ffffff")
AREA = Style(GREY, 0.8, "#f5f7fa")
ZONE = Style(BLUE, 0.8, "#e3eefa")
BRACING = Style(BLUE, 1.8)
FAULTY = Style(RED, 2.4)
FAULTY_LINE = Style(RED, 1.1)
FAULTY_SOLID = Style(None, fill=RED)
FAULTY_AREA = Style(RED, 1.6, "#fdf0ef")
LACKING = Style(RED, 1.4, dashes=(5, 3))
"""Dashed, so that it differs from a faulty member on a black-and-white print."""


@dataclass(frozen=True)
class Lines:
    """One or many polylines in one style."""

    runs: list[list[Point]]
    style: Style = MEMBER
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    style: Style = BUBBLE


@dataclass(frozen=True)
class Label:
    at: Point
    """The middle of the text's height, at its anchor."""
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    size: float = 12
    colour: str = INK
    bold: bool = False
    upright: bool = False
    """Turned to read from the bottom up."""

    @property
    def bounds(self) -> Bounds:
        (x, y), half = self.at, 0.52 * self.size
        length = text_width(self.text, self.size, self.bold)
        before = length * {"start": 0.0, "middle": 0.5, "end": 1.0}[self.anchor]
        if self.upright:
            return x - half, y + before - length, x + half, y + before
        return x - before, y - half, x - before + length, y + half


@dataclass(frozen=True)
class Flag:
    """Where findings stand on a drawing. Those that become remarks show their numbers there."""

    at: Point
    findings: tuple[FindingKey, ...]
    place: str = ""
    """The same spot by the drawing's axes, for the remark's text."""


@dataclass(frozen=True)
class Element:
    """What a reader may point at on a screen, to see its checks. Like members share one."""

    title: str
    boxes: list[Bounds]
    findings: tuple[FindingKey, ...]


Shape = Lines | Circle | Label


@dataclass
class Drawing:
    title: str
    width: float
    height: float
    shapes: list[Shape] = field(default_factory=list)
    caption: str = ""
    flags: list[Flag] = field(default_factory=list)
    for_reference: bool = False
    """Shown only in the full document, unless it carries a remark."""
    elements: list[Element] = field(default_factory=list)

    def element(
        self, title: str, spans: Iterable[tuple[Point, Point]], findings: Iterable[FindingKey]
    ) -> None:
        """Each span is the two ends of a member, or the opposite corners of an area."""
        boxes = [(min(a, c), min(b, d), max(a, c), max(b, d)) for (a, b), (c, d) in spans]
        if boxes and (keys := tuple(dict.fromkeys(findings))):
            self.elements.append(Element(title, boxes, keys))

    def flag(self, at: Point, findings: Iterable[FindingKey], place: str = "") -> None:
        if keys := tuple(dict.fromkeys(findings)):
            self.flags.append(Flag(at, keys, place))

    def unflagged(self, findings: Iterable[FindingKey]) -> list[FindingKey]:
        flagged = {key for flag in self.flags for key in flag.findings}
        return [key for key in findings if key not in flagged]

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes

    def add_legend(self, entries: dict[str, Style]) -> None:
        """Lay the entries out below the drawing, which grows to hold them."""
        margin, sample = 20, 26
        x = self.width
        for text, style in entries.items():
            room = sample + 8 + text_width(text, Label.size) + 18
            if x + room > self.width:
                x, self.height = margin, self.height + 22
            y = self.height - 12
            swatch = (
                box((x, y - 5), (x + sample, y + 5), style)
                if style.fill
                else line((x, y), (x + sample, y), style)
            )
            self.add(swatch, Label((x + sample + 8, y), text, "start"))
            x += room


def line(start: Point, end: Point, style: Style = MEMBER) -> Lines:
    return Lines([[start, end]], style)


def corners(first: Point, opposite: Point) -> list[Point]:
    return [first, (opposite[0], first[1]), opposite, (first[0], opposite[1])]


def box(first: Point, opposite: Point, style: Style) -> Lines:
    return Lines([corners(first, opposite)], style, closed=True)


def cross(first: Point, opposite: Point, style: Style) -> Lines:
    a, b, c, d = corners(first, opposite)
    return Lines([[a, c], [b, d]], style)


def arrow(tail: Point, head: Point, style: Style = MEMBER) -> Lines:
    along = complex(*head) - complex(*tail)
    barb = 8 * along / abs(along) if along else 0j
    ends = [complex(*head) - barb * complex(1, side) for side in (0.4, -0.4)]
    return Lines([[tail, head], [(ends[0].real, ends[0].imag), head, (ends[1].real, ends[1].imag)]], style)
