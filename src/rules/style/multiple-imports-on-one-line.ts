import { endsLine, indentationAt, replace, startsLine } from '../edits/text.ts';
import type { SyntaxRule } from '../rule.ts';

export const multipleImportsOnOneLine: SyntaxRule = {
  code: 'E401',
  name: 'multiple-imports-on-one-line',
  level: 'off',
  summary: 'An `import` of several modules.',
  explanation: `With one module a line, a diff shows which one came or went. \`from module import a, b\` is left alone.`,
  bad: 'import os, sys\n\nprint(os.name, sys.argv)\n',
  good: 'import os\nimport sys\n\nprint(os.name, sys.argv)\n',
  fix: 'Writes one `import` for each module. Safe. A comment at the end of the line is repeated on each new line if it is a `noqa`.',
  on: {
    Import(statement, { source, layout, report }) {
      if (statement.names.length < 2) return;
      const hasOwnLine = startsLine(statement.start, source, layout) && endsLine(statement.end, source);
      const rest = source.text.slice(statement.end, source.lineEnd(source.lineAt(statement.end)));
      const separator = hasOwnLine
        ? (/^\s*#\s*noqa/i.test(rest) ? rest : '') + source.newline + indentationAt(statement.start, source)
        : '; ';
      const text = statement.names.map((alias) => `import ${source.slice(alias)}`).join(separator);
      report({
        at: statement,
        message: 'several modules share one `import`',
        help: 'give each its own line',
        fix: { title: 'Split the import', safe: true, edits: [replace(statement, text)] },
      });
    },
  },
};
