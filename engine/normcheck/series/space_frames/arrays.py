"""Array types, and the layers that bars belong to."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

LAYERS = ("top", "bottom", "braces")
TOP, BOTTOM, BRACES = range(3)
SAME_PLACE = 1e-3
"""Points within a millimetre are one, as drawings give no finer."""
