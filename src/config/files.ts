import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { decodeMarkedText } from '../marked-text.ts';
import type { EntryKind, Snapshot } from '../workspace/snapshot.ts';
import { pathWithin } from './patterns.ts';

const MAX_BYTES = 1024 * 1024;

/** Where every settings file, Footgun's or another tool's, is read from. Paths are absolute. */
export interface SettingsFiles {
  /** Undefined for a folder, or a file that is not there. Throws an `Error` with the cause if it cannot be read. */
  read(path: string): string | undefined;
  /** Empty for a folder that is not there. */
  list(folder: string): ReadonlyMap<string, EntryKind>;
  /** The path of a file that is there, with links followed. */
  realPath(path: string): string;
}

export const diskFiles: SettingsFiles = {
  read(path) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats || stats.isDirectory()) return undefined;
      if (!stats.isFile()) throw new Error('it is not a regular file');
      if (stats.size > MAX_BYTES) throw new Error('it is larger than 1 MiB');
      return decodeMarkedText(readFileSync(path));
    } catch (error) {
      if (error instanceof Error && 'code' in error && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) {
        return undefined;
      }
      throw error;
    }
  },
  list(folder) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Map();
    const entries = readdirSync(folder, { withFileTypes: true });
    return new Map(
      entries.map((each) => [each.name, each.isFile() ? 'file' : each.isDirectory() ? 'folder' : 'other']),
    );
  },
  realPath: (path) => realpathSync(path),
};

/** The settings as a commit holds them. What it cannot show, a link or a file outside `root`, comes from the disk. */
export function snapshotFiles(root: string, snapshot: Pick<Snapshot, 'list' | 'read'>): SettingsFiles {
  const kindOf = (path: string): EntryKind | undefined => {
    const inner = pathWithin(root, path);
    if (inner === undefined) return 'other';
    return snapshot.list(inner.includes('/') ? posix.dirname(inner) : '').get(posix.basename(inner));
  };
  return {
    read(path) {
      const kind = kindOf(path);
      if (kind !== 'file') return kind === 'other' ? diskFiles.read(path) : undefined;
      const text = snapshot.read(pathWithin(root, path)!);
      if (text === undefined) throw new Error('it is too large, or is not UTF-8');
      return text;
    },
    list(folder) {
      const inner = pathWithin(root, folder);
      return inner === undefined ? diskFiles.list(folder) : snapshot.list(inner);
    },
    realPath: (path) => (kindOf(path) === 'other' ? diskFiles.realPath(path) : path),
  };
}

/** The settings on disk, and from the snapshot those that are not there, as outside a sparse checkout. */
export function diskThenSnapshotFiles(root: string, snapshot: Pick<Snapshot, 'list' | 'read'>): SettingsFiles {
  const stored = snapshotFiles(root, snapshot);
  return {
    read: (path) => diskFiles.read(path) ?? stored.read(path),
    list: (folder) => new Map([...stored.list(folder), ...diskFiles.list(folder)]),
    realPath: (path) => (existsSync(path) ? diskFiles : stored).realPath(path),
  };
}
