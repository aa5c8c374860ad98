import type { Alias, Call, ClassDef, Expression, FunctionDef, Name, Node, Parameter } from '../../python/ast.ts';
import { hasUnpacking, isNone, lastName } from '../../python/calls.ts';
import { isOverload } from '../../python/model/definitions.ts';
import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Variable } from '../../python/model/scope.ts';
import { isNarrowedByType } from '../../python/narrowing/type-narrowing.ts';
import { enclosing, statementOf } from '../../python/tree.ts';
import { namedTupleOf } from './named-tuples.ts';
import type { Term } from './summary.ts';

export const UNKNOWN_TERM: Term = { kind: 'unknown' };
export const NONE_TERM: Term = { kind: 'none' };

/** Longer displays and strings are data, which no type depends on. */
const MAX_ITEMS = 256;
const MAX_TEXT_LENGTH = 1000;
const IMPLICIT_CLASS_METHOD = /^__(?:new|init_subclass|class_getitem)__$/;

/** How the parts of an expression become terms: at once for a summary, on demand for the file under analysis. */
export interface TermSource {
  readonly model: Model;
  part(node: Expression): Term;
  annotation(node: Expression): Term;
  definition(node: FunctionDef | ClassDef): Term;
}

/** A test may have shown that this read of a variable, an attribute or an item is not None. */
export function canBeNarrowed(node: Expression): boolean {
  return node.kind === 'Name' || node.kind === 'Attribute' || node.kind === 'Subscript' || node.kind === 'Call';
}

function builtin(type: string): Term {
  return { kind: 'builtin', type };
}

function unionTerm(options: readonly Term[]): Term {
  return options.length > 1 ? { kind: 'union', options } : (options[0] ?? UNKNOWN_TERM);
}

/** The term of one expression, made of the terms that `source` gives for its parts. */
export function termOf(node: Expression, source: TermSource): Term {
  const { model } = source;
  switch (node.kind) {
    case 'Name':
      return isNarrowedByType(node, model) ? UNKNOWN_TERM : nameTerm(node, source);
    case 'Attribute':
      if (isNarrowedByType(node, model)) return UNKNOWN_TERM;
      return { kind: 'attribute', of: source.part(node.value), name: node.attr.id };
    case 'Subscript':
      if (isNarrowedByType(node, model)) return UNKNOWN_TERM;
      return { kind: 'subscript', of: source.part(node.value), index: source.part(node.slice) };
    case 'Call':
      return callTerm(node, source);
    case 'Await':
      return { kind: 'awaited', of: source.part(node.value) };
    case 'BinOp':
      return { kind: 'binary', left: source.part(node.left), op: node.op, right: source.part(node.right) };
    case 'NamedExpr':
      return source.part(node.value);
    case 'IfExp':
      return unionTerm([source.part(node.body), source.part(node.orelse)]);
    case 'BoolOp':
      return unionTerm(
        node.values.map((value, index): Term => {
          const isSkippedIfNone = node.op === 'or' && index < node.values.length - 1;
          return isSkippedIfNone ? { kind: 'not-none', of: source.part(value) } : source.part(value);
        }),
      );
    case 'Constant':
      if (node.value === 'None') return NONE_TERM;
      return node.value === '...'
        ? { kind: 'ellipsis' }
        : { kind: 'builtin', type: 'bool', value: node.value === 'True' };
    case 'Num':
      return Number.isFinite(node.value) ? { kind: 'builtin', type: node.type, value: node.value } : builtin(node.type);
    case 'Str': {
      const quoted = model.quotedType(node);
      if (quoted) return source.part(quoted);
      const type = node.isBytes ? 'bytes' : 'str';
      return node.value.length > MAX_TEXT_LENGTH ? builtin(type) : { kind: 'builtin', type, value: node.value };
    }
    case 'List':
    case 'Tuple': {
      const type = node.kind.toLowerCase();
      const isListed = node.elts.length <= MAX_ITEMS && node.elts.every(({ kind }) => kind !== 'Starred');
      return isListed ? { kind: 'builtin', type, items: node.elts.map((item) => source.part(item)) } : builtin(type);
    }
    case 'GeneratorExp':
      return builtin(node.generators.some(({ isAsync }) => isAsync) ? 'async_generator' : 'generator');
    case 'Slice':
      return builtin('slice');
    default: {
      const type = model.typeOf(node);
      const value = node.kind === 'UnaryOp' && node.operand.kind === 'Num' ? model.literalOf(node) : undefined;
      return type ? { kind: 'builtin', type, ...(value !== undefined && { value }) } : UNKNOWN_TERM;
    }
  }
}

