import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadBackend } from '../../src/python/syntax/grammar/backend.ts';
import { shapeInTable } from '../../src/python/syntax/grammar/shape-table.ts';
import { Shapes } from '../../src/python/syntax/grammar/shapes.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'latin1');
const table = read('dist/shapes.txt');
const common = JSON.parse(read('scripts/skeletons/common.json'));

test('the shipped table gives each common skeleton the shape that the parser gives it', async () => {
  const shapes = new Shapes(await loadBackend(process.env.FOOTGUN_PARSER));
  assert.ok(common.length > 1000);
  for (const skeleton of common) assert.deepEqual(shapeInTable(table, skeleton), shapes.of(skeleton), skeleton);
});

test('it gives no other skeleton a shape', () => {
  const others = ['', '~', ...common.flatMap((skeleton) => [`${skeleton} ?`, skeleton.slice(0, -1)])];
  const known = new Set(common);
  for (const skeleton of others) if (!known.has(skeleton)) assert.equal(shapeInTable(table, skeleton), undefined);
  assert.equal(shapeInTable('', common[0]), undefined);
});
