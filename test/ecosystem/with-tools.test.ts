import assert from 'node:assert/strict';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { needsPython } from '../support/python.ts';
import { pathWith } from '../support/release.ts';
import { Folder, FOOTGUN, PROJECT, Repository } from '../support/repository.ts';
import { checkers } from '../support/tools.ts';

const needs = needsPython();
const temporary = new Folder();
const env = { PATH: !needs.skip && pathWith(checkers()), TMPDIR: temporary.path, VIRTUAL_ENV: '', CONDA_PREFIX: '' };

const briefOf = (findings) =>
  findings.map(({ tool, path, line, code, reason }) => `${tool} ${path}:${line} ${code} ${reason}`);
const check = (repository, ...args) => briefOf(repository.check(args, { env }).findings);

/** Every file and folder outside `.git`, with when it was last written. */
function stamps({ path }) {
  const names = readdirSync(path, { recursive: true }).filter((name) => !/^\.git\b|^\.venv.lib64/.test(name));
  return names.map((name) => `${name} ${statSync(join(path, name)).mtimeMs}`).sort();
}

/** Commits through a real hook, which must block and write nothing. Gives the findings. */
function blockedCommit(repository, tools, variables = env) {
  const hook = '.git/hooks/pre-commit';
  const command = `"${process.execPath}" "${FOOTGUN}" --with ${tools} --output-format json`;
  chmodSync(join(repository.write({ [hook]: `#!/bin/sh\nexec ${command}\n` }).path, hook), 0o755);
  const before = [stamps(repository), repository.git('ls-files', '--stage')];
  const { status, stderr } = repository.run('git', ['commit', '-m', 'Change'], { env: variables });
  assert.equal(status, 1, stderr);
  assert.deepEqual([stamps(repository), repository.git('ls-files', '--stage')], before);
  assert.deepEqual(readdirSync(temporary.path), []);
  assert.ok(stderr.startsWith('{'), stderr);
  return JSON.parse(stderr).findings;
}

const PRICES = 'def price(count: int) -> int:\n    return count\n';
const LEGACY = '\n\nlegacy: int = "old"\n';

/** Two packages, of which the one is found only through an editable install. */
function installedProject() {
  const repository = Repository.create({
    '.gitignore': '.venv\n_version.py\n',
    'libs/shop/shop/__init__.py': '',
    'libs/shop/shop/py.typed': '',
    'libs/shop/shop/prices.py': PRICES + LEGACY,
    'app.py': `from shop.prices import price\n\nprint("é😀", price(1))${LEGACY}`,
  }).write({ '_version.py': 'VERSION = 1\n' });
  assert.equal(repository.run('python3', ['-m', 'venv', '--without-pip', '.venv']).status, 0);
  const site = join('.venv/lib', readdirSync(join(repository.path, '.venv/lib'))[0], 'site-packages');
  return repository.write({
    [`${site}/shop.pth`]: `${repository.path}/libs/shop\n`,
    [`${site}/installed/__init__.py`]: 'ONE = 1\n',
    [`${site}/installed/py.typed`]: '',
  });
}

for (const [tool, code, name = tool, path = env.PATH] of [
  ['ty', 'invalid-argument-type'],
  ['mypy', 'arg-type'],
  ['pyright', 'reportArgumentType', 'basedpyright'],
  ['pyright', 'reportArgumentType', 'pyright', pathWith(join(PROJECT, 'node_modules', '.bin'))],
]) {
  test(`${name} reports what the staged change breaks in an untouched file, and nothing old`, needs, () => {
    // The edit keeps the file's size, and moves the old error.
    const repository = installedProject()
      .stage({
        'libs/shop/shop/prices.py': LEGACY + PRICES.replaceAll('int', 'str'),
        'latin.py': Buffer.from('# coding: latin-1\nNAME = "é"\n', 'latin1'),
        'new.py': 'from _version import VERSION\nfrom installed import ONE\n\nprint(ONE + VERSION)\n',
      })
      .write({ 'libs/shop/shop/prices.py': `${PRICES}unstaged: int = ""\n` });
    const findings = blockedCommit(repository, `${tool} --select E999`, { ...env, PATH: path });
    assert.deepEqual(briefOf(findings), [`${tool} app.py:3 ${code} caused`]);
    assert.equal(findings[0].cause.path, 'libs/shop/shop/prices.py');
    // After a character outside ASCII, mypy's own column is wrong in some versions.
    if (tool !== 'mypy') assert.equal(findings[0].column, 19);
  });
}

