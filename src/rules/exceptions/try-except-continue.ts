import type { SyntaxRule } from '../rule.ts';
import { onSilentHandler, SILENCE_IS_MEANT } from './handlers.ts';

export const tryExceptContinue: SyntaxRule = {
  code: 'S112',
  name: 'try-except-continue',
  level: 'error',
  summary: 'A handler that catches everything and skips to the next item.',
  explanation: `Any bug in the \`try\` drops the item silently. If the bug hits every item, the loop does nothing and still looks successful.

Catch the one exception that means "skip this item", or log the failure. Handlers for specific exceptions are left alone.`,
  bad: 'for row in rows:\n    try:\n        total += int(row)\n    except Exception:\n        continue\n',
  good: 'for row in rows:\n    try:\n        total += int(row)\n    except ValueError:\n        continue\n',
  warns: SILENCE_IS_MEANT,
  on: onSilentHandler('Continue', 'any error in the `try` block skips the item without a trace'),
};
