import assert from 'node:assert/strict';
import { test } from 'node:test';
import { circularImport } from '../../src/rules/environment/circular-import.ts';
import { filesOf } from '../support/examples.ts';
import { needsPython } from '../support/python.ts';
import { cyclesIn, entryOf, pythonFailures } from './support.ts';

/** Module `b` with this text, while `a` waits for it before defining `A`. */
const whilePaused = (text) => ({ 'a.py': 'import b\nA = type\n', 'b.py': `${text}\n` });

const FAILING = {
  'the bad example': filesOf(circularImport.bad),
  'three modules': {
    'a.py': 'from b import B\nA = 1\n',
    'b.py': 'from c import C\nB = 1\n',
    'c.py': 'from a import A\nC = 1\n',
  },
  'a package that imports before it defines': {
    'app/__init__.py': 'from app.views import index\ndb = object()\n',
    'app/views.py': 'from app import db\ndef index(): ...\n',
  },
  'a name taken from the package in a src layout': {
    'src/shop/__init__.py': 'from .cart import Cart\nfrom .items import Item\n',
    'src/shop/cart.py': 'from . import Item\nclass Cart: ...\n',
    'src/shop/items.py': 'class Item: ...\n',
  },
  'a package without `__init__.py`': {
    'app/models.py': 'from app.services import send\nclass User: ...\n',
    'app/services.py': 'from app.models import User\ndef send(): ...\n',
  },
  'relative imports without `__init__.py`': {
    'app/models.py': 'from .services import send\nclass User: ...\n',
    'app/services.py': 'from .models import User\ndef send(): ...\n',
  },
  'an import at the bottom, entered from the other side': {
    'a.py': 'A = 1\nfrom b import B\n',
    'b.py': 'from a import A\nB = 1\n',
  },
  'a decorator': whilePaused('import a\n@a.A\ndef f(): ...'),
  'an annotation': whilePaused('import a\ndef f(x: a.A): ...'),
  'function bodies with strings, brackets and comments at the margin': whilePaused(
    'def f():\n    x = """\nimport c\n"""\n# note\n    return g(\n        "\\"", \\\n1\n)\nclass B:\n\tdef m(self):\n\t\tpass\n\tfrom a import A',
  ),
  'a use after the last import, among plain methods': whilePaused(
    'import a\nclass B:\n    def m(self, x=None):\n        pass\n    @staticmethod\n    def n():\n        pass\n    y = a.A',
  ),
  'a default value after a star import': whilePaused('from a import *\ndef f(x=1, y=A):\n    pass'),
  'a class body': whilePaused('class B:\n    from a import A'),
  'a star import and a use': whilePaused('from a import *\nB = A'),
  'a name in `__all__`': { 'a.py': '__all__ = ["A"]\nimport b\nA = 1\n', 'b.py': 'from a import *\n' },
  'the `else` of `TYPE_CHECKING`': whilePaused(
    'from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    pass\nelse:\n    from a import A',
  ),
  'brackets, comments and continuations': whilePaused(
    '"""\nimport x\n"""\nimport os; from a \\\n  import (  # (\n    A,\n)',
  ),
};

const WORKING = {
  'a method that hides the module': whilePaused(
    'import a\nclass B:\n    def a(self):\n        pass\n    a.A = a.__call__\n    x = a.A',
  ),
  'an import in a string after the last real one': whilePaused('import os\nx = """\nfrom a import A\nclass B:\n"""'),
  'the good example': filesOf(circularImport.good),
  'names defined before the imports': { 'a.py': 'A = 1\nfrom b import B\n', 'b.py': 'B = 1\nfrom a import A\n' },
  'an application object and its views': {
    'app/__init__.py': 'app = object()\nfrom app import views\n',
    'app/views.py': 'from app import app\n',
  },
  'sibling modules taken from their package': {
    'p/__init__.py': '',
    'p/a.py': 'from . import b\n',
    'p/b.py': 'from p import a\n',
  },
  'a package that imports its modules in an order that works': {
    'p/__init__.py': 'from . import a\n',
    'p/a.py': 'A = 1\nfrom .b import B\n',
    'p/b.py': 'from .a import A\nB = 1\n',
  },
  'a module named like one of the standard library': {
    'p/__init__.py': '',
    'p/json.py': 'from p.a import A\ndumps = 1\n',
    'p/a.py': 'from json import dumps\nA = 1\n',
  },
  'a module `__getattr__`': {
    'a.py': 'def __getattr__(name): return 1\nimport b\nA = 1\n',
    'b.py': 'from a import A\n',
  },
  'a name put into `globals()`': { 'a.py': 'globals()["A"] = 1\nimport b\nA = 2\n', 'b.py': 'from a import A\n' },
  'a name set by a function': {
    'a.py': 'def setup():\n    global A\n    A = 1\nsetup()\nimport b\nA = 2\n',
    'b.py': 'from a import A\n',
  },
  'a name from a star import': { 'a.py': 'from math import *\nimport b\npi = 3\n', 'b.py': 'from a import pi\n' },
  'a handled failure': whilePaused('try:\n    from a import A\nexcept ImportError:\n    A = None'),
  'a suppressed failure': whilePaused('import contextlib\nwith contextlib.suppress(ImportError):\n    from a import A'),
  'postponed annotations': whilePaused('from __future__ import annotations\nimport a\nx: a.A\ndef f(x: a.A): ...'),
  'a quoted annotation and a lambda': whilePaused('import a\nx: "a.A" = lambda: a.A'),
  'the main guard': whilePaused('if __name__ == "__main__":\n    from a import A'),
  'an import in a string': whilePaused('TEXT = "; from a import A"\nDOC = """\nfrom a import A\n"""'),
  'a rebound alias': whilePaused('import a\nclass a:\n    A = 1\nx = a.A'),
};

