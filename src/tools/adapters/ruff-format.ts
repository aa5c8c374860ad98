import { loadParser } from '../../python/syntax/parser.ts';
import type { LintedFile, Linter, ToolReport } from '../adapter.ts';
import { failureOf, inParallel, type Executable } from '../process.ts';
import { unformattedParts } from '../unformatted.ts';
import { ruff } from './ruff.ts';

async function lintOne(program: Executable, { path, source }: LintedFile): Promise<ToolReport[]> {
  const args = ['format', '--no-cache', '--force-exclude', `--stdin-filename=${path}`, '-'];
  const output = await program.run(args, source.text);
  if (output.status === 0 && output.stdout === source.text) return [];
  const parser = await loadParser();
  const parsed = parser.parse(source.text);
  // Footgun itself says that such a file does not parse.
  if (!parsed.module && (output.status === 0 || /Failed to parse/.test(output.stderr))) return [];
  if (output.status !== 0) throw failureOf(output);
  const parts = unformattedParts(source, parsed, output.stdout, parser);
  if (!parts) throw failureOf(output, `printed other code than that of ${path}`);
  return parts.map(({ edits, ...range }) => ({
    ...range,
    path,
    code: 'unformatted',
    severity: 'error',
    message: 'Ruff would format this differently',
    fix: { title: 'Format it', safe: true, edits },
  }));
}

export const ruffFormat: Linter = {
  ...ruff,
  name: 'ruff-format',
  checksNotebooks: false,
  async lint(program, files) {
    return (await inParallel(files, (file) => lintOne(program, file))).flat();
  },
};
