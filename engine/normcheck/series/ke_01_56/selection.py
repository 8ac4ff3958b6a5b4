"""What `select` fills in."""

from normcheck.expressions.calculations import TableReader
from normcheck.quantities.marks import Mark
from normcheck.rulebase.recipe import Beyond, Pick, Recipe
from normcheck.text import Text

_ISSUE_1 = Text(
    "the column key is in issue I, which we do not hold; take the mark from it for the wind region in "
    "key_wind_region, and run select again for the columns",
    "ключ колонн находится в выпуске I, которого у нас нет; возьмите марку из него для ветрового района "
    "key_wind_region и повторите подбор",
)
_SNOW = Text(
    "snow is a fact of the site; table 1 gives only the most that the series allows",
    "снеговая нагрузка определяется площадкой; в табл. 1 дан лишь её предел",
)
_AS_DRAWN = Text("sections as drawn", "сечения по чертежам")
# Once a mark has been read from some key, only the designer knows from which.
_KEY_UNREAD = "not given(row.key_mark)"
_FAMILY = "kb.strut_family[site.seismicity, building.rafter_step, building.height]"


def weakest_first(struts: list[Mark], capacities: TableReader) -> list[Mark]:
    return sorted(struts, key=capacities.get)


RECIPE = Recipe(
    steps=(
        Pick("load", "loads.roof", "KE-8b/roof"),
        Pick("load", "loads.tracks", "KE-8b/tracks"),
        Pick("load", "loads.crane_beam", "KE-8b/crane-beam"),
        Pick("load", "loads.walls", "KE-9a"),
        Beyond("loads.snow", "KE-8b/snow", _SNOW),
        Pick("detail", "building.rafters", "KE-9b/rafters"),
        Pick(
            "position",
            "blocks.{block}.braced_bays.{row}",
            "KE-S6a/middle",
            value="[middle_bays[i] for i in counting(1, min(len(middle_bays), "
            "kb.braces_in_a_panel[building.rafter_step, key(row)]))]",
        ),
        Beyond("rows.{row}.key_mark", "KE-5/ordinary", _ISSUE_1),
        Pick("mark", "rows.{row}.key_wind_region", "KE-3/region", when=_KEY_UNREAD),
        Pick("mark", "rows.{row}.key_wind_region", "KE-3a", when=_KEY_UNREAD),
        Pick("mark", "rows.{row}.column", "KE-3/mark", value="keyed_column"),
        Pick("mark", "rows.{row}.column", "KE-3b", value="required_column"),
        Pick("mark", "rows.{row}.braced_column", "KE-5/braced"),
        Pick("mark", "rows.{row}.embeds", "KE-20"),
        Pick("mark", "rows.{row}.{tier}_brace", "KE-6a", value="keyed"),
        Pick(
            "mark",
            "rows.{row}.strut",
            "KE-6e",
            among=f"[keyed] + weakest_first({_FAMILY}, kb.strut_capacity)",
            unless_broken=("KE-S5b", "KE-S5d"),
        ),
        Pick("mark", "rows.{row}.end_strut", "KE-S5c"),
        Pick("mark", "rows.{row}.connector", "KE-6f/mark"),
        Pick("detail", "details.struts_in_every_bay", "KE-S6a/struts"),
        Pick("detail", "details.brace_joints", "KE-S7/welded"),
        Pick("detail", "details.electrode", "KE-S7/electrode"),
        Pick("detail", "details.erection_weld", "KE-S7/erection-weld"),
        Pick("detail", "details.connector_weld", "KE-S7/connector-weld"),
        Pick("detail", "details.weld_change_stated", "KE-6c/stated"),
        Pick("detail", "details.brace_section_increase", "KE-22", value="0", note=_AS_DRAWN),
        Pick("detail", "details.bars_spliced_in_one_section", "KE-25"),
        *(
            Pick("load", f"foundations.{{row}}.{direction}.{force}", rule)
            for direction, rule in (("longitudinal", "KE-S4a/used"), ("transverse", "KE-16a/used"))
            for force in ("horizontal", "vertical", "moment")
        ),
    ),
    loads=("KE-S2a", "KE-S3", "KE-S4a/loads"),
    calculations=(weakest_first,),
)
