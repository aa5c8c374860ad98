import type { Expression } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import type { Reference, Variable } from '../model/scope.ts';

const TYPE_TEST = /^(?:type|hasattr|callable|_?is_?[a-z]\w*)$/;

const testedVariables = new WeakMap<Variable, boolean>();

function testsType({ node: { parent } }: Reference): boolean {
  if (parent?.kind === 'Match') return parent.cases.some(({ pattern }) => pattern.kind === 'MatchClass');
  return parent?.kind === 'Call' && TYPE_TEST.test(lastName(parent.func) ?? '');
}

/** The code asks somewhere what type this variable has, and so expects more than one. */
export function isTypeTested(node: Expression, model: Model): boolean {
  const variable = node.kind === 'Name' ? model.referenceOf(node)?.variable : undefined;
  if (!variable) return false;
  if (!testedVariables.has(variable)) testedVariables.set(variable, variable.references.some(testsType));
  return testedVariables.get(variable) === true;
}
