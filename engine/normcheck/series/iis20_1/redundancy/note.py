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


@redundancy(
    "the wind at a floor does not depend on the storeys above it",
    "ветер в уровне перекрытия не зависит от числа этажей над ним",
)
def floor_winds(kb: Tables) -> Comparisons:
    for cell in kb["frame_wind"].cells():
        first, upper, storeys, level = cell.key
        if level < storeys and (taller := kb["frame_wind"].cell(first, upper, storeys + 1, level)):
            yield cell.key, cell.value == taller.value


@redundancy(
    "the wind high on a frame agrees with the figure for an end frame or for region II",
    "ветер в верхних ярусах согласуется со значением для торцевой рамы или для II района",
)
def top_winds(kb: Tables) -> Comparisons:
    end_frame, region_2 = 0.6, 0.636
    for key, printed, share in (
        ((3.6, 3.6, 4, 4), 1390, end_frame),
        ((3.6, 3.6, 5, 4), 1370, end_frame),
        ((3.6, 3.6, 5, 5), 1550, end_frame),
        ((4.8, 4.8, 3, 3), 1780, region_2),
        ((4.8, 4.8, 5, 4), 2070, end_frame),
        ((4.8, 4.8, 5, 5), 2180, region_2),
        ((6, 6, 3, 3), 2140, region_2),
        ((6, 6, 4, 4), 2310, end_frame),
        ((6, 6, 5, 4), 2860, end_frame),
        ((6, 6, 5, 5), 2580, end_frame),
        ((6, 4.8, 3, 3), 1790, region_2),
        ((6, 4.8, 4, 4), 1890, end_frame),
        ((6, 4.8, 5, 4), 2260, region_2),
        ((6, 4.8, 5, 5), 2190, region_2),
        ((7.2, 6, 3, 3), 1800, end_frame),
        ((7.2, 6, 4, 4), 2380, end_frame),
    ):
        readings = kb.cell("frame_wind", *key).candidates
        yield key, any(near(share * wind * 1000 / GRAVITY, printed, 0.005) for wind in readings)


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


@redundancy(
    "the load steps give the live loads of table 2", "ступени нагрузки дают временные нагрузки таблицы 2"
)
def load_steps(kb: Tables) -> Comparisons:
    factor = kb.value("load_factor", "basic", field="live")
    for cell, printed in zip(kb["load_step"].cells(), (7200, 10800, 14400, 18000), strict=True):
        yield cell.key, near(cell.key[0], cell.value)
        yield printed, near(kb.value("grid") * factor * cell.value * 1000 / GRAVITY, printed)


@redundancy(
    "in table 3 an end frame takes 0.6 of an ordinary frame's wall",
    "в таблице 3 на торцевую раму приходится 0,6 стены рядовой рамы",
)
def end_frame_walls(kb: Tables) -> Comparisons:
    yield "roof", near(0.6 * kb.value("roof_wall_load") * 1000 / GRAVITY, 1680, margin=5)
    for height, printed in ((3.6, 2690), (4.8, 2930), (6, 3170)):
        yield height, near(0.6 * kb.value("floor_wall_load", height) * 1000 / GRAVITY, printed, margin=5)


@redundancy("an edge beam fits between its columns", "крайний ригель встаёт между своими колоннами")
def beam_lengths(kb: Tables) -> Comparisons:
    """A middle beam of 5500 mm between square columns gives the gaps. An edge column stands inside its axis."""
    gaps = kb.value("grid") - kb.value("column_width") - 5.5
    for beam, length in (("Б1", 5.0), ("Б2", 5.3)):
        yield beam, near(kb.value("grid") - 1.5 * kb.value("column_depth", beam) - gaps, length)


@redundancy(
    "frames with a taller first storey repeat the braces of their storey heights",
    "в рамах с повышенным первым этажом повторяются связи этажей той же высоты",
)
def braces(kb: Tables) -> Comparisons:
    for heights, printed in (((6, 4.8), ["С3", "С2"]), ((7.2, 6), ["С4", "С3"])):
        yield heights, [kb.value("brace_mark", height) for height in heights] == printed
    heights_drawn = {height for key in kb["frame_sheet"].rows for height in key[2:4]}
    yield "brace_mark", heights_drawn == {key[0] for key in kb["brace_mark"].rows}


@redundancy("table 8 has the steels that the text names", "в таблице 8 стоят стали, названные в тексте")
def steels(kb: Tables) -> Comparisons:
    def static(steel: str, band: str) -> list[str]:
        return list(kb.value("steel_grade", steel, "static", band))

    yield "section 6", static("rolled", "warm") == ["ВКСт.3кп"]
    yield "section 12", static("rolled", "coldest") == [kb.value("frost_steel")]
    yield "А-II gives way to А-III", static("a2", "coldest") == static("a3", "coldest")
