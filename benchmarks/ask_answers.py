"""How often `ask` answers rightly, wrongly or not at all, and refuses questions from outside the documents.

    python benchmarks/ask_answers.py [SET ...] [--misses] [--all]

The sets are in benchmarks/ask_cases/. A line is `EXPECTED | PROVISIONS | QUESTION`. Expected is `complies`, `breaks`,
`depends`, `= FIGURE` for a figure that the answer must give, `none` where no yes or no may be given, or `outside`.
An answer is right with the expected outcome and one of the provisions, and wrong if it is any other yes or no.
Questions and labels are model-labelled.
"""

import sys
from collections import Counter
from pathlib import Path

from normcheck import ask
from normcheck.queries.ask import Results, language_of

SETS = Path(__file__).parent / "ask_cases"


def graded(expected: str, provisions: set[str], found: Results) -> str:
    reply = found.answer
    is_firm = reply is not None and reply.outcome != "depends"
    if expected == "outside":
        return "wrong" if is_firm else "outside, listed" if found.results else "outside, refused"
    if expected == "none":
        return "wrong" if is_firm else "trap, held back"
    if reply is None:
        return "unanswered"
    is_cited = any(provisions.intersection(each.provisions) for each in reply.by_series)
    if expected.startswith("="):
        return "wrong" if is_firm else "right" if is_cited and expected[2:] in reply.text else "unanswered"
    if reply.outcome == expected:
        return "right" if is_cited else "right, by another clause"
    return "wrong" if is_firm else "unanswered"


def measure(name: str, flags: list[str]) -> None:
    counts = Counter[str]()
    for line in (SETS / f"{name}.txt").read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        expected, provisions, question = (part.strip() for part in line.split("|"))
        found = ask(question, lang=language_of(question) or "en")
        counts[grade := graded(expected, set(provisions.split()), found)] += 1
        is_miss = grade not in ("right", "outside, refused", "trap, held back")
        if "--all" in flags or (is_miss and "--misses" in flags):
            print(f"{grade}: {line}")
            for each in found.answer.by_series if found.answer else ():
                print(f"    {each.text}\n      {each.understood}")
    print(f"{name}: " + "; ".join(f"{grade} {count}" for grade, count in sorted(counts.items())))


if __name__ == "__main__":
    names = [argument for argument in sys.argv[1:] if not argument.startswith("-")]
    for each in names or sorted(path.stem for path in SETS.glob("*.txt")):
        measure(each, sys.argv)
