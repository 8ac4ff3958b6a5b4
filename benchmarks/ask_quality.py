"""How often `ask` has a right provision among its first three.

    python benchmarks/ask_quality.py [SET ...] [--misses]

The sets are in benchmarks/ask_questions/. A line is a question and its right provisions, or `-` where
nothing should be found. Questions and labels are model-labelled.
"""

import sys
from collections import Counter
from pathlib import Path

from normcheck import ask

SETS = Path(__file__).parent / "ask_questions"


def measure(name: str, show_misses: bool) -> None:
    asked, first, top_three = Counter[str](), Counter[str](), Counter[str]()
    for line in (SETS / f"{name}.txt").read_text(encoding="utf-8").splitlines():
        if not line or line.startswith("#"):
            continue
        labels, _, question = line.partition(" | ")
        found = [result.provision for result in ask(question, limit=3).results]
        right = set(labels.split())
        if labels == "-":
            groups, is_met = ["off topic"], not found
        else:
            language = "en" if sum(map(str.isascii, question)) > len(question) / 2 else "ru"
            groups, is_met = ["all", language, labels[:2]], bool(right & set(found))
        asked.update(groups)
        top_three.update(groups * is_met)
        first.update(groups * (is_met and (not found or found[0] in right)))
        if show_misses and not is_met:
            print(f"  {labels} | {question} | {' '.join(found)}")
    for group in sorted(asked, key=str.swapcase):
        share = top_three[group] / asked[group]
        print(f"{name} {group:10} {top_three[group]}/{asked[group]} = {share:.0%}; first: {first[group]}")


if __name__ == "__main__":
    names = [argument for argument in sys.argv[1:] if not argument.startswith("-")]
    for each in names or sorted(path.stem for path in SETS.glob("*.txt")):
        measure(each, "--misses" in sys.argv)
