import type { Block } from '../../python/ast.ts';
import { variableAt } from '../edits/add-import.ts';
import { insert } from '../edits/text.ts';
import type { SyntaxRule } from '../rule.ts';
import { headerOf } from './handlers.ts';

function reraises(block: Block): boolean {
  return block.some((statement) => {
    switch (statement.kind) {
      case 'Raise':
        return !statement.exc;
      case 'If':
        return reraises(statement.orelse) && statement.branches.every(({ body }) => reraises(body));
      case 'With':
        return reraises(statement.body);
      case 'Try':
        return reraises(statement.finalbody) || (statement.handlers.length === 0 && reraises(statement.body));
      default:
        return false;
    }
  });
}

export const bareExcept: SyntaxRule = {
  code: 'E722',
  name: 'bare-except',
  level: 'error',
  summary: 'An `except:` that names no exception.',
  explanation: `A bare \`except:\` also catches \`KeyboardInterrupt\` and \`SystemExit\`, so Ctrl-C and \`sys.exit()\` stop working inside the \`try\`. It hides typos too, since \`NameError\` is caught with the rest.

Name the exceptions that you expect. A handler that cleans up and then re-raises with \`raise\` is left alone.`,
  bad: 'def parse(text):\n    try:\n        return int(text)\n    except:\n        return 0\n',
  good: 'def parse(text):\n    try:\n        return int(text)\n    except ValueError:\n        return 0\n',
  fix: 'Writes `except Exception:`. Unsafe, because Ctrl-C and `sys.exit()` then pass the handler by.',
  on: {
    ExceptHandler(handler, { model, report }) {
      if (handler.type || reraises(handler.body)) return;
      const edits = [insert(handler.start + 'except'.length, ' Exception')];
      report({
        at: headerOf(handler),
        message: 'a bare `except` also catches Ctrl-C and `sys.exit()`',
        help: 'name the exception that you expect, or write `except Exception:`',
        suspect: { removed: 'exit', within: { start: handler.start, end: handler.end } },
        fix: variableAt('Exception', handler, model) ? undefined : { title: 'Catch `Exception`', safe: false, edits },
      });
    },
  },
};
