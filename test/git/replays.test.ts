import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';
import { buggy, throughHook, withHook } from '../support/scenes.ts';

const MINE = ['mine.py:1 B006 introduced'];

/** `side` and `main` each change size.py. `side` also adds a bug. */
function diverged() {
  const repository = Repository.create({ 'size.py': 'SIZE = 1\n' });
  repository.git('checkout', '-qb', 'side');
  repository.commit({ 'size.py': 'SIZE = 2\n', 'theirs.py': buggy('a') }).git('checkout', '-q', 'main');
  return repository.commit({ 'size.py': 'SIZE = 3\n' });
}

function conflicted(repository, ...args) {
  assert.match(repository.run('git', args).stdout, /CONFLICT/);
  return withHook(repository);
}

const STOPS = {
  'cherry-pick': () => conflicted(diverged(), 'cherry-pick', 'side'),
  revert() {
    const repository = Repository.create({ 'size.py': 'SIZE = 1\n', 'theirs.py': buggy('a') });
    repository.commit({ 'size.py': 'SIZE = 2\n', 'theirs.py': '' }).commit({ 'size.py': 'SIZE = 3\n' });
    return conflicted(repository, 'revert', 'HEAD~');
  },
};

for (const [name, stop] of Object.entries(STOPS)) {
  test(`a conflicted ${name} is blamed only for what its resolution adds`, () => {
    const repository = stop().stage({ 'size.py': 'SIZE = 4\n', 'mine.py': buggy('b') });
    assert.deepEqual(throughHook(repository), MINE);
    repository.stage({ 'mine.py': '', 'theirs.py': buggy('a') + buggy('c') });
    assert.deepEqual(throughHook(repository), ['theirs.py:4 B006 introduced']);
    assert.deepEqual(throughHook(repository.stage({ 'theirs.py': buggy('a') })), []);
  });
}

test('the first commit can be reverted, though it has no parent', () => {
  const repository = Repository.create({ 'size.py': 'SIZE = 1\n' });
  repository.git('revert', '--no-commit', 'HEAD');
  assert.deepEqual(repository.stage({ 'mine.py': buggy('b') }).check().brief, MINE);
});

/** Checks as the pre-commit framework would for a push of `HEAD` over the remote's `topic`. */
function checkPush(repository, remote = 'origin') {
  const [from, to] = repository.git('rev-parse', 'origin/topic', 'HEAD').split('\n');
  const env = { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_REMOTE_NAME: remote };
  return repository.check([], { env }).brief;
}

for (const update of [['rebase'], ['merge', '--no-edit']]) {
  test(`after a ${update[0]}, a push is blamed only for what the remote lacks`, () => {
    const repository = Repository.create({ 'size.py': 'SIZE = 1\n' });
    repository.git('remote', 'add', 'origin', Repository.create(undefined, ['--bare']).path);
    repository.git('checkout', '-qb', 'topic');
    repository.commit({ 'pushed.py': buggy('p') }).git('checkout', '-q', 'main');
    repository.commit({ 'theirs.py': buggy('a') }).git('push', '-q', 'origin', 'main', 'topic');
    repository.git('checkout', '-q', 'topic');
    repository.git(...update, 'main');
    assert.deepEqual(checkPush(repository), []);
    assert.deepEqual(checkPush(repository.commit({ 'mine.py': buggy('b') })), MINE);
    assert.deepEqual(checkPush(repository, 'elsewhere'), [...MINE, 'theirs.py:1 B006 introduced']);
    repository.git('reset', '-q', '--hard', 'main');
    assert.deepEqual(checkPush(repository), []);
  });
}

test("a push to a fork is not blamed for the upstream's commits", () => {
  const repository = Repository.create({ 'size.py': 'SIZE = 1\n' });
  for (const name of ['origin', 'upstream'])
    repository.git('remote', 'add', name, Repository.create(undefined, ['--bare']).path);
  repository.git('push', '-q', 'origin', 'main:topic');
  repository.commit({ 'theirs.py': buggy('a') }).git('push', '-q', 'upstream', 'main');
  assert.deepEqual(checkPush(repository.commit({ 'mine.py': buggy('b') })), MINE);
});
