import { readFileSync } from 'node:fs';
import { parser } from '../test/support/analysis.ts';
import { pythonFiles } from './python-files.ts';

/** Cuts the folders' files into their top-level statements and methods, of at most `maxLength` characters each. */
export function statementsOf(folders: readonly string[], maxLength: number): string[] {
  return folders.flatMap(pythonFiles).flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    const statements = parser.parse(text).module?.body ?? [];
    const lines = ({ start, end }: { start: number; end: number }): string =>
      text.slice(text.lastIndexOf('\n', start) + 1, end);
    return statements
      .flatMap((node) =>
        node.kind === 'ClassDef'
          ? node.body.map((member) => `class ${node.name.id}:\n${lines(member)}\n`)
          : `${lines(node)}\n`,
      )
      .filter(({ length }) => length <= maxLength);
  });
}
