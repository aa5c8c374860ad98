// Times the analysis, with every rule, of one function at one size and at ten times that size.
import { analyze } from '../../src/engine/analysis/analyze.ts';
import type { FileSettings } from '../../src/config/file-settings.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { RULES } from '../../src/rules/index.ts';
import { SHAPES } from './shapes.ts';

const [SMALL, LARGE] = [1000, 10_000];
const ROUNDS = 5;
const settings: FileSettings = {
  rules: Object.fromEntries(RULES.map(({ code }) => [code, 'error'])),
  unfixable: [],
  builtins: [],
  requiredKeys: [],
  src: [''],
};
const parser = await loadParser();

/** Milliseconds of processor time. */
async function measure(content: string): Promise<number> {
  const started = process.cpuUsage();
  const { analysis } = await analyze({ path: 'large.py', content, settings }, parser);
  if (analysis.status !== 'checked' || analysis.crashes.length > 0)
    throw new Error(JSON.stringify(analysis).slice(-999));
  return process.cpuUsage(started).user / 1000;
}

console.log('| One function with | 1,000 | 10,000 | Ratio |\n|---|--:|--:|--:|');
for (const [name, shape] of Object.entries(SHAPES)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  let [small, large] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    // Ten small runs do the work of a large one, so both bear their share of garbage collection.
    let total = 0;
    for (let run = 0; run < LARGE / SMALL; run++) total += await measure(shape(SMALL));
    small = Math.min(small, total / (LARGE / SMALL));
    large = Math.min(large, await measure(shape(LARGE)));
  }
  console.log(`| ${name} | ${small.toFixed()} ms | ${large.toFixed()} ms | ${(large / small).toFixed(1)} |`);
}
