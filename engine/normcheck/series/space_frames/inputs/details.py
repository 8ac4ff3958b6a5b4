"""What a design says of its joints, cranes and details. Each system needs only a few of these."""

from typing import Annotated

from normcheck.facts.fields import Force, FreeText, Gap, Length, Position, Thickness, YesNo
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.facts.sections import Section, claim, of_design
from normcheck.series.space_frames.measures import Lifting, RolledStrength, RoofLoad, Strength

Direction = Annotated[str, Choice(along=("along the slab", "вдоль плиты"), across=("across", "поперёк"))]
Weakening = Annotated[
    str,
    Choice(
        pin_hole=("cross hole for a pin", "поперечное отверстие под штифт"),
        groove=("groove on one side", "односторонняя выточка"),
        none=("none", "без ослабления"),
    ),
]


class NodeBolts(Section):
    weakening: Weakening | None = of_design("weakening of the bolt", "ослабление болта")
    strength: Strength | None = claim(
        "own ultimate strength of the bolt", "своё временное сопротивление болта", "R_bun"
    )
    node_strength: Strength | None = claim(
        "ultimate strength of the node steel", "временное сопротивление стали узла", "R_un"
    )


class ShearBolts(Section):
    diameter: Thickness | None = of_design("bolt diameter", "диаметр болта", "d")
    hole: Thickness | None = of_design("hole diameter", "диаметр отверстия", "d_0")
    grade: Annotated[str, Choice("4.6", "4.8", "5.6", "5.8", "8.8")] | None = of_design(
        "strength class", "класс прочности"
    )
    count: Position | None = of_design("bolts at a bar end", "число болтов на конце стержня", "n")
    ply: Thickness | None = claim("thinnest ply in bearing", "наименьшая толщина сминаемого элемента", "t")
    shear_resistance: RolledStrength | None = claim(
        "own shear resistance", "своё расчётное сопротивление срезу", "R_bs"
    )
    bearing_resistance: Strength | None = claim(
        "bearing resistance", "расчётное сопротивление смятию", "R_bp"
    )
    all_alike: YesNo | None = of_design("one diameter and class in the slab", "в плите один диаметр и класс")
    spring_washers: YesNo | None = of_design("spring washers", "пружинные шайбы")
    thread_in_grip: YesNo | None = of_design("thread enters the grip", "резьба заходит в пакет")
    extra_tests: YesNo | None = of_design(
        "extra tests for cold", "дополнительные испытания для низких температур"
    )


class TubeJoints(Section):
    flattened_ends: YesNo | None = of_design("tube ends are flattened", "концы труб сплющены")
    mild_steel: YesNo | None = of_design("tubes of mild steel", "трубы из малоуглеродистой стали")
    odd_bars_lightly_loaded: YesNo | None = claim(
        "bars of other diameters are lightly loaded", "стержни иных диаметров малонагружены"
    )
    bath_width: Thickness | None = of_design(
        "width of the weld bath", "размер плавильного пространства", "b_w"
    )
    off_centre_walls: Thickness | None = claim(
        "in an off-centre joint, the sum of doubled walls",
        "в расцентрованном узле — сумма двойных толщин стенок",
        "Σδ",
    )


