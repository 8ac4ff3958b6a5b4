"""Follows docs/extending.md in a copy of the tree."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def test_the_guide_gives_a_working_series(tmp_path):
    for folder in ("engine", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    guide = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8")
    files = re.findall(r"^`(\S+)`\n\n```\w+\n(.*?)```", guide, re.DOTALL | re.MULTILINE)
    assert len(files) == 6
    for name, content in files:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")

    def normcheck(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "engine"), "PYTHONUTF8": "1"}
        command = [sys.executable, "-m", "normcheck", *arguments, "--lang", "en"]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")

    checked = normcheck("check", "rules/t-1/examples/t-1-house.yaml")
    assert (checked.returncode, checked.stderr) == (1, "")
    assert "a ≥ a_min: 200 mm < 250 mm" in checked.stdout
    assert normcheck("audit", "t-1").returncode == 3, "a series without cases is not yet audited"
