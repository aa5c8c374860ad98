// Prints the table of shapes for the skeletons in common.json.
import { loadBackend } from '../../src/python/syntax/grammar/backend.ts';
import { writeShapeTable } from '../../src/python/syntax/grammar/shape-table.ts';
import { Shapes } from '../../src/python/syntax/grammar/shapes.ts';
import common from './common.json' with { type: 'json' };

const shapes = new Shapes(await loadBackend('wasm'));
const rows = common.map((skeleton) => {
  const shape = shapes.of(skeleton);
  if (!shape) throw new Error(`the grammar rejects ${JSON.stringify(skeleton)}: run scripts/skeletons/refresh.ts`);
  return [skeleton, shape] as const;
});
process.stdout.write(writeShapeTable(new Map(rows)));
