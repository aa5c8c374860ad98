import { readFileSync } from 'node:fs';
import type { Statement } from '../src/python/ast.ts';
import { parser } from '../test/support/analysis.ts';
import { pythonFiles } from './python-files.ts';

/** Each top-level statement and each member of a class, below the imports that it may need. */
function cut(text: string): string[] {
  const linesOf = ({ start, end }: Statement): string => `${text.slice(text.lastIndexOf('\n', start) + 1, end)}\n`;
  const statements = parser.parse(text).module?.body ?? [];
  const importsFor = (code: string): string[] =>
    imports.filter(({ names }) => names.some(({ name, asname }) => code.includes((asname ?? name).id))).map(linesOf);
  const imports = statements.filter((node) => node.kind === 'Import' || node.kind === 'ImportFrom');
  return statements
    .flatMap((node) =>
      node.kind === 'ClassDef'
        ? node.body.map((member) => `class ${node.name.id}:\n${linesOf(member)}`)
        : linesOf(node),
    )
    .map((code) => importsFor(code).join('') + code);
}

/** Small programs cut from the folders' files. */
export function samplesOf(folders: readonly string[], maxLength: number): string[] {
  const files = folders.flatMap((folder) => pythonFiles(folder));
  const samples = files.flatMap((path) => cut(readFileSync(path, 'utf8')).filter(({ length }) => length <= maxLength));
  if (samples.length === 0) throw new Error(`No Python in ${folders.join(', ')}`);
  return samples;
}
