"""The structures of our example designs, built from their keys as a draughtsman would."""

from itertools import accumulate, pairwise, product
from pathlib import Path

import yaml

from ifc_writer import Part, Structure

CONCRETE = "Бетон В25"


def example(name):
    (path,) = Path(__file__).parents[1].glob(f"rules/*/examples/{name}.yaml")
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def _blocks(design, step):
    """For each block, its axes and where their columns stand: the end ones are shifted by 500 mm."""
    start = 0
    for block in design["blocks"]:
        axes = [start + step * n for n in range(round(block["length"] / step) + 1)]
        yield block, axes, [axes[0] + 0.5, *axes[1:-1], axes[-1] - 0.5]
        start = axes[-1]


def _cross(left, right, y, low, high, mark):
    return [Part("Member", (a, y, low), (b, y, high), mark=mark) for a, b in ((left, right), (right, left))]


def _rows(spans, offset):
    ys = [0, *accumulate(spans)]
    return ys, [(ys[0] + offset, "edge"), *((y, "middle") for y in ys[1:-1]), (ys[-1] - offset, "edge")]


def columns_hall(design, legs=False):
    """The outer faces of the edge columns lie 250 mm outside their axes."""
    building, structure = design["building"], Structure()
    height, (ys, rows) = building["height"], _rows(building["spans"], 0.25)
    for block, axes, xs in _blocks(design, building["rafter_step"]):
        structure.grids.append((axes, ys))
        for y, kind in rows:
            marks, bays = design["rows"][kind], block["braced_bays"][kind]
            for number, x in enumerate(xs):
                mark = marks["braced_column" if {number, number + 1} & set(bays) else "column"]
                for side, depth in ((-0.4, 0.2), (0.4, 0.2)) if legs else ((0, 1.0),):
                    ends = (x, y + side, -1.35), (x, y + side, height)
                    structure.parts.append(
                        Part("Column", *ends, (0.5, depth), mark, CONCRETE, name="Колонна")
                    )
                for z in (2, 5, 8) if legs else ():
                    structure.parts.append(
                        Part("Beam", (x, y - 0.3, z), (x, y + 0.3, z), (0.5, 0.4), "", CONCRETE)
                    )
                structure.parts.append(
                    Part("Column", (x, y, height), (x, y, height + 0.02), (0.4, 0.4), marks["connector"])
                )
            for bay, (left, right) in enumerate(pairwise(xs), 1):
                mark = marks["end_strut" if bay in (1, len(xs) - 1) else "strut"]
                structure.parts.append(
                    Part("Member", (left, y, height - 0.2), (right, y, height - 0.2), mark=mark)
                )
                if bay in bays:
                    structure.parts += _cross(left, right, y, 0.2, 6, marks["lower_brace"])
                    structure.parts += _cross(left, right, y, 6, height - 0.3, marks["upper_brace"])
        for x, (a, b) in product(xs, pairwise(ys)):
            structure.parts.append(
                Part("Beam", (x, a, height + 1.02), (x, b, height + 1.02), (0.3, 2), "ФБ24", CONCRETE)
            )
    return structure


def steel_roof(design):
    building, structure = design["building"], Structure()
    height, (ys, rows) = building["height"], _rows(building["spans"], 0.25)
    low, high, parts = height + 0.2, height + 3.2, structure.parts
    for block, axes, xs in _blocks(design, building["truss_step"]):
        structure.grids.append((axes, ys))
        for y, kind in rows:
            marks = design["rows"][kind]
            for x in xs:
                parts.append(Part("Column", (x, y, -0.8), (x, y, height), (0.5, 1), "К1"))
                parts.append(Part("Member", (x, y, height), (x, y, high), (0.15, 0.15), marks["post"]))
            for bay, (left, right) in enumerate(pairwise(xs), 1):
                if bay in block["vertical_brace_bays"]:
                    parts += _cross(left, right, y, low, high, marks["vertical_brace"])
                else:
                    parts.append(Part("Member", (left, y, low), (right, y, low), mark=marks["strut"]))
        panels = list(pairwise(range(0, ys[-1] + 1, 6)))
        for x in xs:
            parts += [Part("Beam", (x, a, z), (x, b, z)) for a, b in pairwise(ys) for z in (low, high)]
            parts += [Part("Member", (x, c, low), (x, a + 3, high)) for a, b in panels for c in (a, b)]
        for bay, (left, right) in enumerate(pairwise(xs), 1):
            for z, key in ((high, "top_bracing_bays"), (low, "bottom_truss_bays")):
                # Along the edges runs a longitudinal truss, in every bay.
                crossed = panels if bay in block[key] else [panels[0], panels[-1]] * (z == low)
                parts += [Part("Member", (left, a, z), (right, b, z)) for a, b in crossed]
    return structure


