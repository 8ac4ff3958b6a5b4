"""The tables, held against their own redundancy."""

import math

from normcheck.knowledge.redundancy import Comparisons, Tables, near, redundancy


@redundancy("bolt areas follow from their geometry", "площади болтов следуют из их размеров")
def bolt_areas(kb: Tables) -> Comparisons:
    for cell in kb["area_at_pin"].cells():
        (d,) = cell.key
        yield d, near(cell.value, math.pi * d**2 / 4 - 0.004 * d, margin=1.1e-6)
        stressed = d - 0.9382 * kb.value("thread", d, field="pitch")
        yield d, near(kb.value("thread", d, field="net"), math.pi * stressed**2 / 4, 0.003)
