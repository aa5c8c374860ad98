import type { Alias, FunctionDef, Node, Str } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { FIXTURE_REQUESTS, isLookedUpByTool, LOADING_HOOK, TAKES_CLASS_NAME } from '../../python/knowledge/idioms.ts';
import { isInStandardLibrary } from '../../python/knowledge/import-effects.ts';
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import { exportedNames } from '../../python/model/exports.ts';
import { attributesOn, importedName, isPackageImport, isSubmoduleImport } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import type { Binding } from '../../python/model/scope.ts';
import type { SourceText } from '../../text/source-text.ts';
import type { Layout } from '../../python/syntax/parsed.ts';
import { enclosing, inBlock, isKind } from '../../python/tree.ts';
import { IMPORT_ERRORS, isCaught } from '../../python/flow/caught.ts';

const TYPE_COMMENT = /^#\s*type:\s*(?!ignore\b)/;
const DOCTEST_CODE = /^[ \t]*(?:>>>|\.\.\.) .*/gm;
const RUNS_STRINGS = new Set(['eval', 'exec', 'globals']);
const WORD = /[\p{ID_Start}_]\p{ID_Continue}*/gu;

/** The statement does nothing but import or note that an import worked. */
function isProbeStep(statement: Node): boolean {
  if (statement.kind === 'Assign' || statement.kind === 'Return') return statement.value?.kind === 'Constant';
  return statement.kind === 'Import' || statement.kind === 'ImportFrom';
}

/** The import is there to find out whether it fails. */
function isProbe(alias: Alias, model: Model): boolean {
  const owner = alias.parent?.parent;
  if (owner?.kind === 'Try' && owner.handlers.length > 0 && inBlock(owner.body, alias) && owner.body.every(isProbeStep))
    return true;
  return isCaught(alias, IMPORT_ERRORS, model);
}

function takesFixtures({ name, decorators }: FunctionDef): boolean {
  return name.id.startsWith('test') || decorators.some((each) => lastName(withoutCall(each)) === 'fixture');
}

/** It stands in a method that a framework calls so that modules get loaded. */
function isInLoadingHook(alias: Alias, imported: string): boolean {
  const method = enclosing(alias, 'FunctionDef');
  if (method?.name.id !== LOADING_HOOK.method || method.parent?.kind !== 'ClassDef') return false;
  const isHook = method.parent.bases.some((base) => LOADING_HOOK.base.test(lastName(base) ?? ''));
  return isHook && !isInStandardLibrary(imported);
}

/** The string asks for a fixture, or names a class as in `Mapped["Order"]` or `relationship("Order")`. */
function holdsNames(node: Str, model: Model): boolean {
  let holder = node.parent;
  while (holder && isKind(holder, ['Tuple', 'List', 'Keyword'])) holder = holder.parent;
  if (holder?.kind === 'Call')
    return [FIXTURE_REQUESTS, TAKES_CLASS_NAME].some((names) => names.has(lastName(holder.func) ?? ''));
  if (holder?.kind !== 'Subscript') return false;
  const name = lastName(holder.value) ?? '';
  const isGeneric = /^[A-Z].*[a-z]/.test(name) || (model.qualifiedName(holder.value) ?? '').startsWith('builtins.');
  return isGeneric && name !== 'Literal' && name !== 'Annotated';
}

/** The uses of an import that are not reads of its name. */
export class HiddenUses {
  readonly #path: string;
  readonly #source: SourceText;
  readonly #layout: Layout;
  readonly #model: Model;
  #typeCommentWords: ReadonlySet<string> | undefined;
  #fixtureNames: ReadonlySet<string> | undefined;
  #dottedNames: ReadonlySet<string | undefined> | undefined;
  #namesInTypes: ReadonlySet<string> | undefined;
  #namesInStrings: ReadonlySet<string> | undefined;
  #wordsInCodeStrings: ReadonlySet<string> | undefined;

  constructor(file: { path: string; source: SourceText; layout: Layout; model: Model }) {
    this.#path = file.path;
    this.#source = file.source;
    this.#layout = file.layout;
    this.#model = file.model;
  }

