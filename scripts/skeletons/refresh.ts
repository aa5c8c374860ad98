// Writes common.json: the skeletons that most files in some folders have. Usage: node --import tsx refresh.ts FOLDER...
import { readFileSync, writeFileSync } from 'node:fs';
import { pythonFiles } from '../../bench/python-files.ts';
import { loadBackend } from '../../src/python/syntax/grammar/backend.ts';
import { type Shape, Shapes } from '../../src/python/syntax/grammar/shapes.ts';
import { parse } from '../../src/python/syntax/parser.ts';

const KEPT = 3000;

class ListedShapes extends Shapes {
  readonly seen = new Set<string>();

  override of(skeleton: string): Shape | undefined {
    const shape = super.of(skeleton);
    if (shape) this.seen.add(skeleton);
    return shape;
  }
}

const shapes = new ListedShapes(await loadBackend(undefined));
const counts = new Map<string, number>();
for (const path of process.argv.slice(2).flatMap((folder) => pythonFiles(folder))) {
  parse(readFileSync(path, 'utf8'), shapes);
  for (const skeleton of shapes.seen) counts.set(skeleton, (counts.get(skeleton) ?? 0) + 1);
  shapes.seen.clear();
}
if (counts.size < KEPT) throw new Error('Name folders with more Python in them');
const common = [...counts].sort((first, second) => second[1] - first[1]).slice(0, KEPT);
const text = JSON.stringify(common.map(([skeleton]) => skeleton).sort(), undefined, 2);
writeFileSync(new URL('common.json', import.meta.url), `${text}\n`);
