"""Counts the steel pieces of a design, and weighs those whose weight survives."""

from collections import Counter
from dataclasses import dataclass

from normcheck.expressions.calculations import TableReader, require
from normcheck.facts.fields import Mass
from normcheck.quantities.marks import Mark
from normcheck.series.ke_01_56.facts import Row
from normcheck.series.ke_01_56.marks import read_brace


@dataclass(frozen=True)
class RowPieces:
    counts: Counter[Mark]
    braced_columns: int


@dataclass(frozen=True)
class Piece:
    piece: Mark
    quantity: int
    unit_mass: Mass | None
    mass: Mass | None


@dataclass(frozen=True)
class TakeOff:
    pieces: list[Piece]
    known_mass: Mass
    unweighed: list[Mark]
    braced_columns: int


def pieces_of_a_row(
    row: Row, rows: int, bays: int, braced_bays: list[int], has_struts: bool, has_connectors: bool
) -> RowPieces:
    braced, ends = set(braced_bays), {1, bays}
    wanted = {"upper_brace": len(braced), "lower_brace": len(braced)}
    if has_struts:
        wanted |= {"strut": bays - len(braced | ends), "end_strut": len(ends - braced)}
    if has_connectors:
        wanted["connector"] = bays + 1
    require(row, *wanted)
    counts: Counter[Mark] = Counter()
    for name, count in wanted.items():
        counts[read_brace(getattr(row, name)).brace_mark] += rows * count
    return RowPieces(counts, rows * len(braced | {bay + 1 for bay in braced}))


def steel_take_off(rows: list[RowPieces], masses: TableReader) -> TakeOff:
    pieces = []
    for mark, quantity in sum((row.counts for row in rows), Counter[Mark]()).items():
        one = masses.get(mark) if masses.has(mark) else None
        pieces.append(Piece(mark, quantity, one, None if one is None else one * quantity))
    return TakeOff(
        pieces=pieces,
        known_mass=sum(piece.mass or 0.0 for piece in pieces),
        unweighed=[piece.piece for piece in pieces if piece.mass is None],
        braced_columns=sum(row.braced_columns for row in rows),
    )
