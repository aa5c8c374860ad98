import type { Attribute, ClassDef, Expression, FunctionDef, Module, Node } from '../../python/ast.ts';
import { argumentsOf } from '../../python/callables/bind.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { isStubBody } from '../../python/definitions.ts';
import { typePosition } from '../../python/model/quoted-types.ts';
import { isMainGuard } from '../../python/entry-points.ts';
import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Variable } from '../../python/model/scope.ts';
import { enclosing, statementOf, walk, walkOwn } from '../../python/tree.ts';
import type {
  BodySummary,
  ClassSummary,
  Definition,
  FunctionSummary,
  MethodCall,
  ModuleSummary,
  Term,
} from './summary.ts';
import { boundTerm, canBeNarrowed, NONE_TERM, targetTerm, termOf, type TermSource, UNKNOWN_TERM } from './terms.ts';

/** How far one term follows a value. It keeps summaries small, and the stack shallow. */
const MAX_DEPTH = 32;

function localNameOf(node: FunctionDef | ClassDef): string {
  const outer = enclosing(node, 'FunctionDef', 'ClassDef');
  return outer ? `${localNameOf(outer)}.${node.name.id}` : node.name.id;
}

function isDeletedAtLast({ bindings }: Variable): boolean {
  const last = bindings.at(-1)!;
  return last.kind === 'del' && statementOf(last.node)?.parent?.kind === 'Module';
}

function methodCallsIn(definition: FunctionDef): MethodCall[] {
  const calls: MethodCall[] = [];
  walk(definition.body, (node) => {
    if (node.kind === 'ClassDef') return 'skip';
    if (node.kind !== 'Call' || node.func.kind !== 'Attribute') return undefined;
    const { value, attr } = node.func;
    const { args, keywords, unpacks = false } = argumentsOf(node);
    const isSelf = value.kind === 'Name' && (value.id === 'self' || value.id === 'cls');
    const receiver = isSelf ? 'self' : lastName(withoutCall(value)) === 'super' ? 'super' : 'other';
    calls.push({
      name: attr.id,
      receiver,
      positional: args.length,
      keywords: keywords.map(({ name }) => name),
      unpacks,
    });
    return undefined;
  });
  return calls;
}

/** Makes the summaries of one file's definitions. */
export class Summarizer implements TermSource {
  readonly model: Model;
  readonly #terms = new Map<Node, Term>();
  #depth = 0;

  /** `known` gives a class whose tree is not at hand in full. */
  constructor(model: Model, known?: readonly [ClassDef, ClassSummary]) {
    this.model = model;
    if (known) this.#terms.set(known[0], { kind: 'class', summary: known[1] });
  }

