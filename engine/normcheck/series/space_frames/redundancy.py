"""The tables, held against what the document repeats or derives, and against closed forms."""

import math
from itertools import pairwise

import numpy as np

from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.space_frames.steel.buckling import BucklingCurve, curve_of
from normcheck.series.space_frames.steel.profiles import angle, i_beam

_ROOT_2, _ROOT_3 = math.sqrt(2), math.sqrt(3)
# In chord lengths: a brace's length in plan, and the angle and spacing of each family of chords.
_LATTICES = {
    "square_on_square": (1 / _ROOT_2, [(0, 1), (90, 1)]),
    "square_with_diagonals": (1 / _ROOT_2, [(0, 1), (90, 1), (45, 1 / _ROOT_2), (135, 1 / _ROOT_2)]),
    "rotated": (1 / _ROOT_2, [(45, 1), (135, 1)]),
    "triangular": (1 / _ROOT_3, [(0, _ROOT_3 / 2), (60, _ROOT_3 / 2), (120, _ROOT_3 / 2)]),
}
# The design resistances over E that the examples of appendix 1 give to two classes of steel.
_YIELD_STRAINS = {"С38/23": 210 / 210_000, "С46/33": 290 / 210_000}
# Depth, width, web and flange of I № 14, in mm.
_CHORD = (140, 73, 4.9, 7.5)


@redundancy("bolt areas follow from their geometry", "площади болтов следуют из их размеров")
def bolt_areas(kb: Tables) -> Comparisons:
    for cell in kb["area_at_pin"].cells():
        (d,) = cell.key
        yield d, near(cell.value, math.pi * d**2 / 4 - 0.004 * d, margin=1.1e-6)
        stressed = d - 0.9382 * kb.value("thread", d, field="pitch")
        yield d, near(kb.value("thread", d, field="net"), math.pi * stressed**2 / 4, 0.003)


@redundancy(
    "a bolt resists in shear 0.375 to 0.4 of the strength that its grade names",
    "сопротивление болта срезу равно 0,375–0,4 прочности, указанной в его классе",
)
def bolt_grades(kb: Tables) -> Comparisons:
    for cell in kb["bolt_shear"].cells():
        (grade,) = cell.key
        yield grade, near(cell.value / (int(grade.split(".")[0]) * 1e5), 0.3875, margin=0.0125)


@redundancy(
    "the plate's factors follow from its chord grids", "коэффициенты пластинки следуют из её поясных сеток"
)
def plate_factors(kb: Tables) -> Comparisons:
    for lattice, (brace, families) in _LATTICES.items():
        angles, spacings = np.array(families).T
        cosines = np.cos(np.radians(angles)) ** 2
        stiffness = float((cosines**2 / spacings).sum())
        poisson = float((cosines * (1 - cosines) / spacings).sum()) / stiffness
        even = 1 / (brace * stiffness * (1 + poisson))
        # A turned grid can only carry equal moments, so its factor is not split between them.
        direct = even if near(poisson, 1) else even / (1 - poisson)
        derived = {
            "slope": 1 / brace,
            "rigidity": stiffness * brace**2,
            "poisson": poisson,
            "torsion": 3 * poisson,
            "direct": direct,
            "cross": direct - even,
        }
        for field, value in derived.items():
            yield (lattice, field), near(kb.value("plate", lattice, field=field), value, margin=1e-6)


@redundancy(
    "formula (3.44) gives the frequency of an elastically clamped plate without torsion",
    "формула (3.44) даёт частоту упруго защемлённой пластинки, не работающей на кручение",
)
def restrained_plate(kb: Tables) -> Comparisons:
    constants = [kb.value(f"restraint_{number}") for number in (1, 2, 3, 4)]
    above, below = [1, *constants[:2]], [1, *constants[2:]]
    for root in (math.pi, 3.4, 3.7, 4.2, 4.6, 4.72):
        # The end springs that give a beam's first mode this root.
        restraint = -2 * root / (math.tan(root / 2) + math.tanh(root / 2))
        share = float(np.polyval(above, restraint) / np.polyval(below, restraint))
        yield root, near(kb.value("restrained_frequency") * math.sqrt(share), _ROOT_2 * root**2, 0.006)


