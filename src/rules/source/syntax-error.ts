import type { RuleDoc } from '../rule.ts';

export const syntaxError: RuleDoc = {
  code: 'E999',
  name: 'syntax-error',
  level: 'error',
  summary: 'Code that no supported Python (3.8 to 3.14) compiles.',
  explanation: `Python refuses the whole file, so nothing in it runs. Conflict markers, broken indentation and Python 2 statements are the usual causes.

Only the first error of a file is shown. Until it is mended, only the rules that read raw text run on that file.`,
  bad: 'print "total"\n',
  good: 'print("total")\n',
};
