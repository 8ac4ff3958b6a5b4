"""This series' inputs, as a model shows them."""

from normcheck.series.space_frames.from_model.drafting import tell
from normcheck.series.space_frames.from_model.holding import hold

__all__ = ["hold", "tell"]
