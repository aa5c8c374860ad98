import type { Expression, FunctionDef, Node, Try, With } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { holderOf, inBlock } from '../tree.ts';

/** `pytest.raises`, `self.assertRaisesRegex`, `check_raises` and their like. */
const EXPECTS_ERROR = /raises|(?:assert|expect|check)\w*(?:error|exception|fail)/i;

/** The names under which a handler catches any error. A bare `except` counts as the last. */
export const ANY_ERROR: readonly string[] = ['Exception', 'BaseException'];

export const IMPORT_ERRORS: readonly string[] = ['ImportError', 'ModuleNotFoundError'];

function namesOneOf(type: Expression, errors: readonly string[], model: Model): boolean {
  const resolved = model.resolve(type);
  const members = resolved.kind === 'Tuple' ? resolved.elts : [resolved];
  return members.some((member) => errors.includes(lastName(member) ?? ''));
}

function expectsError(node: Expression, errors: readonly string[], model: Model): boolean {
  if (node.kind !== 'Call') return false;
  const name = lastName(node.func) ?? '';
  return name === 'suppress' ? node.args.some((type) => namesOneOf(type, errors, model)) : EXPECTS_ERROR.test(name);
}

type Catcher = FunctionDef | With | Try;

function findCatch(catcher: Catcher, errors: readonly string[], model: Model): boolean {
  if (catcher.kind === 'FunctionDef') return catcher.decorators.some((each) => expectsError(each, errors, model));
  if (catcher.kind === 'With') return catcher.items.some(({ context }) => expectsError(context, errors, model));
  return catcher.handlers.some(({ type }) =>
    type ? namesOneOf(type, errors, model) : errors.includes('BaseException'),
  );
}

const verdicts = new WeakMap<Catcher, Map<string, boolean>>();

function catches(catcher: Catcher, errors: readonly string[], model: Model): boolean {
  const known = verdicts.get(catcher) ?? verdicts.set(catcher, new Map()).get(catcher)!;
  const key = errors.join();
  return known.get(key) ?? known.set(key, findCatch(catcher, errors, model)).get(key)!;
}

/** A local function that is only handed to `assertRaises(TypeError, …)` or its like. */
function isExpectedToFail(definition: FunctionDef, errors: readonly string[], model: Model): boolean {
  const variable = model.bindingOf(definition)?.variable;
  const call =
    variable?.scope.kind === 'function' && variable.references.length === 1 && variable.references[0]!.node.parent;
  return call && call.kind === 'Call' && expectsError(call, errors, model)
    ? call.args.some((type) => namesOneOf(type, errors, model))
    : false;
}

/** The code around the node handles one of these errors, or is a test that expects an error. */
export function isCaught(node: Node, errors: readonly string[], model: Model): boolean {
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    if (outer.kind === 'FunctionDef') return catches(outer, errors, model) || isExpectedToFail(outer, errors, model);
    if (outer.parent?.kind === 'Call' && expectsError(outer.parent, errors, model)) return true;
    if (outer.kind === 'With' && catches(outer, errors, model)) return true;
    if (outer.kind === 'Try' && inBlock(outer.body, node) && catches(outer, errors, model)) return true;
  }
  return false;
}
