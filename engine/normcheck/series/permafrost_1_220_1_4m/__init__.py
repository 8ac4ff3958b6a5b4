"""1.220.1-4м вып. 0-3 ч. 1: braced frames on piles in permafrost."""

from normcheck.rulebase.rules import Series
from normcheck.series.permafrost_1_220_1_4m import forces, layout, subjects, thermal, wind
from normcheck.series.permafrost_1_220_1_4m.drawing import draw
from normcheck.series.permafrost_1_220_1_4m.facts import PermafrostDesign
from normcheck.series.permafrost_1_220_1_4m.selection import RECIPE

SERIES = Series(
    design=PermafrostDesign,
    calculations=(
        forces.diaphragm_pile_forces,
        forces.graph_cases,
        forces.pile_forces,
        forces.pile_shares,
        forces.pile_spread,
        layout.cluster_piles,
        layout.columns_in_zones,
        layout.columns_of_group,
        layout.diaphragm_areas,
        layout.farthest_from_centre,
        layout.greatest_area_a_pile,
        layout.half_spread,
        layout.ordinary_columns,
        layout.outside_the_zones,
        layout.place_diaphragms,
        layout.sharing_a_frame,
        layout.tributary_areas,
        layout.ungrouped_columns,
        layout.without_a_mirror_image,
        layout.zone_sizes,
        subjects.directions,
        subjects.tiers,
        thermal.estimate_for_group,
        thermal.thermal_estimate,
        wind.cantilever,
        wind.column_sways,
        wind.column_wind_shares,
        wind.common_cluster,
        wind.common_sways,
        wind.forces_by_level,
        wind.share_among_clusters,
    ),
    draw=draw,
    select=RECIPE,
)
