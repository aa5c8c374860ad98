import type { SyntaxRule } from '../rule.ts';

export const lambdaAssignment: SyntaxRule = {
  code: 'E731',
  name: 'lambda-assignment',
  level: 'off',
  summary: 'A lambda that is assigned to a name.',
  explanation: `The function is called \`<lambda>\` in every traceback, and cannot be pickled.

Write a \`def\`. An annotated class attribute, such as the field of a dataclass, is left alone.`,
  bad: 'double = lambda number: number * 2\n',
  good: 'def double(number):\n    return number * 2\n',
  on: {
    Lambda({ parent, start }, { model, report }) {
      if (parent?.kind !== 'Assign' && parent?.kind !== 'AnnAssign') return;
      const [target, other] = parent.kind === 'Assign' ? parent.targets : [parent.target];
      if (target?.kind !== 'Name' || other) return;
      if (parent.kind === 'AnnAssign' && model.scopeOf(parent).kind === 'class') return;
      report({
        at: { start: parent.start, end: start + 'lambda'.length },
        message: `\`${target.id}\` will be called \`<lambda>\` in tracebacks`,
        help: `write \`def ${target.id}(...):\``,
        subject: target.id,
      });
    },
  },
};
