"""What IFC says of an element in words: its mark, profile and material."""

import re
from collections.abc import Iterator
from typing import Any

from normcheck.bim.ifc.placements import Entity
from normcheck.bim.model import Material, Profile

_MARK_PROPERTY = re.compile(
    r"(adsk_|мрк\.|rus_)?(mark|марка( ?(изделия|конструкции|элемента|типа))?|маркировка типоразмера|позиция)"
    r"|(type|assembly|cast unit|assembly/cast unit|piece) ?mark|(assembly|cast_unit)_pos",
    re.IGNORECASE,
)
_AN_ID = re.compile(r"\d+|(ID)?[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}|[\w$]{22}|.*\(\?\)", re.IGNORECASE)
_MATERIALS: dict[Material, re.Pattern[str]] = {
    "concrete": re.compile(r"concrete|beton|бетон|ж/б|^[bв]\s?\d\d([.,]5)?$|^c\d\d/\d\d", re.IGNORECASE),
    "steel": re.compile(r"steel|sta[ah]l|сталь|ст\.?\s?3|09г2с|^[sсc]\s?[2-5]\d[05]", re.IGNORECASE),
}
_PROFILES: dict[str, tuple[Any, tuple[str, ...]]] = {
    "IfcCircleHollowProfileDef": ("tube", ("Radius", "WallThickness")),
    "IfcRectangleHollowProfileDef": ("box", ("YDim", "XDim", "WallThickness")),
    "IfcLShapeProfileDef": ("angle", ("Depth", "Width", "Thickness")),
    "IfcIShapeProfileDef": ("i_beam", ("OverallDepth", "OverallWidth", "WebThickness", "FlangeThickness")),
}


def profile_of(profile: Entity, metres: float) -> Profile | None:
    if profile is None:
        return None
    name = str(profile.ProfileName or "").strip()
    if profile.is_a() not in _PROFILES:
        return Profile(name) if name else None
    shape, names = _PROFILES[profile.is_a()]
    sizes = [(getattr(profile, each) or getattr(profile, names[0])) * metres for each in names]
    sizes[0] *= 2 if shape == "tube" else 1
    return Profile(name, shape, tuple(round(size, 6) for size in sizes))


class Descriptions:
    """Relations are gone through once, since following them back from each element is slow."""

    def __init__(self, file: Any) -> None:
        self.parents: dict[int, Entity] = {}
        self.materials: dict[int, Entity] = {}
        self._types: dict[int, Entity] = {}
        self._marks: dict[int, list[str]] = {}
        self._named: dict[int, Material | None] = {}
        self._file = file
        for kind, index, attribute in (
            ("IfcRelAggregates", self.parents, "RelatingObject"),
            ("IfcRelAssociatesMaterial", self.materials, "RelatingMaterial"),
            ("IfcRelDefinesByType", self._types, "RelatingType"),
        ):
            for relation in file.by_type(kind):
                if (relating := getattr(relation, attribute)) is not None:
                    index |= {each.id(): relating for each in relation.RelatedObjects or ()}
        for owner, mark in self._mark_properties():
            self._marks.setdefault(owner.id(), []).append(mark)

    def _mark_properties(self) -> Iterator[tuple[Entity, str]]:
        for each in self._file.by_type("IfcPropertySingleValue"):
            if _MARK_PROPERTY.fullmatch(str(each.Name)) and (value := each.NominalValue) is not None:
                for group in self._file.get_inverse(each):
                    for user in self._file.get_inverse(group):
                        owners = user.RelatedObjects if user.is_a("IfcRelDefinesByProperties") else [user]
                        yield from ((owner, str(value.wrappedValue)) for owner in owners or ())

    def whole(self, element: Entity) -> Entity:
        """The assembly or element that it is a part of, if any."""
        parent = self.parents.get(element.id())
        return parent if parent is not None and parent.is_a("IfcElement") else None

    def marks(self, element: Entity) -> list[str]:
        """A shipped piece bears its assembly's mark."""
        found = []
        for owner in (self.whole(element), element):
            if owner is not None:
                kind = self._types.get(owner.id())
                found += [*self._marks.get(owner.id(), ()), getattr(owner, "Tag", None)]
                found += self._marks.get(kind.id(), ()) if kind is not None else ()
        texts = (str(each).strip() for each in found if each)
        return [text for text in texts if text and not _AN_ID.fullmatch(text)]

    def names(self, element: Entity) -> list[str]:
        owners = (self.whole(element), element, self._types.get(element.id()))
        names = [owner.Name for owner in owners if owner is not None] + [element.ObjectType]
        return [str(name) for name in names if name]

    def material(self, element: Entity) -> Material | None:
        kind = self._types.get(element.id())
        given = self.materials.get(element.id())
        given = self.materials.get(kind.id()) if given is None and kind is not None else given
        if given is None:
            return None
        if given.id() not in self._named:
            names = [str(part.Name) for part in self._file.traverse(given) if part.is_a("IfcMaterial")]
            found = {key for key, words in _MATERIALS.items() for name in names if words.search(name)}
            # Stahlbeton and сталебетон are concrete.
            is_concrete = all(map(_MATERIALS["concrete"].search, names)) and bool(names)
            self._named[given.id()] = "concrete" if is_concrete else found.pop() if len(found) == 1 else None
        return self._named[given.id()]
