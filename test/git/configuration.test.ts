import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';
import { LEGACY, buggy, hooked, moduleOf, throughHook } from '../support/scenes.ts';

const CONFIG = {
  'diff.noprefix': 'true',
  'diff.mnemonicPrefix': 'true',
  'diff.relative': 'true',
  'diff.context': '9',
  'diff.interHunkContext': '20',
  'diff.external': 'touch ran #',
  'diff.algorithm': 'patience',
  'diff.renames': 'false',
  'diff.renameLimit': '1',
  'diff.suppressBlankEmpty': 'true',
  'diff.orderFile': 'no-such-file',
  'diff.blank.textconv': 'touch ran #',
  'filter.blank.clean': 'touch ran #',
  'color.ui': 'always',
  'core.quotePath': 'false',
  'core.autocrlf': 'true',
  'core.abbrev': '4',
  'core.bigFileThreshold': '1',
  'core.fsmonitor': 'touch ran #',
  'status.showUntrackedFiles': 'no',
};
const VARIABLES = {
  GIT_DIFF_OPTS: '--unified=9',
  GIT_EXTERNAL_DIFF: 'touch ran #',
  GIT_LITERAL_PATHSPECS: '1',
  LANGUAGE: 'de',
};

/** Edits on both sides of each old finding, which any context would sweep in. */
const EDITED = moduleOf(LEGACY.replace(/return (len|seen|0)/g, 'return 1 * $1'), buggy('more'));
const EXPECTED = ['sub/café.py:5 B006 existing', 'sub/café.py:13 E722 existing', 'sub/café.py:21 B006 introduced'];

for (const attributes of ['*.py diff=blank filter=blank', '*.py -diff']) {
  test(`every mode gives the same findings under any settings, variables and \`${attributes}\``, () => {
    const repository = Repository.create({ 'sub/old.py': LEGACY });
    repository.git('mv', 'sub/old.py', 'sub/café.py');
    repository.commit({ 'sub/café.py': EDITED }).git('tag', 'edited');
    repository.git('reset', '-q', '--soft', 'HEAD~');
    for (const [key, value] of Object.entries(CONFIG)) repository.git('config', key, value);
    repository.write({ '.gitattributes': attributes, 'sub/café.py': EDITED.replaceAll('\n', '\r\n') });

    for (const mode of [
      ['--staged'],
      ['--worktree'],
      ['--base', 'main', '--head', 'edited'],
      ['--base', 'main', '--worktree'],
    ]) {
      assert.deepEqual(
        repository.check([...mode, '--scope', 'files'], { cwd: 'sub', env: VARIABLES }).brief,
        EXPECTED,
        mode.join(' '),
      );
    }
    assert.equal(repository.check(['--base', 'main'], { env: VARIABLES }).status, 0);
    assert.ok(!existsSync(join(repository.path, 'ran')), 'git ran a program from its settings');
  });
}

test('settings that git -c hands to the hook change nothing', () => {
  const repository = hooked({ 'a.py': LEGACY }).stage({ 'a.py': EDITED });
  const args = [
    '-c',
    'color.ui=always',
    '-c',
    'diff.interHunkContext=20',
    '-c',
    'core.editor=true',
    'commit',
    '-m',
    'Try',
  ];
  assert.deepEqual(throughHook(repository, args), ['a.py:21 B006 introduced']);
});

test('safe.directory reaches git through the environment', () => {
  const repository = Repository.create().stage({ 'a.py': buggy('a') });
  const foreign = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  const refused = repository.footgun([], { env: foreign });
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /safe\.directory/);
  const trusted = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'safe.directory', GIT_CONFIG_VALUE_0: '*' };
  assert.deepEqual(repository.check([], { env: { ...foreign, ...trusted } }).brief, ['a.py:1 B006 introduced']);
});
