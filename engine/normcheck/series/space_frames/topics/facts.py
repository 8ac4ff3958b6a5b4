"""The sections that switch the optional topics on."""

from normcheck.series.space_frames.facts import SpaceFrameDesign


class TopicsDesign(SpaceFrameDesign):
    pass
