// Compares the cells that Footgun refuses with those that IPython does, in every notebook of the given folders.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { check } from '../../test/support/analysis.ts';
import { pythonFiles } from '../python-files.ts';

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/syntax/notebooks.ts FOLDER... [--python python3]')
  .option('python', { type: 'string', default: 'python3', describe: 'One that can import IPython' })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

const refusedByFootgun = new Map<string, Set<number>>();
const totals = { notebooks: 0, skipped: 0, crashes: 0, both: 0, onlyFootgun: 0, onlyIPython: 0 };
for (const path of options._.flatMap((folder) => pythonFiles(String(folder), /\.ipynb$/))) {
  const { status, crashes, diagnostics } = await check(readFileSync(path), 'E999', path);
  totals.crashes += crashes.length;
  totals[status === 'checked' ? 'notebooks' : 'skipped']++;
  if (status === 'checked') refusedByFootgun.set(path, new Set(diagnostics.map(({ inCell }) => inCell!.cell)));
}

const script = fileURLToPath(new URL('ipython.py', import.meta.url));
const input = JSON.stringify([...refusedByFootgun.keys()]);
const answers: number[][] = JSON.parse(execFileSync(options.python, ['-I', script], { input, encoding: 'utf8' }));
for (const [index, [path, ours]] of [...refusedByFootgun].entries()) {
  const theirs = new Set(answers[index]);
  for (const cell of new Set([...ours, ...theirs])) {
    const outcome = !theirs.has(cell) ? 'onlyFootgun' : ours.has(cell) ? 'both' : 'onlyIPython';
    totals[outcome]++;
    if (outcome !== 'both') console.log(`${path}: cell ${cell}: ${outcome}`);
  }
}
console.log(totals);
process.exitCode = totals.crashes + totals.onlyFootgun > 0 || totals.notebooks === 0 ? 1 : 0;