  /** Other modules take names from this one, or pytest collects fixtures from it. */
  get isHub(): boolean {
    return /(?:^|\/)(?:__init__|conftest)\.pyi?$/i.test(this.#path);
  }

  isExported({ variable }: Binding): boolean {
    return variable.scope.kind === 'module' && exportedNames(this.#model).has(variable.name);
  }

  covers(binding: Binding): boolean {
    const { node, variable, scope } = binding;
    if (node.kind !== 'Alias') return false;
    const name = importedName(node);
    if (name.startsWith('__future__.') || node.asname?.id === node.name.id) return true;
    if (scope.kind === 'class' || scope !== variable.scope || this.isExported(binding)) return true;
    if (scope.kind === 'module' && this.#isTakenByName(node, name, variable.name)) return true;
    if (isInLoadingHook(node, name) || this.#isNamedInString(variable.name)) return true;
    if (isSubmoduleImport(binding) && this.#isReachedByAlias(name)) return true;
    return isProbe(node, this.#model) || this.#inTypeComment(variable.name) || this.#isForTypeChecker(binding);
  }

  /** A doctest has the name, or a string does in a file that may run its strings. */
  mayRunInString(name: string): boolean {
    if (!this.#wordsInCodeStrings) {
      const runs = this.#model.references.some(({ node, variable }) => !variable && RUNS_STRINGS.has(node.id));
      const strings = this.#layout.strings.map((span) => this.#source.slice(span).replaceAll('\\n', '\n'));
      const code = runs ? strings : strings.flatMap((text) => text.match(DOCTEST_CODE) ?? []);
      this.#wordsInCodeStrings = new Set(code.flatMap((text) => text.match(WORD) ?? []));
    }
    return this.#wordsInCodeStrings.has(name);
  }

  /** `import a.b` is what makes `x.b` work after `import a as x`. */
  #isReachedByAlias(submodule: string): boolean {
    const model = this.#model;
    this.#dottedNames ??= new Set(
      model.references.flatMap(({ node, variable }) => {
        const isAliased = variable?.bindings.some((each) => each.kind === 'import' && !isPackageImport(each));
        return isAliased ? attributesOn(node).map((attribute) => model.qualifiedName(attribute)) : [];
      }),
    );
    return this.#dottedNames.has(submodule);
  }

  /** A function that imports the name again, to have it at run time, does not make this import a mistake. */
  #isForTypeChecker({ node, variable }: Binding): boolean {
    if (!this.#model.inTypeCheckingBlock(node)) return false;
    this.#namesInTypes ??= new Set(
      this.#model.references.flatMap((each) =>
        each.postponed && each.variable?.bindings[0]?.kind === 'import' && each.variable.scope.kind === 'function'
          ? each.node.id
          : [],
      ),
    );
    return this.#namesInTypes.has(variable.name);
  }

  #isTakenByName(alias: Alias, imported: string, name: string): boolean {
    const isFrom = alias.parent?.kind === 'ImportFrom';
    if (isFrom && isLookedUpByTool(name, this.#path)) return true;
    const top = imported.split('.', 1)[0]!;
    if (STANDARD_MODULES.has(top) || top === 'pytest' || top === 'typing_extensions') return false;
    if (this.isHub) return true;
    if (!isFrom) return false;
    this.#fixtureNames ??= new Set(
      this.#model.scopes.flatMap(({ node }) =>
        node.kind === 'FunctionDef' && takesFixtures(node) ? node.parameters.map((each) => each.name.id) : [],
      ),
    );
    return this.#fixtureNames.has(name);
  }

  #isNamedInString(name: string): boolean {
    this.#namesInStrings ??= new Set(
      this.#model.nodes.flatMap(
        (node) => (node.kind === 'Str' && holdsNames(node, this.#model) && node.value.match(WORD)) || [],
      ),
    );
    return this.#namesInStrings.has(name);
  }

  #inTypeComment(name: string): boolean {
    this.#typeCommentWords ??= new Set(
      this.#layout.comments.flatMap((comment) => {
        const text = this.#source.slice(comment);
        return TYPE_COMMENT.test(text) ? (text.replace(TYPE_COMMENT, '').split('#', 1)[0]!.match(WORD) ?? []) : [];
      }),
    );
    return this.#typeCommentWords.has(name);
  }
}
