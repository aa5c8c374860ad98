// The edits between two snapshots that git cannot compare, such as an editor's buffers and a commit.
import type { Hunk } from '../../text/hunk.ts';
import { diffLines } from '../../text/line-diff.ts';
import { languageOf } from '../../workspace/documents/language.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import type { FileEdit } from './change.ts';

/** As in git: the share of lines that a new file must have from a deleted one to count as its new name. */
const RENAME_LIKENESS = 0.5;

/** Line endings do not count: git may convert them on the way into a commit. */
function linesIn(text = ''): string[] {
  return text.split(/\r?\n/);
}

export function hunksBetween(old: string | undefined, now: string | undefined): Hunk[] {
  return diffLines(linesIn(old), linesIn(now)).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    oldStart: oldStart + Number(oldEnd > oldStart),
    oldLines: oldEnd - oldStart,
    newStart: newStart + Number(newEnd > newStart),
    newLines: newEnd - newStart,
  }));
}

/** The deleted file that has most of these lines, if any has enough. */
function likeliestOrigin(
  lines: readonly string[],
  deleted: Iterable<[string, ReadonlySet<string>]>,
): string | undefined {
  const now = [...new Set(lines)];
  let best: { path?: string; likeness: number } = { likeness: RENAME_LIKENESS };
  for (const [path, old] of deleted) {
    const likeness = now.filter((line) => old.has(line)).length / Math.max(old.size, now.length);
    if (likeness >= best.likeness) best = { path, likeness };
  }
  return best.path;
}

/** Compares the files at `paths`, and pairs those that were renamed. */
export function editsBetween(before: LayeredSnapshot, after: LayeredSnapshot, paths: readonly string[]): FileEdit[] {
  const has = (snapshot: LayeredSnapshot, path: string): boolean => snapshot.content(path) !== undefined;
  const gone = paths.filter((path) => has(before, path) && !has(after, path));
  const deleted = new Map(gone.map((path) => [path, new Set(linesIn(before.read(path)))]));
  const renamedFrom = (path: string): string | undefined => {
    const alike = [...deleted].filter(([old]) => (languageOf(old) ?? 'python') === (languageOf(path) ?? 'python'));
    const origin = alike.length === 0 ? undefined : likeliestOrigin(linesIn(after.read(path)), alike);
    if (origin !== undefined) deleted.delete(origin);
    return origin;
  };
  const edits = paths
    .filter((path) => has(after, path) && (!has(before, path) || before.read(path) !== after.read(path)))
    .map((path): FileEdit => {
      const oldPath = has(before, path) ? path : renamedFrom(path);
      let hunks: readonly Hunk[] | undefined;
      const compute = (): Hunk[] => (oldPath === undefined ? [] : hunksBetween(before.read(oldPath), after.read(path)));
      return { oldPath, path, hunks: () => (hunks ??= compute()) };
    });
  return [...edits, ...Array.from(deleted.keys(), (oldPath): FileEdit => ({ oldPath, hunks: () => [] }))];
}
