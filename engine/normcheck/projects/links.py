"""Finds the parts that a project's joints and supports name."""

from collections.abc import Sequence
from pathlib import PureWindowsPath

from normcheck.files.parsed import KeyPath
from normcheck.projects.model import Joint, Part, ProjectFile, Support
from normcheck.projects.site import Faults
from normcheck.quantities.marks import fold
from normcheck.text import Text

_NO_SUCH_PART = Text(
    "there is no part “{typed}”; the parts are: {known}", "части «{typed}» нет; есть части: {known}"
)
_AMBIGUOUS = Text(
    "“{typed}” may mean several parts; give them different names",
    "«{typed}» подходит к нескольким частям; дайте им разные названия",
)
_ITSELF = Text("name two different parts", "укажите две разные части")
_REPEATED = Text("these parts are already linked in this way", "такое сопряжение этих частей уже указано")
_ONE_FRAME = Text(
    "these parts stand one on the other, so no joint can part them",
    "эти части опираются одна на другую, поэтому шва между ними быть не может",
)


def links_of(
    written: ProjectFile, parts: Sequence[Part], aliases: Sequence[str | None]
) -> tuple[list[Support], list[Joint], Faults]:
    supports: list[Support] = []
    joints: list[Joint] = []
    faults: Faults = []
    names = {part: _names(part, alias) for part, alias in zip(parts, aliases, strict=True)}

    def pair(at: KeyPath, typed: dict[KeyPath, str]) -> tuple[Part, Part] | None:
        found = []
        for key, name in typed.items():
            exact = [part for part in parts if part.name == name]
            match exact or [part for part in parts if fold(name) in names[part]]:
                case [part]:
                    found.append(part)
                case []:
                    known = "; ".join(f"{part.number} — {part.name[:60]}" for part in parts)
                    faults.append(((*at, *key), _NO_SUCH_PART.format(typed=name[:60], known=known)))
                case _:
                    faults.append(((*at, *key), _AMBIGUOUS.format(typed=name[:60])))
        if len(found) == 2 and found[0] is found[1]:
            faults.append((at, _ITSELF))
        return (found[0], found[1]) if len(set(found)) == 2 else None

    for place, entry in enumerate(written.supports or ()):
        if two := pair(("supports", place), {("roof",): entry.roof, ("columns",): entry.columns}):
            if any({each.roof, each.columns} == set(two) for each in supports):
                faults.append((("supports", place), _REPEATED))
            supports.append(Support(*two))
    for place, joint in enumerate(written.joints or ()):
        if two := pair(("joints", place), {("between", n): name for n, name in enumerate(joint.between)}):
            faces = (joint.faces[0], joint.faces[1]) if joint.faces else (None, None)
            if two[1] in frame_of(two[0], supports):
                faults.append((("joints", place), _ONE_FRAME))
            new = Joint(place + 1, two, joint.width, faces)
            if any(_sides(each, supports) == _sides(new, supports) for each in joints):
                faults.append((("joints", place), _REPEATED))
            joints.append(new)
    return supports, joints, faults


def frame_of(part: Part, supports: Sequence[Support]) -> list[Part]:
    """The part and all that sway with it, because they carry it or stand on it."""
    frame = [part]
    for each in frame:
        pairs = [(s.roof, s.columns) for s in supports if each in (s.roof, s.columns)]
        frame += [other for other in dict.fromkeys(p for two in pairs for p in two) if other not in frame]
    return frame


def _sides(joint: Joint, supports: Sequence[Support]) -> set[tuple[frozenset[Part], str | None]]:
    return {
        (frozenset(frame_of(p, supports)), face) for p, face in zip(joint.parts, joint.faces, strict=True)
    }


def _names(part: Part, alias: str | None) -> set[str]:
    own = (
        part.name,
        str(part.number),
        part.submission.design.name,
        alias,
        alias and PureWindowsPath(alias).stem,
    )
    return {fold(name) for name in own if name}
