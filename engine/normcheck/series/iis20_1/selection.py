"""What `select` fills in."""

from collections.abc import Iterator

from normcheck.rulebase.recipe import Pick, Recipe

_FOOTINGS = {"ordinary": "MF-Aa/used", "joint": "MF-Ac/joint-used", "end": "MF-Ac/end-used"}
_FORCES = ("axial", "moment_across", "moment_along", "shear_across", "shear_along")


def _indexed(mark: str) -> str:
    # While the medium is not given the marks go without /А, and MF-14b asks for it.
    return f'mark({mark}, "/А") if known(needs_denominator) and needs_denominator else {mark}'


def _beyond_the_album(place: str, rule: str) -> Iterator[Pick]:
    footing, here = f"foundations.{place}.{{row}}", f'key(footing) == "{place}"'
    for force in ("moment", "shear"):
        yield Pick(
            "load",
            f"{footing}.wind.{force}_along",
            "MF-Ab/short-block",
            value=f"short_{force}",
            meets=("MF-Ab/short-claim",),
            when=here,
        )
    yield Pick(
        "load",
        f"{footing}.{{group}}.least_axial",
        "MF-Aa/least-statics",
        value="least_by_statics",
        meets=("MF-Aa/least-claim", rule.replace("used", "least-used")),
        when=here,
    )


RECIPE = Recipe(
    steps=(
        Pick("load", "loads.floor_finish", "MF-7a/finish"),
        Pick("load", "loads.roofing", "MF-7a/roofing", value="kb.heaviest_roofing"),
        Pick("load", "loads.walls", "MF-7a/walls"),
        Pick("load", "loads.hoist", "MF-7a/hoist"),
        Pick("load", "loads.ledge_point_load", "MF-13d"),
        Pick("load", "loads.rib_hole_load", "MF-4c"),
        Pick("mark", "marks.{frame}.columns.{piece}.{row}", "MF-S2/marks", value=_indexed("wanted")),
        Pick("mark", "marks.{frame}.beams.{level}.{span}", "MF-S3/marks", value=_indexed("wanted")),
        Pick("mark", "slabs.album", "MF-1c/solid"),
        Pick("mark", "slabs.pierced_album", "MF-1c/pierced"),
        Pick("mark", "slabs.marks.{deck}.{slab}", "MF-S7/marks", value=_indexed("keyed_slabs[1]")),
        Pick("detail", "slabs.finish_thickness", "MF-9e"),
        Pick("position", "blocks.{block}.braced_bays.{row}", "MF-3g/place", value="[middle_bays[1]]"),
        Pick("mark", "erection.braces", "MF-S5/marks"),
        Pick("detail", "erection.struts_in_every_row", "MF-3g/storeys"),
        Pick("mark", "steel.steelwork", "MF-12b"),
        Pick("mark", "steel.grades.rolled", "MF-12b"),
        Pick("mark", "steel.steelwork", "MF-6a/steel", value="grades_allowed[1]"),
        Pick("mark", "steel.grades.{grade}", "MF-12a/grades", value="grades_allowed[1]"),
        Pick("mark", "steel.loops", "MF-12d", value="loop_grades[1]"),
        Pick("detail", "details.embedment", "MF-3f"),
        Pick("detail", "details.socket_grout_grade", "MF-10a"),
        Pick("detail", "details.splice_grout_grade", "MF-10a"),
        Pick("detail", "joint.width", "MF-8f/sways", value="rounded_width"),
        Pick("load", "equipment.{machine}.force", "MF-13c/force"),
        # Where our own bounds ask more than the album, they come first.
        *(pick for place, rule in _FOOTINGS.items() for pick in _beyond_the_album(place, rule)),
        *(
            Pick("load", f"foundations.{place}.{{row}}.{{group}}.{force}", rule)
            for place, rule in _FOOTINGS.items()
            for force in _FORCES
        ),
        *(
            Pick(
                "load",
                f"foundations.{place}.{{row}}.{{group}}.least_axial",
                rule.replace("used", "least-used"),
            )
            for place, rule in _FOOTINGS.items()
        ),
    ),
    loads=("MF-Aa/forces",),
)
