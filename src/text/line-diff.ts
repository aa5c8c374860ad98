import { diffArrays } from 'diff';

/** The search is quadratic in this. Past it, all between the first and the last difference is one change. */
const MAX_EDIT_LENGTH = 2000;

/** Old lines that new ones replace. Indexes start at 0, and the ends are exclusive. */
export interface LineChange {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The indexes of the lines in a range that the other side has too. Leaving out the rest keeps the search short. */
function shared(lines: readonly string[], start: number, end: number, other: ReadonlySet<string>): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index).filter((index) => other.has(lines[index]!));
}

export function diffLines(old: readonly string[], now: readonly string[]): LineChange[] {
  let start = 0;
  let oldEnd = old.length;
  let newEnd = now.length;
  while (start < oldEnd && start < newEnd && old[start] === now[start]) start++;
  while (start < oldEnd && start < newEnd && old[oldEnd - 1] === now[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];

  const oldShared = shared(old, start, oldEnd, new Set(now.slice(start, newEnd)));
  const newShared = shared(now, start, newEnd, new Set(old.slice(start, oldEnd)));
  const parts = diffArrays(
    oldShared.map((index) => old[index]),
    newShared.map((index) => now[index]),
    { maxEditLength: MAX_EDIT_LENGTH },
  );

  const changes: LineChange[] = [];
  let [oldStart, newStart] = [start, start];
  const keep = (oldIndex: number, newIndex: number): void => {
    if (oldStart < oldIndex || newStart < newIndex)
      changes.push({ oldStart, oldEnd: oldIndex, newStart, newEnd: newIndex });
    [oldStart, newStart] = [oldIndex + 1, newIndex + 1];
  };
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) newAt += count;
    else if (removed) oldAt += count;
    else for (let left = count; left > 0; left--) keep(oldShared[oldAt++]!, newShared[newAt++]!);
  }
  keep(oldEnd, newEnd);
  return changes;
}
