import assert from 'node:assert/strict';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { FOOTGUN, Folder, Repository } from '../support/repository.ts';
import { blob, BUG, LEGACY, MENDED, withStagedBug } from './support.ts';

const FIX = ['--fix', '--stage'];

function hooked(repository) {
  repository.write({ '.git/hooks/pre-commit': `#!/bin/sh\nexec "${process.execPath}" "${FOOTGUN}" --fix --stage\n` });
  chmodSync(join(repository.path, '.git/hooks/pre-commit'), 0o755);
  return repository;
}

test('git commit holds the fix, and none of the unstaged edits', () => {
  const repository = hooked(withStagedBug()).write({ 'a.py': `# draft\n${LEGACY}${BUG}    # more\n` });
  repository.git('commit', '-m', 'Change');
  assert.equal(blob(repository, 'HEAD:a.py'), LEGACY + MENDED);
  assert.equal(repository.read('a.py'), `# draft\n${LEGACY}${MENDED}    # more\n`);
  assert.equal(repository.git('status', '--porcelain'), ' M a.py');
});

for (const flags of [['-a'], ['-i', 'a.py'], ['-a', '--amend']]) {
  test(`git commit ${flags.join(' ')} holds the fix, and leaves nothing behind`, () => {
    const repository = hooked(Repository.create({ 'a.py': LEGACY })).write({ 'a.py': LEGACY + BUG });
    repository.git('commit', '-m', 'Change', ...flags);
    assert.equal(blob(repository, 'HEAD:a.py'), LEGACY + MENDED);
    assert.equal(repository.git('status', '--porcelain'), '');
  });
}

test('git commit PATH is blocked with a word, and passes the second time', () => {
  const repository = hooked(withStagedBug());
  const { status, stderr } = repository.run('git', ['commit', '-m', 'Change', 'a.py']);
  assert.equal(status, 1);
  assert.match(stderr, /skipped --stage: git is using a temporary index/i);
  repository.git('commit', '-m', 'Change', 'a.py');
  assert.equal(blob(repository, 'HEAD:a.py'), LEGACY + MENDED);
  assert.equal(repository.git('status', '--porcelain'), '');
});

test('in a linked worktree its own index is fixed', () => {
  const repository = hooked(Repository.create({ 'a.py': LEGACY }));
  const linked = new Repository(join(new Folder().path, 'linked'));
  repository.git('worktree', 'add', '-q', linked.path);
  linked.stage({ 'a.py': LEGACY + BUG }).git('commit', '-m', 'Change');
  assert.equal(blob(linked, 'HEAD:a.py'), LEGACY + MENDED);
  assert.deepEqual([linked.git('status', '--porcelain'), repository.git('status', '--porcelain')], ['', '']);
});

test('the index is left alone under the pre-commit framework', () => {
  const repository = withStagedBug();
  const { status, stderr } = repository.footgun(FIX, { env: { PRE_COMMIT: '1' } });
  assert.equal(status, 1);
  assert.match(stderr, /skipped --stage: the pre-commit framework/i);
  assert.equal(blob(repository, ':a.py'), LEGACY + BUG);
});

test('a locked index is a failure, and the next run finishes the work', () => {
  const repository = withStagedBug().write({ '.git/index.lock': 'theirs' });
  const { status, stderr } = repository.footgun(FIX);
  assert.equal(status, 2);
  assert.match(stderr, /could not stage the fixes.*index\.lock/i);
  assert.equal(repository.read('.git/index.lock'), 'theirs');
  rmSync(join(repository.path, '.git/index.lock'));
  assert.equal(repository.footgun(FIX).status, 0);
  assert.equal(blob(repository, ':a.py'), LEGACY + MENDED);
});

test('the index keeps its own line endings and mode, whatever git is set to do with patches', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const repository = Repository.create();
  const settings = { 'core.autocrlf': 'true', 'apply.whitespace': 'fix', 'apply.ignoreWhitespace': 'change' };
  for (const [key, value] of Object.entries(settings)) repository.git('config', key, value);
  repository.stage({ 'sub/a b.py': crlf(BUG.replace('200', '200  ')) }).git('update-index', '--chmod=+x', 'sub/a b.py');
  assert.equal(repository.footgun(FIX, { cwd: 'sub' }).status, 0);
  assert.equal(blob(repository, ':sub/a b.py'), MENDED.replace('200', '200  '));
  assert.equal(repository.read('sub/a b.py'), crlf(MENDED.replace('200', '200  ')));
  assert.match(repository.git('ls-files', '--stage'), /^100755 /);
});

test('a file that the fix empties stays in the index', () => {
  const repository = Repository.create().stage({ 'a.py': 'import os\n' });
  assert.equal(repository.footgun(FIX).status, 0);
  assert.equal(repository.git('status', '--porcelain'), 'A  a.py');
  assert.equal(repository.read('a.py'), '');
});

test('a merge in progress survives', () => {
  const repository = Repository.create({ 'a.py': LEGACY });
  repository.git('checkout', '-q', '-b', 'side');
  repository.commit({ 'theirs.py': BUG }).git('checkout', '-q', 'main');
  repository.git('merge', '--no-ff', '--no-commit', 'side');
  hooked(repository.stage({ 'a.py': LEGACY + BUG })).git('commit', '-m', 'Merge');
  assert.deepEqual([blob(repository, 'HEAD:a.py'), blob(repository, 'HEAD:theirs.py')], [LEGACY + MENDED, BUG]);
  assert.equal(repository.git('rev-parse', 'HEAD^2'), repository.git('rev-parse', 'side'));
});

test('a commit that the fixes leave empty is not made', () => {
  const repository = hooked(Repository.create({ 'a.py': 'A = 1\n' })).stage({ 'a.py': 'import os\nA = 1\n' });
  const { status, stderr } = repository.run('git', ['commit', '-m', 'Change']);
  assert.match(stderr, /leaves nothing to commit/);
  assert.deepEqual([status, repository.git('rev-list', '--count', 'HEAD')], [1, '1']);
  assert.equal(repository.stage({ 'a.py': 'import os\nA = 1\n' }).footgun(FIX).status, 0);
});

test('a hook that stashes the unstaged edits gets them back', () => {
  const edited = `${LEGACY}${BUG}    # more\n`;
  const repository = hooked(withStagedBug()).write({ 'a.py': edited });
  const check = `"${process.execPath}" "${FOOTGUN}" --fix --stage`;
  const script = `#!/bin/sh\ngit stash -q --keep-index\n${check}\nstatus=$?\ngit reset -q --hard\ngit stash pop -q --index\nexit $status\n`;
  const { status, stderr } = repository
    .write({ '.git/hooks/pre-commit': script })
    .run('git', ['commit', '-m', 'Change']);
  assert.match(stderr, /a\.py: not fixed: `git stash --keep-index`/);
  assert.deepEqual([status, repository.read('a.py'), blob(repository, ':a.py')], [1, edited, LEGACY + BUG]);
});

test('a stash of other work is no obstacle', () => {
  const repository = hooked(Repository.create({ 'a.py': LEGACY })).write({ 'a.py': `${LEGACY}# draft\n` });
  repository.git('stash');
  repository.stage({ 'a.py': LEGACY + BUG }).git('commit', '-m', 'Change');
  assert.equal(blob(repository, 'HEAD:a.py'), LEGACY + MENDED);
});
