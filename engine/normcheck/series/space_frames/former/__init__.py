"""What packs of earlier releases may call or read, in terms of today's calculations. See rulebase/former.py."""

# Each module enters its adapters when it is imported.
from normcheck.series.space_frames.former import checks, slab, topics  # noqa: F401
from normcheck.series.space_frames.former.register import ADAPTERS

__all__ = ["ADAPTERS"]
