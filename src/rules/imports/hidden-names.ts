// The ways in which a module can get a name that its own code does not bind.
import { isWithin, parentOf, stemOf } from '../../workspace/relative-paths.ts';
import { mayLeadTo, referencesIn } from '../../project/imports/references.ts';
import { moduleMakerOf } from '../../project/imports/sourceless.ts';
import { memoize, memoizePer } from '../../project/memo.ts';
import type { PyModule } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import { sole } from '../../project/types/value.ts';
import type { Node } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { buildModel } from '../../python/model/build.ts';
import { quoted } from '../attributes/hidden-attributes.ts';
import { mentionsOf, storesOnOthers } from '../attributes/mentions.ts';
import { namespaceUse } from '../names/namespaces.ts';
import type { Context, ManifestContext } from '../rule.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';

/** `surely`: it makes names up. `perhaps`: it hands its variables to code that may. */
type Openness = 'surely' | 'perhaps' | undefined;

const MAY_BE_OPEN = /\b(?:globals|locals|vars|exec|modules|global_enum|meta_path|__name__)\b/;
const REACHES_ITSELF = /\bmodules(?:\[|\.get\()__name__|\bimport_module\(__name__\)|\bf_globals\b/;
const MAY_STORE_COMPUTED = /\b(?:setattr\(\s*(?!self\b)[\w.]+\s*,\s*[^"'\s]|vars\([\w.]+\))|(?<!\bself)\.__dict__\b/;

/** With its further lines, which are indented or close a bracket. */
const TOP_LEVEL_CALL = /^[\w.]+\(.*(?:\r?\n[ \t)\]}].*)*/gm;

function handsOverItself(node: Node): boolean {
  if (node.kind !== 'Call') return false;
  const isStatement = node.parent?.kind === 'Expr' && node.parent.parent?.kind === 'Module';
  return (
    dottedName(node.func) === 'globals' || (isStatement && node.args.some((each) => dottedName(each) === '__name__'))
  );
}

function opennessOf(text: string, { parser }: Project): Openness {
  if (!MAY_BE_OPEN.test(text)) return undefined;
  const parsed = parser.parse(text);
  if (!parsed.module || REACHES_ITSELF.test(text)) return 'surely';
  const model = buildModel({ module: parsed.module, nodes: parsed.nodes, isStub: false, parser });
  if (namespaceUse(model).makesGlobals) return 'surely';
  return moduleMakerOf(text)() || /\bexec\(/.test(text) || parsed.nodes.some(handsOverItself) ? 'perhaps' : undefined;
}

/** A top-level call is given the name as a string, as are helpers that serve old names through their caller's globals. */
const handsOverName = memoizePer((name: string, { text, summary }: PyModule): boolean => {
  if (!text || !/^\w+$/.test(name) || summary.exports?.names.includes(name)) return false;
  const calls = text.content.match(TOP_LEVEL_CALL) ?? [];
  return calls.some((call) => quoted(name).test(call));
});

const mayStoreComputed = memoizePer((path: string, snapshot: Snapshot) =>
  MAY_STORE_COMPUTED.test(snapshot.read(path) ?? ''),
);

class HiddenNames {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  readonly opennessOf = memoize((module: PyModule): Openness => {
    // The stubs leave out what a module of the standard library imports for its own use.
    if (module.isStandard) return module.summary.exports ? undefined : 'perhaps';
    if (!module.text) return undefined;
    const { path, content } = module.text;
    const { snapshot } = this.#project;
    const mayStore = (other: string): boolean => mayStoreComputed(other, snapshot) && this.stores(other, '*', path);
    const own = opennessOf(content, this.#project);
    if (own === 'surely') return own;
    const setters = snapshot.search([stemOf(path)]).filter(mayStore);
    return setters.some((other) => !isTestPath(other)) ? 'surely' : setters.length > 0 ? 'perhaps' : own;
  });

  /** The file `setter` sets the name on the module at `path`. */
  stores(setter: string, name: string, path: string): boolean {
    return this.#storesIn(setter).some(
      (each) => each.name === name && mayLeadTo(this.#project, setter, each.owner, path),
    );
  }

  readonly #storesIn = memoize((path: string) =>
    (referencesIn(this.#project.snapshot.read(path) ?? '', this.#project) ?? []).filter(({ stores }) => stores),
  );
}

const known = new WeakMap<Project, HiddenNames>();

/** The modules whose names the star imports of this one bring, directly or not. */
export function starSourcesOf(module: PyModule): PyModule[] {
  const found = new Set([module]);
  for (const each of found) {
    for (const request of each.isStandard ? [] : each.summary.starImports) {
      const source = sole(each.import(request), 'module')?.module;
      if (source) found.add(source);
    }
  }
  return [...found].slice(1);
}

function stubDeclares({ path }: PyModule, name: string, { snapshot }: Project): boolean {
  return path !== undefined && snapshot.search([name]).includes(`${path}i`);
}

/**
 * The first-party module may have the name although nothing in it binds it. Where `wasBound`, the change has taken a
 * binding away, and a mere possibility is not enough.
 */
export function mayGetName(
  module: PyModule,
  name: string,
  wasBound: boolean,
  { project, path }: ManifestContext,
): boolean {
  if (project.isPartial && !wasBound) return true;
  const hidden = known.get(project) ?? known.set(project, new HiddenNames(project)).get(project)!;
  const sources = starSourcesOf(module);
  const modules = [module, ...sources];
  if (modules.map(hidden.opennessOf).some((openness) => openness === 'surely' || (openness && !wasBound))) return true;
  // A star import also brings the submodules that have been loaded.
  if (sources.some((each) => each.summary.isPackage && !each.summary.exports && each.attribute(name))) return true;
  if (handsOverName(name, module) && !(wasBound && module.previous && handsOverName(name, module.previous)))
    return true;
  if (!wasBound && stubDeclares(module, name, project)) return true;
  const { snapshot } = project;
  const mentions = mentionsOf(name, project);
  return (
    mentions.isStoredOnOthers &&
    mentions.paths.some((setter) => {
      if (!storesOnOthers(name, snapshot.read(setter) ?? '')) return false;
      if (!wasBound) return true;
      // What a test sets is there for tests alone.
      const reaches = !isTestPath(setter) || (isTestPath(path) && isWithin(path, parentOf(setter)));
      return reaches && modules.some((each) => each.path !== undefined && hidden.stores(setter, name, each.path));
    })
  );
}

/** The file that defines a name which the module has from a star import. */
export function homeBehindStar(module: PyModule, name: string): string | undefined {
  return starSourcesOf(module).find(({ definitions }) => definitions.has(name))?.path;
}

/** Every star import of the file can be read, and none brings the name. */
export function starsLack(name: string, context: Context): boolean {
  const { module } = context.types;
  if (module.summary.isStub || module.global(name) || starSourcesOf(module).some(({ isStandard }) => isStandard))
    return false;
  return !mayGetName(module, name, module.previous?.global(name) !== undefined, context);
}

/** The module binds the name only under `TYPE_CHECKING` or the main guard, so a program that imports it finds none. */
export function isSkippedOnImport(module: PyModule, name: string, { imports }: Project): boolean {
  const { definitions, summary, text } = module;
  if (!text || summary.isStub || !definitions.get(name)?.every((each) => each.isSkippedOnImport)) return false;
  if (summary.starImports.length > 0 || definitions.has('__getattr__') || text.declaresGlobal(name)) return false;
  return !summary.isPackage || imports.resolve(text.path, { level: 1, module: name }).kind === 'missing';
}
