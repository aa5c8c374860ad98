import { startWithDecorators } from '../../python/definitions.ts';
import { appendToBody } from '../edits/body.ts';
import type { SyntaxRule } from '../rule.ts';
import { firstValueReturn, relatedReturn } from './returns.ts';

export const implicitReturn: SyntaxRule = {
  code: 'RET503',
  name: 'implicit-return',
  level: 'error',
  summary: 'A function that returns a value on one path and runs off its end on another.',
  explanation: `A path with no \`return\` gives the caller \`None\`, which fails later and somewhere else. The usual causes are an \`if\` with no \`else\`, a search loop that finds nothing, a \`match\` with no wildcard and an \`except\` block that only logs.

End the function with a \`return\` or a \`raise\`. Calls that never return, endless loops, exhaustive \`match\` statements, generators and functions annotated \`-> None\` are left alone.`,
  bad: 'def discount(total):\n    if total > 100:\n        return 10\n',
  good: 'def discount(total):\n    if total > 100:\n        return 10\n    return 0\n',
  fix: 'Adds `return None` at the end. Unsafe, because it hides the finding where a real value was forgotten.',
  on: {
    FunctionDef(definition, context) {
      const { model, report } = context;
      if (definition.body.at(-1)!.kind === 'Return') return;
      const valued = firstValueReturn(definition, model);
      if (!valued || !model.fallsOffEnd(definition)) return;
      const edit = appendToBody(definition, 'return None', context);
      report({
        // Ruff reports the line of the first decorator, so that is where a `noqa` stands.
        at: { start: startWithDecorators(definition), end: definition.name.end },
        message: `\`${definition.name.id}\` returns a value on one path, and \`None\` when it runs off its end`,
        help: 'end it with a `return` or a `raise`; write `return None` if that is the answer',
        subject: definition.name.id,
        related: [relatedReturn(valued)],
        suspect: { removed: 'exit', within: { start: definition.start, end: definition.end } },
        fix: edit && { title: 'Add `return None`', safe: false, edits: [edit] },
      });
    },
  },
};
