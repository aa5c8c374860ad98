import { type Content, isWhole, readBlobs } from './blobs.ts';
import { type Target, isRegularFile } from './changes.ts';
import { errorCode, readWorkingFile } from './disk.ts';
import { pathspecsCovering, splitFields } from './paths.ts';
import { git } from './process.ts';
import type { Repository } from './repository.ts';
import type { Snapshot } from './snapshot.ts';

/** A symbolic link's blob is its target: short, and with no line break. */
function couldBeLink({ bytes, size }: Content): boolean {
  return size > 0 && size <= 4096 && !bytes.includes(0x0a);
}

/** The blob id of each of these paths that is a regular file. */
async function listRegularFiles(
  repository: Repository,
  revision: string | undefined,
  paths: readonly string[],
): Promise<Map<string, string>> {
  if (paths.length === 0) return new Map();
  const pathspecs = pathspecsCovering(paths);
  // ls-tree knows no wildcards.
  const literal = pathspecs.every((pathspec) => !pathspec.startsWith(':()')) ? pathspecs : [];
  const command = revision
    ? ['ls-tree', '-r', '-z', revision, ...literal]
    : ['ls-files', '--stage', '-z', ...pathspecs];
  const wanted = new Set(paths);
  const ids = new Map<string, string>();
  for (const entry of splitFields(await git(repository, command))) {
    const path = entry.slice(entry.indexOf('\t') + 1);
    if (wanted.has(path) && isRegularFile(entry)) ids.set(path, /[\da-f]{40,64}/.exec(entry)![0]);
  }
  return ids;
}

/**
 * A commit, or without a `revision` the index, less any file of over `limit` bytes. A round costs one git process:
 * simple-git closes a command's input at once, so `cat-file` cannot be kept open.
 */
export function storedSnapshot(repository: Repository, revision: string | undefined, limit: number): Snapshot {
  const options = { limit, required: false };
  const nameOf = (path: string): string => `${revision ?? ':0'}:${path}`;
  return {
    async read(paths) {
      const inside = paths.filter((path) => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(path));
      const nameable = new Set(inside.filter((path) => !/[\r\n]/.test(path)));
      const blobs = await readBlobs(repository, [...nameable].map(nameOf), options);
      const files = new Map<string, Uint8Array>();
      const doubtful: string[] = [];
      for (const path of inside) {
        const blob = blobs.get(nameOf(path));
        if (!nameable.has(path) || (blob && couldBeLink(blob))) doubtful.push(path);
        else if (blob && isWhole(blob)) files.set(path, blob.bytes);
      }
      const ids = await listRegularFiles(repository, revision, doubtful);
      const confirmed = await readBlobs(repository, ids.values(), { limit, required: true });
      for (const [path, id] of ids) {
        if (isWhole(confirmed.get(id)!)) files.set(path, confirmed.get(id)!.bytes);
      }
      return files;
    },
  };
}

export function targetSnapshot(repository: Repository, target: Target, limit: number): Snapshot {
  if (target.kind === 'disk') return diskSnapshot(repository.root, limit);
  return storedSnapshot(repository, target.kind === 'commit' ? target.id : undefined, limit);
}

export function diskSnapshot(root: string, limit: number): Snapshot {
  return {
    async read(paths) {
      const files = new Map<string, Uint8Array>();
      for (const path of paths) {
        try {
          const content = readWorkingFile(root, path, limit);
          if (content && isWhole(content)) files.set(path, content.bytes);
        } catch (error) {
          // Python could not import a file that may not be read, either.
          if (errorCode(error) === undefined) throw error;
        }
      }
      return files;
    },
  };
}
