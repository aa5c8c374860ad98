import type { SyntaxRule } from '../rule.ts';
import { onSilentHandler, SILENCE_IS_MEANT } from './handlers.ts';

export const tryExceptPass: SyntaxRule = {
  code: 'S110',
  name: 'try-except-pass',
  level: 'error',
  summary: 'A handler that catches everything and does nothing.',
  explanation: `Whatever goes wrong in the \`try\`, a typo included, vanishes without a trace, and the program carries on as if the work had been done.

Catch the one exception that is harmless here, or log the failure. Handlers for specific exceptions are left alone.`,
  bad: 'def checkout(order):\n    try:\n        order.save()\n    except Exception:\n        pass\n',
  good: 'def checkout(order):\n    try:\n        order.save()\n    except FileExistsError:\n        pass\n',
  warns: SILENCE_IS_MEANT,
  on: onSilentHandler('Pass', 'every error in the `try` block vanishes without a trace'),
};
