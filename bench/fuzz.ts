// Mutates real Python, and takes each mutant through decoding, both parsers, all rules, suppression comments and fixes.
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { loadParser } from '../src/python/syntax/parser.ts';
import { seededDraw } from '../test/support/mutations.ts';
import { assertBackEndsAgree, assertSound, disturb } from '../test/support/soundness.ts';
import { samplesOf } from './samples.ts';

const MAX_LENGTH = 1500;

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/fuzz.ts FOLDER...')
  .option('count', { type: 'number', default: 20_000 })
  .option('seed', { type: 'number', default: 1 })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

// Without it, every mutant would fail alike.
await loadParser('native');
const samples = samplesOf(options._.map(String), MAX_LENGTH);
const draw = seededDraw(options.seed);
const totals = { checked: 0, unparsable: 0, unreadable: 0, 'lfs-pointer': 0, encrypted: 0, failed: 0 };
/** The shortest file for each kind of failure. */
const failures = new Map<string, Buffer>();

for (let round = 0; round < options.count; round++) {
  const bytes = disturb(samples[draw(samples.length)]!, draw);
  try {
    await assertBackEndsAgree(bytes);
    totals[await assertSound(bytes)]++;
  } catch (error) {
    totals.failed++;
    const kind = String(error).split('\n', 2).join('\n');
    if (bytes.length < (failures.get(kind)?.length ?? Infinity)) failures.set(kind, bytes);
  }
}
for (const [kind, bytes] of failures) console.log(`${kind}\n  on ${JSON.stringify(bytes.toString())}`);
console.log(totals);
process.exitCode = totals.failed > 0 ? 1 : 0;
