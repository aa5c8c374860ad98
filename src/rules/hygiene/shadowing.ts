import type { Identifier } from '../../python/ast.ts';
import { BUILTINS } from '../../python/knowledge/builtins.ts';
import type { Context } from '../rule.ts';

/** Reports a name that hides a builtin. Dunders such as `__doc__` are there to be set, and so is `WindowsError` where it is missing. */
export function checkShadowing({ id, start, end }: Identifier, { report }: Context): void {
  if (!BUILTINS.has(id) || id.startsWith('_') || id === 'WindowsError') return;
  report({
    at: { start, end },
    message: `\`${id}\` hides the builtin, so a later \`${id}(...)\` in this scope gets this one instead`,
    help: `choose another name, such as \`${id}_\``,
    subject: id,
  });
}