function callTerm(call: Call, source: TermSource): Term {
  const namedTuple = namedTupleOf(call, source.model);
  if (namedTuple) return { kind: 'class', summary: namedTuple };
  const callee = source.part(call.func);
  const implied = call.args.length === 0 && lastName(call.func) === 'super' ? impliedBySuper(call, source) : undefined;
  const star = call.args.findIndex(({ kind }) => kind === 'Starred');
  return {
    kind: 'call',
    callee,
    args: implied ?? (star < 0 ? call.args : call.args.slice(0, star)).map((passed) => source.part(passed)),
    keywords: call.keywords.flatMap(({ name, value }) => (name ? { name: name.id, value: source.part(value) } : [])),
    ...(hasUnpacking(call) && { unpacks: true }),
  };
}

/** The two arguments that the compiler gives a bare `super()`. */
function impliedBySuper(call: Call, source: TermSource): Term[] | undefined {
  const first = enclosing(call, 'FunctionDef')?.parameters[0];
  const receiver = first && receiverTerm(first, source);
  return receiver?.kind === 'receiver' ? [receiver.owner, receiver] : undefined;
}

const redefinitions = new WeakMap<Variable, boolean>();

/** The top level replaces the global, as notebooks do, so a function may run with either value. */
function isRedefined(variable: Variable): boolean {
  if (!redefinitions.has(variable)) {
    const certain = variable.bindings.filter(
      (binding) => givesValue(binding) && !isOverload(binding) && statementOf(binding.node)?.parent?.kind === 'Module',
    );
    redefinitions.set(variable, certain.length > 1 && certain.some(({ kind }) => kind !== 'import'));
  }
  return redefinitions.get(variable)!;
}

function nameTerm(node: Name, source: TermSource): Term {
  const { model } = source;
  const reference = model.referenceOf(node);
  if (!reference) return UNKNOWN_TERM;
  const { variable, scope, postponed } = reference;
  const global: Term = { kind: 'name', name: node.id };
  if (!variable) return global;
  const readsFinalValue = scope.frame.kind !== 'module' || postponed || model.isStub || variable.bindings.length === 1;
  if (variable.scope.kind === 'module' && readsFinalValue)
    return variable.bindings.length > 1 && !model.isStub && isRedefined(variable) ? UNKNOWN_TERM : global;

  const bindings = model.reaching(node);
  if (!bindings) return UNKNOWN_TERM;
  const isClassLocal = variable.scope.kind === 'class' && bindings[0]?.variable === variable;
  // A name in an annotation means the type outside the class, not the method or field that is named after it.
  if (variable.scope.kind === 'class' && !isClassLocal)
    return reference.fallback?.scope.kind === 'function' ? UNKNOWN_TERM : global;
  if (isClassLocal && postponed && bindings[0]!.kind !== 'class') return reference.fallback ? global : UNKNOWN_TERM;
  return unionTerm(bindings.filter((binding) => !isOverload(binding)).map((binding) => bindingTerm(binding, source)));
}

function importTerm(alias: Alias): Term {
  const statement = alias.parent;
  if (statement?.kind === 'ImportFrom')
    return { kind: 'import', level: statement.level, module: statement.module, name: alias.name.id };
  return { kind: 'import', level: 0, module: alias.asname ? alias.name.id : alias.name.id.split('.', 1)[0]! };
}

