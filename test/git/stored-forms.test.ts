import assert from 'node:assert/strict';
import { existsSync, linkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { readBlobs, PREVIEW_BYTES } from '../../src/workspace/git/blobs.ts';
import { openRepository } from '../../src/workspace/git/repository.ts';
import { Repository } from '../support/repository.ts';
import { buggy } from '../support/scenes.ts';

function filtered(clean) {
  const repository = Repository.create({ '.gitattributes': 'keys.py filter=secret\n' });
  repository.git('config', 'filter.secret.clean', clean);
  return repository;
}

for (const clean of ['gzip -n', 'base64', 'echo "-----BEGIN AGE ENCRYPTED FILE-----"; base64']) {
  test(`a file that \`${clean}\` stores is skipped with a word, and its neighbour is checked`, () => {
    const repository = filtered(clean).stage({ 'keys.py': buggy('k'), 'a.py': buggy('a') });
    function assertSkipped(args, others) {
      const { brief, stderr, summary } = repository.check(args);
      assert.deepEqual([brief, summary.files], [others, others.length]);
      assert.match(stderr, /keys\.py was skipped: a git filter/);
    }
    assertSkipped([], ['a.py:1 B006 introduced']);
    repository.commit();
    assertSkipped(['--base', 'HEAD~'], ['a.py:1 B006 introduced']);
    utimesSync(join(repository.path, 'keys.py'), 1, 1);
    assertSkipped(['--worktree'], []);
    assert.deepEqual(repository.check(['keys.py']).brief, ['keys.py:1 B006 existing']);
  });
}

test('a filter that stores source hides nothing, and nor does binary content without a filter', () => {
  const repository = filtered('cat').stage({ 'keys.py': 'def broken(:\n', 'a.py': 'A = 1\0\n' });
  assert.deepEqual(repository.check().brief, ['a.py:1 E902 introduced', 'keys.py:1 E999 introduced']);
});

test('only the start of a blob that is not wanted stays in memory', async () => {
  const repository = Repository.create({ data: 'd'.repeat(100_000), tool: 't'.repeat(100_000) });
  const options = { limit: Infinity, required: true, isWanted: (name) => name === 'HEAD:tool' };
  const blobs = await readBlobs(await openRepository(repository.path), ['HEAD:data', 'HEAD:tool'], options);
  assert.equal(blobs.get('HEAD:data').bytes.buffer.byteLength, PREVIEW_BYTES);
  assert.equal(blobs.get('HEAD:tool').bytes.length, 100_000);
});

test('a long script is read whole, as is a module with the content of a data file', () => {
  const text = `${'# A line.\n'.repeat(200)}${buggy('a')}`;
  const repository = Repository.create().stage({ data: text, 'a.py': text, tool: `#!/usr/bin/env python3\n${text}` });
  assert.deepEqual(repository.check().brief, ['a.py:201 B006 introduced', 'tool:202 B006 introduced']);
});

/** Where the disk tells the two names apart, a link stands in for one that does not. */
function alsoNamed(repository, name, other) {
  repository.write({ '.git/info/exclude': `/${other}\n` });
  if (!existsSync(join(repository.path, other))) linkSync(join(repository.path, name), join(repository.path, other));
}

for (const [inGit, typed] of [
  ['shop.py', 'Shop.py'],
  ['caf\u00e9.py', 'cafe\u0301.py'],
]) {
  test(`${JSON.stringify(typed)} is not taken for unchanged where it opens git's ${inGit}`, () => {
    const repository = Repository.create({ [inGit]: '' }).stage({ [inGit]: buggy('a') });
    alsoNamed(repository, inGit, typed);
    for (const mode of ['--staged', '--worktree'])
      assert.deepEqual(repository.check([mode, typed]).brief, [`${inGit}:1 B006 introduced`]);
    const { status, stdout } = repository.footgun(['filter'], { input: `${typed}:1:1: X100 wrong\n` });
    assert.equal(status, 1);
    assert.match(stdout, /X100/);
  });
}

test('two files whose names differ only in case stay apart', (context) => {
  const repository = Repository.create({ 'shop.py': '' });
  if (existsSync(join(repository.path, 'Shop.py'))) return context.skip('this disk ignores case');
  repository.commit({ 'Shop.py': '' }).stage({ 'shop.py': buggy('a') });
  assert.deepEqual(repository.check(['--staged', 'Shop.py']).brief, []);
});
