"""ИИС20-1: precast frames of multi-storey industrial buildings at seismicity 7 to 9."""

from normcheck.rulebase.rules import Series
from normcheck.series.iis20_1 import footings, marks, scheme, seismic
from normcheck.series.iis20_1.drawing import draw
from normcheck.series.iis20_1.facts import FramesDesign
from normcheck.series.iis20_1.frame_model import shortened_storey, transverse_frame
from normcheck.series.iis20_1.selection import RECIPE
from normcheck.series.iis20_1.steel import accepted_grades, comparable_grade

SERIES = Series(
    design=FramesDesign,
    calculations=(
        accepted_grades,
        comparable_grade,
        footings.at_end_wall,
        footings.combination_groups,
        footings.largest_force,
        footings.largest_moment,
        footings.least_axial_force,
        footings.scaled,
        footings.survives,
        footings.tabulated_forces,
        marks.beams_of,
        marks.catalogue_mark,
        marks.columns_of,
        marks.comparable_beam,
        marks.comparable_mark,
        marks.has_denominator,
        marks.is_well_formed,
        marks.type_size,
        marks.variant_of,
        scheme.beam_levels,
        scheme.beam_spans,
        scheme.column_rows,
        scheme.equal_upper_storeys,
        seismic.base_forces,
        seismic.frame_vibration,
        seismic.modal_response,
        seismic.storey_vibration,
        seismic.top_sway,
        shortened_storey,
        transverse_frame,
    ),
    draw=draw,
    select=RECIPE,
)
