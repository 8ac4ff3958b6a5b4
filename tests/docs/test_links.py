"""Every link, picture and path in the manual leads somewhere."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted([*ROOT.glob("README*.md"), *(ROOT / "docs").rglob("*.md")])
FOLDERS = "benchmarks|docs|engine|examples|kb|rules|solvers|templates|tests|tools"
# Its paths are those of files that the reader makes, and tests/packs/test_extending_guide.py makes them too.
TUTORIAL = ROOT / "docs" / "extending.md"
# In the CI job of an office's own repository.
NOT_OURS = {"tools/normcheck-*.whl"}

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL | re.MULTILINE)


def links(page):
    found = re.findall(r'\]\(([^)\s]+)\)|<img src="([^"]+)"', re.sub(r"`[^`\n]*`", "", prose(page)))
    return [link or picture for link, picture in found if "://" not in link]


def anchors(page):
    """As GitHub makes them from headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def resolves(link, page):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@each_page
def test_links_resolve(page):
    assert [link for link in links(page) if not resolves(link, page)] == []


@each_page
def test_paths_exist(page):
    text = page.read_text(encoding="utf-8") if page != TUTORIAL else ""
    paths = re.findall(rf"(?<=[\s`(])(?:{FOLDERS})/[\w./*<>-]*[\w/*>]", text)
    patterns = {re.sub(r"<[\w-]+>|\bSERIES\b", "*", path) for path in paths} - NOT_OURS
    assert [pattern for pattern in sorted(patterns) if not any(ROOT.glob(pattern))] == []


def test_the_readme_leads_to_every_page():
    readme = ROOT / "README.md"
    linked = {ROOT / link.partition("#")[0] for link in links(readme)}
    assert [page.name for page in PAGES if page not in linked | {readme}] == []
