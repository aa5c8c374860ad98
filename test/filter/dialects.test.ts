import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readToolOutput } from '../../src/tools/filter/read.ts';
import { Repository } from '../support/repository.ts';

const brief = ({ entries }) => entries.map(({ path, line, column, code }) => `${path}:${line}:${column} ${code}`);

for (const [name, output, expected] of [
  [
    'ty',
    'error[bad]: No\n --> a.py:4:3\n  |\n4 | f(1)\n  |   ^\ninfo: Function defined here\n --> a.py:3:5\n  |\n\n' +
      'info[revealed-type]: Revealed type\n --> a.py:4:9\n  |\n\nFound 2 diagnostics',
    ['a.py:4:3 bad', 'a.py:4:9 revealed-type'],
  ],
  [
    "ty's concise format",
    'a.py:4:3: error[bad] No\na.py:4:9: info[revealed-type] Revealed type\nFound 2 diagnostics',
    ['a.py:4:3 bad', 'a.py:4:9 revealed-type'],
  ],
  [
    'Pyrefly',
    ' INFO Checking project configured at `x`\nERROR No [bad]\n --> a.py:2:1\n  |\n2 | x\n  | ^\n  Why\n' +
      ' WARN Old [deprecated]\n --> a.py:3:1\n  |\n INFO 1 error (2 suppressed)',
    ['a.py:2:1 bad', 'a.py:3:1 deprecated'],
  ],
  [
    "Pyrefly's min-text format",
    'ERROR a.py:2:10-14: No [bad]\n WARN a b.py:3:1-4:2: Old [deprecated]\n INFO 1 error',
    ['a.py:2:10 bad', 'a b.py:3:1 deprecated'],
  ],
  [
    'basedpyright on GitHub Actions',
    '/a.py:5:3 - error: No (reportX)\n::error file=/a.py,line=5,col=3::No\n::error::1 error\n1 error, 0 warnings, 0 notes',
    ['/a.py:5:3 reportX'],
  ],
  [
    'flake8 with source, statistics and count',
    "a.py:1:1: F401 'os'\nimport os\n^\na.py:2:5: E999 Bad\na.py:3:5: E225 Bad\nx = y[1:2]\n    ^\n1     F401 'os'\n3",
    ['a.py:1:1 F401', 'a.py:2:5 E999', 'a.py:3:5 E225'],
  ],
  [
    'paths that start like a picture of the source',
    '01 - a/b.py:1:1: F401 No\n01 - a/b.py:2:1: F821 No\n2 + 2.py:1:1: F821 No',
    ['01 - a/b.py:1:1 F401', '01 - a/b.py:2:1 F821', '2 + 2.py:1:1 F821'],
  ],
]) {
  test(name, () => {
    const reading = readToolOutput(output);
    assert.deepEqual([brief(reading), reading.trouble], [expected, []]);
  });
}

test('what stands for findings that were not printed is trouble', () => {
  for (const output of [
    'Found 1 diagnostic',
    ' INFO 1,200 errors',
    '3',
    '1     F401 unused',
    '::error file=a.py,line=1::No',
    'WARN No python files found under the given path(s)\nAll checks passed!',
    'a.py:1:0: F0002: a.py: Fatal error while checking (astroid-error)',
  ]) {
    assert.notDeepEqual(readToolOutput(output).trouble, [], output);
  }
});

function filter(repository, input) {
  const { stdout } = repository.footgun(['filter', '--output-format', 'json'], { input });
  return JSON.parse(stdout).findings.map(({ path, line, column, code }) => `${path}:${line}:${column} ${code}`);
}

test("Pylint's duplicate code is kept where a copy changed, and its columns count bytes from 0", () => {
  const copy = 'a = 1\nb = 2\n';
  const repository = Repository.create({ 'src/p/a.py': copy, 'src/p/b.py': 'a = 1\n', 'c.py': '' });
  const output = `c.py:1:0: R0801: Similar lines in 2 files\n==p.a:[0:2]\n==p.b:[0:2]\na = 1\nb = 2 (duplicate-code)
c.py:1:9: E0602: Undefined variable 'nope' (undefined-variable)\n`;
  assert.deepEqual(filter(repository.write({ 'c.py': 'é = "", nope\n' }), output), ['c.py:1:9 E0602']);
  assert.deepEqual(filter(repository.write({ 'c.py': '', 'src/p/b.py': copy }), output), ['src/p/b.py:1:1 R0801']);
});

test('a syntax error is kept wherever in a changed file it is', () => {
  const repository = Repository.create({ 'a.py': 'f(\n1,\n)\n' }).write({ 'a.py': 'f(\n1,\n' });
  for (const line of [
    "a.py:1:2: E0001: Parsing failed: 'never closed' (syntax-error)",
    'ERROR a.py:1:2-3: Parse error: no [parse-error]',
    '  a.py:1:2 - error: "(" was not closed',
  ]) {
    assert.equal(filter(repository, line).length, 1, line);
  }
});
