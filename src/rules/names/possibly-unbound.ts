import { isTestPath } from '../../python/entry-points.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Variable } from '../../python/model/scope.ts';
import type { SyntaxRule } from '../rule.ts';
import { gapBefore } from './unbound/gaps.ts';
import type { Gap } from './unbound/route.ts';
import { isProvided } from './undefined-name.ts';

/** A variable that is read more often with no believable path is left alone from then on. */
const MOST_SEARCHES = 8;

const WORDING: Readonly<Record<Gap['kind'], { when: string; help: string; label: string }>> = {
  failure: {
    when: 'when the code that sets it has failed',
    help: 'set it before the `try`, or leave where the error is handled',
    label: 'an exception skips this',
  },
  branch: {
    when: 'when no branch that sets it is taken',
    help: 'give it a value before the branches, or set it or raise in each of them',
    label: 'set here, but not on every path',
  },
  deletion: {
    when: 'once its `except` block has run, since Python deletes the name there',
    help: 'catch the exception under another name, and copy it',
    label: 'deleted when this block ends',
  },
};

export const possiblyUnbound: SyntaxRule = {
  code: 'FG108',
  name: 'possibly-unbound',
  level: 'error',
  summary: 'A variable that has no value on some of the paths to a read.',
  explanation: `The read raises \`UnboundLocalError\` on the rare path, and in a handler or a \`finally\` it hides the error that led there. The rule reports a variable that only a failed statement would have set, read in the handler, in the \`finally\`, or after a handler that goes on; one that \`except … as\` has deleted; and one that a branch does not set.

Set it before the \`try\` or the \`if\`, or leave on the path that cannot set it. The rule is silent where a later test may tell the paths apart, as the same condition or a flag does; after a call that never returns; on branches that cover a type; and on a variable that a loop sets.`,
  warns: 'for a branch that does not set the variable, and where the handled exception may come from a later statement',
  bad: `def port(text):
    try:
        number = int(text)
    except ValueError:
        print("not a number")
    return number
`,
  good: `def port(text):
    try:
        number = int(text)
    except ValueError:
        print("not a number")
        number = 80
    return number
`,
  on: {
    Module(_module, context) {
      const { model } = context;
      if (model.isStub) return;
      const searches = new Map<Variable, number>();
      for (const reference of model.references) {
        const { node, variable } = reference;
        if (variable?.scope.kind === 'function' && context.isSkipped(node)) continue;
        if (!variable || variable.scope.kind === 'class' || !model.mayBeUnbound(reference)) continue;
        const count = searches.get(variable) ?? 0;
        const isLocal = variable.scope.kind === 'function';
        if (count >= MOST_SEARCHES || (!isLocal && isProvided(reference, context))) continue;
        searches.set(variable, count + 1);
        const gap = gapBefore(node, variable, context);
        if (!gap || isCaught(node, ['NameError', 'UnboundLocalError'], model)) continue;
        searches.set(variable, MOST_SEARCHES);
        // On such a path a test has failed already, or was never meant to run.
        if (!gap.isCertain && isTestPath(context.path)) continue;
        const { when, help, label } = WORDING[gap.kind];
        const { start, end } = gap.binding.site;
        context.report({
          at: node,
          message: `\`${node.id}\` has no value ${when}, and then this raises \`${isLocal ? 'UnboundLocalError' : 'NameError'}\``,
          help,
          subject: node.id,
          related: [{ start, end, label }],
          suspect: { removed: 'binding', name: node.id },
          doubtful: !gap.isCertain,
        });
      }
    },
  },
};
