import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readPatch } from '../../src/workspace/git/patch.ts';
import { decodePath, encodePath, splitFields } from '../../src/workspace/git/paths.ts';
import { openRepository } from '../../src/workspace/git/repository.ts';
import { Repository } from '../support/repository.ts';

const SEED = 1;
const NUL = Buffer.of(0);

const awkward = fc.constantFrom(...' \t\n\r"\\*?[:(-é😀'.split(/(?:)/u), ' b/', 'diff --git ', '\\303', '@@ ');
const anyByte = fc.integer({ min: 1, max: 255 }).map((byte) => Buffer.of(byte === 0x2f ? 0x5f : byte));
const piece = fc.oneof(
  anyByte,
  awkward.map((text) => Buffer.from(text.replace('/', '/x'))),
);
const name = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => Buffer.concat(pieces));

test('any bytes of a name survive decoding, alone or among others', () => {
  const survives = fc.property(fc.array(name), (names) => {
    const fields = splitFields(Buffer.concat(names.flatMap((bytes) => [bytes, NUL])));
    assert.deepEqual(fields, names.map(decodePath));
    assert.deepEqual(fields.map(encodePath), names);
  });
  fc.assert(survives, { seed: SEED, numRuns: 500 });
});

test("any name is found again in git's patch, edited or renamed, however it is asked for", async () => {
  const repository = Repository.create();
  const names = fc.sample(name, { seed: SEED, numRuns: 300 }).map((bytes, n) => `${n}_${decodePath(bytes)}_`);
  function treeOf(paths, text) {
    const blob = repository.run('git', ['hash-object', '-w', '--stdin'], { input: text }).stdout.trim();
    const input = Buffer.concat(paths.flatMap((path) => [Buffer.from(`100644 ${blob}\t`), encodePath(path), NUL]));
    repository.git('read-tree', '--empty');
    repository.run('git', ['update-index', '-z', '--index-info'], { input });
    return repository.git('write-tree');
  }
  const opened = await openRepository(repository.path);
  const base = treeOf(names, 'one\n');
  const target = { kind: 'commit', id: treeOf(names, 'one\ntwo\n') };
  for (const paths of [names, names.slice(0, 150), names.slice(150)]) {
    const patch = await readPatch(opened, { base, target, paths });
    for (const path of paths) {
      assert.deepEqual(patch.get(path)?.hunks(), [{ oldStart: 1, oldLines: 0, newStart: 2, newLines: 1 }], path);
    }
  }

  const moved = names.map((path) => `new ${path}`);
  const renamed = { kind: 'commit', id: treeOf(moved, 'one\n') };
  const patch = await readPatch(opened, { base, target: renamed, paths: [...names, ...moved] });
  assert.deepEqual(new Set(patch.keys()), new Set(moved));
  assert.deepEqual(new Set([...patch.values()].map(({ oldPath }) => oldPath)), new Set(names));
});
