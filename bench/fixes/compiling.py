"""Prints the Python files under the current folder that CPython compiles, one a line."""

import warnings
from pathlib import Path

warnings.simplefilter("ignore")
for path in sorted(Path().rglob("*.py*")):
    if path.suffix not in {".py", ".pyi"}:
        continue
    try:
        compile(path.read_bytes(), str(path), "exec", dont_inherit=True)
    except (SyntaxError, ValueError, OSError):
        continue
    print(path)