class Cranes(Section):
    bridge_capacity: Lifting | None = of_design(
        "capacity of the bridge cranes", "грузоподъёмность мостовых кранов", "Q_b"
    )
    column_load: Force | None = claim(
        "combined weight of crane bridges and girders on a column",
        "давление на колонну от мостов кранов и подкрановых балок в особом сочетании",
        "Q_c",
    )
    suspended_capacity: Lifting | None = of_design(
        "capacity of the suspended cranes", "грузоподъёмность подвесных кранов", "Q_s"
    )
    supports: Annotated[int, Whole(1, 5)] | None = of_design(
        "supports of a suspended crane; 1 for a monorail", "число опор подвесного крана; 1 — монорельс"
    )
    per_runway: Position | None = of_design(
        "suspended cranes on one runway", "число подвесных кранов на колее"
    )
    runways: Direction | None = of_design("direction of the runways", "направление подвесных путей")
    across_approved: YesNo | None = claim(
        "cross runways analysed and agreed with TsNIISK", "поперечные пути рассчитаны и согласованы с ЦНИИСК"
    )
    fixing_step: Length | None = of_design("step of the runway fixings", "шаг крепления путей")
    under_free_overhang: YesNo | None = of_design(
        "a crane runs under an overhang with no slab beside it",
        "кран ходит под консолью, не смежной с другой секцией",
    )
    spreader_beam: YesNo | None = of_design(
        "runways hang from spreader beams", "пути крепятся через распределительные балки"
    )
    bolt_diameter: Thickness | None = of_design(
        "diameter of the hanging bolts", "диаметр болтов подвески", "d"
    )
    bolts_of_40x: YesNo | None = of_design("hanging bolts of steel 40Х", "болты подвески из стали 40Х")
    shims: YesNo | None = of_design(
        "shims make up the dead-load sag", "шайбы компенсируют прогиб от постоянной нагрузки"
    )


class Lantern(Section):
    length: Length | None = of_design("length of the aeration lantern", "длина светоаэрационного фонаря")
    width: Length | None = of_design("width of the lantern or rooflight", "ширина фонаря")
    symmetric: YesNo | None = of_design("symmetric on the slab", "расположен симметрично на плите")
    on_end_slabs: YesNo | None = of_design(
        "stands on slabs at end walls or twin-column joints",
        "стоит на плитах у торцов или швов на парных колоннах",
    )


class Details(Section):
    typical: YesNo | None = of_design(
        "a typical design for seismic regions", "типовое решение для сейсмических районов"
    )
    tested_and_approved: YesNo | None = claim("tested and approved", "решение испытано и согласовано")
    levelled_by_offsets: YesNo | None = of_design(
        "forces levelled by support offsets", "усилия выравниваются осадкой опор"
    )
    camber: Gap | None = of_design("camber", "строительный подъём", "f_0")
    supporting_truss_depth: Length | None = of_design(
        "depth of supporting trusses", "высота подстропильных конструкций"
    )
    wall_gap: YesNo | None = of_design("gaps at the bearing walls", "компенсационные зазоры у несущих стен")
    bars_built_in: YesNo | None = of_design("bars built into rigid walls", "стержни заделаны в жёсткие стены")
    makers_consent: YesNo | None = of_design(
        "the maker agrees to 60° nodes", "узлы под 60° согласованы с заводом"
    )
    slab_gap: Gap | None = of_design("gap between slabs", "расстояние между плитами")
    short_bars_reason: FreeText | None = of_design(
        "reason for bars under 3 m", "причина применения стержней короче 3 м"
    )
    tiers: Annotated[int, Whole(1, 3)] | None = of_design(
        "tiers, if more than one", "число ярусов, если их несколько"
    )
    under_trussed: YesNo | None = of_design("stiffened by under-trussing", "плита подкреплена шпренгелем")
    inner_drains: YesNo | None = of_design("inner drains", "внутренний водоотвод")
    drains_near_supports: YesNo | None = of_design("drains near the supports", "воронки вблизи опор")
    drain_to_node: Gap | None = of_design(
        "from a drain to a top node", "расстояние от воронки до верхнего узла"
    )
    thermal_joints: YesNo | None = of_design("thermal joints", "температурные швы")
    joint_cover: Thickness | None = of_design(
        "thickness of the joint cover", "толщина нащельника температурного шва"
    )
    long_chords: Direction | None = of_design(
        "direction of the long chords", "направление длинноразмерных поясов"
    )
    protected: YesNo | None = of_design("steel protected from corrosion", "сталь защищена от коррозии")


