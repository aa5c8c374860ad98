import type { Identifier } from '../../python/ast.ts';
import { BUILTINS } from '../../python/knowledge/builtins.ts';
import type { Context } from '../rule.ts';

/** Only Windows or Python 3.15 has these, so code defines its own. */
const OFTEN_MISSING: ReadonlySet<string> = new Set(['WindowsError', 'frozendict', 'sentinel']);

/** Reports a name that hides a builtin. Dunders such as `__doc__` are there to be set. */
export function checkShadowing({ id, start, end }: Identifier, { report }: Context): void {
  if (!BUILTINS.has(id) || id.startsWith('_') || OFTEN_MISSING.has(id)) return;
  report({
    at: { start, end },
    message: `\`${id}\` hides the builtin, so a later \`${id}(...)\` in this scope gets this one instead`,
    help: `choose another name, such as \`${id}_\``,
    subject: id,
  });
}
