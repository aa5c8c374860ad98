"""Answers for IPython. Reads a JSON list of notebooks' paths, and writes for each the cells that it cannot compile."""

from __future__ import annotations

import ast
import json
import sys
import warnings
from pathlib import Path

from IPython.core.interactiveshell import InteractiveShell


def compiles(shell: InteractiveShell, source: str) -> bool:
    try:
        code = shell.transform_cell(source)
        compile(code, "cell", "exec", flags=ast.PyCF_ALLOW_TOP_LEVEL_AWAIT, dont_inherit=True)
    except SyntaxError:
        return False
    # These magics compile their body only when they run.
    header, _, body = source.lstrip().partition("\n")
    return compiles(shell, body) if header.startswith(("%%time", "%%capture")) else True


def refused_cells(shell: InteractiveShell, path: str) -> list[int]:
    cells = json.loads(Path(path).read_bytes())["cells"]
    return [
        number
        for number, cell in enumerate(cells, 1)
        if cell["cell_type"] == "code" and not compiles(shell, "".join(cell["source"]))
    ]


warnings.simplefilter("ignore")
json.dump([refused_cells(InteractiveShell.instance(), path) for path in json.load(sys.stdin)], sys.stdout)
