"""Linear elastic plane frames: statics and free vibration, in any consistent units."""

from normsolve.frame.loads import LoadCase, PointLoad, UniformLoad
from normsolve.frame.model import Frame
from normsolve.frame.statics import Solution, solve, solve_cases
from normsolve.frame.vibration import Modes, natural_modes
from normsolve.lumped_modes import participation

__all__ = [
    "Frame",
    "LoadCase",
    "Modes",
    "PointLoad",
    "Solution",
    "UniformLoad",
    "natural_modes",
    "participation",
    "solve",
    "solve_cases",
]
