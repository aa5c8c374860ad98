// Reads what git says has changed into two snapshots and their edits.
import { type FileContent, readFromDisk } from '../../workspace/content.ts';
import { byteLimitOf, MAX_FILE_BYTES } from '../../workspace/documents/decode.ts';
import { openDocument } from '../../workspace/documents/document.ts';
import { isNotebook, isPythonScript, languageOf, needsShebang } from '../../workspace/documents/language.ts';
import { isWhole, prefetchBlobs, readBlobs } from '../../workspace/git/blobs.ts';
import { type ChangedPath, ON_DISK } from '../../workspace/git/changes.ts';
import { encryptedAmong } from '../../workspace/git/filters.ts';
import { readPatch } from '../../workspace/git/patch.ts';
import { mayBeChecked } from '../../workspace/places.ts';
import { CommitStore, layerEntryOf } from '../../workspace/snapshots/commit-store.ts';
import { type LayerEntry, LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import { alignCells } from '../../text/cells.ts';
import type { Hunk } from '../../text/hunk.ts';
import type { Change, FileEdit } from './change.ts';
import type { GitComparison, Difference } from './comparison.ts';
import { editsBetween } from './text-edits.ts';

/** The Python files and Dockerfiles that differ from one parent, by path. */
interface Versions {
  readonly before: ReadonlyMap<string, FileContent>;
  readonly after: ReadonlyMap<string, FileContent>;
}

export interface GitChange extends Change {
  /** The files to check, unless their settings say otherwise. One that equals a parent's brings nothing new. */
  readonly paths: readonly string[];
  /** Whether any file that was asked for differs from the first parent's, or is gone. */
  readonly hasEdits: boolean;
}

function checkable({ changes }: Difference): ChangedPath[] {
  return changes.filter(({ path }) => mayBeChecked(path));
}

/** A name without an extension may be a script's or a large data file's, which only its first line tells. */
function sourceTest(changes: readonly ChangedPath[]): (id: string, bytes: Uint8Array) => boolean {
  const named = new Set(changes.flatMap(({ path, before, after }) => (needsShebang(path) ? [] : [before, after])));
  return (id, bytes) => named.has(id) || isPythonScript(bytes);
}

/** Reads both sides of every change, with one git process. The result has an entry for each parent. */
async function readVersions({ repository, target, differences }: GitComparison): Promise<Versions[]> {
  const lists = differences.map(checkable);
  await Promise.all(
    differences.map(({ base }, index) =>
      prefetchBlobs(
        repository,
        base,
        target,
        lists[index]!.map(({ path }) => path),
      ),
    ),
  );
  const all = lists.flat();
  const ids = all.flatMap(({ before, after }) => [before ?? [], after === ON_DISK ? [] : (after ?? [])].flat());
  const limit = all.reduce((most, { path }) => Math.max(most, byteLimitOf(path)), 0);
  const blobs = await readBlobs(repository, ids, { limit, required: true, isWanted: sourceTest(all) });
  const encrypted = await encryptedAmong(repository, all, blobs, target.kind === 'disk');
  const readAfter = (path: string, id: string): FileContent | undefined =>
    // A sparse checkout leaves files off the disk.
    (target.kind === 'disk' && readFromDisk(repository.root, path, byteLimitOf(path))) || blobs.get(id);

  return lists.map((changes) => {
    const versions = { before: new Map<string, FileContent>(), after: new Map<string, FileContent>() };
    for (const { path, before, after } of changes) {
      const old = before === undefined ? undefined : blobs.get(before);
      const current = after === undefined ? undefined : readAfter(path, after);
      // Git lists a working file that was saved without a change.
      if (old && current && after === ON_DISK && haveSameBytes(old, current)) continue;
      if (old && languageOf(path, old.bytes)) versions.before.set(path, old);
      if (current && languageOf(path, current.bytes))
        versions.after.set(path, encrypted.has(path) ? { ...current, isEncrypted: true } : current);
    }
    return versions;
  });
}

function haveSameBytes(old: FileContent, current: FileContent): boolean {
  return isWhole(old) && !current.fault && Buffer.compare(old.bytes, current.bytes) === 0;
}

function withoutNotebooks(files: ReadonlyMap<string, FileContent>): Map<string, FileContent> {
  return new Map([...files].filter(([path]) => !isNotebook(path)));
}

/** Asks git which files were renamed, and which lines changed. */
async function readEdits(
  { repository, target }: GitComparison,
  { base, changes }: Difference,
  versions: Versions,
): Promise<FileEdit[]> {
  const [before, after] = [withoutNotebooks(versions.before), withoutNotebooks(versions.after)];
  const isOversized = (path: string): boolean => (after.get(path) ?? before.get(path))!.size > MAX_FILE_BYTES;
  const paths = before.size === 0 ? [] : [...new Set([...before.keys(), ...after.keys()])];
  const patch = await readPatch(repository, {
    base,
    target,
    paths: paths.filter((path) => !isOversized(path)),
    oversized: paths.filter(isOversized),
    skipsNotebooks: true,
  });

  // After `git rm --cached` a path is both deleted and untracked, and git gives no hunks for it.
  const deleted = new Set(changes.flatMap(({ path, after: id }) => (id ? [] : path)));
  const deletedByContent = new Map([...before].flatMap(([path, old]) => (deleted.has(path) ? [[old, path]] : [])));
  const unpaired = new Set(before.keys());
  const edits = Array.from(after, ([path, content]): FileEdit => {
    const file = patch.get(path);
    const oldPath = file?.oldPath ?? (before.has(path) && !deleted.has(path) ? path : deletedByContent.get(content));
    const isPair =
      oldPath !== undefined &&
      languageOf(oldPath, before.get(oldPath)?.bytes) === languageOf(path, content.bytes) &&
      unpaired.delete(oldPath);
    let hunks: readonly Hunk[] | undefined;
    return { oldPath: isPair ? oldPath : undefined, path, hunks: () => (hunks ??= file?.hunks() ?? []) };
  });
  return [...edits, ...Array.from(unpaired, (oldPath): FileEdit => ({ oldPath, hunks: () => [] }))];
}

function newSide({ target, differences }: GitComparison, store: CommitStore, { after }: Versions): LayeredSnapshot {
  const entries = differences[0]!.changes.map((change): [string, LayerEntry] => {
    const content = change.after === undefined ? undefined : after.get(change.path);
    if (!content) return [change.path, layerEntryOf(change)];
    return [
      change.path,
      { kind: 'file', content, id: target.kind === 'disk' || content.isEncrypted ? undefined : change.after },
    ];
  });
  return new LayeredSnapshot(store, new Map(entries));
}

/** Its cells are put in their new order, so that moving one is no edit. */
function oldNotebook(path: string, { before, after }: Versions): LayerEntry | undefined {
  const [old, now] = [before.get(path), after.get(path)].map((content) => content && openDocument(path, content));
  if (old?.kind !== 'text' || now?.kind !== 'text') return undefined;
  return { kind: 'file', content: alignCells(old.source.text, now.source.text) };
}

/** Its layer repeats the store's own files, which have been read already. */
function oldSide({ changes }: Difference, store: CommitStore, versions: Versions): LayeredSnapshot {
  for (const { path, before: id } of changes) {
    const content = versions.before.get(path);
    if (id !== undefined && content) store.remember(id, content);
  }
  const entries = changes.flatMap(({ path, before: id }): [string, LayerEntry][] =>
    id === undefined
      ? []
      : [
          [
            path,
            (isNotebook(path) && oldNotebook(path, versions)) || {
              kind: 'file',
              id,
              content: versions.before.get(path),
            },
          ],
        ],
  );
  return new LayeredSnapshot(store, new Map(entries));
}

export async function readChange(comparison: GitComparison, crossesFiles: boolean): Promise<GitChange> {
  const { repository, differences, isAskedFor } = comparison;
  const stores = differences.map(({ base }) => new CommitStore(repository, base));
  const needsListing =
    crossesFiles && differences[0]!.changes.some(({ path }) => languageOf(path) === 'python' || isNotebook(path));
  const [versions] = await Promise.all([readVersions(comparison), needsListing && stores[0]!.prefetch()]);
  const { before, after } = versions[0]!;
  const snapshot = newSide(comparison, stores[0]!, versions[0]!);
  return {
    snapshot,
    parents: differences.map((difference, index) => {
      let edits: Promise<FileEdit[]> | undefined;
      const own = versions[index]!;
      const old = oldSide(difference, stores[index]!, own);
      const notebooks = [...new Set([...own.before.keys(), ...own.after.keys()])].filter(isNotebook);
      const withNotebooks = (others: FileEdit[]): FileEdit[] => [...others, ...editsBetween(old, snapshot, notebooks)];
      return { snapshot: old, edits: () => (edits ??= readEdits(comparison, difference, own).then(withNotebooks)) };
    }),
    paths: [...after.keys()].filter((path) => isAskedFor(path) && versions.every((each) => each.after.has(path))),
    hasEdits: [...before.keys(), ...after.keys()].some(isAskedFor),
  };
}
