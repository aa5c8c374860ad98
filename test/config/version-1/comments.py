# footgun: noqa: T100
# ruff: file-ignore[E711]
import csv  # noqa
import dis  # NOQA:F401
import ftplib  # noqa: E501, F401 a reason
import glob  # noqa: unused-import
import gzip  # noqa F401
import heapq  # noqa: F841
import html  # ruff: ignore[F401]

# ruff: ignore[F401]
import io

# ruff: disable[F401]
import json

# ruff: enable[F401]
import math
from os import (  # noqa: F401
    getcwd,
    sep,
)
from sys import (
    argv,  # noqa: F401
    path,
)

breakpoint()
print(print == None)
try:
    print()
except:  # noqa: E722, S110
    pass


def count() -> int:
    return "one"  # type: ignore
