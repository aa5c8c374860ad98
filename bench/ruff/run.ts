// Compares Footgun with Ruff, rule by rule. Exits with 1 if a rule misses the target or an example of a difference is wrong.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { EXPRESSION_RULES } from '../../src/rules/expressions/index.ts';
import { RULES } from '../../src/rules/index.ts';
import { STRING_RULES } from '../../src/rules/strings/index.ts';
import { compareFolder, type Compared, type Difference } from './compare.ts';
import { faultsOfExamples } from './examples.ts';
import { headingOf, type Tool } from './kind.ts';
import { KINDS } from './kinds/index.ts';
import { RUFF_VERSION, ruffCodes } from './tools.ts';

const TARGET = 0.99;
/** Files that do not parse are left out, an unused `noqa` depends on every other rule, and TC004 stands at the use. */
const NOT_COMPARED = ['E902', 'E999', 'RUF100', 'TC004'];
/** These report on evidence of a slip where Ruff reports a spelling, so they are not meant to agree. */
const BY_EVIDENCE = [...STRING_RULES, ...EXPRESSION_RULES]
  .map(({ code }) => code)
  .concat('ASYNC251', 'PLW0133', 'RUF006');

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/ruff/run.ts [--select B0,F401] FOLDER...')
  .option('select', { type: 'string', default: '', describe: 'Codes or prefixes, separated by commas' })
  .option('show', { type: 'number', default: 0, describe: 'Differences to print for each rule, tool and kind' })
  .option('listed', { type: 'boolean', default: false, describe: 'Also print those of a listed kind' })
  .option('context', { type: 'number', default: 2, describe: 'Lines to print around a difference' })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

function excerptOf(root: string, { path, source }: Compared, { line, column, message }: Difference): string {
  const rows = [`${join(root, path)}:${line}:${column}: ${message}`];
  for (let row = Math.max(1, line - options.context); row <= Math.min(source.lineCount, line + options.context); row++)
    rows.push(`${row === line ? '>' : ' '} ${source.lineText(row).slice(0, 140)}`);
  return rows.join('\n');
}

const shared = ruffCodes();
const codes = RULES.map(({ code }) => code)
  .filter((code) => shared.has(code) && !NOT_COMPARED.includes(code) && !BY_EVIDENCE.includes(code))
  .filter((code) => options.select.split(',').some((prefix) => code.startsWith(prefix)));
if (codes.length === 0) throw new Error(`No shared rule matches ${options.select}`);

const matched = new Map(codes.map((code) => [code, 0]));
const differences: (Pick<Difference, 'code' | 'only' | 'kind'> & { excerpt: string })[] = [];
const totals = { files: 0, lines: 0, skipped: 0 };
for (const root of options._.map((given) => realpathSync(String(given)))) {
  for await (const file of compareFolder(root, codes)) {
    totals[file ? 'files' : 'skipped'] += 1;
    if (!file) continue;
    totals.lines += file.source.lineCount - 1;
    for (const { code } of file.matched) matched.set(code, matched.get(code)! + 1);
    for (const each of file.differences)
      differences.push({ code: each.code, only: each.only, kind: each.kind, excerpt: excerptOf(root, file, each) });
  }
}
if (totals.files === 0) throw new Error('No file could be compared');

function sideOf(code: string, tool: Tool): { cells: string[]; share: number } {
  const own = differences.filter((each) => each.code === code && each.only === tool);
  const other = own.filter(({ kind }) => !kind).length;
  const share = other === 0 ? 1 : matched.get(code)! / (matched.get(code)! + other);
  const percent = matched.get(code)! + other === 0 ? '-' : `${(Math.floor(1000 * share) / 10).toFixed(1)}%`;
  return { cells: [`${own.length - other}`, `${other}`, percent], share };
}

console.log(
  `Ruff ${RUFF_VERSION}: ${totals.files} files, ${totals.lines} lines; ${totals.skipped} more do not parse\n`,
);
console.log('| Rule | Both | Ruff only: listed | other | matched | Footgun only: listed | other | matched |');
console.log(`|---${'|--:'.repeat(7)}|`);
const missed = codes.toSorted().filter((code) => {
  const sides = [sideOf(code, 'ruff'), sideOf(code, 'footgun')];
  console.log(`| ${[code, matched.get(code), ...sides.flatMap(({ cells }) => cells)].join(' | ')} |`);
  return sides.some(({ share }) => share < TARGET);
});

console.log();
for (const kind of KINDS.filter((each) => each.codes.some((code) => codes.includes(code))))
  console.log(`${differences.filter((each) => each.kind === kind).length}\t${headingOf(kind)}`);

const groups = new Map<string, string[]>();
for (const { code, only, kind, excerpt } of options.show > 0 ? differences : []) {
  const name = `${code}, only ${only}: ${kind?.title ?? 'not listed'}`;
  if ((!kind || options.listed) && !groups.get(name)?.push(excerpt)) groups.set(name, [excerpt]);
}
for (const name of [...groups.keys()].sort()) {
  const excerpts = groups.get(name)!;
  const stride = Math.ceil(excerpts.length / options.show);
  console.log(`\n## ${name} (${excerpts.length})\n${excerpts.filter((_, index) => index % stride === 0).join('\n')}`);
}

const faults = await faultsOfExamples(codes);
for (const fault of faults) console.error(`differences.md: ${fault}`);
if (missed.length > 0) console.error(`Below ${100 * TARGET}%: ${missed.join(', ')}`);
process.exitCode = faults.length + missed.length > 0 ? 1 : 0;
