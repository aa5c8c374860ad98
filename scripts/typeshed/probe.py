"""Writes, as JSON, the public names and keyword parameters of this interpreter's standard library, or of the given modules."""

from __future__ import annotations

import dis
import enum
import functools
import importlib
import inspect
import json
import pkgutil
import re
import sys
import sysconfig
import warnings
from collections.abc import Iterator
from pathlib import Path
from types import FunctionType

NOT_LIBRARY = re.compile(r"(^|\.)(tests?|idle_test|__main__)($|\.)|^(_+(test|xx|sysconfig[a-z]|p?hello|ctypes_test)|xx|site.+)")
# Importing one of these prints, opens a window or starts a program.
NOT_IMPORTED = re.compile(r"(antigravity|this|idlelib|turtledemo)($|\.)")


def module_names(folders: list[str], prefix: str = "") -> Iterator[str]:
    for found in pkgutil.iter_modules(folders, prefix):
        if NOT_LIBRARY.search(found.name):
            continue
        yield found.name
        if found.ispkg:
            folder = Path(found.module_finder.path, found.name.rpartition(".")[2])
            yield from module_names([str(folder)], found.name + ".")


def is_public(name: str) -> bool:
    return name.isidentifier() and not name.startswith("_")


def keywords(function: object) -> dict[str, int | None]:
    """The position of each parameter that can be named, or None where it must be."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError, AttributeError, NameError):
        return {}
    return {
        each.name: index if each.kind is each.POSITIONAL_OR_KEYWORD else None
        for index, each in enumerate(parameters)
        if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY) and is_public(each.name)
    }


def loads_self(step: dis.Instruction) -> bool:
    return (step.argval[-1:] if isinstance(step.argval, tuple) else (step.argval,)) == ("self",)


@functools.lru_cache(maxsize=None)
def stored_on_self(method: FunctionType) -> list[str]:
    steps = [step for step in dis.get_instructions(method) if step.opname != "EXTENDED_ARG"]
    return [store.argval for load, store in zip(steps, steps[1:]) if store.opname == "STORE_ATTR" and loads_self(load)]


@functools.lru_cache(maxsize=None)
def describe_class(cls: type) -> dict[str, object]:
    if issubclass(cls, enum.Enum):
        return {"members": {name: {} for name in cls.__members__ if is_public(name)}}
    members: dict[str, dict[str, object]] = {}
    for owner in reversed(cls.__mro__):
        for name, value in vars(owner).items():
            function = value.__func__ if isinstance(value, (classmethod, staticmethod)) else value
            if inspect.isfunction(function):
                members.update({key: {} for key in stored_on_self(function) if is_public(key) and key not in members})
            if is_public(name) or name in ("__init__", "__new__"):
                is_own = owner is cls and (inspect.isfunction(function) or inspect.ismethoddescriptor(function))
                members[name] = {"keywords": keywords(function)} if is_own else {}
    return {"members": members}


def describe(value: object) -> dict[str, object]:
    if isinstance(value, type):
        return describe_class(value)
    return {"keywords": keywords(value)} if inspect.isroutine(value) else {}


def describe_module(name: str) -> dict[str, object]:
    if NOT_IMPORTED.match(name):
        return {}
    try:
        module = importlib.import_module(name)
    except Exception:  # noqa: BLE001  It is for another platform, and may fail in any way here.
        return {}
    members = {key: describe(value) for key, value in list(vars(module).items()) if is_public(key)}
    return {"members": members, "exports": list(getattr(module, "__all__", []))}


def main() -> None:
    warnings.simplefilter("ignore")
    folders = [sysconfig.get_path("stdlib"), sysconfig.get_config_var("DESTSHARED")]
    listed = [*sys.builtin_module_names, *getattr(sys, "stdlib_module_names", ())]
    names = sys.argv[1:] or {*module_names(folders), *(name for name in listed if not NOT_LIBRARY.search(name))}
    builtins = dir(sys.modules["builtins"])
    json.dump({"builtins": builtins, "modules": {name: describe_module(name) for name in sorted(names)}}, sys.stdout)


main()
