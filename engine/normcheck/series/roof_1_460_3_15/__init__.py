"""1.460.3-15 вып. 3с: steel truss roofs of one-storey buildings at seismicity 7, 8 and 9."""

from normcheck.rulebase.rules import Series
from normcheck.series.roof_1_460_3_15.drawing import draw
from normcheck.series.roof_1_460_3_15.end_truss import end_truss_forces
from normcheck.series.roof_1_460_3_15.facts import RoofDesign
from normcheck.series.roof_1_460_3_15.layout import gaps_between, lantern_extent, row_share, truss_members
from normcheck.series.roof_1_460_3_15.limits import beyond_the_series, trusses_needed
from normcheck.series.roof_1_460_3_15.selection import RECIPE

SERIES = Series(
    design=RoofDesign,
    calculations=(
        beyond_the_series,
        end_truss_forces,
        gaps_between,
        lantern_extent,
        row_share,
        truss_members,
        trusses_needed,
    ),
    draw=draw,
    select=RECIPE,
)