@redundancy("the chords' moments are those of a beam", "моменты в поясах равны балочным")
def chord_moments(kb: Tables) -> Comparisons:
    def over_supports(count: int) -> float:
        three_moments = 4 * np.eye(count) + np.eye(count, k=1) + np.eye(count, k=-1)
        return float(np.linalg.solve(three_moments, np.full(count, 1 / 2)).max())

    worst = max(over_supports(spans - 1) for spans in range(3, 11))
    yield "pinned", near(kb.value("chord_moment_factor", "pinned"), 1 / 8)
    yield "continuous", worst <= kb.value("chord_moment_factor", "continuous") <= 1.001 * worst


@redundancy(
    "serial slabs are built of whole cells with equal bars",
    "серийные плиты состоят из целых ячеек с равными стержнями",
)
def serial_slabs(kb: Tables) -> Comparisons:
    cells = [cell for (cell,) in kb["serial_depth"].rows]
    for cell in cells:
        yield cell, near(kb.value("serial_depth", cell), cell / _ROOT_2, margin=0.005)
    usual = max(cells)
    for name in ("marhi_plans", "corner_blocks"):
        for plan in kb[name].rows:
            yield (name, plan), all(side % usual == 0 for side in plan)
    for (side,) in kb["kislovodsk"].rows:
        step = kb.value("kislovodsk", side, field="column_step")
        # A capital's tip lies under a top node; without one, a column holds a bottom node, half a cell aside.
        aside = 0 if kb.value("kislovodsk", side, field="with_capitals") else usual / 2
        yield side, step % usual == 0 and (side - step) / 2 % usual == aside


@redundancy(
    "the peaks of the records repeat the ground accelerations",
    "амплитуды акселерограмм повторяют ускорения грунта",
)
def record_peaks(kb: Tables) -> Comparisons:
    for cell in kb["record_peak"].cells():
        yield cell.key, near(cell.value, kb.value("acceleration", *cell.key) * GRAVITY, 0.02)


@redundancy("appendix 4 repeats the seismic factors", "прил. 4 повторяет сейсмические коэффициенты")
def seismic_example(kb: Tables) -> Comparisons:
    loads = {"permanent": 1503, "long_term": 480, "short_term": 980}
    combined = sum(kb.value("combination", kind) * load for kind, load in loads.items())
    beta = kb.value("spectrum", "II", field="constant") / 1.21
    yield "q0", near(combined, 2227, margin=0.5)
    yield "β", near(beta, 0.909, margin=0.0005)
    yield "β max", near(kb.value("spectrum", "II", field="greatest"), 2.7)
    yield "S", near(kb.value("usual_k1") * 27850.8 * kb.value("acceleration", 9) * beta, 2532, margin=0.5)


@redundancy(
    "table 9 keeps for steel the ratios of its other rows, and rises with the category",
    "в табл. 9 для стали сохранены отношения других строк, а значения растут с категорией",
)
def quake_factors(kb: Tables) -> Comparisons:
    rows = {
        field: [kb.value("quake_factor", recurrence, field=field) for recurrence in (1, 2, 3)]
        for field in kb["quake_factor"].fields
    }
    for found, share in zip(rows["steel"][::2], (0.85, 1.15), strict=True):
        yield share, near(found, share * rows["steel"][1], margin=0.025)
    for field, row in rows.items():
        yield field, row == sorted(row)


def _curve(kb: Tables) -> BucklingCurve:
    return curve_of(lambda name: kb.value("buckling_curve", name))


