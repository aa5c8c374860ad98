import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { LEGACY, assertRefused, buggy, moduleOf, spyOnGit } from '../support/scenes.ts';

const staged = () => Repository.create({ 'a.py': LEGACY }).stage({ 'a.py': moduleOf(LEGACY, buggy('more')) });

function removeObject(repository, name) {
  const id = repository.git('rev-parse', name);
  const path = join('.git', 'objects', id.slice(0, 2), id.slice(2));
  rmSync(join(repository.path, path));
  return path;
}

test('outside a repository only whole files can be checked', () => {
  const folder = new Folder().write({ 'a.py': buggy('a') });
  for (const args of [[], ['--worktree'], ['--base', 'main']])
    assertRefused(folder.footgun(args), /not a git repository/, /--all/);
  assert.deepEqual(folder.check(['--all']).brief, ['a.py:1 B006 existing']);
});

test('without git only whole files can be checked', () => {
  const repository = staged();
  const env = { PATH: new Folder().path };
  assertRefused(repository.footgun([], { env }), /git is not on PATH/);
  assert.equal(repository.check(['--all'], { env }).findings.length, 3);
});

for (const name of [':a.py', 'HEAD:a.py', 'HEAD^{tree}', 'HEAD']) {
  test(`a missing or corrupt ${name} is refused in git's words`, () => {
    const repository = staged();
    const path = removeObject(repository, name);
    assertRefused(repository.footgun(), /git [\w-]+ failed: .*(?:fatal|error):/, /git fsck/);
    assertRefused(
      repository.write({ [path]: 'damaged' }).footgun(),
      /git [\w-]+ failed: .*(?:fatal|error):/,
      /git fsck/,
    );
  });
}

test('a damaged index or branch is refused', () => {
  assertRefused(staged().write({ '.git/index': 'damaged' }).footgun(), /index file/);
  assertRefused(staged().write({ '.git/refs/heads/main': 'damaged' }).footgun(), /git [\w-]+ failed/);
});

for (const command of ['rev-parse', '--raw', 'cat-file', '--patch']) {
  test(`git failing without a word in ${command} is no pass`, () => {
    const repository = staged();
    for (const failure of ['exit 1', 'kill -9 $$']) {
      const { env } = spyOnGit(`case "$*" in *${command}*) ${failure};; esac`);
      assertRefused(repository.footgun([], { env }), /git [\w-]+ failed: (?:exit status 1|it was killed)/);
    }
  });
}
