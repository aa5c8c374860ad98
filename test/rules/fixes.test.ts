import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fixed, linesOf, lint } from '../support/rules.ts';

/** For each rule: whether its fix is safe, and pairs of before and after. A source on its own is offered no fix. */
const FIXES = {
  E722: [
    false,
    ['try:\n    a()\nexcept :\n    b()\n', 'try:\n    a()\nexcept Exception :\n    b()\n'],
    ['Exception = 1\ntry: a()\nexcept: b()\n'],
  ],
  F632: [true, ['a is 1 or b is  not "x"\n', 'a == 1 or b != "x"\n'], ['(a is  # why\n not 1)\n']],
  E711: [false, ['if a==None or None!=b: pass\n', 'if a is None or None is not b: pass\n'], ['1 == None\n']],
  PLW0177: [
    false,
    ['"""Doc."""\nprint(a != float("nan"))\n', '"""Doc."""\nimport math\nprint(not math.isnan(a))\n'],
    ['import numpy as np\nmask = a == np.nan\n', 'import numpy as np\nmask = np.isnan(a)\n'],
    ['math = 1\nprint(a == float("nan"))\n'],
  ],
  PLE2515: [true, ['a = f"{b}\u200B"\n', 'a = f"{b}\\u200b"\n'], ['a = r"\u200B"\n']],
  RET502: [
    true,
    ['def f(a):\n    if a: return  # none\n    return 1\n', 'def f(a):\n    if a: return None  # none\n    return 1\n'],
  ],
  RET503: [
    false,
    ['def f(a):\n\tif a:\n\t\treturn 1  # one', 'def f(a):\n\tif a:\n\t\treturn 1  # one\n\treturn None'],
  ],
  B006: [
    false,
    [
      'def f(a=[]):\n  """Doc."""\n  return a\n',
      'def f(a=None):\n  """Doc."""\n  if a is None:\n    a = []\n  return a\n',
    ],
    [
      'def f(a: dict = {1: 2}): return a\n',
      'from typing import Optional\ndef f(a: Optional[dict] = None):\n    if a is None:\n        a = {1: 2}\n    return a\n',
    ],
    [
      'from __future__ import annotations\ndef f(a: list[int] = []): ...\n',
      'from __future__ import annotations\ndef f(a: list[int] | None = None): ...\n',
    ],
    ['b = 1\ndef f(b, a=[b]):\n    return a\n'],
  ],
  T100: [
    false,
    ['def f():\n    breakpoint()  # look\n    return 1\n', 'def f():\n    return 1\n'],
    ['if a:\n    breakpoint()\n', 'if a:\n    pass\n'],
    ['import os, pdb\n', 'import os\n'],
    ['import pdb\nstop = pdb.set_trace\n'],
    ['a = lambda: breakpoint()\n'],
  ],
  B023: [
    false,
    ['fs = [lambda: i + j for i, j in a]\n', 'fs = [lambda i=i, j=j: i + j for i, j in a]\n'],
    ['fs = [lambda x=(1): x + i for i in a]\n', 'fs = [lambda x=(1), i=i: x + i for i in a]\n'],
    ['fs = [lambda *a, **k: i for i in a]\n', 'fs = [lambda *a, i=i, **k: i for i in a]\n'],
    ['fs = [lambda x, /: i for i in a]\n', 'fs = [lambda x, i=i, /: i for i in a]\n'],
    [
      'for i in a:\n    def f(): return i\n    fs.append(f)\n',
      'for i in a:\n    def f(i=i): return i\n    fs.append(f)\n',
    ],
    ['for i in a:\n    fs.append(lambda: j)\n    j = i\n'],
  ],
  PLW1514: [
    false,
    ['open((a))\np.read_text()\n', 'open((a), encoding="utf-8")\np.read_text(encoding="utf-8")\n'],
    ['open(\n    a,  # why,\n)\n', 'open(\n    a, encoding="utf-8",  # why,\n)\n'],
    ['p.write_text(line for line in a)\n'],
  ],
  E401: [
    true,
    ['if a:\n    import b, c.d as e  # why\n', 'if a:\n    import b\n    import c.d as e  # why\n'],
    ['import a, b  # noqa: F401\n', 'import a  # noqa: F401\nimport b  # noqa: F401\n'],
    ['if a: import b, c\n', 'if a: import b; import c\n'],
  ],
  I001: [
    true,
    [
      '# Header\nimport shop, yaml\n# why\nimport os  # beside\nfrom a import z, B as C\nfrom a import Y\ndef f(): ...\n',
      '# Header\n# why\nimport os  # beside\n\nimport yaml\nfrom a import B as C\nfrom a import Y, z\n\nimport shop\n\n\ndef f(): ...\n',
    ],
    [
      `if a:\n\tfrom b import ${'y'.repeat(40)}, ${'x'.repeat(40)}\n`,
      `if a:\n\tfrom b import (\n\t\t${'x'.repeat(40)},\n\t\t${'y'.repeat(40)},\n\t)\n`,
    ],
    [
      'lazy from os import sep\nlazy import abc\nfrom os import path\n',
      'from os import path\nlazy import abc\nlazy from os import sep\n',
    ],
    ['import sys\nimport os', 'import os\nimport sys'],
    ['import sys; import os; print(os)\n'],
  ],
};

const OPTIONS = { firstParty: ['shop'] };

for (const [code, [safe, ...pairs]] of Object.entries(FIXES)) {
  test(`the fix of ${code}`, async () => {
    for (const pair of pairs) {
      for (const newline of ['\n', '\r\n']) {
        const [before, after] = pair.map((text) => text.replaceAll('\n', newline));
        const findings = await lint(before, code, OPTIONS);
        assert.ok(findings.length > 0, before);
        for (const { fix } of findings) assert.equal(fix?.safe, after === undefined ? undefined : safe, before);
        if (after === undefined) continue;
        assert.equal(await fixed(before, code, OPTIONS), after);
        assert.deepEqual(await linesOf(after, code, OPTIONS), []);
      }
    }
  });
}

test('sorting is unsafe where the order decides what a name means', async () => {
  for (const source of ['from b import x\nfrom a import x\n', 'from b import x\nfrom a import *\n']) {
    const [{ fix }] = await lint(source, 'I001');
    assert.equal(fix.safe, false);
  }
});

test('the import of a debugger goes once its call has gone', async () => {
  const once = await fixed('def f():\n    import pdb; pdb.set_trace()\n    return 1\n', 'T100');
  assert.equal(await fixed(once, 'T100'), 'def f():\n    return 1\n');
});

test('invisible characters are found in a file that does not parse', async () => {
  const findings = await lint('def broken(:\n    return "\u202E", "\u200B"\n', ['E999', 'PLE2502', 'PLE2515']);
  assert.deepEqual(
    findings.map(({ code }) => code),
    ['E999', 'PLE2502', 'PLE2515'],
  );
});
