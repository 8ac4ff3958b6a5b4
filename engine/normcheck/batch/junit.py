"""The results as JUnit XML, a test case a file."""

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterable
from typing import BinaryIO
from xml.etree.ElementTree import Element, SubElement, tostring

from normcheck.batch.choices import Threshold
from normcheck.batch.results import Checked, Result, Unchecked
from normcheck.batch.wording import details, headline, outcome_of
from normcheck.status import Verdict
from normcheck.text import Language, printable

_PASSED = "system-out"


def write_junit(
    results: Iterable[Result], stream: BinaryIO, language: Language, threshold: Threshold
) -> None:
    tags: Counter[str] = Counter()
    # The totals come first in the file, so the cases wait on disk.
    with tempfile.TemporaryFile() as cases:
        for result in results:
            tag = _tag(result, threshold)
            tags[tag] += 1
            cases.write(tostring(_case(result, tag, language), encoding="unicode").encode() + b"\n")
        totals = (
            f'name="normcheck" tests="{tags.total()}" failures="{tags["failure"]}" '
            f'errors="{tags["error"]}" skipped="{tags["skipped"]}"'
        )
        opening = f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites {totals}>\n<testsuite {totals}>\n'
        stream.write(opening.encode())
        cases.seek(0)
        shutil.copyfileobj(cases, stream)
    stream.write(b"</testsuite>\n</testsuites>\n")


def _tag(result: Result, threshold: Threshold) -> str:
    """A design that the threshold lets through without conforming is skipped, never shown as passed."""
    if isinstance(result, Unchecked):
        return "error"
    if result.digest.counted_as(threshold) != Verdict.PASS:
        return "failure"
    return _PASSED if result.digest.verdict == Verdict.PASS else "skipped"


def _case(result: Result, tag: str, language: Language) -> Element:
    file, verdict = printable(result.file), headline(result, language)
    series = result.digest.series if isinstance(result, Checked) else "normcheck"
    # Jenkins takes whatever stands before a dot for a Java package.
    case = Element("testcase", classname=series.replace(".", "_"), name=file, file=file)
    attributes = {} if tag == _PASSED else {"message": verdict, "type": outcome_of(result)}
    SubElement(case, tag, attributes).text = "\n".join((verdict, *details(result, language)))
    return case
