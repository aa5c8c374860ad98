import { walk } from '../../python/tree.ts';
import type { SyntaxRule } from '../rule.ts';

export const unusedLoopControlVariable: SyntaxRule = {
  code: 'B007',
  name: 'unused-loop-control-variable',
  level: 'off',
  summary: 'A loop variable that the body does not use.',
  explanation: `The body may be using another variable by mistake, such as that of an outer loop.

If the value is not needed, start its name with \`_\`.`,
  bad: 'for attempt in range(3):\n    print("retrying")\n',
  good: 'for _ in range(3):\n    print("retrying")\n',
  on: {
    For({ target, body }, { report }) {
      const mentioned = new Set<string>();
      walk(body, (node) => void (node.kind === 'Name' && mentioned.add(node.id)));
      walk(target, (node) => {
        if (node.kind !== 'Name' || node.ctx !== 'store' || node.id.startsWith('_') || mentioned.has(node.id)) return;
        report({
          at: node,
          message: `the body of the loop never uses \`${node.id}\``,
          help: `use it, or rename it to \`_${node.id}\``,
          subject: node.id,
        });
      });
    },
  },
};