test('broken settings are exit status 2, with the words of the tool', needs, () => {
  const settings = {
    'ruff.toml': '[[[',
    'ty.toml': '[[[',
    'mypy.ini': '[mypy]\nstrickt = 1',
    'pyrightconfig.json': '{{',
  };
  const repository = Repository.create(settings).stage({ 'a.py': 'A = 1\n' });
  const { status, stderr } = repository.footgun(['--with', 'ruff,ruff-format,ty,mypy,pyright'], { env });
  assert.equal(status, 2);
  const failures = stderr.split('footgun: ').slice(1);
  assert.equal(failures.length, 5, stderr);
  for (const [index, words] of ['ruff.toml', 'ruff.toml', 'ty.toml', 'strickt', 'pyrightconfig.json'].entries()) {
    assert.ok(failures[index].includes(words), failures[index]);
  }
});

test('a change may mend the syntax error that stops mypy, and may not bring one', needs, () => {
  const repository = Repository.create({ 'a.py': 'def (\nA: int = ""\n' }).stage({
    'a.py': 'A: int = ""\nB: int = ""\n',
  });
  assert.deepEqual(check(repository, '--with', 'mypy'), ['mypy a.py:2 assignment introduced']);
  const { status, stderr } = repository.stage({ 'a.py': 'def f(:\n' }).footgun(['--with', 'mypy'], { env });
  assert.equal(status, 2);
  assert.match(stderr, /stopped early:\n +a\.py:1: /);
});

const RUFF = { 'ruff.toml': 'fix = true\nlint.select = ["C4", "F", "N999"]\n' };
const OLD = 'def old():\n    return dict(a  =  1)\n';
const FINE = 'def fine():\n    return 1\n';

test('Ruff and its formatter judge the staged text, and what Footgun reports too is shown once', needs, () => {
  const repository = Repository.create({ ...RUFF, 'a.py': `${OLD}\n\n${FINE}` })
    .stage({ 'a.py': `${FINE}\n\n${OLD}\n\nprint("é😀", nope, dict(b=2))\nx = [1,2]\n` })
    .write({ 'a.py': 'import os\n' });
  const findings = blockedCommit(repository, 'ruff,ruff-format');
  assert.deepEqual(briefOf(findings), [
    'undefined a.py:9 F821 introduced',
    'ruff a.py:9 C408 introduced',
    'ruff-format a.py:10 unformatted introduced',
  ]);
  assert.equal(findings[1].column, 19);
});

test('every mode and scope holds for Ruff, and code may move to another file or name', needs, () => {
  const files = {
    ...RUFF,
    'footgun.toml': 'with = ["ruff"]\n',
    'p/__init__.py': '',
    'p/a.py': OLD + FINE,
    'p/c.py': 'C = list()\n',
  };
  const repository = Repository.create(files);
  repository.git('mv', 'p/c.py', 'p/Bad-Name.py');
  repository.write({ 'p/a.py': FINE, 'p/b.py': `${OLD}B = tuple()\n` });
  const added = ['ruff p/b.py:3 C408 introduced'];
  assert.deepEqual(check(repository, '--worktree'), added);
  assert.deepEqual(check(repository.commit(), '--base', 'HEAD~'), added);
  assert.deepEqual(check(repository, '--base', 'HEAD~', '--scope', 'lines'), ['ruff p/b.py:2 C408 carried', ...added]);
  assert.deepEqual(check(repository, 'p/b.py'), ['ruff p/b.py:2 C408 existing', 'ruff p/b.py:3 C408 existing']);
  assert.deepEqual(check(repository, 'p/b.py', '--with', 'none'), []);
});

test("Ruff's findings in a notebook are placed by cell", needs, () => {
  const notebook = (...sources) =>
    JSON.stringify({
      cells: [{ cell_type: 'markdown', metadata: {}, source: '# Title' }].concat(
        sources.map((source) => ({ cell_type: 'code', execution_count: null, metadata: {}, outputs: [], source })),
      ),
      metadata: {},
      nbformat: 4,
      nbformat_minor: 4,
    });
  const repository = Repository.create({ ...RUFF, 'a.ipynb': notebook('a = list()') });
  repository.stage({ 'a.ipynb': notebook('%time 1\nb = tuple()', 'a = list()') });
  const { findings, stderr } = repository.check(['--with', 'ruff,ruff-format,ty'], { env });
  assert.match(stderr, /notebooks were not checked with ruff-format, ty\n/);
  assert.deepEqual(
    findings.map(({ cell, line, code }) => [cell, line, code]),
    [[2, 2, 'C408']],
  );
});

