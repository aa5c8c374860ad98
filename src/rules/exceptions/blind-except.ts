import type { Call, ExceptHandler, Node } from '../../python/ast.ts';
import { isNone, lastName } from '../../python/calls.ts';
import { passesExcInfo } from './logging.ts';
import type { Model } from '../../python/model/model.ts';
import { someOwn } from '../../python/tree.ts';
import type { SyntaxRule } from '../rule.ts';
import { blindTypeIn } from './handlers.ts';

/** Functions that fetch the current exception by themselves: `logger.exception`, `traceback.print_exc` and the like. */
const READS_TRACEBACK =
  /^(?:a?exception|exc_info|print_exc|format_exc|(?:print|format|capture)_exception|handleError)$/;
/** Functions that keep no more than the text or the type of what they are given. */
const TAKES_TEXT =
  /^(?:p?print|str|repr|ascii|format|type|isinstance|[gs]etattr|hasattr|debug|info|warn|warning|error|critical|fatal|log|write|s?echo|exit|fail|skip|to_text|to_native)$/;

/** Helpers such as `log_error` and `show_warning`, unless they are named for the exception or its traceback. */
const SHOWS_TEXT = /^(?!.*(?:exc|traceback))_*(?:log|print|echo|warn|show|display)_/;

function takesText(call: Call): boolean {
  const first = call.args[0]?.kind;
  return (
    first === 'Str' ||
    first === 'FString' ||
    [TAKES_TEXT, SHOWS_TEXT].some((names) => names.test(lastName(call.func) ?? ''))
  );
}

/** The exception object itself is stored or passed on, and its traceback with it. */
function isHandedOn(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Tuple':
    case 'List':
    case 'Dict':
    case 'Keyword':
    case 'IfExp':
      return isHandedOn(parent);
    case 'Call':
      return !takesText(parent);
    case 'Attribute':
      return parent.attr.id === '__traceback__';
    case 'Assign':
    case 'AnnAssign':
    case 'Return':
    case 'Yield':
    case 'Raise':
      return true;
    default:
      return false;
  }
}

function keepsTraceback(handler: ExceptHandler, model: Model): boolean {
  return someOwn(handler.body, (node) => {
    switch (node.kind) {
      case 'Raise':
        // Python chains the caught exception to a new one, unless told not to.
        return !isNone(node.cause);
      case 'Call':
        return (
          passesExcInfo(node) ||
          READS_TRACEBACK.test(model.qualifiedName(node.func)?.split('.').at(-1) ?? lastName(node.func) ?? '')
        );
      case 'Name':
        return node.id === handler.name?.id && node.ctx === 'load' && isHandedOn(node);
      default:
        return false;
    }
  });
}

export const blindExcept: SyntaxRule = {
  code: 'BLE001',
  name: 'blind-except',
  alias: 'catch-exception-or-base-exception',
  level: 'warning',
  summary: 'An `except Exception` that loses the traceback.',
  explanation: `The handler catches bugs along with the failure that it was written for, and throws away the one record of where they happened.

Catch a narrower exception, or keep the traceback. The rule is silent when the handler raises (unless a new exception is raised \`from None\`), calls \`logger.exception\` or \`traceback.print_exc\`, passes \`exc_info=\`, or hands the exception object on.`,
  bad: 'def run(job):\n    try:\n        job()\n    except Exception as error:\n        print("failed:", error)\n',
  good: 'import logging\n\n\ndef run(job):\n    try:\n        job()\n    except Exception:\n        logging.exception("failed")\n',
  on: {
    ExceptHandler(handler, { model, report }) {
      const blind = handler.type && blindTypeIn(handler.type, model);
      if (!blind || keepsTraceback(handler, model)) return;
      report({
        at: blind.node,
        message: `\`except ${blind.name}\` catches bugs too, and their traceback is lost`,
        help: 'catch a narrower exception, re-raise, or record it with `logging.exception(...)`',
        suspect: { removed: 'exit', within: { start: handler.start, end: handler.end } },
      });
    },
  },
};
