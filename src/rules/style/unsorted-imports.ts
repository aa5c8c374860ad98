import type { Statement } from '../../python/ast.ts';
import { startWithDecorators } from '../../python/definitions.ts';
import { importedName, isPackageImport } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { fileIndentStep } from '../edits/body.ts';
import { endsLine, indentationAt, replace, startsLine } from '../edits/text.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';
import { type ImportBlock, importBlocks } from './imports/blocks.ts';
import { entriesOf } from './imports/entries.ts';
import { sortedSections } from './imports/order.ts';
import { printSections } from './imports/print.ts';

/** Two above a definition and the comments that touch it, and one above anything else. */
function blankLinesBefore(next: Statement, from: number, { source, model }: Context): number {
  if (model.isStub || !('decorators' in next)) return 1;
  const between = source.text.slice(from, source.lineStart(source.lineAt(startWithDecorators(next))));
  return /^[ \t]*#.*\r?\n[ \t]*\r?\n/m.test(between) ? 1 : 2;
}

/** A star import, or one name from two places, lets the order decide what a name means. */
function isOrderFree({ statements }: ImportBlock, model: Model): boolean {
  const meanings = new Map<string, string>();
  return statements.every(({ names }) =>
    names.every((alias) => {
      const binding = model.bindingOf(alias);
      if (!binding) return false;
      const { name } = binding.variable;
      const meaning = isPackageImport(binding) ? name : importedName(alias);
      return meaning === (meanings.get(name) ?? meanings.set(name, meaning).get(name));
    }),
  );
}

/** Undefined if the block is in order already. */
function sortingFix(block: ImportBlock, step: string, context: Context): Fix | undefined {
  const { source, model, options } = context;
  const { statements, next } = block;
  const firstLine = source.lineAt(statements[0]!.start);
  let lastLine = source.lineAt(statements.at(-1)!.end);
  const indent = indentationAt(statements[0]!.start, source);
  const lines = printSections(sortedSections(entriesOf(statements, context), options.firstParty ?? []), {
    indent,
    step,
  });
  if (next?.parent === model.module) {
    lines.push(...Array<string>(blankLinesBefore(next, source.lineEnd(lastLine), context)).fill(''));
    while (source.lineText(lastLine + 1).trim() === '') lastLine++;
  }

  const isInOrder =
    lines.length === lastLine - firstLine + 1 &&
    lines.every((line, index) => line.trimStart() === source.lineText(firstLine + index).trimStart());
  if (isInOrder) return undefined;
  const span = { start: source.lineStart(firstLine), end: source.lineEnd(lastLine) };
  const text = lines.map((line) => line && indent + line).join(source.newline);
  return { title: 'Sort the imports', safe: isOrderFree(block, model), edits: [replace(span, text)] };
}

export const unsortedImports: SyntaxRule = {
  code: 'I001',
  name: 'unsorted-imports',
  level: 'off',
  summary: 'A block of imports that is not sorted and laid out as isort would have it.',
  explanation: `A fixed order makes an import easy to find, and keeps two branches from conflicting over where to add one.

The order is that of Ruff's default settings: \`__future__\`, the standard library, other packages, your own (those in the \`src\` folders), and relative imports, in lines of at most 88 columns. \`# isort: skip\`, \`skip_file\`, \`split\`, \`off\` and \`on\` are honoured.`,
  bad: 'import sys\nimport os\n\nprint(os.name, sys.argv)\n',
  good: 'import os\nimport sys\n\nprint(os.name, sys.argv)\n',
  fix: 'Sorts the block, and keeps its comments. Safe, unless a star import or a name that is imported from two places makes the order matter. Not offered where other code shares a line with the block.',
  on: {
    Module(_module, context) {
      const { source, layout, report } = context;
      const step = fileIndentStep(context);
      for (const block of importBlocks(context)) {
        const first = block.statements[0]!;
        const hasOwnLines = startsLine(first.start, source, layout) && endsLine(block.statements.at(-1)!.end, source);
        const fix = hasOwnLines ? sortingFix(block, step, context) : undefined;
        if (hasOwnLines && !fix) continue;
        report({
          at: { start: first.start, end: Math.min(first.end, source.lineEnd(source.lineAt(first.start))) },
          message: 'the imports that start here are not in the standard order and layout',
          help: fix ? 'sort them with `--fix`' : 'give the imports lines of their own',
          fix,
        });
      }
    },
  },
};
