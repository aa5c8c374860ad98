import type { RuleDoc } from '../rule.ts';

export const noqaWithoutReason: RuleDoc = {
  code: 'FG001',
  name: 'noqa-without-reason',
  level: 'off',
  summary: 'A `noqa` comment has no code, or no reason after its codes.',
  explanation: `A \`noqa\` without a code hides every finding that its line will ever have. One without a reason leaves
the next reader unable to tell a decision from a shortcut. Name the rule, and say why it does not apply.

The reason may be a comment of its own after the codes. Another tool's marker, such as \`# type: ignore\`, is no reason.`,
  bad: 'import readline  # noqa: F401\n',
  good: 'import readline  # noqa: F401 gives input() line editing\n',
};
