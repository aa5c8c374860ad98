// Which files a type checker needs to see a snapshot as the project.
import { isUtf8 } from 'node:buffer';
import { readFileSync, readlinkSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, resolve } from 'node:path';
import { errorCode } from '../../workspace/git/disk.ts';
import { isWhole } from '../../workspace/git/blobs.ts';
import { diskPath } from '../../workspace/git/paths.ts';
import type { Repository } from '../../workspace/git/repository.ts';
import { listIgnored } from '../../workspace/git/worktree.ts';
import { isEnvironment } from '../../workspace/places.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { DiskStore } from '../../workspace/snapshots/disk-store.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';

const SOURCE = /\.pyi?$|(?:^|\/)py\.typed$/;
const SETTINGS =
  /\.(?:toml|ini|cfg)$|pyright[^/]*\.json$|(?:^|\/)\.(?:gitignore|ignore|python-version|tool-versions|env)$/;
/** Copies of the project's own modules, and the caches of tools. */
const BY_PRODUCT = /(?:^|\/)(?:build|dist|__pycache__|\.[^/]*)$/;
/** An ignored folder may hold a data set. Generated modules lie near the top of theirs. */
const MAX_IGNORED_FOLDERS = 2000;
/** Git stores whatever names a crafted tree has. */
const UNSAFE_NAME = process.platform === 'win32' ? /^(?:\.\.?|\.git)$|[\\:]/i : /^(?:\.\.?|\.git)$/i;

/** Paths from the root. */
export interface Contents {
  readonly files: Set<string>;
  /** Symbolic links, submodules and environments, each with what it stands for. */
  readonly links: Map<string, string>;
}

export interface IgnoredContents extends Contents {
  readonly folders: ReadonlySet<string>;
}

export function isSettingsFile(path: string): boolean {
  return SETTINGS.test(path);
}

export function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** A link within the project leads into the copy. */
function targetOf(root: string, path: string): string {
  const target = unlessMissing(() => readlinkSync(join(root, path)));
  if (target === undefined) return join(root, path);
  const leadsOut = isAbsolute(target) || posix.join(posix.dirname(path), target).startsWith('..');
  return leadsOut ? resolve(root, path, '..', target) : target;
}

interface WalkOptions {
  readonly root: string;
  readonly wantsAll: boolean;
  readonly isSkipped: (folder: string) => boolean;
}

function collect(
  snapshot: Pick<Snapshot, 'list'>,
  folders: string[],
  options: WalkOptions,
  limit = Infinity,
): Contents {
  const { root, wantsAll, isSkipped } = options;
  const contents: Contents = { files: new Set(), links: new Map() };
  for (let index = 0; index < Math.min(folders.length, limit); index++) {
    const folder = folders[index]!;
    if (folder !== '' && isEnvironment(root, folder)) contents.links.set(folder, join(root, folder));
    else if (!isSkipped(folder)) {
      for (const [name, kind] of snapshot.list(folder)) {
        const path = folder ? `${folder}/${name}` : name;
        if (UNSAFE_NAME.test(name)) continue;
        if (kind === 'folder') folders.push(path);
        else if (kind === 'other') contents.links.set(path, targetOf(root, path));
        else if (wantsAll || SOURCE.test(path) || SETTINGS.test(path)) contents.files.add(path);
      }
    }
  }
  return contents;
}

/** What is in no snapshot because git ignores it, and is part of the project all the same: generated code, say. */
export async function ignoredContents(repository: Repository): Promise<IgnoredContents> {
  const { root } = repository;
  const ignored = await listIgnored(repository);
  const folders = ignored.flatMap((path) => (path.endsWith('/') ? path.slice(0, -1) : []));
  const options = { root, wantsAll: false, isSkipped: (folder: string): boolean => BY_PRODUCT.test(folder) };
  const contents = collect(new DiskStore(root, repository), [...folders], options, MAX_IGNORED_FOLDERS);
  for (const path of ignored) {
    if (SOURCE.test(path) || SETTINGS.test(path)) contents.files.add(path);
    // An environment may be a link to one elsewhere.
    else if (!path.endsWith('/') && isEnvironment(root, path)) contents.links.set(path, join(root, path));
  }
  return { ...contents, folders: new Set(folders) };
}

export function snapshotContents(
  snapshot: LayeredSnapshot,
  root: string,
  ignoredFolders: ReadonlySet<string>,
  wantsAll: boolean,
): Contents {
  const isDisk = snapshot.store.address.kind === 'disk';
  return collect(snapshot, [''], { root, wantsAll, isSkipped: (folder) => isDisk && ignoredFolders.has(folder) });
}

export function workingBytes(root: string, path: string): Uint8Array | undefined {
  return unlessMissing(() => {
    const location = diskPath(root, path);
    return statSync(location, { throwIfNoEntry: false })?.isFile() ? readFileSync(location) : undefined;
  });
}

/** A file that is too large for Footgun to read, or that git encrypts, is taken from the working tree. */
export function snapshotBytes(snapshot: LayeredSnapshot, root: string, path: string): Uint8Array | undefined {
  if (snapshot.content(path) === undefined) snapshot.fetching.read(path);
  const content = snapshot.content(path);
  if (typeof content !== 'object') return undefined;
  if (!isWhole(content) || content.isEncrypted || content.fault) return workingBytes(root, path);
  // ty reads nothing but UTF-8.
  const text = SOURCE.test(path) && !isUtf8(content.bytes) ? snapshot.read(path) : undefined;
  return text === undefined ? content.bytes : Buffer.from(text.replace(/(coding[:=][ \t]*)[-\w.]+/, '$1utf-8'));
}

/** As with Footgun's own settings, the working file counts, and failing that the snapshot's. */
export function settingsBytes(snapshot: LayeredSnapshot, root: string, path: string): Uint8Array | undefined {
  return workingBytes(root, path) ?? snapshotBytes(snapshot, root, path);
}