  part(node: Expression): Term {
    if (this.#depth >= MAX_DEPTH) return UNKNOWN_TERM;
    // Such a term is part of no cycle, and takes less memory than remembering it would.
    if (node.kind === 'Num' || node.kind === 'Constant') return termOf(node, this);
    return this.#remember(node, () => {
      this.#depth++;
      const term = termOf(node, this);
      this.#depth--;
      return this.#isNotNone(node) ? { kind: 'not-none', of: term } : term;
    });
  }

  annotation(node: Expression): Term {
    return this.part(node);
  }

  definition(node: FunctionDef | ClassDef): Term {
    return this.#remember(node, () =>
      node.kind === 'ClassDef'
        ? { kind: 'class', summary: this.#ofClass(node) }
        : { kind: 'function', summary: this.#ofFunction(node) },
    );
  }

  /** The names that the body of a module or a class binds. */
  definitionsIn(node: Module | ClassDef): Definition[] {
    const scope = this.model.bodyScope(node);
    return [...scope.variables.values()]
      .flatMap(({ bindings }) => bindings)
      .filter((binding) => binding.kind !== 'del' && binding.scope.frame === scope.frame)
      .sort((first, second) => first.site.start - second.site.start)
      .map((binding) => this.#ofBinding(binding, node));
  }

  body(definition: FunctionDef): BodySummary {
    const { isGenerator, returns } = this.model.bodyScope(definition);
    return {
      isGenerator,
      isStub: isStubBody(definition.body),
      endsInExit: /^(?:Return|Raise)$/.test(definition.body.at(-1)!.kind),
      returns: returns.map(({ start, end, value }) => ({ start, end, value: value ? this.part(value) : NONE_TERM })),
      yields: isGenerator ? this.#yieldsIn(definition) : [],
      attributes: this.#storesOnReceiver(definition),
      methodCalls: methodCallsIn(definition),
    };
  }

  /** Only a body is narrowed: there a check is usual, and the function's graph is at hand anyway. */
  #isNotNone(node: Expression): boolean {
    const isValue = node.parent?.kind !== 'Attribute' && !(node.parent?.kind === 'Call' && node.parent.func === node);
    return (
      isValue &&
      canBeNarrowed(node) &&
      this.model.scopeOf(node).frame.kind === 'function' &&
      typePosition(node, this.model) === 'no' &&
      this.model.isNotNone(node)
    );
  }

  #remember(node: Node, make: () => Term): Term {
    if (!this.#terms.has(node)) {
      // The placeholder ends a cycle through a loop.
      this.#terms.set(node, UNKNOWN_TERM);
      this.#terms.set(node, make());
    }
    return this.#terms.get(node)!;
  }

  #ofBinding(binding: Binding, owner: Node): Definition {
    const { variable, kind, site, node, annotation } = binding;
    return {
      name: variable.name,
      kind,
      start: site.start,
      end: site.end,
      value: givesValue(binding) ? boundTerm(binding, this) : undefined,
      annotation: annotation && this.part(annotation),
      isConditional: statementOf(node)?.parent !== owner || kind === 'loop' || undefined,
      isSkippedOnImport:
        (owner.kind === 'Module' && (this.#isSkippedOnImport(node) || isDeletedAtLast(variable))) || undefined,
    };
  }

  #isSkippedOnImport(node: Node): boolean {
    const branch = enclosing(node, 'IfBranch');
    return branch !== undefined && (isMainGuard(branch.test) || this.model.inTypeCheckingBlock(node));
  }

  #header(node: FunctionDef | ClassDef): Omit<FunctionSummary, 'isAsync' | 'parameters'> {
    const { name, start, end, decorators } = node;
    return {
      name: name.id,
      localName: localNameOf(node),
      start,
      nameStart: name.start,
      end,
      decorators: decorators.map((decorator) => this.part(decorator)),
    };
  }

  #ofFunction(node: FunctionDef): FunctionSummary {
    const owner = enclosing(node, 'FunctionDef', 'ClassDef');
    const { name, localName, start, nameStart, end, decorators } = this.#header(node);
    // Written out, because a spread takes three times the memory, and a project has many functions.
    return {
      name,
      localName,
      start,
      nameStart,
      end,
      decorators,
      isAsync: node.isAsync,
      parameters: node.parameters.map((parameter) => ({
        name: parameter.name.id,
        role: parameter.role,
        annotation: parameter.annotation ? this.part(parameter.annotation) : undefined,
        default: parameter.default ? this.part(parameter.default) : undefined,
      })),
      returns: node.returns ? this.part(node.returns) : undefined,
      owner: owner?.kind === 'ClassDef' ? owner.start : undefined,
    };
  }

  #ofClass(node: ClassDef): ClassSummary {
    return {
      ...this.#header(node),
      bases: node.bases.map((base) => this.part(base)),
      keywords: node.keywords.map(({ name, value }) => ({ name: name?.id ?? '**', value: this.part(value) })),
      typeParameters: node.typeParams.map(({ name }) => name.id),
      definitions: this.definitionsIn(node),
    };
  }

  #yieldsIn({ body }: FunctionDef): Term[] {
    const terms: Term[] = [];
    walkOwn(body, (node) => {
      if (node.kind === 'Yield') terms.push(node.value && !node.isFrom ? this.part(node.value) : UNKNOWN_TERM);
    });
    return terms;
  }

  #storesOnReceiver(method: FunctionDef): Definition[] {
    const first = method.parameters[0]?.name.id;
    // `__new__` and class methods set up the instance that they make under a name of their own.
    const isReceiver = (node: Expression): boolean => node.kind === 'Name' && (node.id === first || node.id === 'self');
    const stores: Definition[] = [];
    walk(method.body, (node) => {
      if (
        node.kind === 'Attribute' &&
        node.ctx === 'store' &&
        isReceiver(node.value) &&
        node.parent?.kind !== 'AugAssign'
      )
        stores.push(this.#ofStore(node, method));
      return node.kind === 'ClassDef' ? 'skip' : undefined;
    });
    return stores;
  }

  #ofStore(target: Attribute, method: FunctionDef): Definition {
    const declaration = target.parent?.kind === 'AnnAssign' ? target.parent : undefined;
    const hasValue = !declaration || declaration.value !== null;
    return {
      name: target.attr.id,
      kind: hasValue ? 'assignment' : 'annotation',
      start: target.attr.start,
      end: target.attr.end,
      ...(hasValue && { value: targetTerm(target, this) }),
      ...(declaration && { annotation: this.part(declaration.annotation) }),
      ...(statementOf(target)?.parent !== method && { isConditional: true }),
    };
  }
}

function exportsOf(model: Model): ModuleSummary['exports'] {
  const variable = model.scopes[0]!.variables.get('__all__');
  if (!variable) return undefined;
  const [{ value } = {}, other] = variable.bindings;
  const isWrittenOut = value !== undefined && 'elts' in value && value.elts.every(({ kind }) => kind === 'Str');
  const isComplete = isWrittenOut && !other && variable.references.every(({ scope }) => scope.frame.kind !== 'module');
  return { names: model.exports.map((name) => name.value), isComplete };
}

/** `model` is that of the whole file, or of its outline. */
export function summarize(model: Model, path: string, summarizer = new Summarizer(model)): ModuleSummary {
  const exports = exportsOf(model);
  const importsAll = model.scopes[0]!.hasStarImport ? model.nodes : [];
  return {
    isPackage: /(?:^|\/)__init__\.pyi?$/.test(path),
    isStub: model.isStub,
    definitions: summarizer.definitionsIn(model.module),
    starImports: importsAll.flatMap((node) =>
      node.kind === 'ImportFrom' && node.names[0]!.name.id === '*'
        ? { level: node.level, module: node.module, start: node.start }
        : [],
    ),
    ...(exports && { exports }),
  };
}
