// Whether the tests on the way to a read have ruled None out, whatever the value's type.
import type { Expression, Node } from '../ast.ts';
import { isNone } from '../calls.ts';
import type { Model } from '../model/model.ts';
import type { Binding } from '../model/scope.ts';
import { enclosing } from '../tree.ts';
import { Guards } from './guards.ts';
import { proofOfValue, valuesProvenBy } from './none-tests.ts';
import { keyOf, mentionedKeys } from './value-keys.ts';

const testedKeys = new WeakMap<Expression, ReadonlySet<string>>();

/** `if name is None: name = default()`: the branch puts a value in the place of None. */
function fillsIn({ node, variable }: Binding): boolean {
  const outer = enclosing(node, 'IfBranch', 'If', 'FunctionDef');
  if (!outer || outer.kind === 'FunctionDef') return false;
  const { test } = outer.kind === 'If' ? outer.branches[0]! : outer;
  if (node.start < test.end) return false;
  if (!testedKeys.has(test)) testedKeys.set(test, new Set(mentionedKeys(test)));
  return testedKeys.get(test)!.has(variable.name);
}

function mayBindNone(binding: Binding, model: Model): true | undefined {
  const { value, kind } = binding;
  if (isNone(value)) return true;
  if (kind === 'augmented' || (value && (model.typeOf(value) ?? 'None') !== 'None')) return undefined;
  return fillsIn(binding) ? undefined : true;
}

const NONE_GUARDS = new Guards<true>({
  causeOf: mayBindNone,
  proofOf: proofOfValue,
  provenBy: valuesProvenBy,
  staysInFile: true,
});

export function isNotNone(node: Expression, model: Model): boolean {
  const key = keyOf(node);
  if (!key || !/^(?:Name|Attribute|Subscript|Call)$/.test(node.kind)) return false;
  // A nested function counts on the tests that came before its definition.
  for (let at: Node = node; at.kind !== 'Module'; at = model.scopeOf(at).frame.node) {
    const status = NONE_GUARDS.statusAt(key, at, model);
    if (status || model.scopeOf(at).frame.parent?.frame.kind !== 'function') return status === 'safe';
  }
  return false;
}
