// Whether anything on the way to a division has looked at its divisor.
import type { Comprehension, Expression, For } from '../ast.ts';
import { Guards } from './guards.ts';
import { keysOf, mentionedKeys } from './value-keys.ts';

const NEED_AN_ITEM: ReadonlySet<string> = new Set(['max', 'min']);

function shownToHaveItems(node: Expression | For | Comprehension): string[] {
  switch (node.kind) {
    case 'For':
    case 'Comprehension':
      return mentionedKeys(node.iter);
    case 'Subscript':
      return node.slice.kind === 'Slice' ? [] : keysOf(node.value);
    case 'Call': {
      const { func, args, keywords } = node;
      if (func.kind === 'Attribute' && func.attr.id === 'append') return keysOf(func.value);
      const needsItem = func.kind === 'Name' && NEED_AN_ITEM.has(func.id) && args.length === 1 && keywords.length === 0;
      return needsItem ? keysOf(args[0]) : [];
    }
    default:
      return [];
  }
}

/** Every value starts out in doubt, and any test that reads it settles the doubt on both branches. */
export const SIZE_GUARDS = new Guards<true>({
  causeOf: () => true,
  proofOf(test) {
    const keys = mentionedKeys(test);
    return { whenTrue: keys, whenFalse: keys };
  },
  provenBy: shownToHaveItems,
});
