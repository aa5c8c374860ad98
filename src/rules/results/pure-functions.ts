import type { PyFunction } from '../../project/function.ts';
import type { Expression, Node } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import { isPureCall } from '../../python/knowledge/pure-calls.ts';
import { words } from '../../python/knowledge/words.ts';
import { someOwn } from '../../python/tree.ts';
import { mayReturnValue } from './definitions.ts';

/** A longer function is seldom free of effects, and is not worth parsing to find out. */
const MAX_LENGTH = 800;
const PURE_NAMES = words('all any bool len re.fullmatch re.match re.search reduce functools.reduce str sum');
const EFFECTS = words(
  'Assert AugAssign Await ClassDef Delete FunctionDef Global Import ImportFrom Nonlocal Raise Try With Yield',
);

function isPureCallee(callee: Expression): boolean {
  const name = dottedName(callee) ?? '';
  if (PURE_NAMES.has(name) || isPureCall(callee.kind === 'Name' ? `builtins.${name}` : name)) return true;
  // Queues, threads and paths have methods of these names too.
  const method = callee.kind === 'Attribute' ? callee.attr.id : '';
  return !/^(?:join|replace|find|count|split)$/.test(method) && isPureCall(`builtins.str.${method}`);
}

function mayHaveEffect(node: Node): boolean {
  if (node.kind === 'Call') return !isPureCallee(node.func);
  if (node.kind === 'Attribute' || node.kind === 'Subscript') return node.ctx !== 'load';
  if (node.kind === 'Lambda') return someOwn(node.body, mayHaveEffect);
  return node.kind === 'Expr' ? node.value.kind !== 'Str' : EFFECTS.has(node.kind);
}

/** A lookup may be there to raise, and a constant is a default for a subclass to replace. */
function computes(node: Node): boolean {
  return (
    node.kind === 'Return' && /^(?:BinOp|BoolOp|Call|Compare|FString|UnaryOp|\w+Comp)$/.test(node.value?.kind ?? '')
  );
}

const verdicts = new WeakMap<PyFunction, boolean>();

/** A short first-party function that works a value out, and does nothing else. */
export function onlyComputes(definition: PyFunction): boolean {
  const { summary, module } = definition;
  if (summary.isAsync || summary.end - summary.start > MAX_LENGTH || definition.isDecoratedAs('cached')) return false;
  if (!verdicts.has(definition)) {
    const body = mayReturnValue(definition) ? module.text!.parseFunction(summary.start)?.body : undefined;
    verdicts.set(definition, body !== undefined && someOwn(body, computes) && !someOwn(body, mayHaveEffect));
  }
  return verdicts.get(definition)!;
}
