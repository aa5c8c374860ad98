import type { Alias, ImportFrom } from '../../../python/ast.ts';
import { commentsIn } from '../../edits/text.ts';
import type { TextContext } from '../../rule.ts';
import type { ImportStatement } from './blocks.ts';

/** The comments on the lines above an item, on its own line, and after it. */
export interface Comments {
  readonly above: string[];
  readonly beside: string[];
  readonly after: string[];
}

export interface ImportedMember extends Comments {
  readonly name: string;
  /** With its `as` clause. */
  readonly text: string;
}

/** One statement of the sorted block. A plain `import` has no `module`, and one member. */
export interface ImportEntry extends Comments {
  readonly module: string | undefined;
  readonly isLazy: boolean;
  readonly members: Map<string, ImportedMember>;
  /** A trailing comma asks for one name a line. */
  isExploded: boolean;
}

function noComments(): Comments {
  return { above: [], beside: [], after: [] };
}

function endsWithComma(statement: ImportFrom, { source }: TextContext): boolean {
  return source.text.slice(statement.names.at(-1)!.end, statement.end).replace(/#.*/g, '').includes(',');
}

/** Merges the names that one module gives, drops duplicates, and hands each comment to the item that it is about. */
export function entriesOf(statements: readonly ImportStatement[], context: TextContext): ImportEntry[] {
  const { source, layout } = context;
  const lineEnd = (offset: number): number => source.lineEnd(source.lineAt(offset));
  let taken = statements[0]!.start;
  const takeUpTo = (end: number, into: string[]): void => {
    for (const comment of commentsIn({ start: taken, end }, layout)) into.push(source.slice(comment));
    taken = Math.max(taken, end);
  };

  const entries = new Map<string, ImportEntry>();
  const place = (
    module: string | undefined,
    isLazy: boolean,
    { name, asname }: Alias,
  ): [ImportEntry, ImportedMember] => {
    const text = asname ? `${name.id} as ${asname.id}` : name.id;
    const standsAlone = module === undefined || asname || name.id === '*';
    const key = `${isLazy} ${module ?? ''} ${standsAlone ? text : ''}`;
    const entry = entries.get(key) ?? { module, isLazy, members: new Map(), isExploded: false, ...noComments() };
    const member = entry.members.get(text) ?? { name: name.id, text, ...noComments() };
    entries.set(key, entry);
    entry.members.set(text, member);
    return [entry, member];
  };

  for (const statement of statements) {
    const module = statement.kind === 'Import' ? undefined : '.'.repeat(statement.level) + statement.module;
    const placed = statement.names.map((alias) => place(module, statement.isLazy, alias));
    const [first] = placed[0]!;
    takeUpTo(statement.start, first.above);
    if (statement.kind === 'Import') {
      takeUpTo(lineEnd(statement.end), first.beside);
      continue;
    }
    if (placed.length > 1 || statement.names[0]!.start > lineEnd(statement.start))
      takeUpTo(lineEnd(statement.start), first.beside);
    const isExploded = endsWithComma(statement, context);
    statement.names.forEach((alias, index) => {
      const [entry, member] = placed[index]!;
      entry.isExploded ||= isExploded;
      takeUpTo(alias.start, member.above);
      takeUpTo(lineEnd(alias.end), member.beside);
    });
    takeUpTo(statement.end, placed.at(-1)![1].after);
    takeUpTo(lineEnd(statement.end), first.after);
  }
  return [...entries.values()];
}
