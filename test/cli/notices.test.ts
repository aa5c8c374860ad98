import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { assertRefused, buggy, clean } from '../support/scenes.ts';

function assertPassesSaying({ status, stderr }, pattern) {
  assert.equal(status, 0, stderr);
  assert.match(stderr, pattern);
  assert.equal(stderr.trimEnd().split('\n').length, 1, stderr);
}

test('one line says when nothing was checked', () => {
  const repository = Repository.create({ 'a.py': buggy('a') });
  assertPassesSaying(repository.footgun([], { env: { PRE_COMMIT: '1' } }), /nothing was checked.*footgun-all/);
  assertPassesSaying(
    repository.stage({ 'notes.md': '', Makefile: 'all:\n' }).footgun(),
    /nothing was checked: no Python file is staged/,
  );
  assertPassesSaying(repository.commit().footgun(['--base', 'HEAD~']), /nothing was checked.*between HEAD~ and HEAD/);
  assertPassesSaying(new Folder().footgun(['--all']), /nothing was checked/);
  assert.deepEqual(repository.check().summary, { files: 0, errors: 0, warnings: 0, hidden: 0 });
});

test('a commit that breaks the settings is refused, though it has no Python', () => {
  const repository = Repository.create({ 'a.py': '' }).stage({ 'sub/footgun.toml': 'selct = []\n' });
  assertRefused(repository.footgun(), /footgun\.toml:1/);
});

test('a Git LFS pointer is skipped with a word', () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12\n`;
  assertPassesSaying(Repository.create().stage({ 'big.py': pointer }).footgun(), /big\.py was skipped.*LFS/);
});

const BROKEN = [
  ['E999', (value) => `print "old"\nSIZE = ${value}\n`],
  ['E902', (value) => Buffer.from(`NAME = 'caf\xe9'\nSIZE = ${value}\n`, 'latin1')],
];

for (const [code, content] of BROKEN) {
  test(`a new ${code} blocks, and the other files are still checked`, () => {
    const repository = Repository.create({ 'a.py': clean('a') }).stage({ 'a.py': content(1), 'b.py': buggy('b') });
    assert.deepEqual(repository.check().brief, [`a.py:1 ${code} introduced`, 'b.py:1 B006 introduced']);
  });

  test(`an old ${code} does not block, and does not look clean`, () => {
    const repository = Repository.create({ 'a.py': content(1) }).stage({ 'a.py': content(2) });
    assertPassesSaying(repository.footgun(), /a\.py was not fully checked.*before this change/);
  });

  test(`an ignored ${code} does not look clean`, () => {
    const folder = new Folder().write({ 'a.py': content(1) });
    assertPassesSaying(
      folder.footgun(['--ignore', code, 'a.py']),
      new RegExp(`a\\.py was not fully checked.*${code} is ignored`),
    );
  });
}

test('a file over 16 MiB is refused in every mode, but not for being renamed', () => {
  const repository = Repository.create({ 'a.py': '' }).stage({
    'a.py': `# ${'x'.repeat(16 * 1024 * 1024)}\n`,
    'b.py': buggy('b'),
  });
  for (const mode of ['--staged', '--worktree', '--all']) {
    const { findings } = repository.check([mode]);
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['E902', 'B006'],
    );
    assert.match(findings[0].message, /16 MiB/);
  }
  repository.commit().git('mv', 'a.py', 'moved.py');
  assertPassesSaying(repository.footgun(), /moved\.py was not fully checked/);
});

test('settings that select no rule do not look like a clean check', () => {
  const folder = new Folder().write({ 'a.py': buggy('a'), 'footgun.toml': 'select = []\n' });
  assertPassesSaying(folder.footgun(['a.py']), /no other rule is selected/);
});
