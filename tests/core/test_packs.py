import shutil

import pytest

from harness import example
from normcheck import InputError, check, render
from normcheck.folders import data_folder

PACK = data_folder("examples") / "pack"
DESIGN = example("ke-01-56-warehouse.yaml")


def test_a_pack_adds_findings_under_its_own_name():
    plain, packed = check(DESIGN), check(DESIGN, packs=[PACK])
    added = [finding for finding in packed.findings if finding.provision == "OF-1"]
    # Against 0.75 of 48, 25 or 29, 48, and 58 or 50 tf stand loads of 20.2 and 38.0 tf.
    assert [finding.status for finding in added] == ["pass", "undecided", "warning", "undecided"]
    assert {finding.citation.document for finding in added} == {"Office standard 1"}
    assert packed.findings[: -len(added)] == plain.findings
    assert packed.kb_version != plain.kb_version
    assert "own rules</td><td>Office standard 1" in render(packed, "html")
    assert check(DESIGN) == plain


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        ("rules/ke-01-56/braces.yaml", "panel_load <=", "panel_lod <=", r"braces\.yaml:6: .*unknown name"),
        ("rules/ke-01-56/braces.yaml", "OF-1", "KE-S5a\n  name: office", "one of the pack's own clauses"),
        ("rules/ke-01-56/braces.yaml", "OF-1", "KE-S5a", "already defined"),
        ("kb/ke-01-56/limits.yaml", "usable_share", "longest_block", "cannot replace longest_block"),
        ("kb/ke-01-56/clauses.yaml", "OF-1", "KE-4", "cannot replace KE-4"),
        ("pack.yaml", "format: 1", "format: 2", "format"),
    ],
)
def test_a_faulty_pack_is_bad_input(tmp_path, file, old, new, cause):
    path = shutil.copytree(PACK, tmp_path / "pack") / file
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=cause):
        check(DESIGN, packs=[tmp_path / "pack"])


def test_rules_that_would_not_be_loaded_are_refused(tmp_path):
    with pytest.raises(InputError, match="a pack is a folder with"):
        check(DESIGN, packs=[tmp_path])
    (shutil.copytree(PACK, tmp_path / "pack") / "rules" / "ke-0156").mkdir()
    with pytest.raises(InputError, match="ke-0156"):
        check(DESIGN, packs=[tmp_path / "pack"])
