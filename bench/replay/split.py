"""Splits each module under the current folder in two where it can, and puts the imports right."""

import ast
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

IMPORTS = (ast.Import, ast.ImportFrom)
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def names_read(statements: Iterable[ast.AST]) -> set[str]:
    return {node.id for statement in statements for node in ast.walk(statement) if isinstance(node, ast.Name)}


def names_bound(statements: Iterable[ast.AST]) -> Iterator[str]:
    """At the top level, so not inside a definition."""
    for node in statements:
        if isinstance(node, DEFINITIONS):
            yield node.name
        elif isinstance(node, ast.alias):
            yield node.asname or node.name.split(".")[0]
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            yield node.id
        else:
            yield from names_bound(ast.iter_child_nodes(node))


def with_names(statement: ast.stmt, keep: Callable[[str], bool]) -> str:
    """The import as a line of code with only some of its names, or nothing."""
    names = [alias for alias in statement.names if keep(*names_bound([alias]))]
    copy = type(statement)(**{**dict(ast.iter_fields(statement)), "names": names})
    return ast.unparse(copy) + "\n" if names else ""


def split(path: Path) -> bool:
    text = path.read_text(encoding="utf-8")
    try:
        body = ast.parse(text).body
    except SyntaxError:  # It is for a newer Python.
        return False
    # Whatever hides a use from `names_read` would make the new imports wrong.
    if any(mark in text for mark in ("import *", "__all__", "noqa", "TYPE_CHECKING", "# type", "global ", "globals(")):
        return False
    head, tail = body[: len(body) * 2 // 3], body[len(body) * 2 // 3 :]
    if len(tail) < 2 or not all(isinstance(node, DEFINITIONS) for node in tail):
        return False
    if set(names_bound(tail)) & (names_read(head) | set(names_bound(head))):
        return False

    imports = [node for node in head if isinstance(node, IMPORTS)]
    nodes = [node for statement in body for node in ast.walk(statement)]
    variables = {node.arg for node in nodes if isinstance(node, ast.arg)}
    variables |= {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    if variables & set(names_bound(imports)):  # A read of the variable would pass for a use of the import.
        return False
    needed, kept = names_read(tail), names_read(head)
    own = needed & set(names_bound(node for node in head if node not in imports))
    header = [
        ast.unparse(node) + "\n"
        if getattr(node, "module", None) == "__future__"
        else with_names(node, lambda name: name in needed - own)
        for node in imports
    ]
    if own:
        header.append(f"from .{path.stem} import {', '.join(sorted(own))}\n")

    lines = text.splitlines(keepends=True) if "\f" not in text else [line + "\n" for line in text.split("\n")]
    cut = head[-1].end_lineno
    path.with_name(f"{path.stem}_rest.py").write_text("".join(header + lines[cut:]), encoding="utf-8")
    del lines[cut:]
    for node in reversed(imports):
        if set(names_bound([node])) & (needed - kept - own):
            lines[node.lineno - 1 : node.end_lineno] = [with_names(node, lambda name: name not in needed - kept - own)]
    path.write_text("".join(lines), encoding="utf-8")
    return True


print(sum(split(path) for path in sorted(Path().rglob("*.py")) if path.stem != "__init__"), "modules split")
