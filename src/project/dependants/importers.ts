// A common name is in most files. Patterns on their text pick those that may take it from one module, without parsing
// any. A match in a string or a comment only adds a file to be analysed.
import { childOf, parentOf, stemOf } from '../../workspace/relative-paths.ts';
import { requestFor } from '../imports/references.ts';
import type { ImportRequest, ModuleLocation } from '../imports/resolver.ts';
import { memoize } from '../memo.ts';
import type { Project } from '../project.ts';

/** One name of an import statement. `name` is absent for `import module`. */
interface Imported {
  readonly request: ImportRequest;
  readonly name: string | undefined;
  readonly alias: string | undefined;
}

const LETTER = String.raw`[\w\u0080-\uffff]`;
const IMPORT =
  /\b(?:from[ \t]*([\w.\u0080-\uffff]+)[ \t\\\r\n]+)?import\b[ \t]*(\((?:#.*|[^)#])*|(?:\\\r?\n|[^\r\n;#])*)/g;
const DOTTED_END = new RegExp(`(?:${LETTER}|\\.)*$`);
const MAX_DOTTED_LENGTH = 200;

/** Matches any of these names as a whole word, between two other patterns. */
export function wordPattern(names: Iterable<string>, before = '', after = ''): RegExp {
  return new RegExp(`${before}(?<!${LETTER})(?:${[...names].join('|')})(?!${LETTER})${after}`);
}

export class Importers {
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  /** The file may import the module at `target`, or name it in a string. */
  mayUseModule(path: string, target: string): boolean {
    const stem = stemOf(target);
    const isItsPackage = path === childOf(parentOf(target.replace('/__init__.py', '')), '__init__.py');
    // `__all__` may list it.
    if (isItsPackage && wordPattern([stem], `["']`, `["']`).test(this.#textOf(path))) return true;
    const importsIt = this.#importsOf(path).some(({ request, name }) => {
      const parts = [...request.module.split('.'), name];
      return parts.some(
        (part, index) =>
          part === stem &&
          this.#resolve(path, {
            ...request,
            module: parts
              .slice(0, index + 1)
              .filter(Boolean)
              .join('.'),
          })?.path === target,
      );
    });
    const { imports } = this.#project;
    const dotted = imports.moduleName(target).includes('.')
      ? `${stemOf(parentOf(target.replace('/__init__', '')))}\\.`
      : `["' =]`;
    return importsIt || wordPattern([stem], dotted.replace(/[^\w\\.["' =\]]/g, '.'), `[.:"']`).test(this.#textOf(path));
  }

  /** The file may take `name` from the module at `target`, directly or through modules that pass it on. */
  mayTake(path: string, name: string, target: string): boolean {
    const seen = new Set([path]);
    const gives = (module: ModuleLocation | undefined): boolean => {
      if (module?.path === undefined || module.path === target) return module?.path === target;
      return !seen.has(module.path) && seen.add(module.path) && importsName(module.path);
    };
    const importsName = (importer: string): boolean =>
      this.#importsOf(importer).some(
        (each) => (each.name === name || each.name === '*') && gives(this.#resolve(importer, each.request)),
      );
    const isGiver = (dotted: string): boolean =>
      dotted.split('.').at(-1) === stemOf(target) || this.#modulesNamed(path, dotted).some(gives);
    // As in `patch(f"{MODULE}.name")`.
    const isFormatted = (text: string): boolean => text.includes(`}.${name}`) && text.includes(stemOf(target));
    return importsName(path) || this.#ownersOf(name, path).some(isGiver) || isFormatted(this.#textOf(path));
  }

  /** The `a.b` of `a.b.name`, of `"a.b:name"` and of `getattr(a.b, "name")`. */
  #ownersOf(name: string, path: string): string[] {
    const text = this.#textOf(path);
    const uses = text.matchAll(new RegExp(wordPattern([name], String.raw`(?:[.:]|,\s*["'])`), 'g'));
    const owners = Array.from(
      uses,
      ({ index }) => DOTTED_END.exec(text.slice(Math.max(0, index - MAX_DOTTED_LENGTH), index))![0],
    );
    return [...new Set(owners)].filter((owner) => /^[^.]/.test(owner));
  }

  #modulesNamed(path: string, dotted: string): ModuleLocation[] {
    const [first, ...rest] = dotted.split('.');
    const bound = this.#modulesBoundTo(first!, path, new Set());
    let modules = bound.length > 0 ? bound : [this.#resolve(path, { level: 0, module: first! }) ?? []].flat();
    for (const name of rest) modules = modules.flatMap((module) => this.#modulesIn(module, name, new Set()));
    return modules;
  }

  #modulesBoundTo(local: string, path: string, seen: Set<string>): ModuleLocation[] {
    if (seen.has(path)) return [];
    seen.add(path);
    return this.#importsOf(path).flatMap(({ request, name, alias }) => {
      if ((alias ?? name) !== local) return [];
      const source = this.#resolve(path, request);
      return source && name ? this.#modulesIn(source, name, seen) : (source ?? []);
    });
  }

  #modulesIn(module: ModuleLocation, name: string, seen: Set<string>): ModuleLocation[] {
    const { imports } = this.#project;
    const isListed = [module.folder ?? [], module.portions ?? []]
      .flat()
      .some((folder) => imports.modulesIn(folder).includes(name));
    const child = isListed ? imports.submodule(module, name) : undefined;
    if (child?.kind === 'first-party') return [child];
    return module.path === undefined ? [] : this.#modulesBoundTo(name, module.path, seen);
  }

  #resolve(path: string, request: ImportRequest): ModuleLocation | undefined {
    const found = this.#project.imports.resolve(path, request);
    return found.kind === 'first-party' ? found : undefined;
  }

  #textOf(path: string): string {
    return this.#project.snapshot.read(path) ?? '';
  }

  readonly #importsOf = memoize((path: string): readonly Imported[] =>
    [...this.#textOf(path).matchAll(IMPORT)].flatMap(([, source, list]) =>
      list!
        .replace(/#.*/g, '')
        .split(',')
        .flatMap((item) => {
          const [name, , alias] = item.match(/[^\s()\\]+/g) ?? [];
          if (!name) return [];
          return source
            ? { request: requestFor(source), name, alias }
            : { request: requestFor(name), name: undefined, alias };
        }),
    ),
  );
}
