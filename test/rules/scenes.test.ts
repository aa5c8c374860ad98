// A rule that looks across files has a folder of scenes: `fixtures/CODE/SCENE/before/` is the project, and `after/`
// holds the files that the change writes. An empty `after/a.py.deleted` deletes `a.py`. Either folder may be absent.
// Lines are marked as in the other fixtures, in the file as the change leaves it. The marks are no part of the change.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { checkChange } from '../support/changes.ts';

const FIXTURES = fileURLToPath(new URL('fixtures/', import.meta.url));
const MARK = / *# expect(-next)?(-warning)?: ([A-Z\d, ]+)/;

const foldersIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));

function filesIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return Object.fromEntries(
    entries
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => {
        const file = join(parentPath, name);
        const path = relative(folder, file).replaceAll(sep, '/');
        return path.endsWith('.deleted')
          ? [path.slice(0, -'.deleted'.length), null]
          : [path, readFileSync(file, 'utf8')];
      }),
  );
}

function unmarked(files, newline) {
  const clean = (text) => text.replaceAll(new RegExp(MARK, 'g'), '').replaceAll('\n', newline);
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text && clean(text)]));
}

function marksIn(files) {
  return Object.entries(files).flatMap(([path, text]) =>
    (text ?? '').split('\n').flatMap((line, index) => {
      const [, next, warning, codes] = MARK.exec(line) ?? [];
      const place = `${path}:${index + (next ? 2 : 1)}`;
      return (codes?.match(/\w+/g) ?? []).map((code) => `${place} ${code} ${warning ? 'warning' : 'error'}`);
    }),
  );
}

for (const code of foldersIn(FIXTURES)) {
  const scenes = foldersIn(join(FIXTURES, code)).map((name) => {
    const [before, after] = ['before', 'after'].map((side) => filesIn(join(FIXTURES, code, name, side)));
    return { name, before, after, expected: marksIn({ ...before, ...after }) };
  });
  test(`a scene shows ${code} firing`, () => assert.ok(scenes.some(({ expected }) => expected.length > 0)));
  for (const { name, before, after, expected } of scenes) {
    test(`scene ${code}/${name}`, async () => {
      assert.ok(Object.keys(after).length > 0, 'a scene changes something');
      for (const newline of ['\n', '\r\n']) {
        const { findings } = await checkChange(unmarked(before, newline), unmarked(after, newline), { select: [code] });
        const found = findings.map((each) => `${each.path}:${each.line} ${each.code} ${each.severity}`);
        assert.deepEqual(found.sort(), expected.toSorted());
      }
    });
  }
}
