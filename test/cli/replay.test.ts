import assert from 'node:assert/strict';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { assertRefused, buggy, clean, moduleOf } from '../support/scenes.ts';

function replayed(repository, ...args) {
  const { status, stdout, stderr } = repository.footgun(['replay', '--output-format', 'json', ...args]);
  const { commits, summary } = JSON.parse(stdout);
  const subjects = new Map(commits.map(({ commit, subject }) => [commit, subject]));
  const brief = commits.flatMap(({ subject, findings }) =>
    findings.map(
      ({ path, code, removed, removedBy }) =>
        `${subject}: ${path} ${code} ${removed ? subjects.get(removedBy) : 'stays'}`,
    ),
  );
  return { status, stderr, brief, summary };
}

const history = Repository.create()
  .commit({ 'a.py': moduleOf(clean('one'), clean('two')), 'b.py': clean('three') }, 'Start')
  .commit({ 'a.py': moduleOf(clean('one'), clean('two'), buggy('mended'), buggy('kept')) }, 'Bugs')
  .commit({ 'notes.md': 'Notes\n' }, 'Notes')
  .commit({ 'a.py': `# Shifted\n${moduleOf(clean('one'), clean('two'), buggy('mended'), buggy('kept'))}` }, 'Shift')
  .commit({ 'a.py': moduleOf(clean('one'), clean('two'), clean('mended'), buggy('kept')) }, 'Mend');
history.git('mv', 'a.py', 'c.py');
history.commit({}, 'Rename');

test('it tells which commits would have been blocked, and which commit removed a finding', () => {
  const { status, brief, summary } = replayed(history);
  assert.deepEqual([status, brief], [0, ['Bugs: a.py B006 Mend', 'Bugs: a.py B006 stays']]);
  assert.deepEqual(summary, { commits: 6, checked: 5, blocked: 1, findings: 2, removed: 1 });
  assert.deepEqual(replayed(history, '--commits', '4').brief, []);
  assert.equal(replayed(history, '--head', 'HEAD~2').summary.removed, 0);
});

test('its text names the commits, and it writes nothing', () => {
  const state = () =>
    readdirSync(history.path, { recursive: true }).map((name) => [name, statSync(join(history.path, name)).mtimeMs]);
  const before = state();
  const { stdout } = history.footgun(['replay']);
  assert.match(stdout, /^\w{10} [\d-]{10} Bugs\n {2}a\.py:9:\d+: B006 .*\n {4}removed by \w{10} Mend\n/);
  assert.match(stdout, /6 commits, 5 with files to check\. 1 would have been blocked, by 2 findings.* removed 1\.\n$/);
  assert.deepEqual(state(), before);
});

test('each commit has its own settings, and one with faulty settings does not pass', () => {
  const repository = Repository.create()
    .commit({ 'a.py': buggy('first') }, 'First')
    .commit({ 'b.py': buggy('waived'), 'footgun.toml': 'ignore = ["B006"]\n' }, 'Waived')
    .commit({ 'c.py': buggy('unknown'), 'footgun.toml': 'selct = []\n' }, 'Faulty')
    .commit({ 'd.py': buggy('last'), 'footgun.toml': '' }, 'Last')
    .write({ 'footgun.toml': 'select = ["F"]\n' });
  const { status, brief, stderr } = replayed(repository);
  assert.deepEqual([status, brief], [2, ['Last: d.py B006 stays', 'First: a.py B006 stays']]);
  assert.match(stderr, /^footgun: \w{10}: footgun\.toml:1/);
  assert.deepEqual(replayed(repository, '--config', 'footgun.toml').brief, []);
});

test('the commit at which a shallow clone ends is not taken to add everything', () => {
  const clone = new Folder();
  clone.run('git', ['clone', '-q', '--depth=2', `file://${history.path}`, '.']);
  const { brief, summary, stderr } = replayed(clone);
  assert.deepEqual([brief, summary.commits], [[], 1]);
  assert.match(stderr, /shallow/);
});

test('bad input is refused', () => {
  assertRefused(history.footgun(['replay', '--commits', '0']), /whole number/);
  assertRefused(history.footgun(['replay', '--select', 'NOPE']), /unknown rule/);
  assertRefused(Repository.create().footgun(['replay']), /no commit/);
});

test('a file is followed through a rename, however much it is edited later', () => {
  const repository = Repository.create().commit({ 'a.py': 'import os\n' }, 'Bug');
  repository.git('mv', 'a.py', 'b.py');
  repository.commit({}, 'Rename').commit({ 'b.py': 'import os\n\nprint("Quite another text", 1, 2, 3)\n' }, 'Grow');
  assert.deepEqual(replayed(repository).brief, ['Bug: a.py F401 stays']);
  assert.deepEqual(replayed(repository.commit({ 'b.py': 'SIZE = 1\n' }, 'Mend')).brief, ['Bug: a.py F401 Mend']);
});