test('--fix mends the reported findings alone, and keeps unstaged edits and what other files import', needs, () => {
  const repository = Repository.create({
    'ruff.toml': 'lint.select = ["F", "UP"]\n',
    'a.py': 'old = f"a"\nugly  =  1\n',
    'b.py': 'from a import path\n\nprint(path)\n',
  });
  const added = (text) => `from os import path\n\nold = f"a"\nugly  =  1\n${text}`;
  repository
    .stage({ 'a.py': added('new = [f"b",1]\n') })
    .write({ 'a.py': `${added('new = [f"b",1]\n')}\n\nlater  =  f"c"\n` });
  const args = ['--with', 'ruff,ruff-format', '--select', 'E999', '--fix', '--stage'];
  const { stderr } = repository.footgun(args, { env });
  assert.match(stderr, /skipped the fix for F401: b\.py takes that name/);
  assert.equal(`${repository.git('show', ':a.py')}\n`, added('new = ["b", 1]\n'));
  assert.equal(repository.read('a.py'), `${added('new = ["b", 1]\n')}\n\nlater  =  f"c"\n`);
});

test('an old blank line too many stays old when other code comes to stand after it', needs, () => {
  const method = (name) => `\n    def ${name}(self):\n        return "${name}"\n`;
  const repository = Repository.create({ 'a.py': `class A:\n${method('a')}${method('b')}` });
  repository.stage({ 'a.py': `class A:\n${method('b')}${method('a')}\n\n\nB = 1\n` });
  assert.deepEqual(check(repository, '--with', 'ruff-format'), ['ruff-format a.py:10 unformatted introduced']);
});

test("Ruff's fix removes no import that does something, nor the neighbours of a reported one", needs, () => {
  const files = {
    'shop/apps.py':
      'from django.apps import AppConfig\n\n\nclass Shop(AppConfig):\n    def ready(self):\n        import shop.signals\n',
    'compat.py': 'from json import dumps, loads\n',
  };
  const repository = Repository.create({
    'ruff.toml': 'lint.select = ["F"]\n',
    'shop/signals.py': 'print(1)\n',
    'user.py': 'from compat import dumps\n',
  });
  repository
    .stage({ ...files, 'plain.py': 'import os\n' })
    .footgun(['--with', 'ruff', '--ignore', 'F401', '--fix'], { env });
  for (const [path, text] of Object.entries({ ...files, 'plain.py': '' })) assert.equal(repository.read(path), text);
});

test('mypy leaves inner projects to themselves, names the remedy for a clash, and needs no source', needs, () => {
  const repository = Repository.create({ 'a+/mypy.ini': '[mypy]\n', 'a+/run.py': '', 'b/run.py': '' });
  assert.deepEqual(check(repository.stage({ 'top.py': 'x: int = ""\n' }), '--with', 'mypy'), [
    'mypy top.py:1 assignment introduced',
  ]);
  const { status, stderr } = repository.stage({ 'c/run.py': '' }).footgun(['--with', 'mypy'], { env });
  assert.equal(status, 2);
  assert.match(stderr, /Duplicate module[^]*`files`/);
  const emptied = Repository.create({ 'last.py': 'x = 1\n' });
  emptied.git('rm', '-q', 'last.py');
  assert.equal(emptied.footgun(['--with', 'mypy'], { env }).status, 0);
});

test('Ruff may neither report nor remove a `noqa` that Footgun needs', needs, () => {
  const needed =
    'import os\n\nKEY = os.environ.get("SECRET_KEY", "x")  # noqa: FG102\nALL = []\n\n\ndef f(a=ALL):  # noqa: B006\n    a.append(1)\n\n\ndef g(a=ALL):  # noqa\n    a.append(1)\n';
  const repository = Repository.create({ 'ruff.toml': 'lint.select = ["B", "RUF100", "RUF102"]\n' });
  repository.stage({ 'a.py': `${needed}x = 1  # noqa: B006\ny = 1  # noqa\n` });
  assert.deepEqual(check(repository, '--with', 'ruff'), [
    'ruff a.py:13 RUF100 introduced',
    'ruff a.py:14 RUF100 introduced',
  ]);
  assert.equal(repository.footgun(['--with', 'ruff', '--fix', '--stage'], { env }).status, 0);
  assert.equal(repository.read('a.py'), `${needed}x = 1\ny = 1\n`);
});
