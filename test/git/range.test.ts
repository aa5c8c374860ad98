import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Repository } from '../support/repository.ts';
import { LEGACY, assertRefused, buggy, clean, moduleOf } from '../support/scenes.ts';

const BUG = ['b.py:1 B006 introduced'];

/** On `feature`, which adds one bug. Since it began, `main` has mended the old ones and gained its own. */
function project() {
  const repository = Repository.create({ 'a.py': LEGACY });
  repository.git('branch', 'feature');
  repository.commit({ 'a.py': clean('count'), 'main.py': buggy('m') }).git('checkout', '-q', 'feature');
  return repository.commit({ 'b.py': buggy('b') }).commit({ 'a.py': moduleOf(LEGACY, clean('more')) });
}

const origin = project();

function cloneOf(source, ...options) {
  const clone = new Repository();
  clone.git('clone', '-q', ...options, pathToFileURL(source.path).href, '.');
  return clone;
}

test('the comparison is with the merge base, though the base has moved on', () => {
  assert.deepEqual(origin.check(['--base', 'main']).brief, BUG);
  assert.deepEqual(origin.check(['--base', 'feature', '--head', 'main']).brief, ['main.py:1 B006 introduced']);
});

test("pre-commit's range variables stand for --base and --head, unless a mode is given", () => {
  const env = { PRE_COMMIT_FROM_REF: 'feature', PRE_COMMIT_TO_REF: 'main' };
  assert.deepEqual(origin.check([], { env }).brief, ['main.py:1 B006 introduced']);
  assert.deepEqual(origin.check(['--staged'], { env }).brief, []);
});

test('a clone with a detached HEAD works, and an unknown base suggests the remote branch', () => {
  const clone = cloneOf(origin);
  clone.git('checkout', '-q', '--detach');
  assert.deepEqual(clone.check(['--base', 'origin/main']).brief, BUG);
  assertRefused(clone.footgun(['--base', 'main']), /no commit `main`/, /Did you mean `origin\/main`/);
  assertRefused(clone.footgun(['--base', 'origin/release']), /git fetch origin release/);
  assertRefused(clone.footgun(['--base', 'origin/main', '--head', 'nowhere']), /no commit `nowhere`/);
});

test('a base of zeros, an empty base and a range are each explained', () => {
  assertRefused(origin.footgun(['--base', '0'.repeat(40)]), /first push.*origin\/main/);
  assertRefused(origin.footgun(['--base', '']), /variable is not set/);
  assertRefused(origin.footgun(['--base', 'main...feature']), /--base main --head feature/);
});

test('a shallow clone without the merge base names fetch-depth', () => {
  const clone = cloneOf(origin, '--depth=1', '--no-single-branch');
  assertRefused(clone.footgun(['--base', 'origin/main']), /no merge base/, /fetch-depth: 0/);
  assertRefused(clone.footgun(['--base', 'HEAD~2']), /fetch-depth: 0/);
});

test('a partial clone fetches what it lacks', () => {
  origin.git('config', 'uploadpack.allowFilter', 'true');
  assert.deepEqual(cloneOf(origin, '--filter=blob:none').check(['--base', 'origin/main']).brief, BUG);
});

test('unrelated histories are refused', () => {
  const repository = project();
  repository.git('checkout', '-q', '--orphan', 'island');
  assertRefused(repository.commit().footgun(['--base', 'main']), /unrelated/);
});

test('a ref is never read as a path or an option', () => {
  const repository = project().commit({ main: 'A file.\n', HEAD: 'Another.\n' });
  repository.git('update-ref', 'refs/heads/-dash', 'refs/heads/main');
  assert.deepEqual(repository.check(['--base', 'main']).brief, BUG);
  assert.deepEqual(repository.check(['--base=-dash']).brief, BUG);
  assertRefused(repository.footgun(['--base=--output=written']), /no commit `--output=written`/);
  assertRefused(repository.footgun(['--base', 'a.py']), /no commit `a\.py`/);
  assert.equal(repository.git('status', '--porcelain'), '');
});

test('a tag, and a search by message, name a base', () => {
  const repository = Repository.create().commit({ 'a.py': LEGACY }, 'Release');
  repository.git('tag', '-a', '-m', 'One', 'v1');
  repository.commit({ 'b.py': buggy('b') });
  for (const base of ['v1', ':/Release']) assert.deepEqual(repository.check(['--base', base]).brief, BUG);
});

test('--base says that it leaves uncommitted changes out, and --worktree takes them in', () => {
  const repository = project();
  assert.equal(repository.check(['--base', 'main']).stderr, '');
  const { brief, stderr } = repository.write({ 'c.py': buggy('c') }).check(['--base', 'main']);
  assert.deepEqual(brief, BUG);
  assert.match(stderr, /^footgun: .*c\.py.*--worktree.*\n$/);
  assert.deepEqual(repository.check(['--base', 'main', '--worktree']).brief, [...BUG, 'c.py:1 B006 introduced']);
});