function receiverTerm(parameter: Parameter, source: TermSource): Term | undefined {
  const method = parameter.parent;
  if (method?.kind !== 'FunctionDef' || method.parameters[0] !== parameter) return undefined;
  const owner = source.model.scopeOf(method).node;
  const decorators = method.decorators.map(lastName);
  if (owner.kind !== 'ClassDef' || !parameter.role.startsWith('positional')) return undefined;
  const isClass = decorators.includes('classmethod') || IMPLICIT_CLASS_METHOD.test(method.name.id);
  // Under any other name, it may belong to a helper that only the class body calls, or to a custom descriptor.
  const isReceiver = isClass || (parameter.name.id === 'self' && !decorators.includes('staticmethod'));
  return isReceiver ? { kind: 'receiver', owner: source.definition(owner), isClass } : undefined;
}

function parameterTerm(parameter: Parameter, source: TermSource): Term {
  if (parameter.role === 'vararg') return builtin('tuple');
  if (parameter.role === 'kwarg') return builtin('dict');
  if (!parameter.annotation) return receiverTerm(parameter, source) ?? UNKNOWN_TERM;
  const declared: Term = { kind: 'declared', annotation: source.annotation(parameter.annotation) };
  return isNone(parameter.default) ? unionTerm([declared, NONE_TERM]) : declared;
}

/** What a name, an attribute or a tuple on the left of `=`, `in` or `as` receives. */
export function targetTerm(target: Node, source: TermSource): Term {
  const holder = target.parent;
  switch (holder?.kind) {
    case 'Assign':
    case 'AnnAssign':
      return holder.value ? source.part(holder.value) : UNKNOWN_TERM;
    case 'For':
    case 'Comprehension':
      return { kind: holder.isAsync ? 'iterated-async' : 'iterated', of: source.part(holder.iter) };
    case 'WithItem': {
      const isAsync = holder.parent?.kind === 'With' && holder.parent.isAsync;
      return { kind: isAsync ? 'entered-async' : 'entered', of: source.part(holder.context) };
    }
    case 'Tuple':
    case 'List': {
      if (holder.elts.some(({ kind }) => kind === 'Starred')) return UNKNOWN_TERM;
      const index = holder.elts.findIndex((item) => item === target);
      return { kind: 'unpacked', of: targetTerm(holder, source), index, count: holder.elts.length };
    }
    default:
      return UNKNOWN_TERM;
  }
}

/** The value that a binding gives, whatever its annotation says. */
export function boundTerm({ node, value, kind }: Binding, source: TermSource): Term {
  if (value) return source.part(value);
  switch (node.kind) {
    case 'Alias':
      return importTerm(node);
    case 'FunctionDef':
    case 'ClassDef':
      return source.definition(node);
    case 'Parameter':
      return parameterTerm(node, source);
    case 'TypeAlias':
      return source.part(node.value);
    case 'TypeParam':
      return { kind: 'type-variable', name: node.name.id };
    case 'ExceptHandler': {
      const isGroup = node.parent?.kind === 'Try' && node.parent.isStar;
      return node.type && !isGroup ? { kind: 'caught', of: source.part(node.type) } : UNKNOWN_TERM;
    }
    case 'Name': {
      const siblings = node.parent && 'elts' in node.parent ? node.parent.elts.length : 0;
      return kind === 'augmented' || siblings > MAX_ITEMS ? UNKNOWN_TERM : targetTerm(node, source);
    }
    default:
      return UNKNOWN_TERM;
  }
}

function bindingTerm(binding: Binding, source: TermSource): Term {
  const value = boundTerm(binding, source);
  // In a class body, an annotated name holds a field's description, not its value.
  const isField = binding.scope.kind === 'class' && binding.value?.kind === 'Call';
  if (!binding.annotation || binding.kind === 'parameter' || isField) return value;
  return { kind: 'declared', annotation: source.annotation(binding.annotation), value };
}
