import { countUpTo } from '../../text/source-text.ts';
import { syntaxFault } from './fault.ts';
import type { Layout, SyntaxFault } from './parsed.ts';

const MARKER = /(?<![^\r\n])(?:<{7,}|\|{7,}|={7,}|>{7,})(?!\S)/g;

/** The first line of a merge conflict outside strings. It explains a file's other faults, so it is reported first. */
export function conflictMarker(text: string, { strings }: Layout): SyntaxFault | undefined {
  const starts = strings.map(({ start }) => start);
  for (const { 0: marker, index: start } of text.matchAll(MARKER)) {
    if (start < (strings[countUpTo(starts, start) - 1]?.end ?? 0)) continue;
    const help = 'keep the lines that you want, and delete the marker lines';
    return syntaxFault({ start, end: start + marker.length }, 'a merge conflict marker is still in the file', help);
  }
  return undefined;
}
