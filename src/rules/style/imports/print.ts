import type { ImportEntry, ImportedMember } from './entries.ts';
import { sortedMembers } from './order.ts';

const LINE_LENGTH = 88;
const TAB = '    ';
/** A comment that speaks to a tool does not count towards the length of its line. */
const PRAGMA = /\s*#\s*(?:noqa|nosec|isort|(?:type|pyright|pyrefly|pylint|flake8|ruff|ty):).*/i;

export interface ImportIndentation {
  readonly indent: string;
  readonly step: string;
}

function withComments(code: string, comments: readonly string[]): string {
  return [code, ...comments].join('  ');
}

function commentsOf({ above, beside, after }: ImportedMember): string[] {
  return [...above, ...beside, ...after];
}

function printEntry(entry: ImportEntry, { indent, step }: ImportIndentation): string[] {
  const members = sortedMembers(entry);
  const names = members.map(({ text }) => text).join(', ');
  const lazy = entry.isLazy ? 'lazy ' : '';
  if (entry.module === undefined) return [withComments(`${lazy}import ${names}`, entry.beside)];

  const head = `${lazy}from ${entry.module} import`;
  const memberComments = members.flatMap(commentsOf);
  const line = withComments(`${head} ${names}`, [...entry.beside, ...memberComments, ...entry.after]);
  const fits = indent.replaceAll('\t', TAB).length + line.replace(PRAGMA, '').length <= LINE_LENGTH;
  if (names === '*' || (fits && !entry.isExploded && (members.length === 1 || memberComments.length === 0)))
    return [line];
  const rows = members.flatMap(({ above, text, beside, after }) => [
    ...above,
    withComments(`${text},`, beside),
    ...after,
  ]);
  return [withComments(`${head} (`, entry.beside), ...rows.map((row) => step + row), withComments(')', entry.after)];
}

/** The lines of a block, without its own indentation. */
export function printSections(sections: readonly (readonly ImportEntry[])[], indentation: ImportIndentation): string[] {
  return sections.flatMap((section, sectionIndex) =>
    section.flatMap((entry, index) => {
      const needsGap = index === 0 ? sectionIndex > 0 : entry.above.length > 0;
      return [...(needsGap ? [''] : []), ...entry.above, ...printEntry(entry, indentation)];
    }),
  );
}
