"""The bracing truss that spans between column rows at bottom-chord level and carries the end wall."""

from dataclasses import dataclass
from functools import lru_cache

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Force, Length
from normcheck.quantities.numbers import equal
from normcheck.text import Text

_BROKEN_PANEL = Text(
    "the span is not a whole number of steps of the wall posts",
    "пролёт не равен целому числу шагов стоек фахверка",
)
_DECIMALS = 9


@dataclass(frozen=True)
class EndTruss:
    """Magnitudes, since the load acts both ways. Lists run panel by panel from a column row."""

    roof_chord_forces: list[Force]
    brace_chord_forces: list[Force]
    support_diagonal_force: Force
    inner_diagonal_force: Force


def end_truss_forces(span: Length, panel: Length, depth: Length, node_load: Force) -> EndTruss:
    """A Warren truss with posts, whose support diagonals start from the bracing's own chord."""
    count = round(span / panel)
    if not equal(count * panel, span):
        raise OutOfScope(_BROKEN_PANEL)
    forces = [round(node_load * force, _DECIMALS) for force in _unit_forces(count, panel, depth)]
    diagonals = forces[2 * count : 3 * count]
    return EndTruss(forces[:count], forces[count : 2 * count], diagonals[0], max(diagonals[1:-1], default=0))


@lru_cache(maxsize=32)
def _unit_forces(count: int, panel: float, depth: float) -> tuple[float, ...]:
    """Both chords, the diagonals and the posts, in that order. A roof repeats a few spans many times."""
    from normsolve.truss import LoadCase, Solver, Truss

    points, panels = range(count + 1), range(count)
    inner = count + 1
    nodes = [[panel * point, level] for level in (0.0, depth) for point in points]

    def diagonal(number: int) -> list[int]:
        from_support = min(number, count - 1 - number)
        starts_inside = (from_support % 2 == 0) == (from_support == number)
        return [inner + number, number + 1] if starts_inside else [number, inner + number + 1]

    bars = [[first + number, first + number + 1] for first in (0, inner) for number in panels]
    bars += [diagonal(number) for number in panels] + [[point, inner + point] for point in points]
    fixed = [[node == 0, node in (0, count)] for node in range(len(nodes))]
    loads = [[0.0, 1.0 if 0 < node < count else 0.0] for node in range(len(nodes))]
    # The truss is determinate, so its forces do not depend on the rigidity.
    response = Solver(Truss(nodes=nodes, bars=bars, rigidity=1.0, fixed=fixed)).solve(LoadCase(forces=loads))
    return tuple(abs(float(force)) for force in response.forces)
