import type { Location } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import { hasCells } from '../text/cells.ts';
import type { SourceText } from '../text/source-text.ts';

/** The text of each file that has a finding or a related place, by path. */
export type Sources = Pick<ReadonlyMap<string, SourceText>, 'get'>;

export interface RelatedPlace extends Location {
  readonly path: string;
  readonly message: string;
}

/** The other places that a finding depends on, in its own file or another. */
export function relatedPlaces(finding: Finding, sources: Sources): RelatedPlace[] {
  return (finding.related ?? []).flatMap(({ path = finding.path, start, end, label }) => {
    const source = sources.get(path);
    // A place in a notebook's cells is no place in its file.
    if (!source || hasCells(source.text)) return [];
    const { line: endLine, column: endColumn } = source.positionAt(end);
    return { message: label, path, ...source.positionAt(start), endLine, endColumn };
  });
}
