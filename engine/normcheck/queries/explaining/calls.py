"""Numbers the calculations of an explanation, so that each is told once."""

from dataclasses import dataclass, field

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.walking import parts_of
from normcheck.queries.explaining.shapes import spelt


@dataclass
class Calls:
    numbers: dict[object, int] = field(default_factory=dict)
    first_numbers: dict[str, int] = field(default_factory=dict)
    """By a calculation's name, the call beside which its method is told."""
    untold: list[Calculated] = field(default_factory=list)

    def number(self, call: Calculated) -> int:
        """Calls that are written alike share one."""
        spelling = spelt([call])
        if spelling not in self.numbers:
            for inner in (
                part for part in parts_of(call) if isinstance(part, Calculated) and part is not call
            ):
                self.number(inner)
            self.numbers[spelling] = len(self.numbers) + 1
            self.first_numbers.setdefault(call.calculation.name, self.numbers[spelling])
            self.untold.append(call)
        return self.numbers[spelling]