def storeyed_frame(design):
    building = design["building"]
    levels = [0, *accumulate(building["storeys"])]
    structure, (ys, rows) = Structure(levels=levels), _rows(building["spans"], 0.2)
    blocks = list(_blocks(design, building["frame_step"]))
    splices = levels[2:-1] if building["storeys"][-1] == 6 else levels[2:-1:2]
    lifts = list(pairwise([-0.75, *(z + 1.1 for z in splices), levels[-1] - 0.1]))
    for _, axes, xs in blocks:
        structure.grids.append((axes, ys))
        for x, axis in zip(xs, axes, strict=True):
            is_end = axis in (0, blocks[-1][1][-1])
            marks = design["marks"]["end" if is_end else "joint" if x != axis else "ordinary"]
            for (y, kind), ((low, high), pair) in product(rows, zip(lifts, marks["columns"], strict=True)):
                structure.parts.append(
                    Part("Column", (x, y, low), (x, y, high), (0.4, 0.4), pair[kind], CONCRETE)
                )
            for level, (a, b) in product(levels[1:], pairwise(y for y, _ in rows)):
                floor = (
                    "roof" if level == levels[-1] else "first_floor" if level == levels[1] else "upper_floors"
                )
                mark = marks["beams"][floor]["middle" if a in ys and b in ys else "edge"]
                ends = (x, a + 0.25, level - 0.5), (x, b - 0.25, level - 0.5)
                structure.parts.append(Part("Beam", *ends, (0.65, 0.8), mark, CONCRETE))
        for (y, _), (left, right), level in product(rows, pairwise(xs), levels[1:]):
            structure.parts.append(
                Part("Beam", (left, y, level - 0.3), (right, y, level - 0.3), (0.5, 0.4), "Рм1", CONCRETE)
            )
    return structure


def frame_on_piles(design, floors=(0, 2.2, 5.5, 8.8)):
    building = design["building"]
    xs, ys = ([0, *accumulate(building[key])] for key in ("slab_spans", "girder_spans"))
    structure = Structure(grids=[(xs, ys)], levels=list(floors))
    for x, y in product(xs, ys):
        structure.parts.append(Part("Column", (x, y, -0.9), (x, y, floors[-1]), (0.3, 0.3), "", CONCRETE))
        structure.parts.append(Part("Pile", (x, y, -9), (x, y, -1.5), (0.4, 0.4), "", CONCRETE))
    for x, (a, b), z in product(xs, pairwise(ys), floors):
        structure.parts.append(
            Part("Beam", (x, a + 0.2, z - 0.3), (x, b - 0.2, z - 0.3), (0.4, 0.45), "", CONCRETE)
        )
    for wall in design["diaphragms"]:
        along, across = (xs, ys) if wall["direction"] == "X" else (ys, xs)
        ends = [(along[wall["bay"] - end], across[wall["frame"] - 1]) for end in (1, 0)]
        ends = [(*(end if wall["direction"] == "X" else end[::-1]), 4) for end in ends]
        structure.parts.append(Part("Wall", *ends, (0.14, 3), "", CONCRETE, name="Диафрагма жёсткости"))
    return structure


def lattice(cells=(8, 8), cell=3, depth=2.12, height=7.2):
    """Square on square, as nodes and as bars with their tubes."""
    top = {
        (i, j): (i * cell, j * cell, height + depth) for i in range(cells[0] + 1) for j in range(cells[1] + 1)
    }
    low = {
        (i, j): ((i + 0.5) * cell, (j + 0.5) * cell, height) for i in range(cells[0]) for j in range(cells[1])
    }
    bars = [
        (net[i, j], net[i + di, j + dj], tube)
        for net, tube in ((top, (0.114, 0.005)), (low, (0.089, 0.004)))
        for (i, j), (di, dj) in product(net, ((1, 0), (0, 1)))
        if (i + di, j + dj) in net
    ]
    bars += [
        (low[i, j], top[i + di, j + dj], (0.076, 0.0035)) for (i, j), di, dj in product(low, (0, 1), (0, 1))
    ]
    return [*top.values(), *low.values()], bars


def solid_lattice(bars):
    """Each bar stops 80 mm short of its node."""
    parts = []
    for start, end, tube in bars:
        length = sum((a - b) ** 2 for a, b in zip(start, end, strict=True)) ** 0.5
        ends = (
            tuple(a + (b - a) * 0.08 / length for a, b in zip(*pair, strict=True))
            for pair in ((start, end), (end, start))
        )
        parts.append(Part("Member", *ends, tube=tube))
    return Structure(parts)
