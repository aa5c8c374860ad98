// Makes small slips in real code, and compares Footgun's verdict and line with CPython's.
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { mutate, seededDraw } from '../../test/support/mutations.ts';
import { samplesOf } from '../samples.ts';
import { askInTurn } from './cpython.ts';
import { refusals } from './verdict.ts';

const MAX_LENGTH = 600;

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/syntax/mutants.ts FOLDER... [--python python3.14 python3.8]')
  .option('python', { type: 'string', array: true, default: ['python3'], describe: 'Newest first' })
  .option('count', { type: 'number', default: 20_000 })
  .option('seed', { type: 'number', default: 1 })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

const samples = samplesOf(options._.map(String), MAX_LENGTH);
const draw = seededDraw(options.seed);
const mutants = Array.from({ length: options.count }, () => Buffer.from(mutate(samples[draw(samples.length)]!, draw)));
const totals = { valid: 0, falseAlarm: 0, missed: 0, newestLine: 0, olderLine: 0, otherLine: 0 };

for (const [index, answers] of askInTurn(options.python, mutants).entries()) {
  const [ours] = await refusals(mutants[index]!);
  const rank = answers.findIndex(({ line }) => line === ours?.line);
  let outcome: keyof typeof totals;
  if (answers.at(-1)!.error === undefined) outcome = ours ? 'falseAlarm' : 'valid';
  else if (!ours) outcome = 'missed';
  else outcome = rank === 0 ? 'newestLine' : rank > 0 ? 'olderLine' : 'otherLine';
  totals[outcome]++;
  if (outcome === 'valid' || outcome === 'newestLine') continue;
  const footgun = ours && { error: ours.message, line: ours.line };
  console.log(JSON.stringify({ outcome, footgun, cpython: answers[0], source: mutants[index]!.toString() }));
}
console.error(totals);
process.exitCode = totals.falseAlarm > 0 ? 1 : 0;
