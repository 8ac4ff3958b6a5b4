"""A column on a footing bar, fixed below and pinned on top, that is pushed aside. Any consistent units."""

from normsolve.errors import ModelError


def stepped_bar_moments(
    sway: float, lengths: tuple[float, float], stiffness: tuple[float, float], *, step_moves: bool
) -> tuple[float, float]:
    """Moments at the fixed end and at the step when the top, and perhaps the step too, moves by `sway`."""
    if not all(value > 0 for value in (*lengths, *stiffness)):
        raise ModelError("lengths and stiffness must be positive")
    (lower, upper), (lower_stiffness, upper_stiffness) = lengths, stiffness
    if step_moves:
        below, above, chord = lower_stiffness / lower, upper_stiffness / upper, sway / lower
        turn = 6 * below * chord / (4 * below + 3 * above)
        return below * (6 * chord - 2 * turn), 3 * above * turn
    height = lower + upper
    force = sway / ((height**3 - upper**3) / (3 * lower_stiffness) + upper**3 / (3 * upper_stiffness))
    return force * height, force * upper
