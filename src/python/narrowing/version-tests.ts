import type { Expression, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import { blockOf, holderOf, isStatement, someOwn } from '../tree.ts';

/** `sys.version_info`, `sys.platform`, a probe with `hasattr`, and the constants that projects make of them. */
const NAMES_VERSION =
  /version|^_*(?:is_?|ge_?|lt_?)?(?:py\d|py_\d|python_?\d|pypy|jython)|^(?:platform|implementation|hasattr)$/i;

const verdicts = new WeakMap<Node, boolean>();

function asksForVersion(test: Expression): boolean {
  const isAsked = (node: Node): boolean =>
    (node.kind === 'Name' || node.kind === 'Attribute') && NAMES_VERSION.test(lastName(node)!);
  return verdicts.get(test) ?? verdicts.set(test, someOwn(test, isAsked)).get(test)!;
}

function isVersionBranch(node: Node): boolean {
  if (node.kind === 'If') return node.branches.some(({ test }) => asksForVersion(test));
  return node.kind === 'IfExp' || node.kind === 'BoolOp' ? asksForVersion(node) : false;
}

const firstExits = new WeakMap<object, number>();

/** An earlier `if` of the block leaves it on some versions. */
function followsVersionExit(node: Node): boolean {
  if (!isStatement(node)) return false;
  const block = blockOf(node);
  if (!firstExits.has(block)) {
    const exits = (each: Node): boolean =>
      each.kind === 'If' && isVersionBranch(each) && each.branches.some(({ body }) => body.at(-1)?.kind === 'Return');
    firstExits.set(block, block.find(exits)?.end ?? Infinity);
  }
  return firstExits.get(block)! <= node.start;
}

/** It runs only on some versions or implementations of Python, which may be ones that the stubs do not describe. */
export function isVersionDependent(node: Node): boolean {
  for (let outer = holderOf(node); outer; outer = holderOf(outer))
    if (isVersionBranch(outer) || followsVersionExit(outer)) return true;
  return false;
}
