import type { ExceptHandler, Expression } from '../../python/ast.ts';
import type { Model } from '../../python/model/model.ts';
import type { Span } from '../../text/span.ts';
import type { Handlers } from '../rule.ts';
import { isSilenceMeant } from './meant-silence.ts';

export interface BlindType {
  readonly node: Expression;
  readonly name: string;
}

/** Where `Exception` or `BaseException` stands in an exception type or a tuple of them. */
export function blindTypeIn(type: Expression, model: Model): BlindType | undefined {
  for (const node of type.kind === 'Tuple' ? type.elts : [type]) {
    const name = /^builtins\.((?:Base)?Exception)$/.exec(model.qualifiedName(node) ?? '')?.[1];
    if (name) return { node, name };
  }
  return undefined;
}

export function headerOf(handler: ExceptHandler): Span {
  return { start: handler.start, end: handler.headerEnd };
}

export const SILENCE_IS_MEANT =
  'around clean-up such as `close()`, around an optional import, where candidates are tried in turn, and where a comment gives the reason';

/** Reports the handlers that catch everything and hold only the given statement. */
export function onSilentHandler(kind: 'Pass' | 'Continue', message: string): Handlers {
  return {
    ExceptHandler(handler, context) {
      const { model, report } = context;
      const only = handler.body[0]!;
      if (handler.body.length > 1 || only.kind !== kind) return;
      if (handler.type && !blindTypeIn(handler.type, model)) return;
      report({
        at: headerOf(handler),
        message,
        help: 'catch only the exception that you expect, or log it with `logging.exception(...)`',
        related: [{ start: only.start, end: only.end, label: 'the error is dropped here' }],
        suspect: { removed: 'exit', within: { start: handler.start, end: handler.end } },
        doubtful: isSilenceMeant(handler, context),
      });
    },
  };
}
