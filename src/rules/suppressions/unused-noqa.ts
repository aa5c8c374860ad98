import type { RuleDoc } from '../rule.ts';

export const unusedNoqa: RuleDoc = {
  code: 'RUF100',
  name: 'unused-noqa',
  alias: 'unused-suppression-comment',
  level: 'off',
  summary: 'A `noqa` comment silences nothing.',
  explanation: `A \`noqa\` that has outlived its finding hides the next one on that line. Remove it.

Codes that Footgun does not know belong to other tools and are left alone, as are \`# ruff:\` and \`# flake8:\` comments.
The code of a rule that is turned off counts as used if that rule would report the line. FG502 is never called unused.

Some of Footgun's rules are narrower than Ruff's of the same code. If you run both, leave this rule to Ruff.`,
  bad: 'import os  # noqa: F401\n\nprint(os.sep)\n',
  good: 'import os\n\nprint(os.sep)\n',
  fix: 'Removes the unused codes, or the comment. Unsafe if a reason goes with it, or if it has no codes, since another tool may need it.',
};
