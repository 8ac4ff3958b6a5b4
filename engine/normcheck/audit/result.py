"""What one check of the audit comes to."""

from dataclasses import dataclass, field

from normcheck.text import Text


@dataclass
class Tally:
    title: Text
    examined: int = 0
    """None examined means that the check could not be made; it does not pass."""
    defects: list[tuple[str, Text]] = field(default_factory=list)
    note: Text | None = None

    def hold(self, holds: object, place: str, otherwise: Text) -> None:
        self.examined += 1
        if not holds:
            self.defects.append((place, otherwise))

    def beyond(self, other: "Tally") -> "Tally":
        """What was examined and found here, but not there."""
        defects = [defect for defect in self.defects if defect not in other.defects]
        return Tally(self.title, self.examined - other.examined, defects)
