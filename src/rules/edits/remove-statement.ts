// Removals that are applied together must not empty a block or an import. So the first two statements of a block, and
// the last two names of an import, get edits that overlap: only one of them is applied in a pass.
import type { Alias, Import, ImportFrom, Statement } from '../../python/ast.ts';
import { startWithDecorators } from '../../python/definitions.ts';
import type { Span } from '../../text/span.ts';
import type { SourceText } from '../../text/source-text.ts';
import { blockOf, indexInBlock } from '../../python/tree.ts';
import type { Edit, TextContext } from '../rule.ts';
import { commentsIn, endsLine, replace, startsLine } from './text.ts';

function wholeLines({ start, end }: Span, source: SourceText): Span {
  return { start: source.lineStart(source.lineAt(start)), end: source.lineStart(source.lineAt(end) + 1) };
}

/** Removes `removed`, by an edit that covers all of `covered`. */
function removeWithin(removed: Span, covered: Span, { text }: SourceText): Edit {
  return replace(covered, text.slice(covered.start, removed.start) + text.slice(removed.end, covered.end));
}

/** Removes a simple statement, with its lines if it has them to itself. The only one of a block becomes `pass`. */
export function removeStatement(statement: Statement, { source, layout }: TextContext): Edit {
  const block = blockOf(statement);
  const index = indexInBlock(statement);
  const [previous, next] = [block[index - 1], block[index + 1]];
  const mayBeEmpty = statement.parent?.kind === 'Module';
  if (block.length === 1 && !mayBeEmpty) return replace(statement, 'pass');
  if (next && !endsLine(statement.end, source)) return replace({ start: statement.start, end: next.start }, '');
  if (!startsLine(statement.start, source, layout))
    return previous && !endsLine(previous.end, source)
      ? replace({ start: previous.end, end: statement.end }, '')
      : replace(statement, 'pass');

  const lines = wholeLines(statement, source);
  if (previous || !next || mayBeEmpty) return replace(lines, '');
  return removeWithin(lines, { start: lines.start, end: startWithDecorators(next) }, source);
}

function spanOfName(alias: Alias, previous: Alias | undefined, next: Alias | undefined, context: TextContext): Span {
  const { source, layout } = context;
  const comma = /[ \t]*,/y;
  comma.lastIndex = alias.end;
  const withComma = { start: alias.start, end: comma.test(source.text) ? comma.lastIndex : alias.end };
  const hasComma = withComma.end > alias.end;
  if (startsLine(alias.start, source, layout) && endsLine(withComma.end, source) && (hasComma || !next))
    return wholeLines(alias, source);

  const withGapAfter = next && { start: alias.start, end: next.start };
  const withGapBefore = previous && { start: previous.end, end: alias.end };
  const endsRow = !next || source.lineAt(next.start) > source.lineAt(alias.end);
  const choices = endsRow ? [withGapBefore, withGapAfter] : [withGapAfter];
  return choices.find((span) => span && commentsIn(span, layout).length === 0) ?? withComma;
}

/** Removes one name from an import, or the statement if it has no other. */
export function removeImport(alias: Alias, statement: Import | ImportFrom, index: number, context: TextContext): Edit {
  const [previous, next] = [statement.names[index - 1], statement.names[index + 1]];
  if (!previous && !next) return removeStatement(statement, context);
  const span = spanOfName(alias, previous, next, context);
  const start = previous && !next ? Math.min(previous.end, span.start) : span.start;
  return removeWithin(span, { start, end: span.end }, context.source);
}
