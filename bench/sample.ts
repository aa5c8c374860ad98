// Counts each rule's findings in the given folders, and prints a seeded sample of them to read.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { analyze } from '../src/engine/analysis/analyze.ts';
import type { Diagnostic } from '../src/blame/diagnostic.ts';
import type { FileSettings } from '../src/config/file-settings.ts';
import type { SourceText } from '../src/text/source-text.ts';
import { loadParser } from '../src/python/syntax/parser.ts';
import { RULES } from '../src/rules/index.ts';
import { pythonFiles } from './python-files.ts';

interface Excerpt {
  readonly code: string;
  /** Orders the findings at random. It depends on the seed and the finding's place alone. */
  readonly rank: string;
  readonly text: string;
}

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/sample.ts --select FG1,FG203 FOLDER...')
  .option('select', { type: 'string', demandOption: true, describe: 'Codes or prefixes, separated by commas' })
  .option('seed', { type: 'string', default: '1', describe: 'Another seed draws another sample' })
  .option('size', { type: 'number', default: 30, describe: 'Findings to print for each rule' })
  .option('before', { type: 'number', default: 6, describe: 'Lines to print above a finding' })
  .option('after', { type: 'number', default: 2, describe: 'Lines to print below a finding' })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(1, 'Name at least one folder')
  .strictOptions()
  .version(false)
  .parseSync();

function excerptOf(path: string, source: SourceText, { code, line, column, message, related }: Diagnostic): Excerpt {
  const place = `${path}:${line}:${column}`;
  const first = Math.max(1, line - options.before);
  const last = Math.min(source.lineCount, line + options.after);
  const around = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const shown = new Set([...(related ?? []).map(({ start }) => source.lineAt(start)), ...around]);
  const rows = [...shown]
    .sort((a, b) => a - b)
    .map((number) => `${number === line ? '>' : ' '}${number} ${source.lineText(number).slice(0, 160)}`);
  return {
    code,
    rank: createHash('sha256').update(`${options.seed} ${place}`).digest('hex'),
    text: [`${place}: ${code} ${message}`, ...rows].join('\n'),
  };
}

const prefixes = options.select.split(',');
const codes = RULES.map(({ code }) => code).filter((code) => prefixes.some((prefix) => code.startsWith(prefix)));
if (codes.length === 0) throw new Error(`No rule matches ${options.select}`);
const settings: FileSettings = {
  rules: Object.fromEntries(codes.map((code) => [code, 'error'])),
  unfixable: [],
  builtins: [],
  requiredKeys: [],
  src: ['', 'src'],
};

const parser = await loadParser();
const excerpts: Excerpt[] = [];
const totals = { files: 0, lines: 0, unchecked: 0 };
for (const folder of options._.map((given) => resolve(String(given)))) {
  for (const file of pythonFiles(folder)) {
    const path = relative(folder, file).replaceAll(sep, '/');
    const shownPath = `${basename(folder)}/${path}`;
    const { source, analysis } = await analyze({ path, content: readFileSync(file), settings }, parser);
    for (const { code, line, detail } of analysis.crashes) {
      console.error(`${shownPath}:${line}: ${code} crashed: ${detail}`);
      process.exitCode = 2;
    }
    if (analysis.status === 'checked') {
      totals.files += 1;
      totals.lines += source.lineCount - 1;
    } else totals.unchecked += 1;
    for (const diagnostic of analysis.diagnostics) excerpts.push(excerptOf(shownPath, source, diagnostic));
  }
}

console.log(`${totals.files} files, ${totals.lines} lines; ${totals.unchecked} more files could not be checked`);
const findingsOf = (code: string): Excerpt[] => excerpts.filter((excerpt) => excerpt.code === code);
for (const code of codes) {
  const count = findingsOf(code).length;
  console.log(`${code}\t${count}\t${((1000 * count) / totals.lines).toFixed(3)} per 1,000 lines`);
}
for (const code of codes) {
  const shuffled = findingsOf(code).sort((a, b) => (a.rank < b.rank ? -1 : 1));
  for (const [index, { text }] of shuffled.slice(0, options.size).entries()) console.log(`\n#${index + 1} ${text}`);
}
