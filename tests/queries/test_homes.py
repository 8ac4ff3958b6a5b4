"""A reader of one rule file can find where its foreign names come from."""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

from normcheck.cli.app import app
from normcheck.errors import ProductFault
from normcheck.folders import data_folder
from toy_series import REMEDY, load

RULES = data_folder("rules") / "ke-01-56"


def explained(*arguments, status=0):
    done = CliRunner().invoke(app, ["explain", *map(str, arguments), "--format=json", "--lang=en"])
    assert done.exit_code == status, done.output
    return done.output if status else json.loads(done.stdout)["names"]


def line_at(place):
    file, _, line = place.rpartition(":")
    return Path(file).read_text("utf-8").splitlines()[int(line) - 1].strip()


def test_a_fact_has_its_line_its_rule_and_its_readers():
    (home,) = explained("panel_load", "--series", "ke-01-56")
    assert (home["kind"], home["rule"], home["subjects"]) == ("fact", "KE-S3", ["row"])
    assert line_at(home["place"]).startswith("panel_load:")
    assert "KE-S5a" in [reader["rule"] for reader in home["readers"]]


def test_a_file_lists_what_it_borrows_and_nothing_of_its_own():
    names = explained(RULES / "braces.yaml")
    assert {"panel_load", "row", "tier"} <= {home["name"] for home in names}
    assert all(
        home["name"] in line_at(home["place"]) and "braces.yaml" not in home["place"] for home in names
    )


def test_what_is_neither_a_provision_nor_a_name_is_refused():
    assert "unknown provision" in explained("no_such_fact", status=2)
    assert "not a rule file" in explained(RULES / "cases" / "braces.yaml", status=2)


@pytest.mark.parametrize(
    ("reader", "cause"),
    [
        ("for: post, require: tallnes > 0*m", "did you mean “tallness”"),
        ("require: tallness > 0*m", "is derived for each post"),
        ("for: post, let: {tallness: post.height}, require: post.height > 0*m", "already taken"),
        ("for: post, derive: {tallness: post.height}, require: post.height > 0*m", "already derived"),
    ],
)
def test_a_load_error_names_the_home_of_the_fact(tmp_path, reader, cause):
    rules = f"- {{for: post, derive: {{tallness: post.height}}}}\n- {{provision: T-1, {reader}, {REMEDY}}}"
    with pytest.raises(ProductFault, match=rf"\.yaml:2: .*{cause}.*\.yaml:1\b"):
        load(tmp_path, rules)
