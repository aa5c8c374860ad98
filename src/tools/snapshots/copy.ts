import { mkdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { errorCode } from '../../workspace/git/disk.ts';
import { diskPath } from '../../workspace/git/paths.ts';
import type { Repository } from '../../workspace/git/repository.ts';
import type { LayeredSnapshot } from '../../workspace/snapshots/layered-snapshot.ts';
import {
  type Contents,
  type IgnoredContents,
  ignoredContents,
  isSettingsFile,
  settingsBytes,
  snapshotBytes,
  snapshotContents,
  workingBytes,
} from './contents.ts';

export interface CopyOptions {
  /** The working tree, which is only read. */
  readonly root: string;
  readonly repository: Repository | undefined;
  /** Where the copy goes. It need not exist. */
  readonly folder: string;
  /** Not only sources and settings are copied. */
  readonly wantsAll: boolean;
  /** The environments that others stand in for, by absolute path. */
  readonly standIns: ReadonlyMap<string, string>;
  /** Settings files that the snapshot may lack. */
  readonly settingsPaths: readonly string[];
}

/** In seconds: long ago, so that no cache has seen a file of that age. */
const FIRST_TIME = 1e9;
const NOTHING_IGNORED: IgnoredContents = { files: new Set(), links: new Map(), folders: new Set() };

/**
 * One folder that holds the new side of a change, and then is turned into each old side. So both have the same paths,
 * and a tool's cache of the one serves the other. The settings stay those of the new side.
 */
export class SnapshotCopy {
  readonly #options: CopyOptions;
  readonly #ignored: IgnoredContents;
  readonly #folders = new Set<string>();
  #snapshot: LayeredSnapshot;
  #contents: Contents;
  #time = FIRST_TIME;

  static async of(snapshot: LayeredSnapshot, options: CopyOptions): Promise<SnapshotCopy> {
    const { repository } = options;
    return new SnapshotCopy(snapshot, options, repository ? await ignoredContents(repository) : NOTHING_IGNORED);
  }

  private constructor(snapshot: LayeredSnapshot, options: CopyOptions, ignored: IgnoredContents) {
    const { root, folder, settingsPaths } = options;
    this.#options = options;
    this.#ignored = ignored;
    this.#snapshot = snapshot;
    this.#contents = this.#contentsOf(snapshot);
    // Tools heed `.gitignore` only in a repository, and look for settings no higher than one.
    mkdirSync(join(folder, '.git'), { recursive: true });
    for (const path of ignored.files) this.#write(path, workingBytes(root, path));
    for (const path of new Set([...this.#contents.files, ...settingsPaths])) {
      this.#write(path, (isSettingsFile(path) ? settingsBytes : snapshotBytes)(snapshot, root, path));
    }
    this.#link();
  }

  /** The files of the side that it holds now. */
  get paths(): ReadonlySet<string> {
    return this.#contents.files;
  }

  turnInto(snapshot: LayeredSnapshot): void {
    const [shown, was] = [this.#snapshot, this.#contents];
    if (snapshot === shown) return;
    // Nothing may be written through a link.
    for (const path of this.#links().keys()) this.#remove(path);
    this.#snapshot = snapshot;
    this.#contents = this.#contentsOf(snapshot);
    // mypy takes a file of the same size and second for the same file.
    this.#time += 2;
    const { files } = this.#contents;
    for (const path of was.files) if (!files.has(path) && !isSettingsFile(path)) this.#remove(path);
    for (const path of files) {
      const isSame = snapshot.store === shown.store && !shown.layer.has(path) && !snapshot.layer.has(path);
      if (isSame || isSettingsFile(path)) continue;
      this.#remove(path);
      this.#write(path, snapshotBytes(snapshot, this.#options.root, path));
    }
    this.#link();
  }

  #contentsOf(snapshot: LayeredSnapshot): Contents {
    return snapshotContents(snapshot, this.#options.root, this.#ignored.folders, this.#options.wantsAll);
  }

  #links(): Map<string, string> {
    return new Map([...this.#ignored.links, ...this.#contents.links]);
  }

  #makeFolderFor(path: string): void {
    const folder = posix.dirname(path);
    if (!this.#folders.has(folder)) mkdirSync(diskPath(this.#options.folder, folder), { recursive: true });
    this.#folders.add(folder);
  }

  #write(path: string, bytes: Uint8Array | undefined): void {
    if (!bytes) return;
    this.#makeFolderFor(path);
    const location = diskPath(this.#options.folder, path);
    writeFileSync(location, bytes);
    utimesSync(location, this.#time, this.#time);
  }

  #remove(path: string): void {
    rmSync(diskPath(this.#options.folder, path), { recursive: true, force: true });
  }

  #link(): void {
    const links = this.#links();
    for (const path of links.keys()) this.#makeFolderFor(path);
    for (const [path, target] of links) {
      try {
        symlinkSync(this.#options.standIns.get(target) ?? target, diskPath(this.#options.folder, path), 'junction');
      } catch (error) {
        // The other side has a folder of that name.
        if (errorCode(error) !== 'EEXIST') throw error;
      }
    }
  }
}
