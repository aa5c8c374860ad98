import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { test } from 'node:test';

/** Each imports only from those after it. The files directly in `src/` are small helpers for all, but for the index. */
const LAYERS =
  'index.ts cli lsp library report fix engine tools suppress config blame rules project docker python workspace text .'.split(
    ' ',
  );
/** Only these may start git, or touch the disk. */
const WITH_INPUT = ['cli', 'lsp', 'library', 'fix', 'engine', 'tools', 'config', 'workspace'];
/** The parser and the two tables are files of the program itself. */
const READ_THE_PROGRAM = [
  'python/syntax/grammar/backend.ts',
  'python/syntax/grammar/shape-table.ts',
  'project/standard-library.ts',
];

const SOURCE = new URL('../src/', import.meta.url);
const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => {
    const text = readFileSync(new URL(name, SOURCE), 'utf8');
    const specifiers = [...text.matchAll(/(?:\bfrom |\bimport ?\(?|getBuiltinModule\()'([^'\n]+)'[;)\s]/g)].map(
      (match) => match[1],
    );
    return { path: name.replaceAll(sep, '/'), text, specifiers };
  });

const layerOf = (path) => (path.includes('/') || path === 'index.ts' ? path.split('/')[0] : '.');

test('each folder imports only from the layers below it', () => {
  assert.deepEqual([...new Set(files.map(({ path }) => layerOf(path)))].sort(), LAYERS.toSorted());
  const imports = files.flatMap(({ path, specifiers }) =>
    specifiers.filter((each) => /^\..*\.ts$/.test(each)).map((each) => [path, posix.join(posix.dirname(path), each)]),
  );
  assert.ok(imports.length > files.length);
  assert.deepEqual(
    imports.filter(([from, to]) => LAYERS.indexOf(layerOf(from)) > LAYERS.indexOf(layerOf(to))),
    [],
  );
});

test('one module talks to git, and the pure layers read no file', () => {
  const users = (pattern) =>
    files.filter(({ specifiers }) => specifiers.some((each) => pattern.test(each))).map(({ path }) => path);
  assert.deepEqual(users(/^simple-git$/), ['workspace/git/process.ts']);
  const impure = users(/^node:(?:fs|child_process)/).filter((path) => !WITH_INPUT.includes(layerOf(path)));
  assert.deepEqual(
    impure.filter((path) => !READ_THE_PROGRAM.includes(path)),
    [],
  );
});

test('no two exported types share a name', () => {
  const homes = new Map();
  for (const { path, text } of files)
    for (const [, name] of text.matchAll(/^export (?:abstract |const )?(?:interface|type|class|enum) (\w+)/gm))
      homes.set(name, [...(homes.get(name) ?? []), path]);
  assert.ok(homes.has('Snapshot'));
  assert.deepEqual(
    [...homes].filter(([, paths]) => paths.length > 1),
    [],
  );
});
