"""КЭ-01-56 вып. IV: two-leg columns of one-storey buildings at seismicity 7 and 8."""

from normcheck.rulebase.rules import Series
from normcheck.series.ke_01_56.drawing import draw
from normcheck.series.ke_01_56.facts import ColumnsDesign
from normcheck.series.ke_01_56.layout import bays_at_the_middle, equal_span, is_described, whole_bays
from normcheck.series.ke_01_56.marks import (
    column_number,
    keyed_struts,
    read_brace,
    steel_grade,
    without_index,
)
from normcheck.series.ke_01_56.seismic import transverse_estimate
from normcheck.series.ke_01_56.selection import RECIPE
from normcheck.series.ke_01_56.take_off import pieces_of_a_row, steel_take_off

SERIES = Series(
    design=ColumnsDesign,
    calculations=(
        bays_at_the_middle,
        column_number,
        equal_span,
        is_described,
        keyed_struts,
        pieces_of_a_row,
        read_brace,
        steel_grade,
        steel_take_off,
        transverse_estimate,
        whole_bays,
        without_index,
    ),
    draw=draw,
    select=RECIPE,
)
