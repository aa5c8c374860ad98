import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readToolOutput } from '../../src/tools/filter/read.ts';

const SEEDED = { seed: 7, numRuns: 400 };
const places = ({ entries }) => entries.map(({ path, line, column, code }) => [path, line, column, code]);

test('one line of each tool', () => {
  for (const [line, expected] of [
    ['a.py:3: error: Bad  [arg-type]', ['a.py', 3, undefined, 'arg-type']],
    ['a.py:3:5:4:2: error: Bad  [misc]', ['a.py', 3, 5, 'misc']],
    ['C:\\my dir\\a.py:3:5: F401 [*] `os` imported but unused', ['C:\\my dir\\a.py', 3, 5, 'F401']],
    ['  /x/a b.py:3:5 - warning: Bad (reportFoo)', ['/x/a b.py', 3, 5, 'reportFoo']],
    ['a.py:3:0: C0114: Missing module docstring (missing-module-docstring)', ['a.py', 3, 1, 'C0114']],
    ['a.py:3:5: error[invalid-return-type] Bad', ['a.py', 3, 5, 'invalid-return-type']],
    ["a.py:3:1: 'os' imported but unused", ['a.py', 3, 1, undefined]],
    ['\x1b[1ma.py\x1b[0m:3: \x1b[31merror:\x1b(B\x1b[m Bad', ['a.py', 3, undefined, undefined]],
  ]) {
    const reading = readToolOutput(`${line}\r\n`);
    assert.deepEqual([places(reading), reading.trouble], [[expected], []], line);
  }
});

test('pictures of the source may be cut short', () => {
  const ruff =
    'E402 Late\n --> a.py:9:1\n  |\nhelp: Move it\n  |\n1 + import b\n--------------------------\n9 | x\n  |\n';
  const mypy = 'a.py:3: error: Too\nlong  [misc]\n    x = f(1, ...\n        ^~~~~...\n';
  const reading = readToolOutput(`${ruff}\n${mypy}1 unsafe fix available with \`--fix --unsafe-fixes\`.\n`);
  assert.deepEqual([reading.entries.map(({ code }) => code), reading.trouble], [['E402', 'misc'], []]);
});

test('a tool that did not finish is trouble', () => {
  for (const output of [
    'Traceback (most recent call last):\n  File "x.py", line 1, in <module>\nKeyError: 1',
    'a.py:1: error: INTERNAL ERROR -- Please try using mypy master',
    'a.py:1: error: Invalid syntax  [syntax]',
    'mypy.ini:2: error: Error importing plugin "x": No module named x  [misc]',
    'ruff failed\n  Cause: Failed to parse ruff.toml',
    'a.py:1:1: F401 unused\nFound 2 errors.',
    'a.py:1:1: F401 unused\n  File "x.py", line 1, in <module>\nKilled',
    '[{"code": "F401", "location": {"row": 1}}]',
  ]) {
    assert.notDeepEqual(readToolOutput(output).trouble, [], output);
  }
});

const words = fc.stringMatching(/^[A-Z][a-z]{2,8}( ("[a-z]+:[0-9]"|`é`|\(x\)|[a-z]{1,6})){0,5}$/);
const finding = fc.record({
  path: fc.stringMatching(/^([A-Z]:\\|\/|\.\/)?([a-zé_]{1,5}[ /.-]){0,3}[a-z]{1,5}\.pyi?$/),
  line: fc.integer({ min: 1, max: 99_999 }),
  column: fc.integer({ min: 1, max: 200 }),
  message: words,
  // Source code is pictured too, and may look like anything.
  source: fc.oneof(words, fc.constantFrom('b.py:9:9: error: Fake', 'Found 9 errors.', '--> b.py:1:1', 'panic: no')),
});

const DIALECTS = {
  mypy: [
    'misc',
    ({ path, line, column, message }) =>
      `${path}:${line}:${column}: error: ${message}  [misc]\n${path}:${line}:${column}: note: ${message}`,
    (count) => `Found ${count} errors in 1 file (checked 2 source files)`,
  ],
  'mypy --pretty': [
    'misc',
    ({ path, line, column, message, source }) =>
      `${path}:${line}:${column}: error:\n${message}  [misc]\n    ${source}\n    ^~~`,
    (count) => `Found ${count} errors in 1 file (checked 2 source files)`,
  ],
  Pyright: [
    'reportFoo',
    ({ path, line, column, message }) =>
      `${path}\n  ${path}:${line}:${column} - error: ${message}\n  \u00a0\u00a0${message} (reportFoo)`,
    (count) => `${count} errors, 0 warnings, 0 informations `,
  ],
  Ruff: [
    'B006',
    ({ path, line, column, message, source }) =>
      `B006 [*] ${message}\n --> ${path}:${line}:${column}\n  |\n${line} | ${source}\n  | ^^^\n  |\nhelp: Mend it\n`,
    (count) => `Found ${count} errors.`,
  ],
};

for (const [tool, [code, print, summary]] of Object.entries(DIALECTS)) {
  const blocks = (findings) => [...findings.map(print), summary(findings.length)];

  test(`every finding in the output of ${tool} is read back`, () => {
    const property = fc.property(fc.array(finding), fc.constantFrom('\n', '\r\n'), (findings, ending) => {
      const reading = readToolOutput(blocks(findings).join('\n').replaceAll('\n', ending));
      assert.deepEqual(reading.trouble, []);
      assert.deepEqual(
        places(reading),
        findings.map(({ path, line, column }) => [path, line, column, code]),
      );
      assert.deepEqual(
        reading.entries.map(({ message }) => message),
        findings.map(({ message }) => message),
      );
    });
    fc.assert(property, SEEDED);
  });

  test(`a crash anywhere in the output of ${tool} is noticed`, () => {
    const crash = fc.constantFrom('Killed', 'Traceback (most recent call last):', 'error: out of memory');
    const property = fc.property(fc.array(finding), fc.nat(), crash, (findings, index, line) => {
      const all = blocks(findings);
      assert.ok(readToolOutput(all.toSpliced(index % (all.length + 1), 0, line).join('\n')).trouble.includes(line));
    });
    fc.assert(property, SEEDED);
  });
}

test('any text is read without an error, and its first line is never passed over', () => {
  const piece = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(':', '1', '\n', ' ', '|', '-->', 'a.py', '^'));
  const property = fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
    const { entries, trouble } = readToolOutput(`x${pieces.join('')}`);
    assert.ok(entries.length + trouble.length > 0);
    for (const { line, endLine, column = 1 } of entries) assert.ok(line >= 1 && endLine >= line && column >= 1);
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
