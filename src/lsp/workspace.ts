import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inScope } from '../blame/scope.ts';
import type { Finding } from '../blame/types.ts';
import { pathWithin } from '../config/patterns.ts';
import { SettingsResolver } from '../config/resolver.ts';
import { withAnalyzer } from '../engine/analysis/analyzer.ts';
import { groupByPath } from '../engine/conclude.ts';
import { judgeDependants, searchDependants } from '../engine/dependants.ts';
import { type CheckedFile, choose, judgeFiles, judgeWholeFiles } from '../engine/judge.ts';
import { onePerHandler } from '../rules/exceptions/overlaps.ts';
import { SourceText } from '../text/source-text.ts';
import { languageOfFile } from '../workspace/documents/document.ts';
import { isNotebook } from '../workspace/documents/language.ts';
import { findRepository } from '../workspace/git/repository.ts';
import { enclosingRepository, withRealFolders } from '../workspace/places.ts';
import { DiskStore } from '../workspace/snapshots/disk-store.ts';
import { type FileLayer, type LayerEntry, LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import { Checkout } from './checkout.ts';

/** Checking more would stall typing. */
const MAX_DEPENDANTS = 200;

/** An editor's buffer. */
export interface OpenFile {
  /** Absolute, with links resolved. It need not exist. */
  readonly file: string;
  /** Without a byte-order mark. */
  readonly text: string;
  /** The editor takes it for Python, whatever its name. */
  readonly isPython: boolean;
}

export interface DocumentVerdict {
  /** The absolute path that the findings' paths start from. */
  readonly root: string;
  /** Holds the other files that the findings point to. */
  readonly snapshot: LayeredSnapshot;
  readonly side: CheckedFile;
  readonly findings: readonly Finding[];
  /** Those of the findings that a commit of this text would leave alone. */
  readonly leftAlone: ReadonlySet<Finding>;
}

/** A repository, or a folder outside any. */
interface Root {
  readonly root: string;
  readonly checkout: Checkout | undefined;
  disk: DiskStore;
  settings: SettingsResolver;
}

function layerOf(root: string, open: readonly OpenFile[]): FileLayer {
  const layer = new Map<string, LayerEntry>();
  for (const { file, text, isPython } of open) {
    const path = pathWithin(root, file);
    if (path !== undefined && (isPython || languageOfFile(path, text)))
      layer.set(path, { kind: 'file', content: text });
  }
  return layer;
}

/** Resolves the links in the part of a path that exists. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : withRealFolders(path);
}

/** Checks buffers as part of the repositories that they lie in. Its calls must not overlap. */
export class Workspace {
  readonly #roots = new Map<string, Root>();

  /** Undefined for a buffer that is excluded, or in another language. */
  async check(open: OpenFile, all: readonly OpenFile[]): Promise<DocumentVerdict | undefined> {
    const { place, path } = await this.#place(open.file);
    const { root, checkout, disk, settings } = place;
    // The buffer is the notebook's JSON, in which the positions of its cells mean nothing.
    if (isNotebook(path)) return undefined;
    const hookReadsIt = languageOfFile(path, open.text) !== undefined;
    const chosen = hookReadsIt || open.isPython ? await choose(settings, [path]) : [];
    if (chosen.length === 0) return undefined;

    const buffers = new Map(layerOf(root, all)).set(path, { kind: 'file', content: open.text });
    const change = checkout && hookReadsIt && !(await checkout.ignores(path)) && (await checkout.changeWith(buffers));
    const snapshot = change ? change.snapshot : new LayeredSnapshot(disk, buffers);
    const { files, findings } = await withAnalyzer({}, (analyzer) =>
      change ? judgeFiles({ settings, analyzer }, change, chosen) : judgeWholeFiles(analyzer, snapshot, chosen),
    );
    const isReported = ({ reason }: Finding): boolean =>
      change ? inScope(reason, chosen[0]!.settings.scope) : !checkout;
    const reported = onePerHandler(findings.filter(isReported));
    const leftAlone = onePerHandler(findings).filter((finding) => !isReported(finding));
    const kept = new Set([...reported, ...leftAlone]);
    return {
      root,
      snapshot,
      side: { ...files[0]!, source: new SourceText(open.text) },
      findings: findings.filter((finding) => kept.has(finding)),
      leftAlone: new Set(leftAlone),
    };
  }

  /** What the uncommitted edits break in untouched files, in each repository that has an open file. */
  async checkDependants(all: readonly OpenFile[]): Promise<DocumentVerdict[]> {
    const places = new Set<Root>();
    for (const { file } of all) places.add((await this.#place(file)).place);
    const verdicts: DocumentVerdict[] = [];
    for (const { root, checkout, settings } of places) {
      if (!checkout) continue;
      const change = await checkout.changeWith(layerOf(root, all));
      const { files, findings } = await withAnalyzer({}, async (analyzer) => {
        const engine = { settings, analyzer };
        return judgeDependants(engine, change, await searchDependants(engine, change, () => true, MAX_DEPENDANTS));
      });
      const groups = groupByPath(findings);
      for (const side of files) {
        const broken = groups.get(side.path);
        if (broken) verdicts.push({ root, snapshot: change.snapshot, side, findings: broken, leftAlone: new Set() });
      }
    }
    return verdicts;
  }

  /** Differs once a file's settings or its repository's `HEAD` may have changed. */
  async stampOf(file: string): Promise<string> {
    const { place, path } = await this.#place(file);
    return JSON.stringify([place.checkout?.stamp(), await place.settings.forFile(path)]);
  }

  forgetSettings(): void {
    for (const place of this.#roots.values())
      place.settings = new SettingsResolver({ root: place.root, cwd: place.root });
  }

  forgetDisk(): void {
    for (const place of this.#roots.values()) {
      place.checkout?.forgetDisk();
      place.disk = new DiskStore(place.root, place.disk.address.repository);
    }
  }

  async #place(file: string): Promise<{ place: Root; path: string }> {
    const top = enclosingRepository(dirname(file));
    const key = top === undefined ? dirname(file) : join(top, '.git');
    let place = this.#roots.get(key);
    if (!place) {
      const repository = top === undefined ? undefined : await findRepository(top);
      const root = repository?.root ?? top ?? dirname(file);
      const settings = new SettingsResolver({ root, cwd: root });
      place = {
        root,
        settings,
        checkout: repository && new Checkout(repository),
        disk: new DiskStore(root, repository),
      };
      this.#roots.set(key, place);
    }
    return { place, path: pathWithin(place.root, file) ?? basename(file) };
  }
}
