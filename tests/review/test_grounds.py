"""The inputs that a finding is said to rest on are all those that can change it."""

import random
from functools import partial

import pytest

from harness import changed, example, inferred
from normcheck import InputError
from normcheck.api import Checker
from normcheck.facts.sections import Section, walk
from normcheck.files.parsed import dotted
from normcheck.records.grounds import Grounds
from normcheck.rulebase.catalogue import document, series_ids

CHANGES_TRIED = 10


def findings_with_inputs(design):
    checker, submission = Checker(), Checker().submitted(design)
    inference = inferred(submission)
    grounds, outcomes = Grounds(inference), {(o.rule.id, o.subject.path): o for o in inference.outcomes}
    findings = checker.worded(submission, inference, with_drawings=False).findings
    return {
        key: (
            finding.model_dump(include={"status", "working", "note", "remedy"}),
            partial(grounds.inputs, outcomes[key]),
        )
        for finding in findings
        if (key := (finding.rule, finding.subject)) in outcomes and finding.status != "not_applicable"
    }


def leaves_of(design):
    found = walk(Checker().submitted(design).design)
    return [dotted(path) for path, value in found if len(path) > 1 and not isinstance(value, Section)]


@pytest.mark.parametrize("series", series_ids())
def test_no_finding_changes_while_its_inputs_stay(series):
    design = example(document(series).example)
    before, altered = findings_with_inputs(design), 0
    leaves = leaves_of(design)
    for key in random.Random(1).sample(leaves, min(CHANGES_TRIED, len(leaves))):
        try:
            after = findings_with_inputs(changed(design, unset=[key]))
        except InputError:
            continue
        for finding in before.keys() & after.keys():
            if before[finding][0] != after[finding][0]:
                altered += 1
                assert before[finding][1]() != after[finding][1](), (key, finding)
    assert altered
