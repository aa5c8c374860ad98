import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { hooked, spyOnGit, throughHook } from '../support/scenes.ts';

const ORDERS = 'from customers import discount\n\n\ndef total():\n    return discount\n';
const CUSTOMERS = 'def discount():\n    return 5\n';
const CLOSED = `from orders import total\n\n\n${CUSTOMERS}\n\ndef spent():\n    return total\n`;
const SOUND = { 'orders.py': ORDERS, 'customers.py': CUSTOMERS };
const BROKEN = { 'orders.py': ORDERS, 'customers.py': CLOSED };

const cycles = (folder, ...args) => folder.check(['--select', 'FG502', ...args]).brief;

test('the import that closes a cycle is introduced, in every mode', () => {
  const repository = Repository.create(SOUND).write(BROKEN);
  const expected = ['customers.py:1 FG502 introduced'];
  assert.deepEqual(cycles(repository, '--worktree'), expected);
  assert.deepEqual(cycles(repository.stage()), expected);
  assert.deepEqual(cycles(repository.commit(), '--base', 'HEAD~'), expected);
  assert.deepEqual(cycles(repository, '--worktree', '--base', 'HEAD~'), expected);
  assert.deepEqual(cycles(repository, '--all'), ['customers.py:1 FG502 existing', 'orders.py:1 FG502 existing']);
  assert.deepEqual(cycles(repository, 'orders.py'), ['orders.py:1 FG502 existing']);
});

test('it blocks by default, and the message shows the cycle', () => {
  const { status, stdout } = Repository.create(SOUND).stage(BROKEN).footgun();
  assert.equal(status, 1);
  assert.match(stdout, /customers -> orders -> customers/);
});

test('a first commit and a folder outside git are checked', () => {
  assert.equal(cycles(Repository.create().stage(BROKEN)).length, 2);
  const folder = new Folder().write({ 'app/orders.py': ORDERS, 'app/customers.py': CLOSED, 'other/a.py': '' });
  assert.equal(cycles(folder, '.').length, 2);
  assert.equal(folder.check(['--select', 'FG502', '../app'], { cwd: 'other' }).brief.length, 2);
});

test('other modules are read from the index or the commit, not from the disk', () => {
  const mendedOnDisk = hooked(SOUND).stage(BROKEN).write({ 'orders.py': 'total = 1\n' });
  assert.deepEqual(throughHook(mendedOnDisk), ['customers.py:1 FG502 introduced']);
  assert.deepEqual(cycles(mendedOnDisk, '--worktree'), []);
  assert.deepEqual(cycles(mendedOnDisk, '--all'), []);
  mendedOnDisk.git('commit', '--no-verify', '-qm', 'Close the cycle');
  assert.deepEqual(cycles(mendedOnDisk.stage(), '--base', 'HEAD~'), ['customers.py:1 FG502 introduced']);

  const brokenOnDisk = Repository.create({ ...SOUND, 'orders.py': 'total = 1\n' });
  assert.deepEqual(cycles(brokenOnDisk.stage({ 'customers.py': CLOSED }).write(BROKEN)), []);
});

const EDITS_TO_AN_OLD_CYCLE = {
  'another function': [`${CLOSED}\n\ndef other():\n    pass\n`, []],
  'another import': [`import os\n${CLOSED}`, []],
  'a comment': [CLOSED.replace('total', 'total  # needed'), []],
  'a new line break': [CLOSED.replace('total', '(\n    total,\n)'), []],
  'another name': [CLOSED.replace('total', 'total, discount as rate'), ['customers.py:1 FG502 touched']],
};
for (const [edit, [text, expected]] of Object.entries(EDITS_TO_AN_OLD_CYCLE)) {
  test(`an old cycle and ${edit}`, () => {
    const repository = Repository.create(BROKEN).stage({ 'customers.py': text });
    assert.deepEqual(cycles(repository), expected);
    assert.deepEqual(cycles(repository, '--scope', 'new'), []);
    assert.equal(cycles(repository, '--scope', 'files').length, 1);
  });
}

test('an import that is only laid out anew is carried', () => {
  const repository = Repository.create(BROKEN).stage({ 'customers.py': EDITS_TO_AN_OLD_CYCLE['a new line break'][0] });
  assert.deepEqual(cycles(repository, '--scope', 'lines'), ['customers.py:1 FG502 carried']);
});

test('an edit inside a function reads no other module', () => {
  const repository = Repository.create(BROKEN).stage({ 'customers.py': CLOSED.replace('5', '6') });
  const spy = spyOnGit();
  assert.deepEqual(repository.check([], { env: spy.env }).brief, []);
  assert.equal(spy.commands().filter((command) => command.includes('cat-file')).length, 1);
});

test('moving the package that holds an old cycle brings nothing', () => {
  const files = { 'a/__init__.py': '', 'a/x.py': 'from .y import Y\nX = 1\n', 'a/y.py': 'from .x import X\nY = 1\n' };
  const repository = Repository.create(files);
  repository.git('mv', 'a', 'b');
  assert.deepEqual(cycles(repository), []);
});

