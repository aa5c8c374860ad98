import { lastName } from '../../python/calls.ts';
import { loggingMethod, passesExcInfo } from './logging.ts';
import { enclosing } from '../../python/tree.ts';
import type { SyntaxRule } from '../rule.ts';

export const errorInsteadOfException: SyntaxRule = {
  code: 'TRY400',
  name: 'error-instead-of-exception',
  alias: 'logging-error-instead-of-exception',
  level: 'off',
  summary: 'A handler that logs with `error`, which leaves out the traceback.',
  explanation: `Inside an \`except\` block, \`logger.exception\` logs at the same level and adds the traceback. A call that passes \`exc_info=\` is left alone.`,
  bad: 'import logging\n\ntry:\n    sync()\nexcept OSError:\n    logging.error("sync failed")\n',
  good: 'import logging\n\ntry:\n    sync()\nexcept OSError:\n    logging.exception("sync failed")\n',
  on: {
    Call(call, { model, report }) {
      if (call.func.kind !== 'Name' && lastName(call.func) !== 'error') return;
      if (enclosing(call, 'ExceptHandler', 'FunctionDef', 'Lambda')?.kind !== 'ExceptHandler') return;
      if (loggingMethod(call, model) !== 'error' || passesExcInfo(call)) return;
      report({
        at: call.func,
        message: 'this log record will not hold the traceback',
        help: 'call `exception(...)` instead of `error(...)`',
      });
    },
  },
};
