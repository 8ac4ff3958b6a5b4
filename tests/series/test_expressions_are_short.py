"""An expression that outgrows a line no longer reads like its clause: name its parts, or make it a list."""

import pytest

from normcheck.files.reader import read_file
from normcheck.folders import data_folder
from normcheck.rulebase.loader import rule_files

LONGEST = 120


def expressions(data, key=None):
    if isinstance(data, dict):
        yield from (each for name, inner in data.items() for each in expressions(inner, name))
    elif isinstance(data, list):
        yield from (each for inner in data for each in expressions(inner, key))
    elif isinstance(data, str) and key not in ("en", "ru"):
        yield " ".join(data.split())


@pytest.mark.parametrize("folder", sorted(path.name for path in data_folder("rules").iterdir()))
def test_no_expression_outgrows_a_line(folder):
    found = [
        each
        for path in rule_files(data_folder("rules") / folder)
        for each in expressions(read_file(path).data)
    ]
    assert found
    assert [each for each in found if len(each) > LONGEST] == []
