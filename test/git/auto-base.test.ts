import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUGGY, legacyRepository } from '../support/commits.ts';
import { checkOut, githubVariables, hostedChange, pullRequestVariables } from '../support/pipelines.ts';
import { Repository } from '../support/repository.ts';
import { assertRefused } from '../support/scenes.ts';

const change = hostedChange(BUGGY);
const { start, head, target, merge } = change;
const AUTO = ['--base', 'auto'];
const NEW_BUG = ['app.py:6 B006 introduced'];
const pullRequest = pullRequestVariables(change);
const mergeRequest = { CI_MERGE_REQUEST_DIFF_BASE_SHA: start, CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main' };
const push = (branch, before) => githubVariables('push', { before }, { GITHUB_REF: `refs/heads/${branch}` });

for (const [about, commit, depth, env] of [
  ["GitHub's merge commit, two deep", merge, 2, pullRequest],
  ["GitHub's merge commit, with no event file", merge, 0, { GITHUB_BASE_REF: 'main' }],
  ["a pull request's own head", head, 0, pullRequest],
  ['a merge queue', merge, 2, githubVariables('merge_group', { merge_group: { base_sha: target } })],
  ['a push to another branch', head, 0, push('change', `${head}^`)],
  ['a push to the default branch', merge, 0, push('main', target)],
  ['a merge request', head, 3, mergeRequest],
  ['a merged results pipeline', merge, 2, { ...mergeRequest, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: target }],
  [
    "GitLab's default branch",
    merge,
    0,
    { CI_DEFAULT_BRANCH: 'main', CI_COMMIT_BRANCH: 'main', CI_COMMIT_BEFORE_SHA: target },
  ],
]) {
  test(`--base auto in ${about}`, () => {
    assert.deepEqual(checkOut(change, commit, depth).check(AUTO, { env }).brief, NEW_BUG);
  });
}

test("elsewhere it is the remote's default branch, whatever their names, unless a ref is named auto", () => {
  const origin = legacyRepository();
  origin.git('branch', '-m', 'trunk');
  const clone = new Repository();
  clone.git('clone', '-q', '--origin', 'upstream', origin.path, '.');
  clone.commit({ 'app.py': BUGGY }).commit({ 'b.py': 'SIZE = 1\n' });
  assert.deepEqual(clone.check(AUTO).brief, NEW_BUG);
  assert.deepEqual(clone.check(['--worktree', ...AUTO]).brief, NEW_BUG);
  assert.equal(clone.footgun(['filter', ...AUTO], { input: 'app.py:6:1: E1 bad\n' }).status, 1);
  clone.git('branch', 'auto', 'HEAD^');
  assert.deepEqual(clone.check(AUTO).brief, []);
});

test('with no base to find, it says what to change', () => {
  assertRefused(checkOut(change, merge, 1).footgun(AUTO, { env: pullRequest }), /fetch-depth: 0/);
  assertRefused(checkOut(change, head, 1).footgun(AUTO, { env: mergeRequest }), /GIT_DEPTH: 0/);
  assertRefused(legacyRepository().footgun(AUTO), /needs a remote/);
  const env = { ...pullRequest, GITHUB_EVENT_NAME: 'pull_request_target', GITHUB_SHA: target };
  assertRefused(checkOut(change, target, 0).footgun(AUTO, { env }), /the checkout is the target branch/);
});

test('under `pre-commit run --all-files`, the hook checks the pull request', () => {
  const env = { ...pullRequest, PRE_COMMIT: '1' };
  const clone = checkOut(change, merge, 0);
  assert.deepEqual(clone.check([], { env }).brief, NEW_BUG);
  assert.deepEqual(clone.check([], { env: { ...env, GIT_INDEX_FILE: '.git/index' } }).brief, []);
  const { status, stderr } = checkOut(change, merge, 1).footgun(['--quiet'], { env });
  assert.equal(status, 0);
  assert.match(stderr, /nothing was checked: this shallow clone lacks the pull request's base.*fetch-depth: 0/);
});
