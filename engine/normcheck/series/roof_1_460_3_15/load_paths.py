"""How the loads of a row's braced panels reach its posts and the column bracing."""

from itertools import combinations_with_replacement, pairwise

from normcheck.facts.fields import Force

_PANEL_POSTS = 2


def busiest_post(
    bays: list[int], bay_count: int, panel_posts: int, row_posts: int, top: Force, end_wall: Force
) -> Force:
    """The least that the most loaded post can take, when every panel may engage `panel_posts` posts in a run.

    Any run of neighbouring panels must hand its whole load to the posts within its reach, each counted once.
    """
    reach = max(panel_posts - _PANEL_POSTS, 0)

    def share(first: int, last: int) -> float:
        panels, left, right = last - first + 1, bays[first], bays[last]
        within_reach = min(right + reach, bay_count) - max(left - 1 - reach, 0) + 1
        load = panels * top + ((left == 1) + (right == bay_count)) * end_wall
        return load / min(within_reach, panels * panel_posts, row_posts)

    return max((share(*run) for run in combinations_with_replacement(range(len(bays)), 2)), default=0.0)


def strut_overflow(bays: list[int], bay_count: int, top: Force, end_wall: Force, per_post: Force) -> Force:
    """The least force in the most loaded strut, when no post takes more than `per_post`.

    What a run of panels cannot hand to the posts along it leaves by two struts, or by one at a block's end.
    """

    def overflow(first: int, last: int) -> float:
        left, right = bays[first], bays[last]
        ends = (left == 1) + (right == bay_count)
        excess = (last - first + 1) * top + ends * end_wall - (right - left + _PANEL_POSTS) * per_post
        return excess / (2 - ends) if ends < 2 else 0.0

    return max([0.0, *(overflow(*run) for run in combinations_with_replacement(range(len(bays)), 2))])


def braces_gathered(roof_bays: list[int], column_bays: list[int]) -> int:
    """The most roof braces that one line of struts must bring to a bay with column bracing."""
    if not column_bays:
        return len(roof_bays)
    beyond = sum(bay < column_bays[0] for bay in roof_bays), sum(bay > column_bays[-1] for bay in roof_bays)
    between = (sum(left < bay < right for bay in roof_bays) for left, right in pairwise(column_bays))
    return max(*beyond, *((count + 1) // 2 for count in between))
