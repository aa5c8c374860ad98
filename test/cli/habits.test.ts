import assert from 'node:assert/strict';
import { existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { FOOTGUN, Folder, Repository } from '../support/repository.ts';
import { assertRefused, buggy, clean } from '../support/scenes.ts';

const staged = () => Repository.create({ 'old.py': buggy('old') }).stage({ 'a.py': buggy('a') });
const repository = staged();

test('`footgun check …` is `footgun …`', () => {
  for (const args of [[], ['.']]) {
    const [plain, named] = [repository.footgun(args), repository.footgun(['check', ...args])];
    assert.deepEqual([named.status, named.stdout], [1, plain.stdout]);
  }
});

test('a folder named `check` is still checked, and a shell script of that name is passed over', () => {
  const folder = new Folder().write({ 'check/a.py': buggy('a'), 'b.py': buggy('b') }).footgun(['check']);
  assert.deepEqual(folder.stdout.match(/\S+\.py/g), ['check/a.py']);
  assert.match(folder.stderr, /taken for the path/);
  assert.match(staged().write({ check: '#!/bin/sh\n' }).footgun(['check']).stdout, /a\.py:1/);
});

test('standard input stands for a file of the project on disk, with its settings', () => {
  const project = Repository.create({
    'footgun.toml': '[per-file-ignores]\n"shop/lax.py" = ["B006"]\n',
    'shop/__init__.py': '',
    'shop/prices.py': 'RATE = 1\n',
    'shop/cart.py': buggy('onDisk'),
  });
  const run = (name, input) =>
    JSON.parse(
      project.footgun(['check', '--output-format=json', '--stdin-filename', name, '-'], { input, cwd: 'shop' }).stdout,
    ).findings.map(({ path, line }) => `${path}:${line}`);
  assert.deepEqual(run('cart.py', 'from .prices import RATE\nfrom .prices import TAX\n\nprint(RATE, TAX)\n'), [
    'shop/cart.py:2',
  ]);
  assert.deepEqual(run('new/unsaved.py', buggy('a')), ['shop/new/unsaved.py:1']);
  assert.deepEqual(run('lax.py', buggy('a')), []);
});

test('standard input is decoded like a file, whatever the size of the heap', () => {
  const input = Buffer.from(`# coding: latin-1\n${buggy('café')}`, 'latin1');
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  assert.deepEqual(new Folder().check(['-'], { input, env }).brief, ['-:2 B006 existing']);
  assert.match(new Folder().footgun(['-'], { input: '' }).stderr, /nothing was checked: standard input is empty/);
});

test('with --fix, the mended input is all that standard output holds, and no file is written', () => {
  const folder = new Folder().write({ 'a.py': 'import os\n', 'b.py': 'from a import sys\n\nprint(sys)\n' });
  const run = (flag, input) => folder.footgun([flag, '--stdin-filename=a.py'], { input });
  const { status, stdout, stderr } = run('--fix', 'import os\r\nimport sys\r\nprint(gone)\r\n');
  assert.deepEqual([status, stdout], [1, 'import sys\r\nprint(gone)\r\n']);
  assert.match(stderr, /F821/);
  assert.equal(run('--fix', 'def broken(:\n').stdout, 'def broken(:\n');
  assert.match(run('--diff', 'import json\n').stdout, /^-import json$/m);
  assert.equal(folder.read('a.py'), 'import os\n');
});

for (const [args, message] of [
  [['-', 'a.py'], /a\.py does not go with it/],
  [['--staged', '-'], /--staged does not go with it/],
  [['--stdin-filename', '.'], /is a folder/],
  [['--output-file', 'a.py', 'old.py'], /would be written over a\.py/],
  [['--output-file='], /a path is empty|needs a value/],
  [['--exit-zero', '--base', 'nowhere'], /knows no commit/],
]) {
  test(`footgun ${args.join(' ')} is refused`, () => assertRefused(repository.footgun(args, { input: '' }), message));
}

test('--exit-zero reports, and passes', () => {
  const { status, stdout } = repository.footgun(['--exit-zero']);
  assert.equal(status, 0);
  assert.match(stdout, /B006/);
});

test('--quiet prints findings, and what went unchecked', () => {
  const { status, stdout } = repository.footgun(['-q']);
  assert.equal(status, 1);
  assert.match(stdout, /B006/);
  assert.doesNotMatch(stdout, /Found/);
  const project = Repository.create({ 'broken.py': 'def f(:\n' });
  const output = (files) => Object.values(project.stage(files).footgun(['--quiet']).output).join('');
  assert.equal(output({ 'notes.txt': 'a\n' }), '');
  assert.equal(output({ 'a.py': clean('a') }), '');
  assert.match(output({ 'broken.py': 'def f(:\n\nx = 1\n' }), /broken\.py was not fully checked/);
});

test('--output-file gets the plain report, in a new folder or through a link', () => {
  const project = staged();
  const env = { FORCE_COLOR: '1', GITHUB_ACTIONS: 'true', COLUMNS: '30' };
  const { status, stdout } = project.footgun(['-o', 'reports/a.txt'], { env });
  assert.deepEqual([status, stdout, project.read('reports/a.txt')], [1, '', project.footgun().stdout]);
  symlinkSync('reports/a.txt', join(project.path, 'link'));
  assert.equal(project.footgun(['-o', 'link', '--select', 'F821', '--output-format', 'concise']).status, 0);
  assert.ok(lstatSync(join(project.path, 'link')).isSymbolicLink());
  assert.equal(project.read('reports/a.txt'), '');
});

test('a report that cannot be written is exit 2, is printed, and leaves the old one', () => {
  const many = Array.from({ length: 100 }, (_, n) => buggy(`f${n}`)).join('');
  const folder = new Folder().write({ 'a.py': many, report: 'old\n' });
  const limited = [
    '-c',
    'ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    FOOTGUN,
    'a.py',
    '--no-cache',
    '--exit-zero',
  ];
  for (const path of ['report', 'a.py/report', '.']) {
    const { status, stdout, stderr } = folder.run('sh', [...limited, '--output-file', path]);
    assert.equal(status, 2);
    assert.match(stderr, /could not write .*; the report was printed instead/);
    assert.match(stdout, /Found 100 errors/);
  }
  assert.equal(folder.read('report'), 'old\n');
  assert.deepEqual(readdirSync(folder.path).sort(), ['a.py', 'report']);
});

test("--summary-file appends, and users' text stays text", () => {
  const name = '<img src=x>`[a](b)`\n\n# c.py';
  const folder = new Folder().write({ [name]: buggy('a'), summary: 'earlier\n' });
  assert.equal(folder.footgun(['.', '--summary-file', 'summary']).status, 1);
  const summary = folder.read('summary');
  assert.match(summary, /^earlier\n<h2>Footgun<\/h2>\n<p>Found 1 error[^]*B006/);
  assert.ok(summary.includes('<code>&#60;img src=x&#62;`[a](b)`\\n\\n# c.py:1</code>'));
  assert.doesNotMatch(summary.trimEnd(), /\n\n/);
  assert.equal(folder.footgun(['.', '--exit-zero', '--summary-file', 'none/summary']).status, 2);
  assert.ok(!existsSync(join(folder.path, 'none')));
});

test('a narrow terminal gets the same words, in lines that fit', () => {
  const folder = new Folder().write({ 'a.py': 'def f(a=[]):\n    a += [1]\n\n\ndef f():\n    pass\n' });
  const words = (text) => text.split(/\s+/).filter((word) => !/^[=|]$/.test(word));
  const wide = folder.footgun(['a.py']).stdout;
  for (const columns of [32, 50]) {
    const { stdout } = folder.footgun(['a.py'], { env: { COLUMNS: String(columns) } });
    assert.deepEqual(
      stdout.split('\n').filter((line) => line.length > columns),
      [],
    );
    assert.deepEqual(words(stdout), words(wide));
  }
});
