import type { BinaryOperator, Call, Expression, Name } from '../ast.ts';
import { FUNCTION_RESULTS, METHOD_RESULTS } from '../knowledge/result-types.ts';
import type { BuiltinType, Model } from './model.ts';
import type { Binding } from './scope.ts';

/** How far one question follows a value, which keeps it constant in time. */
const MOST_STEPS = 64;

export function origins(node: Expression, model: Model): Expression[] {
  if (node.kind !== 'Name' && node.kind !== 'NamedExpr' && node.kind !== 'IfExp') return [node];
  // Most names are parameters, imports or definitions.
  if (node.kind === 'Name' && !model.reaching(node)?.some(({ value }) => value)) return [node];
  const found: Expression[] = [];
  const seen = new Set<Expression>([node]);
  for (const next of seen) {
    if (seen.size > MOST_STEPS) return [node];
    if (next.kind === 'NamedExpr') seen.add(next.value);
    else if (next.kind === 'IfExp') seen.add(next.body).add(next.orelse);
    else {
      const bindings = (next.kind === 'Name' && model.reaching(next)) || [];
      for (const { value } of bindings) if (value) seen.add(value);
      if (bindings.length === 0 || bindings.some(({ value }) => !value)) found.push(next);
    }
  }
  return found.length > 0 ? found : [node];
}

export function literalOf(node: Expression, model: Model): string | number | undefined {
  let origin = model.resolve(node);
  let sign = 1;
  if (origin.kind === 'Str') return origin.isBytes ? undefined : origin.value;
  if (origin.kind === 'UnaryOp' && (origin.op === '-' || origin.op === '+')) {
    sign = origin.op === '-' ? -1 : 1;
    origin = model.resolve(origin.operand);
  }
  return origin.kind === 'Num' && origin.type !== 'complex' ? sign * origin.value : undefined;
}

type Known = BuiltinType | undefined;

const NUMBERS: readonly Known[] = ['bool', 'int', 'float', 'complex'];
const SEQUENCES: readonly Known[] = ['str', 'bytes', 'list', 'tuple'];

/** The type that an operator gives for operands of these types. */
export function resultOf(left: Known, op: BinaryOperator, right: Known): Known {
  if (op === '%' && (left === 'str' || left === 'bytes')) return left;
  if (NUMBERS.includes(left) && NUMBERS.includes(right)) {
    if (op === '**') return undefined;
    if (left === 'bool' && right === 'bool' && '&|^'.includes(op)) return 'bool';
    return NUMBERS[Math.max(NUMBERS.indexOf(left), NUMBERS.indexOf(right), op === '/' ? 2 : 1)];
  }
  if (op === '*' && (left === 'int' || right === 'int')) return [left, right].find((type) => SEQUENCES.includes(type));
  if (left !== right) return undefined;
  return (SEQUENCES.includes(left) ? op === '+' : left !== 'None') ? left : undefined;
}

/** Finds the builtin type of a value. */
export class Types {
  readonly #model: Model;
  readonly #known = new Map<Expression | Binding, Known>();
  #depth = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  of(node: Expression): Known {
    switch (node.kind) {
      case 'Str':
        return node.isBytes ? 'bytes' : 'str';
      case 'FString':
        return node.isTemplate ? undefined : 'str';
      case 'Num':
        return node.type;
      case 'Constant':
        if (node.value === '...') return undefined;
        return node.value === 'None' ? 'None' : 'bool';
      case 'List':
      case 'ListComp':
        return 'list';
      case 'Dict':
      case 'DictComp':
        return 'dict';
      case 'Set':
      case 'SetComp':
        return 'set';
      case 'Tuple':
        return 'tuple';
      default:
        return this.#remember(node, () => this.#ofComputed(node));
    }
  }

  #remember(key: Expression | Binding, find: () => Known): Known {
    if (!this.#known.has(key) && this.#depth < MOST_STEPS) {
      // The placeholder ends a cycle through a loop.
      this.#known.set(key, undefined);
      this.#depth++;
      this.#known.set(key, find());
      this.#depth--;
    }
    return this.#known.get(key);
  }

  #shared<Item>(items: readonly Item[], typeOf: (item: Item) => Known): Known {
    const type = items[0] && typeOf(items[0]);
    return type && items.every((item) => typeOf(item) === type) ? type : undefined;
  }

  #ofComputed(node: Expression): Known {
    switch (node.kind) {
      case 'Name':
        return this.#ofName(node);
      case 'NamedExpr':
        return this.of(node.value);
      case 'IfExp':
      case 'BoolOp':
        return this.#shared(node.kind === 'IfExp' ? [node.body, node.orelse] : node.values, (value) => this.of(value));
      case 'UnaryOp':
        return node.op === 'not' ? 'bool' : resultOf('int', '-', this.of(node.operand));
      case 'BinOp':
        return resultOf(this.of(node.left), node.op, this.of(node.right));
      case 'Compare': {
        // Arrays and query builders overload the other comparisons.
        const isPlain =
          node.operators.every(({ op }) => /^(?:is|not|in)/.test(op)) ||
          node.operands.every((operand) => this.of(operand));
        return isPlain ? 'bool' : undefined;
      }
      case 'Subscript': {
        const type = this.of(node.value);
        return type === 'str' || (node.slice.kind === 'Slice' && SEQUENCES.includes(type)) ? type : undefined;
      }
      case 'Call':
        return this.#ofCall(node);
      default:
        return undefined;
    }
  }

  #ofName(node: Name): Known {
    return this.#shared(this.#model.reaching(node) ?? [], (binding) => {
      const { node: target, value } = binding;
      if (value) return this.of(value);
      if (target.kind === 'Parameter' && target.role === 'vararg') return 'tuple';
      if (target.kind === 'Parameter' && target.role === 'kwarg') return 'dict';
      const statement = target.parent;
      if (target.kind !== 'Name' || statement?.kind !== 'AugAssign') return undefined;
      return this.#remember(binding, () => resultOf(this.#ofName(target), statement.op, this.of(statement.value)));
    });
  }

  #ofCall({ func }: Call): Known {
    const name = this.#model.qualifiedName(func);
    if (name || func.kind !== 'Attribute') return FUNCTION_RESULTS.get(name ?? '');
    const receiver = this.of(func.value);
    return receiver && METHOD_RESULTS[receiver]?.get(func.attr.id);
  }
}
