import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';
import { clean } from '../support/scenes.ts';

/** The code cache keeps one entry for each chunk that a run loads. */
function chunksLoaded(files, args = []) {
  const cache = new Folder().path;
  const env = { XDG_CACHE_HOME: cache, FOOTGUN_PARSER: 'wasm' };
  assert.equal(Repository.create({ 'old.txt': '' }).stage(files).footgun(args, { env }).status, 0);
  return readdirSync(cache, { recursive: true })
    .filter((name) => name.endsWith('.cjs.bin'))
    .map((name) => basename(name, '.cjs.bin'))
    .filter((name) => name !== 'rolldown-runtime')
    .sort();
}

test('a commit without Python loads no rules', () => {
  assert.deepEqual(chunksLoaded({ 'notes.txt': 'a\n' }), ['main']);
});

test('a commit loads the analysis and a parser, and no more', () => {
  assert.deepEqual(chunksLoaded({ 'a.py': clean('a') }), ['analysis', 'main', 'snapshots', 'web-tree-sitter']);
});

test('only the help loads its layout', () => {
  assert.ok(!chunksLoaded({ 'notes.txt': 'a\n' }, ['--strict']).includes('help-layout'));
  assert.ok(chunksLoaded({ 'notes.txt': 'a\n' }, ['--help']).includes('help-layout'));
});
