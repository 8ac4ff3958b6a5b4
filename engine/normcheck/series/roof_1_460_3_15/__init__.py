"""1.460.3-15 вып. 3с: steel truss roofs of one-storey buildings at seismicity 7, 8 and 9."""

from normcheck.rulebase.rules import Series
from normcheck.series.roof_1_460_3_15.drawing import draw
from normcheck.series.roof_1_460_3_15.end_truss import end_truss_forces
from normcheck.series.roof_1_460_3_15.facts import RoofDesign
from normcheck.series.roof_1_460_3_15.layout import gaps_between, lantern_extent, row_share, truss_members
from normcheck.series.roof_1_460_3_15.limits import beyond_the_series, trusses_needed
from normcheck.series.roof_1_460_3_15.load_paths import braces_gathered, busiest_post, strut_overflow
from normcheck.series.roof_1_460_3_15.selection import RECIPE
from normcheck.series.roof_1_460_3_15.top_truss import unit_beam

SERIES = Series(
    design=RoofDesign,
    calculations=(
        beyond_the_series,
        braces_gathered,
        busiest_post,
        end_truss_forces,
        gaps_between,
        lantern_extent,
        row_share,
        strut_overflow,
        truss_members,
        trusses_needed,
        unit_beam,
    ),
    draw=draw,
    select=RECIPE,
)