test('a rename that closes a cycle causes it', () => {
  const repository = Repository.create({ 'orders.py': ORDERS, 'clients.py': CLOSED });
  repository.git('mv', 'clients.py', 'customers.py');
  assert.deepEqual(cycles(repository), ['customers.py:1 FG502 caused']);
});

const CAUSES = {
  'a definition that moves below the import': [
    { 'a.py': 'A = 1\nimport b\nX = 1\nY = 2\n', 'b.py': 'from a import A\n' },
    { 'a.py': 'import b\nX = 1\nY = 2\nA = 1\n' },
    'a.py:1',
  ],
  'a new use on import': [
    { 'a.py': 'import b\nA = 1\n', 'b.py': 'import a\n' },
    { 'b.py': 'import a\nB = a.A\n' },
    'b.py:1',
  ],
  'annotations that are no longer postponed': [
    { 'a.py': 'import b\nA = int\n', 'b.py': 'from __future__ import annotations\nimport a\ndef f(x: a.A): ...\n' },
    { 'b.py': 'import a\ndef f(x: a.A): ...\n' },
    'b.py:1',
  ],
  'imports of a package that change places': [
    {
      'p/__init__.py': 'from .z import Z\nfrom .b import B\nC = 1\n',
      'p/z.py': 'Z = 1\n',
      'p/b.py': 'from p import Z\nB = 1\n',
    },
    { 'p/__init__.py': 'from .b import B\nC = 1\nfrom .z import Z\n' },
    'p/__init__.py:1',
  ],
  'a comment that no longer silences the file': [
    { ...BROKEN, 'customers.py': `# footgun: noqa: FG502\n${CLOSED}` },
    BROKEN,
    'customers.py:1',
  ],
};
for (const [cause, [before, after, place]] of Object.entries(CAUSES)) {
  test(`a cycle is caused by ${cause}`, () => {
    assert.deepEqual(cycles(Repository.create(before).stage(after)), [`${place} FG502 caused`]);
  });
}

test('an import that leaves `TYPE_CHECKING` or a function is introduced', () => {
  for (const header of ['if TYPE_CHECKING:', 'def late():']) {
    const repository = Repository.create({ ...SOUND, 'customers.py': `${header}\n    ${CLOSED}` });
    assert.deepEqual(cycles(repository.stage(BROKEN)), ['customers.py:1 FG502 introduced']);
  }
});

test('a merge is blamed only for a cycle that neither side had', () => {
  const tail = '\n'.repeat(8);
  const repository = Repository.create({ ...SOUND, 'customers.py': CUSTOMERS + tail });
  repository.git('checkout', '-qb', 'side');
  repository.commit({ 'customers.py': CLOSED + tail }).git('checkout', '-q', 'main');
  repository.commit({ 'customers.py': `${CUSTOMERS}${tail}RATE = 1\n` }).git('merge', '--no-commit', 'side');
  assert.deepEqual(cycles(repository), []);
});

test('`noqa` and the settings of each file hold', () => {
  const silenced = CLOSED.replace('total', 'total  # noqa: FG502');
  const repository = Repository.create(SOUND).stage({ 'customers.py': silenced });
  assert.deepEqual(repository.check(['--select', 'FG502,RUF100']).brief, []);
  assert.deepEqual(cycles(repository, '--all'), ['orders.py:1 FG502 existing']);
  assert.deepEqual(cycles(repository.commit().stage(BROKEN)), ['customers.py:1 FG502 introduced']);

  repository.write({ 'pyproject.toml': '[tool.footgun.per-file-ignores]\n"customers.py" = ["FG502"]\n' });
  assert.deepEqual(cycles(repository), []);
  assert.deepEqual(cycles(repository, '--all'), ['orders.py:1 FG502 existing']);
});

test('the `src` setting says where packages are', () => {
  const folder = new Folder().write({
    'one/a.py': 'from b import B\nA = 1\n',
    'two/b.py': 'from a import A\nB = 1\n',
  });
  assert.deepEqual(cycles(folder, '.'), []);
  assert.equal(cycles(folder.write({ 'pyproject.toml': '[tool.footgun]\nsrc = ["one", "two"]\n' }), '.').length, 2);
});

test('a BOM, CRLF and another encoding in the other module change nothing', () => {
  for (const orders of [
    `\uFEFF${ORDERS.replaceAll('\n', '\r\n')}`,
    Buffer.from(`# coding: latin-1\n# caf\xe9\n${ORDERS}`, 'latin1'),
  ]) {
    const repository = Repository.create({ ...SOUND, 'orders.py': orders });
    assert.deepEqual(cycles(repository.stage({ 'customers.py': CLOSED })), ['customers.py:1 FG502 introduced']);
  }
});
