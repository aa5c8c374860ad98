// What a module does while it is imported, as far as it bears on other modules.
import type { Block, Expression, If, Import, ImportFrom, Module, Node, Statement } from '../../python/ast.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import { isMainGuard } from '../../python/entry-points.ts';
import { BUILTINS } from '../../python/knowledge/builtins.ts';
import type { Span } from '../../text/span.ts';
import { forEachChild, isStatement, walk } from '../../python/tree.ts';
import type { ImportListing } from '../../python/syntax/parsed.ts';

/** An uncertain step stands under a condition or a `try`: it may not run, or its failure may be handled. */
export interface ImportStep extends ImportListing, Span {
  readonly kind: 'import';
  readonly isCertain: boolean;
  /** The names that it binds: one for each of `names`, or the one of `import module`. */
  readonly bound: readonly string[];
  /** It is `import a.b` with no `as`, which binds `a`. */
  readonly bindsTopPackage: boolean;
}

/** A read of `a.b.c`, or an assignment to it. */
export interface UseStep extends Span {
  readonly kind: 'use';
  readonly path: readonly string[];
  readonly stores: boolean;
  /** From Python 3.14 on, it does not run. */
  readonly isAnnotation: boolean;
}

export interface BindStep extends Span {
  readonly kind: 'bind';
  readonly name: string;
  /** For `__all__`: its strings, where they are written out. */
  readonly strings?: readonly string[] | undefined;
}

/** After an `open` step the module may hold any name. */
export type Step = ImportStep | UseStep | BindStep | { readonly kind: 'open' };

const EDITS_NAMESPACE = /^(?:globals|locals|vars|exec|setattr|sys\.modules\b.*)$/;

/** Whether the test holds during an import, where that is known. */
export function truthOnImport(test: Expression): boolean | undefined {
  if (lastName(test) === 'TYPE_CHECKING' || isMainGuard(test)) return false;
  if (test.kind === 'Constant') return test.value === 'True';
  const negated = test.kind === 'UnaryOp' && test.op === 'not' ? truthOnImport(test.operand) : undefined;
  return negated === undefined ? undefined : !negated;
}

