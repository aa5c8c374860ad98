// Compares Footgun's verdict, and the tree of each back end, with CPython's on every distinct Python file of the given folders.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { decode } from '../../src/workspace/documents/decode.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { pythonFiles } from '../python-files.ts';
import { type Answer, askInTurn } from './cpython.ts';
import { treeDifference } from './tree.ts';
import { refusals } from './verdict.ts';

const BATCH = 50;
const PARSERS = [await loadParser('native'), await loadParser('wasm')];

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/syntax/compare.ts FOLDER... [--python python3.14 python3.8]')
  .option('python', {
    type: 'string',
    array: true,
    default: ['python3'],
    describe: 'A file is valid if one of these compiles it. The first, 3.12 or later, gives the trees',
  })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

const totals = { files: 0, invalid: 0, trees: 0, nodes: 0, differences: 0 };

async function difference(bytes: Buffer, answers: readonly Answer[]): Promise<string | undefined> {
  const [refusal] = await refusals(bytes);
  const { error, line, nodes } = answers.at(-1)!;
  if (error !== undefined) {
    totals.invalid++;
    return refusal ? undefined : `only CPython refuses line ${line}: ${error}`;
  }
  if (refusal) return `only Footgun refuses line ${refusal.line}: ${refusal.message}`;
  const decoded = await decode(bytes);
  if (!nodes || decoded.kind !== 'text') return undefined;
  totals.trees++;
  totals.nodes += nodes.length;
  for (const each of PARSERS) {
    const parsed = each.parse(decoded.text);
    const found = treeDifference(decoded.text, parsed.module ? parsed.nodes : [], nodes);
    if (found) return `${each.backend}: ${found}`;
  }
  return undefined;
}

const digest = (path: string): string => createHash('sha256').update(readFileSync(path)).digest('hex');
const paths = [
  ...new Map(
    options._.map(String)
      .flatMap((folder) => pythonFiles(folder))
      .map((path) => [digest(path), path]),
  ).values(),
];
while (paths.length > 0) {
  const batch = paths.splice(0, BATCH);
  const files = batch.map((path) => readFileSync(path));
  for (const [index, answers] of askInTurn(options.python, files, true).entries()) {
    totals.files++;
    const found = await difference(files[index]!, answers);
    if (found === undefined) continue;
    totals.differences++;
    console.log(`${batch[index]}: ${found}`);
  }
}
console.log(totals);
process.exitCode = totals.differences > 0 || totals.files === 0 ? 1 : 0;
