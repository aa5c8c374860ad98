// The shapes of the most common skeletons, which the build has had tree-sitter parse.
import { existsSync, readFileSync } from 'node:fs';
import type { Shape } from './shapes.ts';

type PackedShape = readonly [type: string, first: number, last: number, ...children: PackedShape[]];

function pack({ type, first, last, children }: Shape): PackedShape {
  return [type, first, last, ...children.map(pack)];
}

function unpack(packed: PackedShape): Shape {
  const children: Shape[] = [];
  for (let index = 3; index < packed.length; index++) children.push(unpack(packed[index] as PackedShape));
  return { type: packed[0], first: packed[1], last: packed[2], children };
}

/** A line has a skeleton and its shape, both as JSON, with a tab between them. Sorted, so that none is read in vain. */
export function writeShapeTable(shapes: ReadonlyMap<string, Shape>): string {
  const lines = Array.from(shapes, (row) => `${JSON.stringify(row[0])}\t${JSON.stringify(pack(row[1]))}\n`);
  return lines.sort().join('');
}

export function shapeInTable(table: string, skeleton: string): Shape | undefined {
  const key = `${JSON.stringify(skeleton)}\t`;
  for (let low = 0, high = table.length; low < high;) {
    const start = table.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
    const end = table.indexOf('\n', start);
    const found = table.slice(start, start + key.length);
    if (found === key) return unpack(JSON.parse(table.slice(start + key.length, end)));
    if (found < key) low = end + 1;
    else high = start;
  }
  return undefined;
}

/** Only the bundle has one. Without it, every skeleton is parsed. */
export function readShapeTable(): string {
  const file = new URL('shapes.txt', import.meta.url);
  return existsSync(file) ? readFileSync(file, 'latin1') : '';
}
