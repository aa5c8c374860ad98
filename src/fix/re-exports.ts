// An import that its own file never uses may still be taken from there: `from shop.compat import BytesIO`.
import type { Diagnostic } from '../blame/diagnostic.ts';
import type { Finding } from '../blame/types.ts';
import type { FileSettings } from '../config/file-settings.ts';
import { projectOf } from '../engine/analysis/projects.ts';
import { Importers } from '../project/dependants/importers.ts';
import { stemOf } from '../workspace/relative-paths.ts';
import { mayLeadTo, type ModuleReference, referencesIn, requestFor } from '../project/imports/references.ts';
import { memoize } from '../project/memo.ts';
import type { Project } from '../project/project.ts';
import { STANDARD_MODULES } from '../python/knowledge/standard-names.ts';
import { runsFile } from '../python/notebook/magics.ts';
import { loadParser } from '../python/syntax/parser.ts';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';

/** The top-level name that the finding's fix would take from its module. */
export function nameRemovedBy({ code, identity, suspect }: Diagnostic): string | undefined {
  return code === 'F401' && identity.scope === '' && suspect?.removed === 'use' ? suspect.name : undefined;
}

const DOTTED_STRING = /(?<=["'])[\w.]+(?=["'])/g;
const ENTRY_POINT = /(?<=["'][\w.-]+ ?= ?)([\w.]+):(\w+)/g;

/** The text may reach the name through the module's name in a string: `import_module("a.b").c`, `"x = a.b:c"`. */
function takesByString(text: string, name: string, isModule: (dotted: string) => boolean): boolean {
  if ([...text.matchAll(ENTRY_POINT)].some(([, module, object]) => object === name && isModule(module!))) return true;
  const isComputed = /import_module|__import__|importorskip|sys\.modules/.test(text)
    ? text.includes(`.${name}`)
    : text.includes(`}.${name}`);
  return isComputed && (text.match(DOTTED_STRING)?.some(isModule) ?? false);
}

const COMPUTED_LOOKUP = /\b(?:getattr\(\s*[\w.]+(?=\s*,\s*(?:[^\s"']|(["'])\w*\1\s*[+%]))|getmembers\(\s*[\w.]+)/g;

/** A file that needs the name holds one of these. Nobody looks for a standard module in another by a computed name. */
function wordsFor(path: string, name: string | undefined): string[] {
  if (name === undefined) return [];
  return STANDARD_MODULES.has(name) || !/^\w+$/.test(stemOf(path)) ? [name] : [name, stemOf(path)];
}

function moduleOf({ owner: { level, module }, name }: ModuleReference): ModuleReference['owner'] {
  return { level, module: module ? `${module}.${name}` : name };
}

/** The text has `getattr(stem, computed)`. */
function looksUpAnyName(text: string, stem: string): boolean {
  return text.match(COMPUTED_LOOKUP)?.some((call) => /\w*$/.exec(call)![0] === stem) ?? false;
}

/** Finds the files of one snapshot that need an import which a fix would remove. */
export class ReExports {
  readonly #snapshot: LayeredSnapshot;
  readonly #fixedTexts = new Map<string, string>();
  readonly #references = new Map<string, readonly ModuleReference[] | undefined>();
  readonly #importersOf = memoize((project: Project) => new Importers(project));

  /** `findings` are those that may be asked about. One search serves them all. */
  constructor(snapshot: LayeredSnapshot, findings: readonly Finding[]) {
    this.#snapshot = snapshot;
    this.#holdersOf(findings.flatMap((finding) => wordsFor(finding.path, nameRemovedBy(finding))));
  }

  #holdersOf(names: readonly string[]): string[] {
    return [...this.#snapshot.search(names), ...this.#snapshot.searchNotebooks(names)];
  }

  /** Takes `text` for the file's content from now on. */
  update(path: string, text: string): void {
    this.#fixedTexts.set(path, text);
    this.#references.delete(path);
  }

  /** Another file that would break without the finding's import. */
  async importerOf(path: string, finding: Diagnostic, { src }: FileSettings): Promise<string | undefined> {
    const name = nameRemovedBy(finding);
    if (name === undefined) return undefined;
    // `cross-file = false` saves time in a check. It is no leave to break another file.
    const project = projectOf(this.#snapshot, undefined, { src, crossFile: true }, await loadParser());
    const words = wordsFor(path, name);
    const holders = new Set(this.#holdersOf([name]));
    return this.#holdersOf(words).find((other) => {
      if (other === path) return false;
      const text = this.#fixedTexts.get(other) ?? this.#snapshot.read(other) ?? '';
      const takesAny = words.length > 1 && looksUpAnyName(text, stemOf(path));
      if (!takesAny && !holders.has(other)) return false;
      if (runsFile(text, path)) return true;
      const isModule = (dotted: string): boolean =>
        dotted.endsWith(stemOf(path)) && mayLeadTo(project, other, requestFor(dotted), path);
      if (takesByString(text, name, isModule)) return true;
      const mayTake = this.#importersOf(project).mayTake(other, name, path);
      if (!mayTake && !text.includes(stemOf(path))) return false;
      if (!this.#references.has(other)) this.#references.set(other, referencesIn(text, project));
      const takes = (each: ModuleReference): boolean =>
        each.name === name
          ? mayLeadTo(project, other, each.owner, path)
          : takesAny && each.name === stemOf(path) && mayLeadTo(project, other, moduleOf(each), path);
      return this.#references.get(other)?.some(takes) ?? mayTake;
    });
  }
}
