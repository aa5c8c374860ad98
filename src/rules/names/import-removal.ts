import { actsOnImport, filesLoadedBy, onlyDefineNames } from '../../project/imports/effects.ts';
import type { Alias, Node } from '../../python/ast.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { isInertLibrary, isInStandardLibrary, registersOnImport } from '../../python/knowledge/import-effects.ts';
import { importedName } from '../../python/model/imports.ts';
import type { Binding } from '../../python/model/scope.ts';
import type { ImportListing } from '../../python/syntax/parsed.ts';
import { commentsIn } from '../edits/text.ts';
import type { Context } from '../rule.ts';

/** pytest and unittest collect these from a test module. */
const COLLECTED_NAME = /^test|Test|^pytest(?:mark$|_)|^(?:set_?up|tear_?down)_?(?:module|function)$|^load_tests$/i;
const SETTINGS_PATH = /(?:^|[/_])(?:settings|conf|config)(?:[/_]|\.py$)/;
/** A framework loads these files, and looks up commands, hooks and tasks among their names. */
const LOADED_PATH =
  /(?:^|\/)(?:management\/commands\/\w+|features\/environment|gunicorn[\w.]*|\w+\.conf|(?:fab|nox|locust)file|hookspecs?|lambda_function)\.py$/;
/** By custom, loading a module of such a name registers what it defines. */
const REGISTERING_MODULE = /\.(?:admin|models|signals|receivers|tasks|routes|views|handlers|plugins|commands)$/;
/** Code in a string, as for a profiler or a formula, calls the name; a pandas query marks it with `@`. */
const NAME_IN_CODE = /(?<![\w.])\w+(?=(?:\.\w+)*\()|\b(?<=@|__main__ import [\w, ]{0,80})\w+/g;
/** Jupytext and Databricks keep a notebook's magics as comments. */
const COMMENTED_MAGIC = /^[ \t]*# (?:MAGIC |%[a-z]|!\w).*/gm;
const UNPICKLER = /^(?:pickle|joblib|dill|torch)\.loads?$/;
const CHECKER_COMMENT =
  /\b(?:pylint|pyright|type|ty|mypy|pyrefly|pytype|nopycln|lgtm)\s*[:[]|noinspection|UnusedImport/;

function listingOf(alias: Alias): ImportListing {
  const statement = alias.parent;
  if (statement?.kind !== 'ImportFrom') return { level: 0, module: alias.name.id, names: [] };
  return { level: statement.level, module: statement.module, names: [alias.name.id] };
}

/** The expression gives the module's own variables, or runs text that is made at run time among them. */
function exposesGlobals(node: Node): boolean {
  if (node.kind === 'Subscript') return dottedName(node.slice) === '__name__' && lastName(node.value) === 'modules';
  if (node.kind === 'Attribute') return node.attr.id === 'f_globals' || node.attr.id === '__globals__';
  if (node.kind !== 'Call') return false;
  const [name, first] = [dottedName(node.func), node.args[0]];
  if (name === 'eval' || name === 'exec') return node.args.length === 1 && first!.kind !== 'Str';
  if (first) return dottedName(first) === '__name__' && /(?:import_module|__import__|modules\.get)$/.test(name ?? '');
  return name === 'globals' || name === 'vars' || name === 'locals' || name === 'dir';
}

/** Tells which of a file's unused imports can go without any change in what the program does. */
export class ImportRemoval {
  readonly #context: Context;
  /** The top-level imports that stay. */
  readonly #kept: readonly Alias[];
  readonly #keptStatements: ReadonlySet<Node | null>;
  #loaded: ReadonlySet<string> | undefined;
  #exposesGlobals: boolean | undefined;
  #namesInCode: ReadonlySet<string> | undefined;
  #unpickles: boolean | undefined;

  constructor(context: Context, unused: ReadonlyMap<Alias, Binding>) {
    this.#context = context;
    this.#kept = context.model.module.body.flatMap((node) =>
      node.kind === 'Import' || node.kind === 'ImportFrom' ? node.names.filter((alias) => !unused.has(alias)) : [],
    );
    this.#keptStatements = new Set(this.#kept.map(({ parent }) => parent));
  }

  isHarmless(alias: Alias, binding: Binding): boolean {
    const { model, project, path } = this.#context;
    const isGlobal = binding.scope.kind === 'module';
    if (this.#isMarked(alias) || (isGlobal && this.#mayBeLookedUp())) return false;
    if (model.inTypeCheckingBlock(alias)) return true;
    if (this.#isInCodeString(binding.variable.name)) return false;
    const request = listingOf(alias);
    const isExternal = project.imports.resolve(path, request).kind === 'external';
    const name = importedName(alias);
    if (isExternal && registersOnImport(name)) return false;
    if (isExternal && isInStandardLibrary(name)) return true;
    if (isGlobal && request.names.length > 0 && this.#mayBeCollected(binding.variable.name, request)) return false;
    if (isExternal) return this.#isInertExternal(alias, name);
    const files = filesLoadedBy(project, path, request);
    this.#loaded ??= new Set([
      path,
      ...this.#kept.flatMap((each) => filesLoadedBy(project, path, listingOf(each)) ?? []),
    ]);
    return files !== undefined && !project.isPartial && onlyDefineNames(project, files, this.#loaded);
  }

  /** It names a whole module that does something when it is loaded, as one of routes, models or accessors does. */
  loadsForEffect(alias: Alias): boolean {
    const { model, project, path } = this.#context;
    if (model.inTypeCheckingBlock(alias)) return false;
    const request = listingOf(alias);
    const found = project.imports.resolve(path, request);
    if (found.kind !== 'first-party') return registersOnImport(importedName(alias));
    const module = request.names.length > 0 ? project.imports.submodule(found, request.names[0]!) : found;
    const text = module.kind === 'first-party' && module.path ? project.snapshot.read(module.path) : undefined;
    return text !== undefined && actsOnImport(text, project);
  }

  /** A comment on the import gives a reason for it, or one above it is meant for another checker. */
  #isMarked(alias: Alias): boolean {
    const { source, layout } = this.#context;
    const commentOn = (line: number): string | undefined =>
      commentsIn({ start: source.lineStart(line), end: source.lineStart(line + 1) }, layout).map((each) =>
        source.slice(each),
      )[0];
    const first = source.lineAt(alias.parent!.start);
    if (commentOn(source.lineAt(alias.start)) !== undefined || commentOn(first) !== undefined) return true;
    return (
      first > 1 &&
      source
        .lineText(first - 1)
        .trimStart()
        .startsWith('#') &&
      CHECKER_COMMENT.test(source.lineText(first - 1))
    );
  }

  #mayBeLookedUp(): boolean {
    const { model } = this.#context;
    const isOfFunction = (node: Node): boolean =>
      node.kind === 'Call' &&
      /^(?:vars|locals|dir)$/.test(lastName(node.func)!) &&
      model.scopeOf(node).kind !== 'module';
    return (this.#exposesGlobals ??= model.nodes.some((node) => exposesGlobals(node) && !isOfFunction(node)));
  }

  #isInCodeString(name: string): boolean {
    this.#namesInCode ??= new Set([
      ...this.#context.model.nodes.flatMap(
        (node) => (node.kind === 'Str' && node.parent?.kind !== 'Expr' && node.value.match(NAME_IN_CODE)) || [],
      ),
      ...(this.#context.source.text.match(COMMENTED_MAGIC)?.join().match(/\w+/g) ?? []),
    ]);
    return this.#namesInCode.has(name);
  }

  /** A pickle that a script wrote names its classes as those of `__main__`. */
  #mayBeUnpickled(name: string): boolean {
    const { model } = this.#context;
    return (
      /^[A-Z]/.test(name) &&
      (this.#unpickles ??= model.nodes.some(
        (node) => node.kind === 'Call' && UNPICKLER.test(dottedName(node.func) ?? ''),
      ))
    );
  }

  /** A framework finds the name in this module: a setting, a test, or what may be a fixture. */
  #mayBeCollected(name: string, request: ImportListing): boolean {
    const { model, project, path } = this.#context;
    if (SETTINGS_PATH.test(path) && name === name.toUpperCase()) return true;
    if (/^__\w+__$/.test(name)) return true;
    if (request.level === 0 && isInertLibrary(request.module)) return false;
    if (LOADED_PATH.test(path) || this.#mayBeUnpickled(name)) return true;
    if (!isTestFile(path, model)) return false;
    if (COLLECTED_NAME.test(name)) return true;
    if (!/^[a-z_]/.test(name)) return false;
    const found = project.imports.resolve(path, request);
    if (found.kind !== 'first-party') return true;
    if (project.imports.submodule(found, request.names[0]!).kind === 'first-party') return false;
    const outline = found.path && project.parser.parseOutline(project.snapshot.read(found.path) ?? '');
    const isPlainFunction = (node: Node): boolean =>
      node.kind === 'FunctionDef' && node.name.id === request.names[0] && node.decorators.length === 0;
    return !outline || !outline.module.body.some(isPlainFunction);
  }

  /** A library cannot be read, so it must be known, or stay loaded, or give what is plainly no module. */
  #isInertExternal(alias: Alias, name: string): boolean {
    const { names, module } = listingOf(alias);
    if (names.length === 0) return isInertLibrary(name) && (!name.includes('.') || alias.asname !== null);
    // Where other files cannot be seen, the module may as well be the project's own.
    const isClass =
      /^[A-Z]/.test(alias.name.id) && !this.#context.project.isPartial && !REGISTERING_MODULE.test(module);
    return isInertLibrary(name) || isClass || this.#keptStatements.has(alias.parent);
  }
}
