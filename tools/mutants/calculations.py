"""Lists the mutants of a series' Python calculations. Each swaps one function's code for an altered copy."""

import ast
import inspect
import sys
from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import cached_property
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any

from normcheck.rulebase.rules import RuleBase
from tools.mutants.mutations import SHIFT, Mutant, short_place

_OPERATORS: dict[type[ast.AST], type[ast.AST]] = {
    **{ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult},
    **{
        ast.Lt: ast.Gt,
        ast.Gt: ast.Lt,
        ast.LtE: ast.GtE,
        ast.GtE: ast.LtE,
        ast.Eq: ast.NotEq,
        ast.NotEq: ast.Eq,
    },
    **{ast.And: ast.Or, ast.Or: ast.And},
}
_EXTREMES = {"min": "max", "max": "min"}
_SMALLEST_FIGURE = 1e-4
"""Smaller numbers are tolerances."""


def modules_of(base: RuleBase) -> list[ModuleType]:
    package = f"normcheck.series.{base.document.package}."
    return [
        module for name, module in sorted(sys.modules.items()) if name.startswith(package) and module.__file__
    ]


def forget_results(base: RuleBase) -> None:
    """A cached result would outlive the mutant that gave it, or hide the next."""
    for module in modules_of(base):
        for member in vars(module).values():
            if hasattr(member, "cache_clear") and member.__module__ == module.__name__:
                member.cache_clear()


def calculation_mutants(base: RuleBase, lines_run: set[tuple[str, int]]) -> Iterator[Mutant]:
    """Of every function that some case enters; the rest draw, select or check tables."""
    for module in modules_of(base):
        file = module.__file__ or ""
        functions = {function.__code__.co_firstlineno: function for function in _functions_in(module, file)}
        for tree in ast.walk(ast.parse(Path(file).read_text(encoding="utf-8"))):
            if isinstance(tree, ast.FunctionDef):
                first = min([tree.lineno, *(decorator.lineno for decorator in tree.decorator_list)])
                is_entered = any(
                    (file, line) in lines_run for line in range(first, (tree.end_lineno or 0) + 1)
                )
                if is_entered and first in functions and not functions[first].__closure__:
                    yield from _of_function(base, functions[first], tree, file)


def _functions_in(holder: Any, file: str) -> Iterator[FunctionType]:
    for member in list(vars(holder).values()):
        if isinstance(member, type) and member.__module__ == getattr(holder, "__name__", None):
            yield from _functions_in(member, file)
        inner = member.func if isinstance(member, cached_property) else getattr(member, "fget", member)
        inner = inspect.unwrap(inner) if callable(inner) and not isinstance(inner, type) else inner
        if isinstance(inner, FunctionType) and inner.__code__.co_filename == file:
            yield inner


def _of_function(
    base: RuleBase, function: FunctionType, tree: ast.FunctionDef, file: str
) -> Iterator[Mutant]:
    for position, node in enumerate(_nodes(tree)):
        if not (found := _alteration(node)):
            continue
        kind, alter = found
        altered = deepcopy(tree)
        alter(target := _nodes(altered)[position])
        module = compile(ast.Module([altered], []), file, "exec")
        code = next(c for c in module.co_consts if isinstance(c, CodeType) and c.co_name == tree.name)
        yield Mutant(
            f"{function.__qualname__} | {ast.unparse(node)[:60]} | to {ast.unparse(target)[:60]}",
            kind,
            function,
            "__code__",
            code,
            frozenset({(file, str(node.lineno))}),
            short_place(f"{file}:{node.lineno}"),
            frozenset(rule.id for rule in base.rules.values() if rule.uses.calculations),
            around=lambda: forget_results(base),
        )


def _nodes(tree: ast.FunctionDef) -> list[ast.expr]:
    return [node for statement in tree.body for node in ast.walk(statement) if isinstance(node, ast.expr)]


def _alteration(node: ast.expr) -> tuple[str, Callable[[Any], None]] | None:
    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) if type(op) in _OPERATORS:
            kind = "arithmetic" if isinstance(node, ast.BinOp) else "condition"
            return kind, lambda copy: setattr(copy, "op", _OPERATORS[type(op)]())
        case ast.Compare(ops=[sign]) if type(sign) in _OPERATORS:
            return "direction", lambda copy: setattr(copy, "ops", [_OPERATORS[type(sign)]()])
        case ast.Call(func=ast.Name(id=name)) if name in _EXTREMES:
            return "direction", lambda copy: setattr(copy.func, "id", _EXTREMES[name])
        case ast.Constant(value=float(figure)) if abs(figure) >= _SMALLEST_FIGURE:
            return "figure", lambda copy: setattr(copy, "value", figure * (1 + SHIFT))
    return None
