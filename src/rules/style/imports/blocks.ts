import type { Block, Import, ImportFrom, Statement } from '../../../python/ast.ts';
import { startWithDecorators } from '../../../python/definitions.ts';
import { countUpTo } from '../../../text/source-text.ts';
import { blockOf } from '../../../python/tree.ts';
import { commentsIn } from '../../edits/text.ts';
import type { Context } from '../../rule.ts';

export type ImportStatement = Import | ImportFrom;

/** Imports that follow one another, and may be put in any order. */
export interface ImportBlock {
  readonly statements: readonly ImportStatement[];
  readonly next: Statement | undefined;
}

function isImport(statement: { kind: string }): statement is ImportStatement {
  return statement.kind === 'Import' || statement.kind === 'ImportFrom';
}

/** The file's blocks, as its `# isort:` comments divide and exclude them. */
export function importBlocks({ model, source, layout, notebook }: Context): ImportBlock[] {
  const directives = layout.comments.flatMap((comment) => {
    const word = /^# (?:ruff: )?isort: ?(skip_file|split|off|on)\s*$/.exec(source.slice(comment))?.[1];
    return word ? [{ word, start: comment.start }] : [];
  });
  if (directives.some(({ word }) => word === 'skip_file')) return [];
  const splits = directives.filter(({ word }) => word === 'split').map(({ start }) => start);
  const switches = directives.filter(({ word }) => word !== 'split');
  const switchStarts = switches.map(({ start }) => start);
  const isSkipped = ({ start, end }: Statement): boolean =>
    switches[countUpTo(switchStarts, start) - 1]?.word === 'off' ||
    commentsIn({ start, end: source.lineEnd(source.lineAt(end)) }, layout).some((comment) =>
      /isort: ?skip/.test(source.slice(comment)),
    );

  const blocks: ImportBlock[] = [];
  for (const body of new Set<Block>(model.nodes.filter(isImport).map(blockOf))) {
    let statements: ImportStatement[] = [];
    const finish = (next?: Statement): void => {
      if (statements.length > 0) blocks.push({ statements, next });
      statements = [];
    };
    for (const statement of body) {
      const first = statements[0];
      if (first && notebook && !notebook.inSameCell(first, statement)) finish();
      if (first && countUpTo(splits, startWithDecorators(statement)) > countUpTo(splits, first.start))
        finish(statement);
      if (isImport(statement) && !isSkipped(statement)) statements.push(statement);
      else finish(statement);
    }
    finish();
  }
  return blocks;
}
