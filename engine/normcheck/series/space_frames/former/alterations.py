"""A former pack's list of alterations, as models and corrections of the present analysis.

The first release kept heat, prestress and the fans' load out of its model, and passed them beside it. They are now
load cases. So an adapter takes them out of the model that it is given, and puts in those that the pack passes.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from normcheck.series.space_frames.analysis.cases import Case, Level
from normcheck.series.space_frames.analysis.combinations import Alteration
from normcheck.series.space_frames.analysis.envelopes import Addition
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.topics.prestress import Prestressing
from normcheck.text import Text

_ADDED = Text("added even load", "дополнительная равномерная нагрузка")


@dataclass(frozen=True, eq=False)
class Passed(Alteration):
    """A share of heat, of prestress, or of a non-linear run that was made on some model of the same slab."""

    heat: Case | None = None
    prestressing: Prestressing | None = None
    share: float = 1

    def at_worst(self, model: Model, level: Level) -> Addition:
        return self._fitted(super().at_worst(self._nearest(model, level), level), model)

    def at_most(self, model: Model, level: Level) -> Addition:
        return self._fitted(super().at_most(self._nearest(model, level), level), model)

    def _nearest(self, model: Model, level: Level) -> Model:
        run_on = [each for each, at in self.runs if at == level]
        return next((each for each in run_on if each.structure is model.structure), run_on[0])

    def _fitted(self, addition: Addition, model: Model) -> Addition:
        """Ties come last among the results, and a run made without them adds nothing there."""

        def sized(bound: Floats) -> Floats:
            return self.share * np.pad(bound, (0, model.rows.count))[: model.rows.count]

        upper, lower = (addition.upper, addition.lower)[:: 1 if self.share >= 0 else -1]
        return Addition(addition.names, sized(upper), sized(lower))


def passed(alteration: Alteration) -> Passed:
    return alteration if isinstance(alteration, Passed) else Passed(alteration.name, alteration.runs)


def scaled(case: Case, share: float) -> Case:
    return replace(case, design=share * case.design, normative=share * case.normative)


def bare(
    model: Model, added_load: float = 0, heats: Sequence[Case] = (), prestress_share: float = 1
) -> Model:
    """With no heat and no load for the fans but these."""
    cases = [
        scaled(case, prestress_share) if case.kind == "prestress" else case
        for case in model.cases
        if case.kind not in ("heat", "fans")
    ]
    if added_load:
        even = model.even_load.applied
        cases.append(Case("F", None, _ADDED, "fans", "removable", even, added_load, added_load))
    twin = Model(model.structure, model.parts, [*cases, *heats])
    twin.while_built = model.while_built
    return twin


class Altered:
    """The design's own prestress always counts, as the fact `alterations` held it in the first release."""

    def __init__(
        self, model: Model, alterations: list[Alteration], stated: list[Prestressing], added_load: float = 0
    ) -> None:
        every = [passed(each) for each in alterations]
        heats = [scaled(each.heat, each.share) for each in every if each.heat]
        # A lesser share lies between the plain slab and the prestressed one, and both are checked.
        shares = dict.fromkeys(stated, 1.0) | {
            e.prestressing: max(e.share, 1) for e in every if e.prestressing
        }
        self.models = [bare(model, added_load, heats)]
        self.models += [bare(each.model, added_load, heats, share) for each, share in shares.items()]
        self.tensioning = [each.tensioning for each in shares]
        self.nonlinear: list[Alteration] = [each for each in every if each.runs]
