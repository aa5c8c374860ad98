// What the code around an expression does with its value.
import type { Call, CompareOperator, Expression, FunctionDef, Node } from '../../python/ast.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing } from '../../python/tree.ts';
import { MAX_READS, soleReadsOf } from '../expressions/value-uses.ts';

/** `node` is the outermost expression that has the value. */
export type ValueUse = { readonly node: Expression } & (
  | { readonly kind: 'dropped' | 'tested' | 'computed' | 'iterated' | 'indexed' | 'formatted' | 'entered' }
  | { readonly kind: 'awaited' | 'called' | 'other' }
  | { readonly kind: 'compared'; readonly op: CompareOperator; readonly other: Expression }
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'passed'; readonly call: Call }
  | { readonly kind: 'returned'; readonly from: FunctionDef }
  | { readonly kind: 'assigned'; readonly target: Expression; readonly annotation?: Expression }
);

/** A value is seldom handed through more conditionals, and the limit keeps a long chain of them linear. */
const MAX_STEPS = 8;
const LOG_METHOD = /^(?:debug|info|warning|error|exception|critical)$/;

function useAsArgument(node: Expression, call: Call): ValueUse {
  const { func, args } = call;
  const name = lastName(func) ?? '';
  const isFormatted =
    func.kind === 'Name'
      ? name === 'print' || name === 'str'
      : name === 'format' || (LOG_METHOD.test(name) && args[0]?.kind === 'Str');
  if (isFormatted && (name === 'format' || node.parent === call)) return { kind: 'formatted', node };
  if (args[0] === node && name.startsWith('dump') && /^json\.dumps?$/.test(dottedName(func) ?? ''))
    return { kind: 'computed', node };
  const isTested = args[0] === node && /^(?:bool|assertTrue|assertFalse)$/.test(name);
  if (isTested) return { kind: 'tested', node };
  const other = /^assert(?:Not)?Equal$/.test(name) && (args[0] === node ? args[1] : args[1] === node && args[0]);
  return other ? { kind: 'compared', node, op: '==', other } : { kind: 'passed', node, call };
}

function useAsItem(node: Expression, { parent }: Node): ValueUse {
  if (parent?.kind === 'Expr') return { kind: 'dropped', node };
  const isTested = parent?.kind === 'Call' && parent.func.kind === 'Name' && /^(?:any|all)$/.test(parent.func.id);
  return { kind: isTested ? 'tested' : 'other', node };
}

function directUse(node: Expression): ValueUse {
  const parent = node.parent!;
  const use = (kind: 'dropped' | 'tested' | 'computed' | 'iterated' | 'formatted' | 'other'): ValueUse => ({
    kind,
    node,
  });
  switch (parent.kind) {
    case 'Expr':
      return use('dropped');
    case 'IfBranch':
    case 'IfExp':
    case 'While':
    case 'BoolOp':
    case 'MatchCase':
      return use('tested');
    case 'Assert':
      return use(parent.test === node ? 'tested' : 'other');
    case 'UnaryOp':
      return use(parent.op === 'not' ? 'tested' : 'computed');
    case 'BinOp':
      return use(parent.op === '%' && parent.left.kind === 'Str' ? 'formatted' : 'computed');
    case 'AugAssign':
      return use('computed');
    case 'Tuple': {
      const outer = parent.parent;
      return use(outer?.kind === 'BinOp' && outer.op === '%' && outer.left.kind === 'Str' ? 'formatted' : 'other');
    }
    case 'FormattedValue':
      return use(parent.conversion === 'r' || parent.text ? 'other' : 'formatted');
    case 'For':
    case 'Starred':
      return use('iterated');
    case 'Comprehension':
      return use(parent.iter === node ? 'iterated' : 'tested');
    case 'ListComp':
    case 'GeneratorExp':
      return useAsItem(node, parent);
    case 'Compare': {
      const { operands, operators } = parent;
      if (operands.length > 3) return use('other');
      const index = operands.indexOf(node);
      const { op } = operators[Math.max(0, index - 1)]!;
      if (index > 0 && op.endsWith('in')) return use('iterated');
      return { kind: 'compared', node, op, other: operands[index === 0 ? 1 : index - 1]! };
    }
    case 'Subscript':
      return { kind: parent.value === node ? 'indexed' : 'other', node };
    case 'Attribute':
      return { kind: 'attribute', node, name: parent.attr.id };
    case 'WithItem':
      return { kind: 'entered', node };
    case 'Await':
      return { kind: 'awaited', node };
    case 'Call':
      return parent.func === node ? { kind: 'called', node } : useAsArgument(node, parent);
    case 'Keyword':
      if (parent.parent?.kind !== 'Call') return use('other');
      return parent.name ? useAsArgument(node, parent.parent) : use('iterated');
    case 'Return': {
      const from = enclosing(parent, 'FunctionDef');
      return from ? { kind: 'returned', node, from } : use('other');
    }
    case 'Assign': {
      const [target, second] = parent.targets;
      if (second) return use('other');
      return 'elts' in target! ? use('iterated') : { kind: 'assigned', node, target: target! };
    }
    case 'AnnAssign':
      if (parent.value !== node) return use('other');
      return { kind: 'assigned', node, target: parent.target, annotation: parent.annotation };
    case 'NamedExpr':
      return { kind: 'assigned', node, target: parent.target };
    default:
      return use('other');
  }
}

/** It looks through the arms of a conditional, and through the last operand of `and` and `or`. */
export function useOf(start: Expression): ValueUse {
  let node = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const parent = node.parent!;
    if (parent.kind === 'IfExp' && parent.test !== node) node = parent;
    else if (parent.kind === 'BoolOp' && parent.values.at(-1) === node) node = parent;
    else return directUse(node);
  }
  return { kind: 'other', node };
}

export interface Reads {
  /** The uses that can see no other value. */
  readonly certain: readonly ValueUse[];
  /** Every use that may see the value. Undefined where code that is not at hand may read it too. */
  readonly all: readonly ValueUse[] | undefined;
}

/** What becomes of a value once it is stored in a variable, or in an attribute of `self`. */
export function readsOf(target: Expression, model: Model): Reads {
  const walrus = target.parent?.kind === 'NamedExpr' ? [useOf(target.parent)] : [];
  const certain = [...walrus, ...soleReadsOf(target, model).map(useOf)];
  const binding = target.kind === 'Name' ? model.bindingOf(target) : undefined;
  const variable = binding?.variable;
  if (variable?.scope.kind !== 'function' || variable.references.length > MAX_READS) return { certain, all: undefined };
  const reads = variable.references.filter(({ node }) => model.reaching(node)?.includes(binding!) ?? true);
  return { certain, all: [...walrus, ...reads.map(({ node }) => useOf(node))] };
}

/** The value goes where this function no longer shows what is done with it. */
export function isHandedOn({ kind }: ValueUse): boolean {
  return kind === 'passed' || kind === 'returned' || kind === 'assigned' || kind === 'other';
}

/** What Python raises for a value that does not support the use. */
export function failureOf({ kind }: ValueUse): string {
  return kind === 'attribute' ? 'AttributeError' : 'TypeError';
}
