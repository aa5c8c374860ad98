import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';

const OLD = 'one = 1\ntwo = 2\nthree = 3\n';
const NEW = OLD.replace('two = 2', 'two = "😀" + deux');

function edited() {
  return Repository.create({ 'pkg/a.py': OLD, 'same.py': OLD }).write({ 'pkg/a.py': NEW });
}

function filter(repository, input, args = [], options = {}) {
  return repository.footgun(['filter', '--output-format', 'concise', ...args], { input, ...options });
}

const errors = (...places) => places.map((place) => `${place}: error: Bad  [misc]\n`).join('');

test('it keeps what is on changed lines, staged or not, and in untracked files', () => {
  const repository = edited()
    .stage()
    .write({ 'new.py': OLD, 'pkg/a.py': `${NEW}four = 4\n` });
  const { status, stdout } = filter(
    repository,
    errors('pkg/a.py:1', 'pkg/a.py:4', './pkg/a.py:2:13', 'same.py:2', 'new.py:3'),
  );
  assert.deepEqual([status, stdout], [1, 'new.py:3:1: misc Bad\npkg/a.py:2:13: misc Bad\npkg/a.py:4:1: misc Bad\n']);
});

test('it passes when only old findings are left, and can show them', () => {
  const input = errors('pkg/a.py:1', 'same.py:2');
  const { status, stdout } = edited().footgun(['filter'], { input });
  assert.equal(status, 0);
  assert.match(stdout, /2 old findings left alone/);
  assert.equal(filter(edited(), input, ['--scope', 'files']).stdout, 'pkg/a.py:1:1: misc Bad\nsame.py:2:1: misc Bad\n');
});

test('--base compares with the merge base, and follows a rename', () => {
  const repository = edited();
  repository.write({ 'pkg/a.py': `${OLD}four = 4\n` }).git('mv', 'pkg/a.py', 'pkg/b.py');
  repository.commit();
  const input = errors('pkg/b.py:1', 'pkg/b.py:4');
  assert.equal(filter(repository, input).status, 0);
  assert.equal(filter(repository, input, ['--base', 'HEAD~']).stdout, 'pkg/b.py:4:1: misc Bad\n');
  assert.equal(filter(repository, input, ['--base', 'nowhere']).status, 2);
});

test('paths may be absolute, go through a link, or start from a subfolder', () => {
  const repository = edited();
  const link = join(new Folder().path, 'link');
  symlinkSync(repository.path, link);
  for (const path of ['a.py', join(repository.path, 'pkg/a.py'), join(link, 'pkg/a.py')]) {
    assert.equal(filter(repository, errors(`${path}:2`), [], { cwd: 'pkg' }).stdout, 'a.py:2:1: misc Bad\n');
  }
});

test('a finding of several lines is kept if one of them changed, and lines are counted as Python does', () => {
  assert.equal(filter(edited(), errors('pkg/a.py:1:1:3:2')).status, 1);
  const repository = Repository.create({ 'a.py': `\r\r${OLD}` }).write({ 'a.py': `\r\r${NEW}` });
  assert.equal(filter(repository, errors('a.py:2', 'a.py:4')).stdout, 'a.py:4:1: misc Bad\n');
});

test('it prints in every format', () => {
  const input = `${errors('pkg/a.py:2:13')}pkg/a.py:2:13: note: A hint\n`;
  const repository = edited();
  const print = (format) => repository.footgun(['filter', '--output-format', format], { input }).stdout;
  assert.match(print('text'), /^error\[misc\]: Bad\n[^]*deux\n +\| +\^{4}\n += help: A hint/);
  assert.match(print('github'), /^::error file=pkg\/a\.py,line=2,endLine=2,col=13,endColumn=17,title=misc::/);
  assert.deepEqual(JSON.parse(print('json')).summary, { files: 1, errors: 1, warnings: 0, hidden: 0 });
  assert.equal(JSON.parse(print('gitlab'))[0].location.lines.begin, 2);
  assert.equal(JSON.parse(print('sarif')).runs[0].results[0].ruleId, 'misc');
});

test('output that a shell saved with a byte-order mark or as UTF-16 reads the same', () => {
  const text = `\uFEFF${errors('pkg/a.py:2')}`.replace('\n', '\r\n');
  for (const input of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    assert.equal(filter(edited(), input).stdout, 'pkg/a.py:2:1: misc Bad\n');
  }
});

test('what it does not understand is passed on whole, with exit status 2', () => {
  const crash = 'Traceback (most recent call last):\n  File "x.py", line 1\n\x1b[2JKeyError: 1\n';
  const { status, stdout, stderr } = filter(edited(), errors('pkg/a.py:2') + crash);
  assert.deepEqual([status, stdout], [2, 'pkg/a.py:2:1: misc Bad\n']);
  assert.match(stderr, /Traceback \(most recent call last\):\n {2}File "x\.py", line 1\n.*KeyError: 1\n/);
  assert.ok(!stderr.includes('\x1b'));
});

test('a path that is no file of the repository is never a pass', () => {
  for (const path of ['a.py', join(new Folder().write({ 'b.py': '' }).path, 'b.py')]) {
    const { status, stderr } = filter(edited(), errors(`${path}:2`));
    assert.equal(status, 2);
    assert.ok(stderr.includes(`${path}:2: error: Bad`), stderr);
  }
});

test('no input is a pass only with --allow-empty, since a crash goes to standard error', () => {
  const { status, stderr } = filter(edited(), '\n');
  assert.equal(status, 2);
  assert.match(stderr, /--allow-empty/);
  assert.equal(filter(edited(), '', ['--allow-empty']).status, 0);
  assert.equal(filter(edited(), 'All checks passed!\n').status, 0);
  assert.equal(filter(new Folder(), 'All checks passed!\n').status, 2);
});

test('a changed file that does not parse keeps its findings, however the tool words them', () => {
  const repository = Repository.create({ 'a.py': 'x = max(\n    1,\n    2,\n)\n' }).write({
    'a.py': 'x = max(\n    1,\n    2,\n',
  });
  assert.equal(filter(repository, 'a.py:1:8: that bracket is open\n').status, 1);
});

test("Pylint's reports and older format, and the summary of Ruff's formatter, are understood", () => {
  const findings = 'pkg/a.py:1: [C0103(invalid-name), ] Bad\npkg/a.py:2: [E0602(undefined-variable), f] Unknown\n';
  const report =
    '\nReport\n======\n3 statements analysed.\n\n+----+\n|type|\n+====+\n\nYour code has been rated at 1.00/10\n';
  const { status, stdout } = filter(
    edited(),
    `Using config file /x/pylintrc\n************* Module my notes\n${findings}${report}`,
  );
  assert.deepEqual([status, stdout], [1, 'pkg/a.py:2:1: E0602 Unknown\n']);
  assert.equal(
    filter(edited(), 'same.py:1:1: unformatted: File would be reformatted\n1 file would be reformatted\n').status,
    0,
  );
  assert.equal(filter(edited(), 'Would reformat: same.py\n1 file would be reformatted\n').status, 2);
});
