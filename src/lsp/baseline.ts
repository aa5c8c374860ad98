import { isCycle } from '../engine/analysis/import-cycles.ts';
import { languageOf } from '../workspace/documents/language.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { blame, createMoveFilter } from '../blame/blame.ts';
import type { FileChange, Finding, Hunk, Side } from '../blame/types.ts';
import { withOldSideCycles } from '../engine/cycles.ts';
import { diffLines } from '../fix/line-diff.ts';
import { listChanges } from '../workspace/git/changes.ts';
import type { Repository } from '../workspace/git/repository.ts';
import type { Snapshot } from '../workspace/git/snapshot.ts';
import { diskSnapshot, storedSnapshot } from '../workspace/git/snapshots.ts';
import { diskTarget } from '../workspace/git/worktree.ts';
import { decode, MAX_FILE_BYTES } from '../workspace/documents/decode.ts';
import { SourceText } from '../text/source-text.ts';
import { type Content, Sides } from './sides.ts';

/** Moved code is looked for in at most this many other files, so that a huge change cannot stall typing. */
const MAX_OTHER_FILES = 200;
/** As in git: the share of lines that a new file must have from a deleted one to count as its new name. */
const RENAME_LIKENESS = 0.5;

interface Version<T extends Content = Content> {
  readonly content: T;
  readonly source: SourceText;
}

/** The rest of the change that a buffer is part of. */
export interface Surroundings {
  /** The text of the open files, saved or not, by path. */
  readonly buffers: ReadonlyMap<string, string>;
  settingsOf(path: string): Promise<FileSettings>;
}

async function toVersion(path: string, content: Uint8Array): Promise<Version<Uint8Array>> {
  const decoded = await decode(content, languageOf(path));
  return { content, source: new SourceText(decoded.kind === 'text' ? decoded.text : '') };
}

/** Line endings do not count: git may convert them on the way into a commit. */
function gitLines({ text }: SourceText): string[] {
  return text.split(/\r?\n/);
}

function hunksBetween(before: SourceText, after: SourceText): Hunk[] {
  return diffLines(gitLines(before), gitLines(after)).map(({ oldStart, oldEnd, newStart, newEnd }) => ({
    oldStart: oldStart + Number(oldEnd > oldStart),
    oldLines: oldEnd - oldStart,
    newStart: newStart + Number(newEnd > newStart),
    newLines: newEnd - newStart,
  }));
}

function likeness(before: SourceText, after: SourceText): number {
  const [old, now] = [new Set(gitLines(before)), new Set(gitLines(after))];
  return [...now].filter((line) => old.has(line)).length / Math.max(old.size, now.size);
}

/** One parent of the next commit, against which buffers are blamed. Git is not run again for an edit. */
export class Baseline {
  readonly commit: string;
  readonly #repository: Repository;
  readonly #snapshot: Snapshot;
  readonly #committed = new Map<string, Version<Uint8Array> | undefined>();
  readonly #oldSides = new Sides();
  readonly #otherSides = new Sides();
  /** The committed files that differ on disk. A deleted one has no version. */
  #changedOnDisk: Map<string, Version | undefined> | undefined;

  constructor(repository: Repository, commit: string) {
    this.#repository = repository;
    this.commit = commit;
    this.#snapshot = storedSnapshot(repository, commit, MAX_FILE_BYTES);
  }

  forgetDisk(): void {
    this.#changedOnDisk = undefined;
  }

  /** The file's bytes in this commit. */
  async contentOf(path: string): Promise<Uint8Array | undefined> {
    await this.#load([path]);
    return this.#committed.get(path)?.content;
  }

  async blame(after: Side, surroundings: Surroundings): Promise<Finding[]> {
    const settings = await surroundings.settingsOf(after.path);
    await this.#load([after.path]);
    const oldPath = this.#committed.get(after.path) ? after.path : await this.#renamedFrom(after);
    let before = oldPath === undefined ? undefined : await this.#oldSide(oldPath, settings);
    if (before && after.analysis.diagnostics.some(isCycle)) {
      [before] = await withOldSideCycles([{ ...before, settings }], this.#snapshot);
    }
    const change = { ...(before && { before }), after, hunks: before ? hunksBetween(before.source, after.source) : [] };
    const findings = blame([change]);
    const couldBeOrigin = createMoveFilter([change], findings);
    if (!couldBeOrigin) return findings;

    const origins: FileChange[] = [];
    for (const [path, now] of await this.#otherFiles(surroundings)) {
      const old = this.#committed.get(path);
      if (!old || path === oldPath || old.source.text === now?.source.text) continue;
      const hunks = now && hunksBetween(old.source, now.source);
      if (!couldBeOrigin(old.source, hunks ?? 'deleted')) continue;
      const itsSettings = await surroundings.settingsOf(path);
      origins.push({
        before: await this.#oldSide(path, itsSettings),
        ...(now && { after: await this.#otherSides.of(path, now.content, itsSettings) }),
        hunks: hunks ?? [],
      });
    }
    return origins.length === 0 ? findings : blame([change, ...origins]).filter(({ path }) => path === after.path);
  }

  #oldSide(path: string, settings: FileSettings): Promise<Side> {
    return this.#oldSides.of(path, this.#committed.get(path)!.content, settings);
  }

  async #load(paths: readonly string[]): Promise<void> {
    const wanted = paths.filter((path) => !this.#committed.has(path));
    if (wanted.length === 0) return;
    const blobs = await this.#snapshot.read(wanted);
    for (const path of wanted) {
      const blob = blobs.get(path);
      this.#committed.set(path, blob && (await toVersion(path, blob)));
    }
  }

  async #readDisk(): Promise<Map<string, Version | undefined>> {
    if (this.#changedOnDisk) return this.#changedOnDisk;
    const changes = await listChanges(this.#repository, this.commit, await diskTarget(this.#repository));
    const paths = changes.flatMap(({ path, before }) => (before && languageOf(path) ? path : []));
    paths.splice(MAX_OTHER_FILES);
    await this.#load(paths);
    const files = await diskSnapshot(this.#repository.root, MAX_FILE_BYTES).read(paths);
    const versions = new Map<string, Version | undefined>();
    for (const path of paths) {
      const bytes = files.get(path);
      versions.set(path, bytes && (await toVersion(path, bytes)));
    }
    return (this.#changedOnDisk = versions);
  }

  async #otherFiles({ buffers }: Surroundings): Promise<Map<string, Version | undefined>> {
    const files = new Map(await this.#readDisk());
    await this.#load([...buffers.keys()]);
    for (const [path, content] of buffers) files.set(path, { content, source: new SourceText(content) });
    return files;
  }

  async #renamedFrom({ source }: Side): Promise<string | undefined> {
    let best: { path?: string; likeness: number } = { likeness: RENAME_LIKENESS };
    for (const [path, now] of await this.#readDisk()) {
      const old = now ? undefined : this.#committed.get(path);
      const candidate = { path, likeness: old ? likeness(old.source, source) : 0 };
      if (candidate.likeness >= best.likeness) best = candidate;
    }
    return best.path;
  }
}
