import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LEGACY, buggy, clean, hooked, moduleOf, throughHook } from '../support/scenes.ts';

const indented = (code) => code.replace(/^(?=.)/gm, '    ');
const USES_OS = 'import os\n\n\ndef home():\n    return os.getcwd()\n';
const TRY = 'try:\n    print(1)\nexcept:\n    print(2)\n';

const EDITS = [
  ['an edit two lines from an old finding', LEGACY, LEGACY.replace('return seen', 'return seen[:]'), []],
  ['a block deleted above old findings', LEGACY, LEGACY.replace(`${clean('count')}\n\n`, ''), []],
  ['the last use of an import removed', USES_OS, USES_OS.replace('os.getcwd()', "'.'"), ['1 F401 caused']],
  ['a used import removed', USES_OS, USES_OS.replace('import os\n', ''), ['4 F821 caused']],
  [
    'a function moved within its file',
    LEGACY,
    moduleOf(LEGACY.replace(`${buggy('remember')}\n\n`, ''), buggy('remember')),
    [],
  ],
  ['code wrapped in if', LEGACY, `if __debug__:\n${indented(LEGACY)}`, []],
  ['code wrapped in with', TRY, `with memoryview(b''):\n${indented(TRY)}`, []],
  ['a formatter', LEGACY, LEGACY.replace('(item, seen=[])', '(\n    item,\n    seen=[],\n)').replaceAll("'", '"'), []],
  ['other line endings', LEGACY, LEGACY.replaceAll('\n', '\r\n'), []],
  ['a comment on the line', LEGACY, LEGACY.replace('except:', 'except:  # Anything.'), []],
  ['a noqa comment removed', LEGACY.replace('except:', 'except:  # noqa: E722'), LEGACY, ['13 E722 introduced']],
  [
    'a twin added above an old finding',
    moduleOf(clean('a'), TRY),
    moduleOf(TRY, clean('a'), TRY),
    ['3 E722 introduced'],
  ],
  [
    'lines that look like diff headers',
    `TEXT = """\n-- a/a.py\n"""\n\n\n${LEGACY}`,
    `TEXT = """\n++ b/x\ndiff --git a/x b/x\n@@ -1 +1 @@\n\\ No newline at end of file\n"""\n\n\n${moduleOf(LEGACY, buggy('more'))}`,
    ['29 B006 introduced'],
  ],
  ['no newline at the end', buggy('a').trimEnd(), `${buggy('a')}def b(seen=[]): seen.append(1)`, ['4 B006 introduced']],
];

for (const [name, before, after, expected] of EDITS) {
  test(`${name}: ${expected.join(', ') || 'passes'}`, () => {
    assert.notEqual(before, after);
    const repository = hooked({ 'a.py': before }).stage({ 'a.py': after });
    assert.deepEqual(
      throughHook(repository),
      expected.map((finding) => `a.py:${finding}`),
    );
  });
}

test('an import added above an equal one blocks', () => {
  const before = 'import sys\nimport os\n\nprint(os, sys)\n';
  const repository = hooked({ 'a.py': before }).stage({ 'a.py': `import os\n${before}` });
  assert.deepEqual(throughHook(repository), ['a.py:3 F811 caused']);
});

test('a syntax error that shows on an untouched line blocks', () => {
  const repository = hooked({ 'a.py': 'if True:\n    print(1)\n' }).stage({ 'a.py': '    print(1)\n' });
  assert.deepEqual(throughHook(repository), ['a.py:1 E999 caused']);
});

test('a file that becomes Python by a rename, or by a shebang, is new', () => {
  const repository = hooked({ 'a.txt': buggy('a'), tool: `#!/bin/sh\n${buggy('b')}` });
  repository.git('mv', 'a.txt', 'a.py');
  repository.stage({ tool: `#!/usr/bin/python\n${buggy('b')}` });
  assert.deepEqual(throughHook(repository), ['a.py:1 B006 introduced', 'tool:2 B006 introduced']);
});

test('git mv keeps old findings silent, whatever diff.renames or the PATH argument say', () => {
  const repository = hooked({ 'old.py': LEGACY });
  repository.git('config', 'diff.renames', 'false');
  repository.git('mv', 'old.py', 'new.py');
  assert.deepEqual(repository.check(['--staged', 'new.py']).summary, { files: 1, errors: 0, warnings: 0, hidden: 2 });
  assert.deepEqual(throughHook(repository), []);

  repository.git('mv', 'new.py', 'newer.py');
  repository.stage({ 'newer.py': moduleOf(LEGACY, buggy('more')) });
  assert.deepEqual(repository.check(['--staged', 'newer.py']).brief, ['newer.py:21 B006 introduced']);
  assert.deepEqual(throughHook(repository), ['newer.py:21 B006 introduced']);
});

const MOVE = {
  'a.py': LEGACY.replace(`${buggy('remember')}\n\n`, ''),
  'b.py': moduleOf(clean('b'), buggy('remember')),
};

test('a function that moves to another file keeps its findings silent', () => {
  const repository = hooked({ 'a.py': LEGACY, 'b.py': clean('b') }).stage(MOVE);
  assert.deepEqual(repository.check(['--staged', 'b.py']).summary, { files: 1, errors: 0, warnings: 0, hidden: 1 });
  assert.deepEqual(throughHook(repository), []);
});

for (const settings of ['exclude = ["a.py"]', 'per-file-ignores = { "a.py" = ["B006"] }']) {
  test(`also out of a file under ${settings}`, () => {
    const repository = hooked({ 'a.py': LEGACY, 'b.py': clean('b'), 'footgun.toml': settings }).stage(MOVE);
    assert.deepEqual(throughHook(repository), []);
  });
}

test('also out of a file that is deleted', () => {
  const repository = hooked({ 'a.py': LEGACY, 'b.py': clean('b') });
  repository.git('rm', '-q', 'a.py');
  assert.deepEqual(throughHook(repository.stage({ 'b.py': MOVE['b.py'] })), []);
});

test('a copy of a function is new', () => {
  const repository = hooked({ 'a.py': LEGACY, 'b.py': clean('b') }).stage({ ...MOVE, 'a.py': `${LEGACY}# More.\n` });
  assert.deepEqual(throughHook(repository), ['b.py:5 B006 introduced']);
});
