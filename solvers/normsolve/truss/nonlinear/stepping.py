"""Raises a load in steps that end at each yield, buckle or limit and never jump an instability."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from normsolve.errors import ModelError
from normsolve.truss.arrays import Floats, peak
from normsolve.truss.assembly import Actions
from normsolve.truss.nonlinear.corrector import corrected
from normsolve.truss.nonlinear.path import Outcome, PathEnded
from normsolve.truss.nonlinear.rates import UNSTABLE, Rate, rate_with, stable_rate
from normsolve.truss.nonlinear.structure import AT_LIMIT, State, Structure

_DISTORTION_PER_STEP = 0.01
_STEPS_TO_DEFLECTION_LIMIT = 20
_ATTEMPTS = 80
# An instability is located to this share of the motion so far.
_RESOLUTION = 1e-6
_DRIFT = 0.3
_FACTOR_NOISE = 1e-8


class Stepper:
    """`state` is always the last equilibrium accepted. Steps are sized by travel: factor times speed."""

    def __init__(self, structure: Structure, deflection_limit: float, axis: int) -> None:
        self.state = structure.unloaded
        self._structure = structure
        self._deflection_limit = deflection_limit
        self._watched = slice(axis, None, structure.truss.nodes.shape[1])
        self._travelled = 0.0
        self._stride = np.inf

    @property
    def deflection(self) -> float:
        return peak(self.state.displacements[self._watched])

    def raise_load(self, actions: Actions, full: float) -> Iterator[float]:
        """Yields the factor after each step; raises `PathEnded` short of `full`."""
        factor, known = 0.0, None
        while factor < full:
            if self.deflection >= (1 - AT_LIMIT) * self._deflection_limit:
                raise PathEnded(Outcome.DEFLECTION_LIMIT, "the deflection reaches its limit")
            rate = stable_rate(self._structure, self.state, actions, known)
            remaining = full - factor
            step, known = self._advance(rate, actions, factor, remaining)
            factor = full if step == remaining else factor + step
            yield factor

    def _advance(self, rate: Rate, actions: Actions, factor: float, remaining: float) -> tuple[float, Rate]:
        """Takes the longest step that can be trusted; returns it and the rate at its end."""
        structure = self._structure
        step = min(remaining, self._step_to_limit(rate), self._longest_step(rate))
        if not np.isfinite(step):
            raise ModelError("the load reaches no capacity and no limit, so the analysis would never end")
        finest = _RESOLUTION * max(self._travelled, _RESOLUTION * step * rate.speed)
        for _ in range(_ATTEMPTS):
            is_finest = step * rate.speed <= finest
            found = corrected(structure, self.state, rate, actions, step, hold_load=step == remaining)
            if found is None and is_finest:
                break
            if found is not None:
                state, taken = found
                if (share := self._share_within_limits(state, taken, remaining)) < 1:
                    step *= share
                    continue
                ahead = self._rate_ahead(state, rate, actions)
                if ahead is None and is_finest:
                    raise PathEnded(Outcome.COLLAPSE, UNSTABLE)
                if ahead is not None and (is_finest or _is_smooth(rate, ahead, step, taken, factor)):
                    self.state = state
                    self._travelled += step * rate.speed
                    self._stride = max(self._stride, 2 * step * rate.speed)
                    return taken, ahead
            step /= 2
            self._stride = step * rate.speed or self._stride
        raise PathEnded(Outcome.NOT_CONVERGED, "no equilibrium was found, even with the smallest step")

    def _is_curved(self, rate: Rate) -> bool:
        return self._structure.large_displacements or bool(self._structure.law.shedding(rate.flow).any())

    def _rate_ahead(self, state: State, rate: Rate, actions: Actions) -> Rate | None:
        return rate_with(self._structure, state, rate.flow, actions) if self._is_curved(rate) else rate

    def _longest_step(self, rate: Rate) -> float:
        if not rate.speed:
            return np.inf
        step = self._stride / rate.speed
        if self._is_curved(rate):
            lengths = self._structure.truss.lengths
            turn = peak(self._structure.assembly.span_changes(rate.displacements) / lengths)
            strain = peak(rate.stretch[: len(lengths)] / lengths)
            sag = peak(rate.displacements[self._watched]) / self._deflection_limit
            pace = max(max(turn, strain) / _DISTORTION_PER_STEP, sag * _STEPS_TO_DEFLECTION_LIMIT)
            step = min(step, 1 / pace) if pace else step
        return step

    def _gauges(self, state: State) -> Floats:
        """Every quantity with a limit, as a share of it; linear in the forces and displacements."""
        sag = state.displacements[self._watched] / self._deflection_limit
        pull, push = state.forces / self._structure.law.tension, -state.forces / state.compression
        return np.concatenate([pull, push, sag, -sag])

    def _step_to_limit(self, rate: Rate) -> float:
        law = self._structure.law
        forces = np.where(rate.flow == 0, law.stiffness * rate.stretch, 0.0)
        now = self._gauges(self.state)
        slope = self._gauges(replace(self.state, forces=forces, displacements=rate.displacements))
        closing = (slope > 0) & (now < 1 - AT_LIMIT)
        return float(((1 - now[closing]) / slope[closing]).min(initial=np.inf))

    def _share_within_limits(self, state: State, taken: float, remaining: float) -> float:
        """The part of a step that, by interpolation, passes no limit; 1 if all of it."""
        before, after = self._gauges(self.state), self._gauges(state)
        passed = after > 1 + AT_LIMIT
        share = float(((1 - before[passed]) / (after - before)[passed]).min(initial=1.0))
        return max(min(share, remaining / taken if taken > remaining else 1.0), 0.1)


def _is_smooth(rate: Rate, ahead: Rate, predicted: float, taken: float, factor: float) -> bool:
    """A step across a snap cannot keep both its chord and its end slope near the starting slope."""
    chord_holds = abs(taken - predicted) <= _DRIFT * predicted + _FACTOR_NOISE * factor
    slope_holds = peak(ahead.displacements - rate.displacements) <= 0.5 * max(rate.speed, ahead.speed)
    return chord_holds and slope_holds
