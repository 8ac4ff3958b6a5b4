"""python -m tools.evidence [--check]"""

import argparse
import sys

from normcheck.rulebase.catalogue import rule_base, series_ids
from tools.evidence.page import PAGE, page
from tools.evidence.printed import comparisons_of


def main() -> int:
    parser = argparse.ArgumentParser(description="Writes docs/evidence.md from the product.")
    parser.add_argument("--check", action="store_true", help="write nothing; fail if the page is out of date")
    options = parser.parse_args()
    text = page({base: comparisons_of(base) for base in map(rule_base, series_ids())})
    if not options.check:
        PAGE.write_text(text, encoding="utf-8")
    elif not PAGE.exists() or PAGE.read_text(encoding="utf-8") != text:
        print("docs/evidence.md is out of date; run `make evidence`", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
