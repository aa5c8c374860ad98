"""Answers for CPython. Reads a JSON list of files in base64, and writes what it makes of each."""

from __future__ import annotations

import ast
import base64
import io
import json
import re
import struct
import sys
import tokenize
import warnings

KINDS = {
    "AsyncFunctionDef": "FunctionDef",
    "AsyncFor": "For",
    "AsyncWith": "With",
    "TryStar": "Try",
    "YieldFrom": "Yield",
    "JoinedStr": "FString",
    "TemplateStr": "FString",
    "Interpolation": "FormattedValue",
    "MatchSingleton": "MatchValue",
    "TypeVar": "TypeParam",
    "TypeVarTuple": "TypeParam",
    "ParamSpec": "TypeParam",
    "keyword": "Keyword",
    "alias": "Alias",
    "arg": "Parameter",
}


class Offsets:
    """Turns CPython's lines and UTF-8 columns into UTF-16 offsets."""

    def __init__(self, text: str) -> None:
        self.lines = re.split(r"(?<=\n)|(?<=\r)(?!\n)", text)
        self.starts = [0]
        for line in self.lines:
            self.starts.append(self.starts[-1] + self.length(line))

    @staticmethod
    def length(text: str) -> int:
        return len(text.encode("utf-16-le")) // 2

    def at(self, line: int, column: int) -> int:
        text = self.lines[line - 1]
        return self.starts[line - 1] + (column if text.isascii() else self.length(text.encode()[:column].decode()))


def constant(value: object) -> tuple[str, str]:
    if isinstance(value, (str, bytes)):
        text = value if isinstance(value, str) else value.decode("latin-1")
        return "Str", text.encode("utf-16-le", "surrogatepass").hex()
    if value is None or value is ... or isinstance(value, bool):
        return "Constant", "..." if value is ... else str(value)
    number = value.imag if isinstance(value, complex) else value
    return "Num", struct.pack(">d", number).hex() if number < 2**53 else ""


def detail(node: ast.AST) -> str:
    if isinstance(node, (ast.Name, ast.Attribute)):
        return (node.id if isinstance(node, ast.Name) else node.attr) + " " + type(node.ctx).__name__.lower()
    if isinstance(node, ast.ImportFrom):
        return "." * node.level + (node.module or "")
    return node.arg if isinstance(node, ast.arg) else ""


def describe(source: bytes) -> list[str] | None:
    """One `kind start end detail` for each node that both trees have."""
    lines = io.BytesIO(re.sub(rb"\r\n?", b"\n", source))
    offsets = Offsets(source.decode(tokenize.detect_encoding(lines.readline)[0]))
    nodes = []
    hidden = set()
    for node in ast.walk(ast.parse(source)):
        kind = KINDS.get(type(node).__name__, type(node).__name__)
        if kind == "FString":
            if sys.version_info < (3, 12):
                return None  # It misplaces the nodes in f-strings.
            hidden.update(part for part in node.values if isinstance(part, ast.Constant))
        elif kind == "FormattedValue":
            hidden.add(node.format_spec)
        if node in hidden or not hasattr(node, "lineno"):
            continue
        start = offsets.at(node.lineno, node.col_offset)
        end = offsets.at(node.end_lineno, node.end_col_offset)
        extra = detail(node)
        if isinstance(node, ast.Constant):
            kind, extra = constant(node.value)
        nodes.append(f"{kind} {start} {end} {extra}")
    return nodes


def answer(source: bytes, with_tree: bool) -> dict[str, object]:
    try:
        compile(source, "file", "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError, SystemError) as error:
        return {"error": getattr(error, "msg", repr(error)), "line": getattr(error, "lineno", None)}
    return {"nodes": describe(source)} if with_tree else {}


warnings.simplefilter("ignore")
json.dump([answer(base64.b64decode(file), "--tree" in sys.argv) for file in json.load(sys.stdin)], sys.stdout)
