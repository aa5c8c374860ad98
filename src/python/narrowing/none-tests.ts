// What tests and uses show about a value being None, or a key being absent.
import type { Compare, Comprehension, Expression, For } from '../ast.ts';
import { isNone, lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { someOwn } from '../tree.ts';
import type { Proof } from './narrowing.ts';
import { assignedValues, entryKey, keyedCollection, keysOf, memberKey, mentionedKeys } from './value-keys.ts';

const TYPE_TESTS: ReadonlySet<string> = new Set(['isinstance', 'callable', 'hasattr', 'bool']);
const NEED_A_COLLECTION: ReadonlySet<string> = new Set(['len', 'sorted', 'sum', 'enumerate', 'reversed', 'list']);
const NEED_A_NUMBER: ReadonlySet<string> = new Set(['int', 'float', 'abs', 'round', 'range']);
const ATTRIBUTES_OF_NONE = /^__(?:class|doc|eq|ne|hash|repr|str|bool|format|sizeof|dir|reduce|reduce_ex|init|new)__$/;

/** Each operand of a longer chain would look at all its operators. */
const MAX_COMPARISONS = 8;

/** What the code does with a value. None supports none of these. */
export type Use = 'attribute' | 'index' | 'call' | 'arithmetic' | 'ordering' | 'collection' | 'conversion';

export function useOf(node: Expression): Use | undefined {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Attribute':
      return ATTRIBUTES_OF_NONE.test(parent.attr.id) ? undefined : 'attribute';
    case 'Subscript':
      return parent.value === node ? 'index' : undefined;
    case 'Call':
      if (parent.func === node) return 'call';
      if (parent.func.kind !== 'Name' || parent.args[0] !== node) return undefined;
      if (NEED_A_NUMBER.has(parent.func.id)) return 'conversion';
      return NEED_A_COLLECTION.has(parent.func.id) ? 'collection' : undefined;
    case 'BinOp':
    case 'AugAssign': {
      // `"%s" % None` and `int | None` both work.
      const isRight = (parent.kind === 'BinOp' ? parent.right : parent.value) === node;
      return parent.op === '|' || (parent.op === '%' && isRight) ? undefined : 'arithmetic';
    }
    case 'UnaryOp':
      return parent.op === 'not' ? undefined : 'arithmetic';
    case 'Compare':
      if (parent.operators.length <= MAX_COMPARISONS && parent.operators.every(({ op }) => /[<>]/.test(op)))
        return 'ordering';
      return parent.operators[0]!.op.endsWith('in') && parent.operands[1] === node ? 'collection' : undefined;
    case 'For':
    case 'Comprehension':
      return parent.iter === node ? 'collection' : undefined;
    case 'Assign':
      return parent.value === node && parent.targets[0]!.kind === 'Tuple' ? 'collection' : undefined;
    default:
      return undefined;
  }
}

function mentionsNone(node: Expression): boolean {
  return someOwn(
    node,
    (part) => (part.kind === 'Constant' && isNone(part)) || (part.kind === 'Name' && part.id === 'NoneType'),
  );
}

/** The value's key, with those of the other spellings of the same value. */
function spellings(node: Expression, model: Model): string[] {
  const same = node.kind === 'NamedExpr' ? [node.value] : assignedValues(node, model);
  return keysOf(node, ...same);
}

function proofOfComparison({ operands, operators }: Compare, model: Model): Proof | undefined {
  const [left, right, third] = operands;
  if (!left || !right || third) return undefined;
  const { op } = operators[0]!;
  const holds = (keys: string[], whenEqual: boolean): Proof =>
    whenEqual === (op === '==' || op === 'is' || op === 'in')
      ? { whenTrue: keys, whenFalse: [] }
      : { whenTrue: [], whenFalse: keys };

  if (op.endsWith('in')) {
    const entry = entryKey(keyedCollection(right), left) ?? [];
    return holds(spellings(left, model).concat(entry, keysOf(left).map(memberKey)), !mentionsNone(right));
  }
  if (/[<>]/.test(op)) return undefined;
  const [value, other] = isNone(left) ? [right, left] : [left, right];
  if (isNone(other)) return holds(spellings(value, model), false);
  return other.kind === 'Str' || other.kind === 'Num' ? holds(spellings(value, model), true) : undefined;
}

function proofOfKnownTest(test: Expression, model: Model): Proof | undefined {
  if (test.kind === 'Compare') return proofOfComparison(test, model);
  if (test.kind === 'Name' || test.kind === 'NamedExpr' || test.kind === 'Attribute')
    return { whenTrue: spellings(test, model), whenFalse: [] };
  if (test.kind !== 'Call' || !test.args[0] || !TYPE_TESTS.has(lastName(test.func) ?? '')) return undefined;
  return mentionsNone(test) ? undefined : { whenTrue: spellings(test.args[0], model), whenFalse: [] };
}

/** Whatever the test reads in a way that is not understood counts as checked on both branches. */
export function proofOfValue(test: Expression, model: Model): Proof {
  const { whenTrue, whenFalse } = proofOfKnownTest(test, model) ?? { whenTrue: [], whenFalse: [] };
  const understood = new Set([...whenTrue, ...whenFalse]);
  const others = mentionedKeys(test).filter((key) => !understood.has(key));
  return { whenTrue: [...whenTrue, ...others], whenFalse: [...whenFalse, ...others] };
}

/** A use that did not raise shows that there was a value; a store, or a loop over the keys, that there is an entry. */
export function valuesProvenBy(node: Expression | For | Comprehension): string[] {
  let entry: string | undefined;
  if (node.kind === 'For' || node.kind === 'Comprehension') {
    const key = node.target.kind === 'Tuple' ? node.target.elts[0] : node.target;
    entry = key && entryKey(keyedCollection(node.iter), key);
  } else if (node.kind === 'Call' && node.func.kind === 'Attribute' && node.func.attr.id === 'setdefault') {
    entry = node.args[0] && entryKey(node.func.value, node.args[0]);
  } else if (node.kind === 'Subscript' || useOf(node)) return keysOf(node);
  return entry ? [entry] : [];
}
