import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { languageOf } from '../workspace/documents/language.ts';
import { inScope } from '../blame/blame.ts';
import type { Finding, Side } from '../blame/types.ts';
import { enclosingRepository, withRealFolders } from '../workspace/places.ts';
import { pathWithin } from '../config/patterns.ts';
import { SettingsResolver } from '../config/resolver.ts';
import { findRepository } from '../workspace/git/repository.ts';
import { Cycles } from './cycles.ts';
import { History } from './history.ts';
import { Sides } from './sides.ts';

/** An editor's buffer. */
export interface OpenFile {
  /** Absolute, with links resolved. It need not exist. */
  readonly file: string;
  /** Without a byte-order mark. */
  readonly text: string;
  /** The editor takes it for Python, whatever its name. */
  readonly isPython: boolean;
}

export interface Verdict {
  readonly side: Side;
  readonly findings: readonly Finding[];
  /** Those of the findings that a commit of this text would leave alone. */
  readonly leftAlone: ReadonlySet<Finding>;
}

interface Project {
  readonly root: string;
  readonly history: History | undefined;
  readonly sides: Sides;
  readonly cycles: Cycles;
  settings: SettingsResolver;
}

/** Resolves the links in the part of a path that exists. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : withRealFolders(path);
}

/** Checks buffers as part of the repositories that they lie in. Its calls must not overlap. */
export class Workspace {
  readonly #projects = new Map<string, Project>();

  /** Undefined for a buffer that is excluded, or in another language. */
  async check(open: OpenFile, all: readonly OpenFile[]): Promise<Verdict | undefined> {
    const { project, path } = await this.#place(open.file);
    const { root, history, sides, cycles } = project;
    const hookReadsIt = languageOf(path, Buffer.from(open.text.split('\n', 1)[0]!)) !== undefined;
    if (!hookReadsIt && !open.isPython) return undefined;
    const settings = await project.settings.forFile(path);
    if (settings.excluded) return undefined;

    const buffers = new Map<string, string>();
    for (const { file, text } of all) {
      const other = pathWithin(root, file);
      if (other !== undefined && other !== path && languageOf(other)) buffers.set(other, text);
    }
    const side = await cycles.add(await sides.of(path, open.text, settings), settings, buffers);
    const whole = side.analysis.diagnostics.map((each): Finding => ({ ...each, path, reason: 'existing' }));
    if (!history || whole.length === 0) return { side, findings: whole, leftAlone: new Set() };
    if (!hookReadsIt || (await history.ignores(path))) return { side, findings: whole, leftAlone: new Set(whole) };

    const findings = await history.blame(side, { buffers, settingsOf: (other) => project.settings.forFile(other) });
    return { side, findings, leftAlone: new Set(findings.filter(({ reason }) => !inScope(reason, settings.scope))) };
  }

  /** Differs once a file's settings or its repository's `HEAD` may have changed. */
  async stampOf(file: string): Promise<string> {
    const { project, path } = await this.#place(file);
    return JSON.stringify([project.history?.stamp(), await project.settings.forFile(path)]);
  }

  forgetSettings(): void {
    for (const project of this.#projects.values()) {
      project.settings = new SettingsResolver({ root: project.root, cwd: project.root });
    }
  }

  forgetDisk(): void {
    for (const { history, cycles } of this.#projects.values()) {
      history?.forgetDisk();
      cycles.forgetDisk();
    }
  }

  forgetFile(file: string): void {
    for (const { root, sides } of this.#projects.values()) sides.forget(pathWithin(root, file) ?? '');
  }

  async #place(file: string): Promise<{ project: Project; path: string }> {
    const top = enclosingRepository(dirname(file));
    const key = top === undefined ? dirname(file) : join(top, '.git');
    let project = this.#projects.get(key);
    if (!project) {
      const repository = top === undefined ? undefined : await findRepository(top);
      const root = repository?.root ?? top ?? dirname(file);
      const settings = new SettingsResolver({ root, cwd: root });
      const history = repository && new History(repository);
      project = { root, settings, history, sides: new Sides(), cycles: new Cycles(root, history) };
      this.#projects.set(key, project);
    }
    return { project, path: pathWithin(project.root, file) ?? basename(file) };
  }
}
