"""The tables, held against their own redundancy."""

from itertools import pairwise

from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY


@redundancy(
    "diaphragm sways rise, and begin 0 to 4 % above those of piles fixed at both ends",
    "перемещения диафрагм растут с высотой и начинаются на 0–4 % выше, чем у свай с двумя заделками",
)
def diaphragm_sways(kb: Tables) -> Comparisons:
    for cell in kb["diaphragm_sways"].cells():
        kind, _, piles, side, length = cell.key
        levels = kb.value("building_type", kind, field="storeys") + 1
        for sways in cell.candidates:
            yield cell.key, len(sways) == levels and all(lower < upper for lower, upper in pairwise(sways))
            yield cell.key, 1 <= sways[0] / (levels * length**3 / (piles * 2.75e6 * side**4)) <= 1.04


@redundancy(
    "a stiffness is the modulus times b⁴/12", "жёсткость равна модулю упругости, умноженному на b⁴/12"
)
def stiffnesses(kb: Tables) -> Comparisons:
    for cell in kb["pile_stiffness"].cells():
        yield cell.key, near(cell.value, kb.value("pile_modulus") * cell.key[0] ** 4 / 12, 0.001)
    yield "column", near(kb.value("column_stiffness"), kb.value("frame_modulus") * 0.4**4 / 12, 0.001)


@redundancy("the tiers add up to the column lengths", "высоты ярусов в сумме дают длины колонн")
def column_lengths(kb: Tables) -> Comparisons:
    for kind, printed in (("2с", 7.47), ("3с", 10.77), ("3т", 8.98), ("4т", 12.28)):
        storeys, lowest = (kb.value("building_type", kind, field=name) for name in ("storeys", "lowest_tier"))
        yield kind, near(lowest + (storeys - 1) * kb.value("storey_height"), printed)


@redundancy(
    "the diaphragm tables span the range of pile lengths",
    "таблицы диафрагм охватывают диапазон расчётных длин свай",
)
def pile_lengths(kb: Tables) -> Comparisons:
    for (side,) in kb["pile_lengths"].rows:
        lengths = [key[4] for key in kb["diaphragm_sways"].rows if near(key[3], side)]
        for name, length in (("shortest", min(lengths)), ("longest", max(lengths))):
            yield (side, name), near(kb.value("pile_lengths", side, field=name), length)


@redundancy(
    "the pile stiffness taken gives the printed sways of the pile head",
    "принятая жёсткость сваи даёт табличные перемещения верха свай",
)
def pile_head_sways(kb: Tables) -> Comparisons:
    for kind, side, length, piles, printed in (
        ("2с", 0.32, 2.5, 1, 6.501),
        ("3т", 0.32, 3.5, 3, 8.791),
        ("4т", 0.4, 4.0, 4, 4.543),
    ):
        stiffness = kb["stiffness_behind_the_tables"].cell(side, length) or kb.cell("pile_stiffness", side)
        shear = (kb.value("building_type", kind, field="storeys") + 1) * GRAVITY
        yield kind, near(1000 * shear * length**3 / (3 * piles * stiffness.value), printed, margin=0.003)
