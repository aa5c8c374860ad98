// Functions that keep the interpreter busy and wait for nothing.
import type { Call, FunctionNode, Node } from '../../python/ast.ts';
import {
  ARRAY_LIBRARIES,
  COMPUTING_FUNCTIONS,
  COMPUTING_METHODS,
  COMPUTING_MODULES,
} from '../../python/knowledge/concurrency.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, walkOwn } from '../../python/tree.ts';
import { handedFunction } from './threads.ts';

/** How many functions one task may be made of. */
const MOST_FUNCTIONS = 12;

interface Work {
  /** It waits, or does something that is not understood. */
  isOpaque: boolean;
  loops: boolean;
  /** It loops over numbers or recurses, so that its time goes into Python code whatever the operands are. */
  counts: boolean;
  calculates: boolean;
  readonly callees: Set<FunctionNode>;
}

function onlyComputes({ func }: Call, model: Model): boolean {
  const name = model.qualifiedName(func);
  if (name) return COMPUTING_FUNCTIONS.has(name) || COMPUTING_MODULES.test(name);
  return func.kind === 'Attribute' && (COMPUTING_METHODS.has(func.attr.id) || model.typeOf(func.value) !== undefined);
}

function isLoop(node: Node): boolean {
  return node.kind === 'For' || node.kind === 'While' || node.kind === 'Comprehension';
}

/** A stream or a queue hides its waiting in the loop's own header. */
function mayWait(node: Node, model: Model): boolean {
  if (node.kind === 'While') {
    const flag = node.test.kind === 'UnaryOp' ? node.test.operand : node.test;
    return flag.kind === 'Attribute' || (flag !== node.test && flag.kind === 'Name' && !enclosing(node, 'For'));
  }
  if (node.kind !== 'For' && node.kind !== 'Comprehension')
    return node.kind === 'With' || node.kind === 'Await' || node.kind === 'Yield';
  const { iter } = node;
  return iter.kind === 'Attribute'
    ? model.receiverClass(iter.value) === undefined
    : iter.kind === 'Name' && /^(?:f|fp|.*(?:file|stream|sock|queue|cursor|reader|pipe|response).*)$/.test(iter.id);
}

const works = new WeakMap<FunctionNode, Work>();

function workOf(definition: FunctionNode, model: Model): Work {
  const known = works.get(definition);
  if (known) return known;
  const work: Work = { isOpaque: false, loops: false, counts: false, calculates: false, callees: new Set() };
  walkOwn(definition.body, (node) => {
    work.isOpaque ||= mayWait(node, model) || (node.kind === 'BinOp' && node.op === '@');
    work.loops ||= isLoop(node);
    work.counts ||= node.kind === 'While';
    work.calculates ||=
      node.kind === 'BinOp' || node.kind === 'AugAssign' || (node.kind === 'Pass' && node.parent?.kind === 'For');
    if (node.kind !== 'Call') return;
    const callee = handedFunction(node.func, model);
    if (callee) work.callees.add(callee);
    else work.isOpaque ||= !onlyComputes(node, model);
    work.calculates ||= /^(?:math\.|builtins\.(?:sum|pow)$)/.test(model.qualifiedName(node.func) ?? '');
    work.counts ||= callee === definition || model.qualifiedName(node.func) === 'builtins.range';
  });
  works.set(definition, work);
  return work;
}

/** With the same-file functions that it calls, it calculates in a loop or a recursion and does nothing else. */
export function isCpuBound(definition: FunctionNode, model: Model): boolean {
  const parts: Work[] = [];
  const functions = new Set([definition]);
  for (const each of functions) {
    const work = workOf(each, model);
    if (work.isOpaque || functions.size + work.callees.size > MOST_FUNCTIONS) return false;
    parts.push(work);
    for (const callee of work.callees) functions.add(callee);
  }
  const hasArrays = [...ARRAY_LIBRARIES].some((name) => model.importedPackages.has(name));
  return (
    parts.some(({ loops, counts }) => counts || (loops && !hasArrays)) && parts.some(({ calculates }) => calculates)
  );
}
