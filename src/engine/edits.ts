import { languageOf } from '../workspace/documents/language.ts';
import type { Hunk } from '../blame/types.ts';
import { type Content, isWhole, prefetchBlobs, readBlobs } from '../workspace/git/blobs.ts';
import { ON_DISK } from '../workspace/git/changes.ts';
import { readPatch } from '../workspace/git/patch.ts';
import { MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import type { Comparison, Parent } from './comparison.ts';
import { type FileContent, readFromDisk } from '../workspace/content.ts';

/** A Python file or a Dockerfile, on one side of a change. */
export interface Version {
  readonly path: string;
  readonly content: FileContent;
}

/** One file of a change, with renames paired. An added file has no `before`, and a deleted one no `after`. */
export interface Edit {
  readonly before?: Version | undefined;
  readonly after?: Version | undefined;
  hunks(): readonly Hunk[];
}

/** The files that differ from one parent, by path. */
export interface Versions {
  readonly before: ReadonlyMap<string, Version>;
  readonly after: ReadonlyMap<string, Version>;
}

export function haveSameContent({ content: first }: Version, { content: second }: Version): boolean {
  return first === second || (isWhole(first) && !second.fault && Buffer.compare(first.bytes, second.bytes) === 0);
}

/** Reads both sides of every change, with one git process. The result has an entry for each parent. */
export async function readVersions({ repository, target, parents }: Comparison): Promise<Versions[]> {
  await Promise.all(
    parents.map(({ base, changes }) =>
      prefetchBlobs(
        repository,
        base,
        target,
        changes.map(({ path }) => path),
      ),
    ),
  );
  const ids = parents
    .flatMap(({ changes }) => changes.flatMap(({ before, after }) => [before, after]))
    .filter((id) => id !== undefined)
    .filter((id) => id !== ON_DISK);
  const blobs = await readBlobs(repository, ids, { limit: MAX_FILE_BYTES, required: true });

  const readAfter = (path: string, id: string): Content | undefined =>
    // A sparse checkout leaves files off the disk.
    (target.kind === 'disk' && readFromDisk(repository.root, path, MAX_FILE_BYTES)) || blobs.get(id);
  const versionOf = (path: string, content: Content | undefined): Version | undefined =>
    content && languageOf(path, content.bytes) ? { path, content } : undefined;

  return parents.map(({ changes }) => {
    const versions = { before: new Map<string, Version>(), after: new Map<string, Version>() };
    for (const { path, before, after } of changes) {
      const old = before === undefined ? undefined : versionOf(path, blobs.get(before));
      const current = after === undefined ? undefined : versionOf(path, readAfter(path, after));
      // Git lists a working file that was saved without a change.
      if (old && current && after === ON_DISK && haveSameContent(old, current)) continue;
      if (old) versions.before.set(path, old);
      if (current) versions.after.set(path, current);
    }
    return versions;
  });
}

/** Asks git which files were renamed, and which lines changed. */
export async function readEdits(
  { repository, target }: Comparison,
  { base, changes }: Parent,
  { before, after }: Versions,
): Promise<Edit[]> {
  const isOversized = (path: string): boolean => !isWhole((after.get(path) ?? before.get(path)!).content);
  const paths = before.size === 0 ? [] : [...new Set([...before.keys(), ...after.keys()])];
  const patch = await readPatch(repository, {
    base,
    target,
    paths: paths.filter((path) => !isOversized(path)),
    oversized: paths.filter(isOversized),
  });

  // After `git rm --cached` a path is both deleted and untracked, and git gives no hunks for it.
  const deleted = new Set(changes.flatMap(({ path, after: id }) => (id ? [] : path)));
  const deletedByContent = new Map(
    [...before.values()].filter(({ path }) => deleted.has(path)).map((old) => [old.content, old]),
  );
  const unpaired = new Set(before.values());
  const edits = [...after.values()].map((current): Edit => {
    const { path, content } = current;
    const file = patch.get(path);
    const old = file
      ? before.get(file.oldPath)
      : ((deleted.has(path) ? undefined : before.get(path)) ?? deletedByContent.get(content));
    const isPair =
      old && languageOf(old.path, old.content.bytes) === languageOf(path, content.bytes) && unpaired.delete(old);
    let hunks: readonly Hunk[] | undefined;
    return { before: isPair ? old : undefined, after: current, hunks: () => (hunks ??= file?.hunks() ?? []) };
  });
  return [...edits, ...[...unpaired].map((old): Edit => ({ before: old, hunks: () => [] }))];
}
