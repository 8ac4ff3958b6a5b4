"""Finds each Russian text, with its English twin and its place."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("engine", "solvers", "templates", "kb", "rules", "examples")
_CYRILLIC = re.compile("[А-яЁё]")
_LATIN = re.compile("[A-Za-z]")
_NOT_TEXT = (".pyc", ".ttf", ".png")

_Place = tuple[int, int]
"""The line and the column, both from zero."""


@dataclass(frozen=True, order=True)
class Passage:
    file: str
    line: int
    russian: str
    english: str = ""
    """Empty for what has no twin: marks, search words, the names in examples, comments."""


@dataclass(frozen=True)
class _Literal:
    text: str
    start: _Place
    end: _Place


_Found = tuple[_Literal, _Literal | None]
"""A string, and its English twin if it has one."""


def passages(root: Path = ROOT) -> list[Passage]:
    paths = (path for folder in FOLDERS for path in sorted((root / folder).rglob("*")))
    return [
        passage
        for path in paths
        if path.is_file() and path.suffix not in _NOT_TEXT and not path.name.startswith(".")
        for passage in passages_in(path.read_text(encoding="utf-8"), path.relative_to(root).as_posix())
    ]


def passages_in(source: str, file: str) -> list[Passage]:
    """The strings of Python and YAML; then, so that nothing escapes, any line that still holds Russian."""
    if not _CYRILLIC.search(source):
        return []
    lines = source.split("\n")
    found: list[_Found] = []
    if file.endswith(".py"):
        found = list(_in_python(ast.parse(source), lines))
    elif file.endswith(".yaml"):
        found = list(_in_yaml(yaml.compose(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader)), set()))
    gathered = []
    for russian, english in found:
        if english or _CYRILLIC.search(russian.text):
            gathered.append(
                Passage(file, russian.start[0] + 1, russian.text, english.text if english else "")
            )
            for literal in filter(None, (russian, english)):
                _blank(lines, literal)
    rest = (Passage(file, n, line.strip()) for n, line in enumerate(lines, 1) if _CYRILLIC.search(line))
    return sorted((*gathered, *rest))


def _blank(lines: list[str], literal: _Literal) -> None:
    (first, start), (last, end) = literal.start, literal.end
    for number, line in enumerate(lines[first : last + 1], first):
        left, right = start if number == first else 0, end if number == last else len(line)
        lines[number] = line[:left] + " " * (right - left) + line[right:]


def _in_python(node: ast.AST, lines: list[str]) -> Iterator[_Found]:
    if literal := _python_string(node, lines):
        yield literal, None
        return
    paired: set[ast.AST] = set()
    for first, second in _neighbours(node):
        english, russian = _python_string(first, lines), _python_string(second, lines)
        if english and russian and first not in paired and _are_twins(english.text, russian.text):
            paired |= {first, second}
            yield russian, english
    for child in ast.iter_child_nodes(node):
        if child not in paired and not (isinstance(child, ast.keyword) and child.value in paired):
            yield from _in_python(child, lines)


def _neighbours(node: ast.AST) -> Iterator[tuple[ast.expr, ast.expr]]:
    """The English stands just before the Russian, in a call or a tuple."""
    if isinstance(node, ast.Call):
        yield from pairwise([*node.args, *(keyword.value for keyword in node.keywords)])
    elif isinstance(node, ast.Tuple):
        yield from pairwise(node.elts)


def _are_twins(english: str, russian: str) -> bool:
    """English may quote a mark or a series in Cyrillic, but has less of it than the Russian."""
    return bool(_LATIN.search(english)) and len(_CYRILLIC.findall(english)) < len(_CYRILLIC.findall(russian))


def _python_string(node: ast.AST, lines: list[str]) -> _Literal | None:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        text = node.value
    elif isinstance(node, ast.JoinedStr):
        parts = (str(p.value) if isinstance(p, ast.Constant) else ast.unparse(p) for p in node.values)
        text = "".join(parts)
    else:
        return None

    def place(line: int, byte: int) -> _Place:
        return line - 1, len(lines[line - 1].encode()[:byte].decode())

    assert node.end_lineno is not None and node.end_col_offset is not None
    return _Literal(text, place(node.lineno, node.col_offset), place(node.end_lineno, node.end_col_offset))


def _in_yaml(node: yaml.Node | None, seen: set[yaml.Node | None]) -> Iterator[_Found]:
    """`seen` keeps an anchored text from being listed again at each of its aliases."""
    if node in seen:
        return
    seen.add(node)
    if isinstance(node, yaml.ScalarNode):
        yield _yaml_string(node), None
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from _in_yaml(item, seen)
    elif isinstance(node, yaml.MappingNode):
        english, russian = (next((v for k, v in node.value if k.value == key), None) for key in ("en", "ru"))
        if isinstance(english, yaml.ScalarNode) and isinstance(russian, yaml.ScalarNode):
            seen |= {english, russian}
            yield _yaml_string(russian), _yaml_string(english)
        for pair in node.value:
            for part in pair:
                yield from _in_yaml(part, seen)


def _yaml_string(node: yaml.ScalarNode) -> _Literal:
    start, end = node.start_mark, node.end_mark
    return _Literal(node.value, (start.line, start.column), (end.line, end.column))