class BlockDetails(Section):
    end_trusses_welded: YesNo | None = of_design("end trusses welded", "торцевые фермы сварные")
    twin_columns: YesNo | None = of_design(
        "lengthwise joints on twin columns", "продольные швы на парных колоннах"
    )
    sliding_joints: YesNo | None = of_design(
        "cross joints on single columns", "поперечные швы на одиночных колоннах"
    )
    pads: Annotated[int, Whole(0, 20)] | None = of_design(
        "PTFE pads in a sliding joint", "число фторопластовых прокладок"
    )
    pad_thickness: Thickness | None = of_design("thickness of a pad", "толщина прокладки")
    edge_tie_step: Length | None = of_design(
        "step of ties between adjacent slabs", "шаг соединений соседних плит"
    )
    anchors: Annotated[int, Whole(0, 20)] | None = of_design(
        "anchors of a slab on a column", "число анкеров плиты на колонне"
    )
    anchor_diameter: Thickness | None = of_design("anchor diameter", "диаметр анкера", "d")
    anchor_fully_held: YesNo | None = claim(
        "the embedment takes the anchor's full tension", "заделка воспринимает несущую способность анкера"
    )
    column_head: Gap | None = of_design(
        "from the slab underside to the column head", "от низа конструкции до оголовка колонны"
    )
    head_reaction: Force | None = claim(
        "horizontal reaction of a column head", "горизонтальная реакция оголовка", "R"
    )
    allowed_reaction: Force | None = claim(
        "horizontal force allowed by series 1.460-6/81", "допускаемое усилие по серии 1.460-6/81", "R_u"
    )
    thermal_analysis: YesNo | None = claim(
        "frame analysed for temperature", "каркас рассчитан на температуру"
    )
    slab_types: Position | None = of_design("slab types in the roof", "число типов плит в покрытии")
    edge_allowance: RoofLoad | None = claim(
        "allowance included for slabs with a long side at a wall or joint",
        "учтённая добавка для плит, примыкающих длинной стороной к стене или шву",
    )
    gap_long_side: Gap | None = of_design(
        "gap to posts and partitions, long side", "зазор до фахверка по длинной стороне"
    )
    gap_short_side: Gap | None = of_design(
        "gap to posts and partitions, short side", "зазор до фахверка по короткой стороне"
    )
    services_reach_columns: YesNo | None = of_design(
        "hung services pass to a fixed support", "коммуникации переходят на неподвижную опору"
    )
    flexible_hangers: Annotated[int, Whole(0, 1000)] | None = of_design(
        "flexible hangers there",
        "число гибких тяжей у этого перехода",
    )


class Variant(Section):
    rise: Length | None = of_design("rise of the tied gable", "стрела подъёма двускатной плиты", "f")
    ties: Annotated[int, Whole(0, 100)] | None = of_design("ties to a slab", "число затяжек на плиту")
    ceiling_site_welded: YesNo | None = of_design(
        "ceiling welded on site", "потолок крепится монтажной сваркой"
    )
    thinned_lattice: YesNo | None = of_design("thinned lattice", "разреженная решётка")
    crossed_lattice: YesNo | None = of_design("crossed lattice", "перекрёстная решётка")
    chord_step: Length | None = of_design("step of the top chords", "шаг верхних поясов")
    deck_depth: Thickness | None = of_design("depth of the steel deck", "высота волны настила")
    deck_spans: Position | None = of_design("spans of a deck sheet", "число пролётов настила")
    truss_slope: Annotated[float, Measure("deg", bare=True, above=0, most=90)] | None = of_design(
        "slope of the trusses to the horizontal", "наклон ферм к горизонту"
    )
    cross_bars: YesNo | None = of_design("bars across the folds", "доборные стержни поперёк складок")
    folds_both_ways: YesNo | None = of_design("folds in two directions", "складывается в двух направлениях")
    rods_match_tubes: YesNo | None = claim(
        "tension rods have at least the tubes' area", "сечение растянутых прутков не меньше, чем у труб"
    )
    slab_thickness: Thickness | None = of_design("concrete between the ribs", "толщина плиты между рёбрами")
