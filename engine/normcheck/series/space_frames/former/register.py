"""What the present calculations need and the former ones did not take."""

from normcheck.rulebase.former import Adapters

ADAPTERS = Adapters(
    supplied={
        "angles": "kb.equal_angles",
        "i_beams": "kb.i_beams",
        "channels": "kb.channels",
        "corners": "kb.hollow_corner",
        "fixings": "kb.shortening_fixings",
        "constant_names": "keys(kb.buckling_curve)",
        "slab_model": "model",
        "slab_resistance": "resistance",
        "relief": "weight_relief",
        "stated": "[prestressing] if given(prestress) else []",
        "prestressing": "prestressing",
        "taut": "taut_envelope",
    }
)
