import { insert } from '../edits/text.ts';
import type { SyntaxRule } from '../rule.ts';
import { EARLY_EXITS, onlyLeavesEarly } from './early-exits.ts';
import { evidenceOfHarm, isDeclaredOptional, WITHOUT_EVIDENCE } from './returned-none.ts';
import { firstValueReturn, relatedReturn } from './returns.ts';

export const implicitReturnValue: SyntaxRule = {
  code: 'RET502',
  name: 'implicit-return-value',
  level: 'error',
  summary: 'A bare `return` in a function that returns a value elsewhere.',
  explanation: `Callers expect a value and get \`None\` on this path, which fails later and somewhere else.

Return a real value or raise. If \`None\` is the answer, say \`return None\`. Generators and functions whose annotation allows \`None\` are left alone. ${EARLY_EXITS}`,
  warns: WITHOUT_EVIDENCE,
  bad: 'def price(item):\n    if not item:\n        return\n    return item.price\n',
  good: 'def price(item):\n    if not item:\n        return 0\n    return item.price\n',
  fix: 'Writes `return None`. Safe.',
  on: {
    FunctionDef(definition, context) {
      const { model, report } = context;
      const bare = model.bodyScope(definition).returns.filter(({ value }) => !value);
      const valued = bare.length > 0 && firstValueReturn(definition, model);
      if (!valued || isDeclaredOptional(definition, context)) return;
      const evidence = evidenceOfHarm(definition, context);
      if (!evidence && onlyLeavesEarly(definition, context)) return;
      for (const statement of bare) {
        report({
          at: statement,
          message: `\`${definition.name.id}\` returns \`None\` here, and a value on another path`,
          help: 'return a value, or write `return None` if that is the answer',
          related: [relatedReturn(valued), ...(evidence ?? [])],
          doubtful: !evidence,
          fix: { title: 'Write `return None`', safe: true, edits: [insert(statement.end, ' None')] },
        });
      }
    },
  },
};
