"""What `select` fills in."""

from normcheck.rulebase.recipe import Beyond, Pick, Recipe
from normcheck.text import Text

_SAFE_SIDE = Text(
    "diaphragms may do instead, but sheets 34 and 35, which say where, are lost",
    "возможно, достаточно диафрагм, но листы 34 и 35, где это указано, утрачены",
)
_TRUSS_RANGE = Text(
    "the range of ГФ trusses (sheets 36 and 37) is lost in our copy",
    "сортамент ферм ГФ (листы 36 и 37) в имеющейся копии утрачен",
)
_ISSUE_1 = Text("it comes from issue 1, which we do not hold", "принимается по выпуску 1, которого у нас нет")
_ROW_LOADS = Text(
    "sheets 58 to 60, which give the loads for such a row, are lost in our copy; take them from a full one",
    "листы 58–60 с нагрузками для такого ряда в имеющейся копии утрачены; возьмите их из полного",
)
_FOR_WIND = Text("unless issue 1 needs more for wind", "если по выпуску 1 на ветер не требуется больше")
_POSTS = Text(
    "the columns of sheet 26 that say where each post applies are illegible; a post that you name is checked",
    "графы листа 26 с областью применения стоек не читаются; заданная вами стойка будет проверена",
)
_STRONGEST_BRACE = Pick(
    "mark", "rows.{row}.vertical_brace", "RF-3.3.5/brace", value="kb.strongest_brace[building.truss_step]"
)
_BRACE_RULES = ("RF-S24/seismic", "RF-S24/wind")


def evenly_spread(bay_count: int) -> list[list[int]]:
    """Both end bays, then ever more between them."""
    return [
        sorted({1 + (bay_count - 1) * place // gaps for place in range(gaps + 1)})
        for gaps in range(1, max(bay_count, 2))
    ]


def filled_out(bays: list[int], bay_count: int) -> list[list[int]]:
    """These bays, then with one more at a time, each as far as can be from the others."""
    layouts = [sorted(bays)]
    while free := [bay for bay in range(1, bay_count + 1) if bay not in layouts[-1]]:
        taken = layouts[-1]
        layouts.append(
            sorted([*taken, max(free, key=lambda bay: min((abs(bay - t) for t in taken), default=0))])
        )
    return layouts


RECIPE = Recipe(
    steps=(
        Pick(
            "detail", "blocks.{block}.top_bracing", "RF-3.4.2a/transverse", value='"trusses"', note=_SAFE_SIDE
        ),
        Pick(
            "position",
            "blocks.{block}.top_bracing_bays",
            "RF-3.4.2f",
            among="evenly_spread(bay_count)",
            meets=("RF-3.4.2g",),
            unless_broken=("RF-S54b/count", "RF-S55/count", "RF-S54b/members", "RF-S55/members"),
        ),
        Pick(
            "position",
            "blocks.{block}.top_bracing_bays",
            "RF-3.4.2b",
            among="evenly_spread(bay_count)",
            meets=("RF-3.4.2c",),
            unless_broken=("RF-3.4.2d",),
        ),
        Pick("position", "blocks.{block}.bottom_truss_bays", "RF-3.4.3a/ends"),
        Pick(
            "position",
            "building.longitudinal_truss_rows",
            "RF-3.4.3b",
            among="evenly_spread(len(building.spans) + 1)",
            meets=("RF-3.4.3c",),
        ),
        Pick(
            "position",
            "blocks.{block}.vertical_brace_bays",
            "RF-3.4.4a",
            among="filled_out(block.top_bracing_bays, bay_count)",
            unless_broken=_BRACE_RULES,
            supposing=(_STRONGEST_BRACE,),
        ),
        Pick(
            "position",
            "blocks.{block}.vertical_brace_bays",
            "RF-3.4.4b",
            among="evenly_spread(bay_count)",
            unless_broken=("RF-S76a/count", *_BRACE_RULES),
            supposing=(_STRONGEST_BRACE,),
        ),
        Beyond(
            "rows.{row}.sheet_loads", "RF-S57c/brace", _ROW_LOADS, when="not crane_case and not slab_case"
        ),
        Pick(
            "mark",
            "rows.{row}.vertical_brace",
            "RF-S24/seismic",
            among="brace_marks",
            unless_broken=("RF-S24/wind",),
        ),
        Pick("mark", "rows.{row}.strut", "RF-S22", among="strut_marks", meets=("RF-S23a/row",)),
        Pick("mark", "rows.{row}.top_strut", "RF-S76a/top-strut", among="strut_marks"),
        Beyond("rows.{row}.post", "RF-3.3.5/post", _POSTS),
        Pick("position", "rows.{row}.posts", "RF-S76b/count"),
        Pick("mark", "rows.{row}.end_post", "RF-S76b/ends"),
        Pick("detail", "bottom_truss.extra_diagonal", "RF-S57b", among="[False, True]"),
        Pick(
            "mark",
            "bottom_truss.members.{end_member}.mark",
            "RF-S57a/marks",
            among="[each for each in keys(kb.struts) if kb.struts[each].length == needed_length]",
            supposing=(
                Pick(
                    "mark",
                    "bottom_truss.members.{end_member}.wind_mark",
                    "RF-S57a/marks",
                    value="end_member.mark",
                ),
            ),
            note=_FOR_WIND,
        ),
        Beyond("bottom_truss.members.{end_member}.wind_mark", "RF-S57a/marks", _ISSUE_1),
        Beyond("bottom_chords", "RF-S56b/listed", _ISSUE_1),
        Beyond("top_trusses", "RF-J2", _TRUSS_RANGE),
        Pick("detail", "top_trusses.{span}.gusset", "RF-J1", when="given(top_trusses)"),
        Pick("detail", "building.slab_length", "RF-3.2.6a"),
        Pick("detail", "details.brace_joints", "RF-3.4.8"),
        Pick("detail", "details.top_chords_welded_to_posts", "RF-J3"),
        Pick("detail", "details.top_struts_and_ties", "RF-3.4.2a/struts"),
        Pick("detail", "details.bottom_struts_and_ties", "RF-3.4.3a/struts"),
        Pick("detail", "details.top_joint_force", "RF-S23b/top"),
        Pick("detail", "details.bottom_joints_for_capacity", "RF-S23b/bottom"),
        Pick("detail", "details.deck_fixed_in_every_corrugation", "RF-3.2.4a"),
        Pick("detail", "details.braking_beams", "RF-3.4.5"),
        Pick("detail", "details.column_head_embeds", "RF-6.8"),
        Pick("detail", "details.offcut_flange", "RF-J2"),
    ),
    loads=("RF-S54b/loads", "RF-S55/loads", "RF-S57c/row"),
    calculations=(evenly_spread, filled_out),
)
