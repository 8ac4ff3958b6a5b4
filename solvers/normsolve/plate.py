"""Simply supported rectangles under a uniform load: an orthotropic plate, and a grillage of equal beams."""

from typing import NamedTuple

import numpy as np

from normsolve.errors import ModelError

_ODD = np.arange(1, 400, 2)


class Centre(NamedTuple):
    """Coefficients on the short side l: w = deflection·q·l⁴/D, M = moment·q·l², ω = frequency·√(D/m)/l²."""

    deflection: float
    short_moment: float
    long_moment: float
    frequency: float


def plate_centre(side_ratio: float, torsion: float, poisson: float) -> Centre:
    """Navier's series for D·(w,xxxx + 2·torsion·w,xxyy + w,yyyy) = q; `side_ratio` is long over short."""
    if not (side_ratio >= 1 and torsion >= 0):
        raise ModelError("the side ratio must be at least 1, and the torsion factor not negative")
    short, long = (np.pi * _ODD[:, None]) ** 2, (np.pi * _ODD[None, :] / side_ratio) ** 2
    signs = (-1.0) ** (_ODD // 2) / _ODD
    stiffness = short**2 + 2 * torsion * short * long + long**2
    waves = 16 / np.pi**2 * np.outer(signs, signs) / stiffness
    moments = (waves * (short + poisson * long)).sum(), (waves * (long + poisson * short)).sum()
    return Centre(float(waves.sum()), float(moments[0]), float(moments[1]), float(np.sqrt(stiffness[0, 0])))


def grillage_deflection(cells_x: int, cells_y: int) -> float:
    """The greatest w·EI/(q·a⁵) where the fourth differences along x and y add up to q·a⁵/EI."""
    if min(cells_x, cells_y) < 2:
        raise ModelError("a grillage needs at least two cells each way")
    shapes, fourths = [], []
    for cells in (cells_x, cells_y):
        inner = np.arange(1, cells)
        shapes.append(np.sqrt(2 / cells) * np.sin(np.pi * np.outer(inner, inner) / cells))
        fourths.append((2 * np.sin(np.pi * inner / (2 * cells))) ** 4)
    loads = np.outer(shapes[0].sum(axis=0), shapes[1].sum(axis=0))
    return float((shapes[0] @ (loads / np.add.outer(*fourths)) @ shapes[1]).max())
