"""The tables of the explanatory note against what the album repeats elsewhere."""

from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy
from normcheck.quantities.known_units import GRAVITY


@redundancy("table 1 times the bay gives table 2", "таблица 1, умноженная на шаг рам, даёт таблицу 2")
def line_loads(kb: Tables) -> Comparisons:
    def line_load(name: str, factor: str) -> float:
        return float(6 * kb.value(name) * kb.value("load_factor", "basic", field=factor) * 1000 / GRAVITY)

    structure = line_load("structure_weight", "structure")
    for load, printed in (
        (structure + line_load("heaviest_roofing", "enclosure"), 5100),
        (structure + line_load("floor_finish", "structure"), 4600),
        (line_load("snow", "snow"), 1260),
        (line_load("hoist_load", "hoist"), 3600),
    ):
        yield printed, near(load, printed, 0.005)


@redundancy("the schemes of section 3 are those with sheets", "для каждой схемы раздела 3 есть лист")
def schemes(kb: Tables) -> Comparisons:
    permitted = {
        (cell.key[0], storeys, *cell.key[1:])
        for cell in kb["most_storeys"].cells()
        for storeys in range(kb.value("fewest_storeys"), cell.value + 1)
    }
    drawn = {key[:4] for key in kb["frame_sheet"].rows}
    for scheme in sorted(permitted | drawn):
        yield scheme, scheme in permitted & drawn


@redundancy("each beam stands where it is meant to", "каждый ригель стоит там, где он предусмотрен")
def beam_purposes(kb: Tables) -> Comparisons:
    torsion = {cell.key[0] for cell in kb["beam_purpose"].cells() if cell.value == "torsion"}
    yield "end", torsion == {cell.value for cell in kb["beam_in_frame"].cells() if cell.key[1] == "end"}
    for cell in kb["beam_mark"].cells():
        for beam in cell.candidates:
            yield cell.key, kb.value("beam_purpose", beam) == cell.key[3]


@redundancy("keyed slabs repeat the numbers of smooth ones", "плиты со шпонками повторяют номера гладких")
def slabs(kb: Tables) -> Comparisons:
    for table in ("floor_slab", "roof_slab"):
        for cell in kb[table].cells():
            yield (table, cell.key), cell.value.replace("С", "") == kb.value(table, "smooth", *cell.key[1:])
