import assert from 'node:assert/strict';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compare } from '../../src/engine/changes/comparison.ts';
import { readChange } from '../../src/engine/changes/git-change.ts';
import { MAX_FILE_BYTES } from '../../src/workspace/documents/decode.ts';
import { openRepository } from '../../src/workspace/git/repository.ts';
import { CommitStore } from '../../src/workspace/snapshots/commit-store.ts';
import { DiskStore } from '../../src/workspace/snapshots/disk-store.ts';
import { LayeredSnapshot } from '../../src/workspace/snapshots/layered-snapshot.ts';
import { createUnpacker, packSnapshot } from '../../src/workspace/snapshots/transfer.ts';
import { ENV, Folder, Repository } from '../support/repository.ts';

for (const name of Object.keys(process.env)) if (!(name in ENV)) delete process.env[name];
Object.assign(process.env, ENV);

const FILES = {
  '.gitignore': '_version.py\n',
  '.gitattributes': 'a.py binary\n',
  'a.py': 'total = 1\n',
  'a-b.py': 'subtotal = 1\n',
  'a/__init__.py': '',
  'a/é x/deep.py': 'from a import total, größe\n',
  'a0.py': Buffer.from('# coding: latin-1\ntotal = "\xe9"\n', 'latin1'),
  'bin/tool': '#!/usr/bin/env python3\nprint(total)\n',
  'bin/shell': '#!/bin/sh\necho total\n',
  'notes.md': 'total\n',
};
const HOLDERS = ['a.py', 'a/é x/deep.py', 'a0.py', 'bin/tool'];

const listed = (snapshot, folder) => Object.fromEntries(snapshot.list(folder));

async function headOf(folder) {
  const repository = await openRepository(folder.path);
  return new LayeredSnapshot(new CommitStore(repository, repository.head));
}

async function stagedIn(folder) {
  const comparison = await compare(await openRepository(folder.path), { cwd: folder.path }, { kind: 'staged' });
  return readChange(comparison, true);
}

const KINDS = {
  'a commit': (folder) => headOf(folder),
  'a commit that is not on disk': (folder) => {
    for (const name of ['a', 'a0.py', 'bin']) rmSync(join(folder.path, name), { recursive: true });
    return headOf(folder.write({ 'a.py': 'other = 2\n' }));
  },
  'a commit in a worker thread': async (folder) =>
    createUnpacker()(structuredClone(packSnapshot(await headOf(folder)))),
  'the disk': async ({ path }) => new LayeredSnapshot(new DiskStore(path, await openRepository(path))),
};

for (const [kind, open] of Object.entries(KINDS)) {
  test(`${kind} can be listed, read and searched`, async () => {
    const repository = Repository.create(FILES);
    for (const setting of ['grep.lineNumber', 'grep.column']) repository.git('config', setting, 'true');
    const snapshot = await open(repository);
    assert.deepEqual(listed(snapshot, 'a'), { '__init__.py': 'file', 'é x': 'folder' });
    assert.deepEqual(
      [listed(snapshot, 'a/é x'), listed(snapshot, 'a.py'), listed(snapshot, 'b')],
      [{ 'deep.py': 'file' }, {}, {}],
    );
    assert.deepEqual([snapshot.list('').size, snapshot.list('').get('a')], [8, 'folder']);
    assert.deepEqual(
      ['a.py', 'a0.py', 'a', 'b.py'].map((path) => snapshot.read(path)),
      [FILES['a.py'], '# coding: latin-1\ntotal = "é"\n', undefined, undefined],
    );
    assert.deepEqual(
      [snapshot.ignoresAny(['a/b.py', 'a/_version.py']), snapshot.ignoresAny(['a/b.py'])],
      [true, false],
    );
    assert.deepEqual([snapshot.search(['total', 'tot']), snapshot.search(['tot'])], [HOLDERS, []]);
    // A word that is not ASCII is looked up in an index, as is every later one.
    assert.deepEqual([snapshot.search(['größe']), snapshot.search(['total'])], [['a/é x/deep.py'], HOLDERS]);
  });
}

test('the index is what the next commit would hold', async () => {
  const repository = Repository.create(FILES);
  repository.git('rm', '-rq', 'a/é x', 'a.py');
  symlinkSync('a', join(repository.path, 'alias'));
  repository.stage({ 'a.py/new.py': 'total = 2\n', 'a0.py': '', 'a/fast.pyx': 'cdef int n\n' });
  repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.git('rev-parse', 'HEAD')},a/sub`);
  repository
    .write({ 'a/intended.py': 'total = 3\n', 'a.py/new.py': '', 'a/fast.pyx': '' })
    .git('add', '-N', 'a/intended.py');
  const { snapshot, parents } = await stagedIn(repository);
  for (const each of [snapshot, createUnpacker()(structuredClone(packSnapshot(snapshot)))]) {
    assert.deepEqual(listed(each, 'a'), { '__init__.py': 'file', 'fast.pyx': 'file', sub: 'other' });
    assert.deepEqual([each.list('').get('a.py'), each.list('').get('alias')], ['folder', 'other']);
    assert.deepEqual([each.read('a/fast.pyx'), each.search(['total'])], ['cdef int n\n', ['a.py/new.py', 'bin/tool']]);
  }
  assert.deepEqual(parents[0].snapshot.search(['total']), HOLDERS);
  assert.deepEqual([snapshot.partial.search(['total']), snapshot.partial.read('a-b.py')], [['a.py/new.py'], undefined]);
});

test('a file that is too large reads as nothing, and hides none of its neighbours', async () => {
  const repository = Repository.create({
    'a.py': 'A = 1\n',
    'b.py': '#'.repeat(MAX_FILE_BYTES + 1),
    'c.py': 'C = 1\n',
  });
  const snapshot = await headOf(repository.write({ 'a.py': '', 'b.py': '', 'c.py': '' }));
  assert.deepEqual(
    ['a.py', 'b.py', 'c.py'].map((path) => snapshot.read(path)),
    ['A = 1\n', undefined, 'C = 1\n'],
  );
});

test('what a partial clone lacks reads as nothing, and is fetched only on demand', async () => {
  const origin = Repository.create({ 'in/a.py': 'total = 1\n', 'out/b.py': 'total = 2\n' });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = new Folder();
  clone.run('git', ['clone', '-q', '--filter=blob:none', '--sparse', `file://${origin.path}`, '.']);
  clone.run('git', ['sparse-checkout', 'set', 'in']);
  const snapshot = await headOf(clone);
  assert.deepEqual([listed(snapshot, 'out'), snapshot.read('out/b.py')], [{ 'b.py': 'file' }, undefined]);
  assert.deepEqual([snapshot.search(['total']), snapshot.unsearched], [['in/a.py'], ['out/b.py']]);
  assert.equal(snapshot.fetching.read('out/b.py'), 'total = 2\n');
});

test('a search reads a long script, and no large program', async () => {
  const padding = '# total\n'.repeat(200_000);
  const repository = Repository.create({ 'bin/tool': `#!/usr/bin/python3\n${padding}`, 'bin/zip': `\0${padding}` });
  const id = repository.git('rev-parse', 'HEAD:bin/zip').trim();
  rmSync(join(repository.path, '.git', 'objects', id.slice(0, 2), id.slice(2)));
  assert.deepEqual((await headOf(repository)).search(['total']), ['bin/tool']);
});
