import type { Site } from './sites.ts';

/** Only the start of a line is compared, so that many findings on one huge line stay cheap. */
const COMPARED_CHARACTERS = 200;
const ALIKE = 0.6;
/** How far from its old position in a hunk an edited line is looked for. */
const DRIFT = [0, 1, -1, 2, -2, 3, -3];

function tokensOf(line: string): Set<string> {
  const code = line.slice(0, COMPARED_CHARACTERS).replace(/\s#.*/s, '');
  return new Set(code.match(/[\p{L}\p{N}_]+|[^\s'"(),]/gu));
}

/** Whether one line could be an edit of the other: they share most of their tokens. */
function areAlike(one: string, other: string): boolean {
  const [ours, theirs] = [tokensOf(one), tokensOf(other)];
  const shared = [...ours].filter((token) => theirs.has(token)).length;
  return shared > 0 && 2 * shared >= ALIKE * (ours.size + theirs.size);
}

export function haveAlikeLines(old: Site, current: Site): boolean {
  return areAlike(old.file.removed.text(old.line), current.file.added.text(current.line));
}

/** Whether an old finding's line was rewritten where it stood. Then it was mended, and did not move. */
export function wasRewritten({ file, hunk, line, diagnostic }: Site): boolean {
  if (hunk === undefined) return false;
  const [removed, added] = [file.removed.hunks[hunk]!, file.added.hunks[hunk]!];
  const text = file.removed.text(line);
  return [added.first - removed.first, added.last - removed.last]
    .flatMap((shift) => DRIFT.map((drift) => line + shift + drift))
    .filter((near) => added.first <= near && near <= added.last && areAlike(text, file.added.text(near)))
    .some((near) => (file.added.statementAt(near)?.scope ?? '') === diagnostic.identity.scope);
}