function stringsOf(node: Node | null): string[] | undefined {
  const value = node?.kind === 'Assign' || node?.kind === 'AnnAssign' ? node.value : undefined;
  if (!value || !('elts' in value)) return undefined;
  const strings = value.elts.flatMap((item) => (item.kind === 'Str' ? item.value : []));
  return strings.length === value.elts.length ? strings : undefined;
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

class StepFinder {
  readonly steps: Step[] = [];
  /** Reads of other names cannot fail through a cycle. `*` stands for any name. */
  readonly #imported = new Set<string>();
  #classNames: Set<string> | undefined;
  #isCertain = true;
  #evaluatesAnnotations = true;
  #isAnnotation = false;
  #hasLazyModules = false;

  block(block: Block): void {
    for (const statement of block) this.#statement(statement);
  }

  #uncertain(run: () => void): void {
    const wasCertain = this.#isCertain;
    this.#isCertain = false;
    run();
    this.#isCertain = wasCertain;
  }

  #bind(name: string, at: Span, strings?: readonly string[]): void {
    this.#hasLazyModules ||= name === '__lazy_modules__';
    if (this.#classNames) this.#classNames.add(name);
    else if (name === '__getattr__') this.steps.push({ kind: 'open' });
    else this.steps.push({ kind: 'bind', name, strings, ...spanOf(at) });
  }

  #statement(node: Statement): void {
    switch (node.kind) {
      case 'Import':
      case 'ImportFrom':
        if (!node.isLazy) return this.#hasLazyModules ? this.#uncertain(() => this.#import(node)) : this.#import(node);
        return node.names.forEach(({ name, asname }) => this.#bind((asname ?? name).id.split('.')[0]!, name));
      case 'If':
        return this.#branch(node);
      case 'FunctionDef': {
        const annotations = [...node.parameters.map(({ annotation }) => annotation), node.returns];
        this.#visitAll([...node.decorators, ...node.parameters.map((parameter) => parameter.default)]);
        this.#visitAnnotations(annotations);
        return this.#bind(node.name.id, node.name);
      }
      case 'ClassDef': {
        this.#visitAll([...node.decorators, ...node.bases, ...node.keywords]);
        const outer = this.#classNames;
        this.#classNames = new Set();
        this.block(node.body);
        this.#classNames = outer;
        return this.#bind(node.name.id, node.name);
      }
      case 'Assign':
        return this.#visitAll([node.value, ...node.targets]);
      case 'AnnAssign':
        this.#visitAll([node.value, node.value && node.target]);
        return this.#visitAnnotations([node.annotation]);
      case 'TypeAlias':
        return this.#bind(node.name.id, node.name);
      case 'Expr':
      case 'AugAssign':
        return this.#visit(node);
      default:
        return this.#uncertain(() => this.#visit(node));
    }
  }

  #branch({ branches, orelse }: If): void {
    const wasCertain = this.#isCertain;
    const taken = branches.some(({ test, body }) => {
      const truth = truthOnImport(test);
      this.#visit(test);
      this.#isCertain &&= truth !== undefined;
      if (truth !== false) this.block(body);
      return truth;
    });
    if (!taken) this.block(orelse);
    this.#isCertain = wasCertain;
  }

  #import(node: Import | ImportFrom): void {
    const add = (request: ImportListing, bound: string[], bindsTopPackage: boolean): void => {
      for (const name of bound) (this.#classNames ?? this.#imported).add(name);
      const span = spanOf(node);
      this.steps.push({ kind: 'import', ...request, ...span, isCertain: this.#isCertain, bound, bindsTopPackage });
    };
    if (node.kind === 'Import') {
      for (const { name, asname } of node.names)
        add({ level: 0, module: name.id, names: [] }, [asname?.id ?? name.id.split('.')[0]!], !asname);
      return;
    }
    const names = node.names.map(({ name }) => name.id);
    if (node.module === '__future__' && names.includes('annotations')) this.#evaluatesAnnotations = false;
    add(
      { level: node.level, module: node.module, names },
      node.names.map(({ name, asname }) => (asname ?? name).id),
      false,
    );
  }

  #use(node: Expression, name: string, stores: boolean): void {
    const path = name.split('.');
    const root = path[0]!;
    if (EDITS_NAMESPACE.test(name)) this.steps.push({ kind: 'open' });
    if (root === '__all__') this.#bind(root, node);
    const mayFail = (path.length > 1 && this.#imported.has(root)) || (this.#imported.has('*') && !BUILTINS.has(root));
    if (mayFail && (this.#isCertain || stores) && !this.#classNames?.has(root))
      this.steps.push({
        kind: 'use',
        path,
        stores,
        isAnnotation: this.#isAnnotation,
        ...spanOf(node),
      });
  }

  #visitAll(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) if (node) this.#visit(node);
  }

  #visitAnnotations(annotations: readonly (Node | null)[]): void {
    this.#isAnnotation = true;
    if (this.#evaluatesAnnotations) this.#visitAll(annotations);
    this.#isAnnotation = false;
  }

  #visit(root: Node): void {
    walk(root, (node) => {
      const name = node.kind === 'Name' || node.kind === 'Attribute' ? dottedName(node) : undefined;
      if (node.kind === 'Name' && node.ctx === 'store') this.#bind(node.id, node, stringsOf(node.parent));
      else if (name && 'ctx' in node) this.#use(node, name, node.ctx === 'store');
      else if (node !== root && isStatement(node)) this.#statement(node);
      else if ('generators' in node) this.#visit(node.generators[0]!.iter);
      else if (node.kind === 'IfExp' || node.kind === 'BoolOp')
        this.#uncertain(() => forEachChild(node, (child) => this.#visit(child)));
      else if (node.kind !== 'Lambda') return undefined;
      return 'skip';
    });
  }
}

/** `module` is a whole tree or an outline. */
export function stepsOf(module: Module): Step[] {
  const finder = new StepFinder();
  finder.block(module.body);
  return finder.steps;
}
