import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { code, markdown, notebook } from './support.ts';

const OLD = ['import math', 'try:\n    area = math.pi\nexcept:\n    pass', 'print(area, old)', 'broken ='];

const placesOf = ({ findings }) =>
  findings.map(({ cell, line, code: rule, reason }) => `${cell}:${line} ${rule} ${reason}`);
const printed = (text) => [{ output_type: 'stream', name: 'stdout', text }];
const staged = (before, after) =>
  Repository.create({ 'n.ipynb': notebook(before) }).stage({ 'n.ipynb': notebook(after) });

test('running again, adding text, moving cells and renaming the file report nothing', () => {
  const repository = Repository.create({ 'n.ipynb': notebook(OLD) });
  const ran = OLD.map((source, index) => code(source, { execution_count: index, outputs: printed(['x\n']) }));
  for (const cells of [ran, [markdown('Title'), ...OLD], OLD.toReversed()]) {
    const { status, findings, stderr } = repository.stage({ 'n.ipynb': notebook(cells) }).check();
    assert.deepEqual([status, findings], [0, []]);
    assert.match(stderr, /n\.ipynb was not fully checked: cell \d does not parse/);
  }
  repository.git('rm', '-qf', 'n.ipynb');
  assert.deepEqual(repository.stage({ 'm.ipynb': notebook(ran) }).check().findings, []);
});

test('a new bug blocks, in the index, on disk and in a range', () => {
  const repository = staged(OLD, [markdown('Title'), ...OLD, '!ls\nprint(radius)']);
  const expected = ['6:2 F821 introduced'];
  assert.deepEqual(placesOf(repository.check()), expected);
  assert.deepEqual(placesOf(repository.check(['--worktree'])), expected);
  assert.deepEqual(placesOf(repository.commit().check(['--base', 'HEAD~1'])), expected);
});

test('a removed cell is the cause of what it breaks', () => {
  const repository = staged(['a = 1', 'import os\nrate = 2', 'print(a, rate)'], ['a = 1', 'print(a, rate)']);
  const [{ cell, reason, cause }] = repository.check().findings;
  assert.deepEqual([cell, reason], [2, 'caused']);
  assert.deepEqual(cause.edit, { kind: 'removed', cell: 2, line: 2, text: 'rate = 2' });
  assert.match(cause.message, /at 2 of cell 2$/);
});

test('people get the cell and its line, and pipelines the line of the file', () => {
  const cells = [markdown('Title'), 'a = 1\nprint(missing)'];
  const repository = staged([], cells);
  const line =
    notebook(cells)
      .split('\n')
      .findIndex((text) => text.includes('missing')) + 1;
  const output = (format) => repository.footgun(['--output-format', format]).stdout;
  assert.match(output('text'), /--> n\.ipynb:cell 2:2:7\n.*\n2 \| print\(missing\)\n/);
  assert.match(output('concise'), /^n\.ipynb:cell 2:2:7: F821/);
  assert.ok(output('github').startsWith(`::error file=n.ipynb,line=${line},endLine=${line},title=`));
  const [issue] = JSON.parse(output('gitlab'));
  assert.deepEqual(issue.location.lines, { begin: line, end: line });
  assert.match(issue.description, /line 2 of cell 2/);
  const [result] = JSON.parse(output('sarif')).runs[0].results;
  assert.deepEqual(result.locations[0].physicalLocation.region, { startLine: line, endLine: line });
});

test('outputs do not count against the size limit', () => {
  const withOutput = (source) => code(source, { outputs: printed(['x'.repeat(17 * 2 ** 20)]) });
  const repository = staged([withOutput('old')], [withOutput('old\nnew')]);
  assert.deepEqual(placesOf(repository.check()), ['1:2 F821 introduced']);
});

test("another kernel's notebook is skipped with a word, and broken JSON blocks", () => {
  const repository = Repository.create({ 'a.py': '' });
  const other = notebook(['x <- c(1 2)'], { kernelspec: { language: 'R', name: 'ir' } });
  const skipped = repository.stage({ 'r.ipynb': other }).check();
  assert.deepEqual([skipped.status, skipped.summary.files], [0, 0]);
  assert.match(skipped.stderr, /r\.ipynb was skipped: its kernel is for R/);
  assert.deepEqual(repository.stage({ 'n.ipynb': '{"cells": [' }).check().brief, ['n.ipynb:1 E902 introduced']);
});

test('a fix changes only the source that it mends, in the working file and the index', () => {
  const cells = (first) => [code(first, { outputs: printed(['é\n']) }), '%%bash\nimport re', 'print(os.sep, "é")'];
  const spelled = (list) => notebook(list).replaceAll('é', '\\u00e9').replace('"nbformat": 4', '"nbformat":   4.0');
  const repository = Repository.create({ 'a.py': '' });
  repository.stage({ 'n.ipynb': spelled(cells('%cd é\nimport re\nimport os, json; a = "é"')) });
  repository.footgun(['--fix', '--stage']);
  assert.equal(repository.read('n.ipynb'), spelled(cells('%cd é\nimport os; a = "é"')));
  assert.equal(repository.git('status', '--porcelain'), 'A  n.ipynb');
});

test('a fix keeps the form of each source, and leaves magics alone', () => {
  const files = (source, listed) => ({
    'string.ipynb': notebook([code('', { source })]),
    'list.ipynb': notebook(listed).replaceAll('\n', '\r\n'),
  });
  const folder = new Folder().write(files('import re\na = 1', ['import re', 'a = 1\nimport os', '%time import json']));
  folder.footgun(['--fix', '.']);
  for (const [name, text] of Object.entries(files('a = 1', ['', 'a = 1', '%time import json'])))
    assert.equal(folder.read(name), text);
});

test('a renamed function is found in the untouched notebook that uses it', () => {
  const repository = Repository.create({
    'prices.py': 'def total(): pass\n',
    'n.ipynb': notebook(['%matplotlib inline', 'from prices import total\ntotal(old)']),
    'r.ipynb': notebook(['total'], { kernelspec: { language: 'R' } }),
  });
  const result = repository.stage({ 'prices.py': 'def gross(): pass\n' }).check();
  assert.deepEqual([placesOf(result), result.stderr], [['2:1 FG802 caused'], '']);
});

test('a fix leaves an import that a notebook takes or runs', () => {
  const files = {
    'compat.py': 'from io import BytesIO\n',
    'setup.ipynb': notebook(['import math']),
    'n.ipynb': notebook(['%run ./setup.ipynb\nfrom compat import BytesIO', 'BytesIO(math.pi)']),
  };
  const folder = new Folder().write(files);
  assert.equal(folder.footgun(['--fix', '.']).stderr.match(/n\.ipynb takes that name/g).length, 2);
  for (const [name, text] of Object.entries(files)) assert.equal(folder.read(name), text);
});

test("the filter keeps another tool's findings in a notebook that changed, and only there", () => {
  const repository = Repository.create({ 'n.ipynb': notebook(['a = 1']), 'old.ipynb': notebook(['b']) });
  const input = ['n', 'old'].map((name) => `${name}.ipynb:cell 1:1:1: F821 Undefined name \`b\`\n`).join('');
  const { stdout } = repository
    .write({ 'n.ipynb': notebook(['b']) })
    .footgun(['filter', '--output-format', 'json'], { input });
  assert.deepEqual(
    JSON.parse(stdout).findings.map(({ path }) => path),
    ['n.ipynb'],
  );
});
