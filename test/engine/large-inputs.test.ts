import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../support/analysis.ts';
import { Folder } from '../support/repository.ts';

test('a file of more functions than are remembered gets the findings of each', async () => {
  const lines = [
    'def pick(flag, row=None):',
    '    unused = 1',
    '    if flag:',
    '        found = 1',
    '    if row is None:',
    '        print(row.name)',
    '    return found, later',
    '    later = 1',
  ];
  const codes = async (count) => {
    const text = Array.from(
      { length: count },
      (_, index) => `${lines.join('\n').replace('pick', `pick_${index}`)}\n`,
    ).join('');
    return (await check(text, 'F,FG')).diagnostics.map(({ line, code }) => `${line % lines.length} ${code}`);
  };
  const one = await codes(1);
  assert.ok(one.length >= 3, one.join());
  assert.deepEqual(await codes(2200), Array.from({ length: 2200 }, () => one).flat());
});

test('each name of a `del` that repeats it points to the one before', async () => {
  const { diagnostics } = await check('def f(x):\n    del x, x, x\n', 'F821');
  const places = diagnostics.map(({ at, related }) => [at.start, related[0].start]);
  assert.deepEqual(places, [
    [21, 18],
    [24, 21],
  ]);
});

test('a project too large to be held at once is checked across its files to the end', () => {
  const padding = `# ${'x'.repeat(1024 * 1024)}\n`;
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
  const folder = new Folder().write({ 'base.py': 'class Base:\n    def run(self):\n        pass\n' });
  for (const n of numbers) {
    folder.write({
      [`m${n}.py`]: `from base import Base\n\n\nclass Job(Base):\n    pass\n${padding}`,
      [`m${n}_user.py`]: `from m${n} import Job\n\n\ndef use():\n    Job().run(1)\n`,
    });
  }
  assert.deepEqual(
    folder.check(['--all']).brief,
    numbers.map((n) => `m${n}_user.py:5 FG205 existing`),
  );
});