@redundancy(
    "the catalogue's areas and inertias follow from the sizes, but for the fillets and the flanges' slope",
    "площади и моменты инерции сортамента отвечают размерам с точностью до скруглений и уклона полок",
)
def catalogue(kb: Tables) -> Comparisons:
    for (leg, thickness), row in kb["equal_angles"].rows.items():
        plain = angle(leg, thickness)
        yield (leg, thickness), near(row["area"].value, plain.area, 0.03)
        yield (leg, thickness), near(row["inertia"].value, plain.area * plain.vertical_radius**2, 0.03)
        yield (leg, thickness), near(row["least"].value, plain.area * plain.radius**2, 0.03)
        yield (
            (leg, thickness),
            near(leg - row["centroid"].value, row["inertia"].value / (plain.section_modulus or 1), 0.03),
        )
    for name in ("i_beams", "channels"):
        for number, row in kb[name].rows.items():
            plain = i_beam(*(row[size].value for size in ("depth", "width", "web", "flange")))
            yield number, near(row["area"].value, plain.area, 0.03)
            yield number, near(row["strong"].value, plain.area * plain.vertical_radius**2, 0.03)


@redundancy(
    "square tubes rise in size, by whole centimetres of side and whole millimetres of wall",
    "квадратные трубы идут по возрастанию; сторона кратна сантиметру, а стенка — миллиметру",
)
def square_tubes(kb: Tables) -> Comparisons:
    sizes = kb.value("square_tube_range")
    for side, wall in sizes:
        yield (side, wall), near(side, round(side, 2)) and near(wall, round(wall, 3))
        yield (side, wall), 2 * wall * kb.value("hollow_corner", wall) < side
    for lesser, greater in pairwise(sizes):
        yield tuple(greater), lesser < greater


@redundancy("the branches of φ meet", "ветви формул для φ сходятся")
def buckling_branches(kb: Tables) -> Comparisons:
    for strain in _YIELD_STRAINS.values():
        for joint in (kb.value("buckling_curve", end) for end in ("stocky_to", "middling_to")):
            before, after = _curve(kb)((joint + np.array([-1e-6, 1e-6])) / strain**0.5, strain)
            yield (strain, joint), near(before, after, 0.01)


@redundancy(
    "table 22 follows φ at λ = 100, and rises with the steel's strength",
    "табл. 22 отвечает φ при λ = 100 и растёт с прочностью стали",
)
def buckling_allowances(kb: Tables) -> Comparisons:
    curve = _curve(kb)
    for steel, strain in _YIELD_STRAINS.items():
        yield steel, near(kb.value("cost_buckling", steel), 1 - float(curve(100, strain)), 0.04)
    for weaker, stronger in pairwise(kb["cost_buckling"].cells()):
        yield stronger.key, weaker.value < stronger.value


@redundancy(
    "table 18 gives the labour of appendix 1, and rises with the class",
    "табл. 18 даёт трудоёмкость из прил. 1 и растёт с классом",
)
def node_labour(kb: Tables) -> Comparisons:
    yield "appendix 1", near(kb.value("cost_node_labour", 4) * (1450 / 85) ** (2 / 3), 2.26, margin=0.005)
    for simpler, harder in pairwise(kb["cost_node_labour"].cells()):
        yield harder.key, simpler.value < harder.value


@redundancy("steel only weakens as it heats", "при нагреве сталь только слабеет")
def hot_steel(kb: Tables) -> Comparisons:
    table = kb["fire_steel"]
    for field in table.fields:
        cells = [row[field] for row in table.rows.values()]
        yield field, cells[0].value == 1
        for cooler, hotter in pairwise(cells):
            yield (hotter.key, field), hotter.value <= cooler.value


@redundancy("table 11 is a fully plastic I section", "табл. 11 отвечает пластическому шарниру в двутавре")
def hinge_moments(kb: Tables) -> Comparisons:
    depth, width, web, flange = _CHORD
    clear = depth - 2 * flange
    area = 2 * width * flange + clear * web
    for cell in kb["fire_hinge_moments"].cells():
        # The axial force takes a core about the centre, and what is left bends.
        core = cell.key[0] * area
        in_web, in_flanges = min(core / web, clear), clear + max(core - clear * web, 0) / width
        plastic = (width * (depth**2 - in_flanges**2) + web * (clear**2 - in_web**2)) / 4
        yield cell.key, near(cell.value, plastic / (area * depth), 0.05)
