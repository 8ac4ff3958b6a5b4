"""Processor time to load a clean YAML design, from its bytes to its facts.

Usage: python benchmarks/loading_speed.py. It runs against the released version too.
Each round changes every decimal a little, as values that were seen before are remembered.
"""

import re
import time
from pathlib import Path

from normcheck import InputError
from normcheck.loading.design import load_bytes

ROUNDS = 100
EXAMPLES = sorted(Path(__file__).resolve().parents[1].glob("rules/*/examples/*.yaml"))


def loads(content: bytes) -> bool:
    try:
        load_bytes(content, "d.yaml")
    except InputError:
        return False
    return True


def varied(content: bytes, number: int) -> bytes:
    return re.sub(
        rb"(?<=[ \[])\d+\.\d+(?=[ ,\]}\n])", lambda found: found[0] + b"0" * 9 + b"%03d" % number, content
    )


def main() -> None:
    designs = [content for path in EXAMPLES if loads(varied(content := path.read_bytes(), 1))]
    batch = [varied(content, number) for number in range(ROUNDS) for content in designs]
    start = time.process_time()
    for content in batch:
        load_bytes(content, "d.yaml")
    print(f"{len(designs)} examples: {1000 * (time.process_time() - start) / len(batch):.2f} ms a design")


if __name__ == "__main__":
    main()
