import type { Expression, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { holderOf, inBlock } from '../tree.ts';

/** `pytest.raises`, `self.assertRaisesRegex`, `check_raises` and their like. */
const EXPECTS_ERROR = /raises|(?:assert|expect|check)\w*(?:error|exception|fail)/i;

/** The names under which a handler catches any error. A bare `except` counts as the last. */
export const ANY_ERROR: readonly string[] = ['Exception', 'BaseException'];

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

/** The code around the node handles one of these errors, or is a test that expects an error. */
export function isCaught(node: Node, errors: readonly string[], model: Model): boolean {
  for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
    if (outer.kind === 'FunctionDef') return outer.decorators.some((each) => expectsError(each, errors, model));
    if (outer.parent?.kind === 'Call' && expectsError(outer.parent, errors, model)) return true;
    if (outer.kind === 'With' && outer.items.some(({ context }) => expectsError(context, errors, model))) return true;
    if (outer.kind === 'Try' && inBlock(outer.body, node)) {
      const caught = outer.handlers.some(({ type }) =>
        type ? namesOneOf(type, errors, model) : errors.includes('BaseException'),
      );
      if (caught) return true;
    }
  }
  return false;
}