const projects = Object.entries({ ...FAILING, ...WORKING });
let verdicts;
for (const [index, [title, files]] of projects.entries()) {
  test(`${title} ${title in FAILING ? 'fails' : 'works'}, as in Python`, needsPython(), async () => {
    verdicts ??= pythonFailures(projects.map(([, each]) => each));
    const entries = (await cyclesIn(files)).map(entryOf);
    assert.equal(verdicts[index].length > 0, title in FAILING);
    assert.equal(entries.length > 0, title in FAILING);
    for (const entry of entries) assert.ok(verdicts[index].includes(entry), entry);
  });
}

test('a name that is missing anyway, or a module that does not parse, is no fault of the cycle', async () => {
  assert.deepEqual(await cyclesIn(whilePaused('from a import Missing')), []);
  assert.deepEqual(await cyclesIn({ 'a.py': 'import b\nA = (\n', 'b.py': 'from a import A\n' }, { 'b.py': '' }), []);
});

test('an annotation closes no cycle in a project on Python 3.14', async () => {
  const files = whilePaused('import a\ndef f(x: a.A): ...');
  const count = async (more) => (await cyclesIn({ ...files, ...more }, { 'b.py': '' })).length;
  assert.equal(await count({ 'pyproject.toml': '[project]\nrequires-python = ">=3.11,<3.15"\n' }), 1);
  assert.equal(await count({ 'pyproject.toml': '[project]\nrequires-python = ">=3.14"\n' }), 0);
  assert.equal(await count({ '.python-version': '3.14.1\n' }), 0);
});

test('a package without `__init__.py` is found and named in any folder', async () => {
  const files = { 'api/app/a.py': 'from app.b import B\nA = 1\n', 'api/app/b.py': 'from app.a import A\nB = 1\n' };
  assert.match((await cyclesIn(files))[0].message, /cycle app\.a -> app\.b -> app\.a:/);
});

test('only the modules that an edited import can reach are read', async () => {
  const files = {
    'a.py': 'import b\nimport d\ndef f():\n    return 2\n',
    'b.py': 'import c\n',
    'c.py': '',
    'd.py': '',
  };
  const readAfter = async (old) => {
    const read = [];
    await cyclesIn(files, { 'a.py': old }, (path) => read.push(path));
    return read;
  };
  assert.deepEqual(await readAfter(files['a.py'].replace('2', '1')), []);
  assert.deepEqual(await readAfter(`LIMIT = 1\n${files['a.py']}`), []);
  assert.deepEqual(await readAfter(files['a.py'].replace('import b\n', '')), ['b.py', 'c.py']);
});

test('a ring of hundreds of modules is followed to its end', async () => {
  const count = 600;
  let read = 0;
  const chain = Array.from({ length: count }, (_, index) => [`m${index}.py`, `import m${(index + 1) % count}\n`]);
  assert.deepEqual(await cyclesIn(Object.fromEntries(chain), { 'm0.py': '' }, () => read++), []);
  assert.equal(read, count - 1);
});

test('a cycle blocks where an import of the project enters it in an order that fails', async () => {
  const oneWay = { 'a.py': 'A = 1\nfrom b import B\n', 'b.py': 'from a import A\nB = 1\n' };
  const levels = async (files) => [...new Set((await cyclesIn(files)).map(({ severity }) => severity))];
  assert.deepEqual(await levels(oneWay), ['warning']);
  assert.deepEqual(await levels({ ...oneWay, 'main.py': 'import a\nimport b\n' }), ['warning']);
  assert.deepEqual(await levels({ ...oneWay, 'main.py': 'import b\n' }), ['error']);
  assert.deepEqual(await levels({ ...oneWay, 'main.py': 'def run():\n    import b\n' }), ['error']);
  const bothWays = filesOf(circularImport.bad);
  assert.deepEqual(await levels(bothWays), ['error']);
  assert.deepEqual(await levels({ ...bothWays, 'main.py': 'if TYPE_CHECKING:\n    import orders\n' }), ['warning']);
});

test('a lazy import closes no cycle', async () => {
  assert.deepEqual(await cyclesIn(whilePaused('lazy from a import A')), []);
});

test('a root that is a package imports its modules in its own order', async () => {
  const files = { 'a.py': 'A = 1\nfrom .b import B\n', 'b.py': 'from .a import A\nB = 1\n' };
  assert.deepEqual(await cyclesIn({ ...files, '__init__.py': 'from . import a\n' }), []);
  assert.equal((await cyclesIn({ ...files, '__init__.py': 'from . import b\n' })).length, 2);
});
