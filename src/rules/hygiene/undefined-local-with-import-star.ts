import type { SyntaxRule } from '../rule.ts';

export const undefinedLocalWithImportStar: SyntaxRule = {
  code: 'F403',
  name: 'undefined-local-with-import-star',
  alias: 'star-import',
  level: 'error',
  summary: 'A `from module import *`.',
  explanation: `A star import silently replaces names that you already have: after \`from os import *\`, \`open\` is another function. It also keeps every checker from finding undefined names in the file.

Import the names that you use, or the module itself.`,
  bad: 'from os.path import *\n\nprint(join("a", "b"))\n',
  good: 'from os.path import join\n\nprint(join("a", "b"))\n',
  on: {
    ImportFrom(statement, { report }) {
      if (statement.names[0]?.name.id !== '*') return;
      const module = '.'.repeat(statement.level) + statement.module;
      report({
        at: statement,
        message: `every name of \`${module}\` lands here, and silently replaces any that is spelled the same`,
        help: `list the names that you use: \`from ${module} import a, b\``,
        subject: module,
      });
    },
  },
};
