// What the fixtures of the rules on results cannot show: their fixes, and that one slip is one finding.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fixed, linesOf, lint } from '../support/rules.ts';

const LOAD = 'async def load() -> str:\n    return "a"\n';
const inCoroutine = (line) => `${LOAD}async def f():\n    ${line}\n`;

/** Pairs of before and after. A source on its own is offered no fix. */
const FIXES = {
  FG604: [
    [inCoroutine('load()'), inCoroutine('await load()')],
    [inCoroutine('return load()[0]'), inCoroutine('return (await load())[0]')],
    [inCoroutine('return await load()[0]'), inCoroutine('return (await load())[0]')],
    [inCoroutine('a = load(); print(a + "b")'), inCoroutine('a = await load(); print(a + "b")')],
    [inCoroutine('return all(load() for _ in "ab")')],
    [`${LOAD}def f():\n    load()\n`],
  ],
  FG208: [
    ['import time\nprint(time.time > 1)\n', 'import time\nprint(time.time() > 1)\n'],
    ['import os\nif os.path.exists:\n    pass\n'],
  ],
  FG106: [
    ['a = " "\na.strip()\n', 'a = " "\na = a.strip()\n'],
    [
      'class A:\n    def __len__(self):\n        len(self.a)\n',
      'class A:\n    def __len__(self):\n        return len(self.a)\n',
    ],
    ['def f(a: str):\n    a.strip()\n'],
    ['import dataclasses\ndataclasses.replace(a, b=1)\n'],
  ],
  FG307: [
    ['a = (b for b in c)\nprint(min(a), max(a))\n', 'a = [b for b in c]\nprint(min(a), max(a))\n'],
    [
      'def f(a):\n    print(min(a), max(a))\nf(b for b in c)\n',
      'def f(a):\n    print(min(a), max(a))\nf([b for b in c])\n',
    ],
    ['assert (b > 0 for b in c)\n'],
  ],
  FG107: [['a = [1]\na = a.sort()\n', 'a = [1]\na.sort()\n'], ['a = [1]\nb = a.sort()\n']],
  PLW0133: [
    ['ValueError("a")\n', 'raise ValueError("a")\n'],
    ['def f():\n    return NotImplementedError()\n', 'def f():\n    raise NotImplementedError()\n'],
  ],
  ASYNC251: [
    [
      'import time\nimport trio\nasync def f():\n    time.sleep(1)\n',
      'import time\nimport trio\nasync def f():\n    await trio.sleep(1)\n',
    ],
  ],
  FG213: [['print((a - b).seconds)\n', 'print((a - b).total_seconds())\n']],
  F632: [['A = "a b"\nprint(input() is A)\n', 'A = "a b"\nprint(input() == A)\n']],
};

for (const [code, pairs] of Object.entries(FIXES)) {
  test(`the fix of ${code}`, async () => {
    for (const [before, after] of pairs) {
      const findings = await lint(before, code);
      assert.ok(findings.length > 0, before);
      for (const { fix } of findings) assert.equal(fix?.safe, after === undefined ? undefined : false, before);
      if (after === undefined) continue;
      assert.equal(await fixed(before, code), after);
      assert.deepEqual(await linesOf(after, code), []);
    }
  });
}

test('a slip that several rules can see is reported once', async () => {
  const source = `${LOAD}def greet(name: str):
    print(name)
async def f() -> str:
    greet(load())
    print(load().strip())
    print(greet("a").size)
    return load()
`;
  const findings = await lint(source, ['FG604', 'FG104', 'FG107', 'FG206', 'FG207', 'FG803']);
  assert.deepEqual(
    findings.map(({ line, code }) => `${line} ${code}`),
    ['6 FG604', '7 FG604', '8 FG104', '9 FG604'],
  );
});
