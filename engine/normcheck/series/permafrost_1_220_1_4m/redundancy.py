"""The tables, held against their own redundancy."""

from itertools import pairwise

from normcheck.knowledge.redundancy import Comparisons, Tables, redundancy


@redundancy(
    "diaphragm sways rise, and begin 0 to 4 % above those of piles fixed at both ends",
    "перемещения диафрагм растут с высотой и начинаются на 0–4 % выше, чем у свай с двумя заделками",
)
def diaphragm_sways(kb: Tables) -> Comparisons:
    for cell in kb["diaphragm_sways"].cells():
        kind, _, piles, side, length = cell.key
        levels = int(kind[0]) + 1
        for sways in cell.candidates:
            yield cell.key, len(sways) == levels and all(lower < upper for lower, upper in pairwise(sways))
            yield cell.key, 1 <= sways[0] / (levels * length**3 / (piles * 2.75e6 * side**4)) <= 1.04
