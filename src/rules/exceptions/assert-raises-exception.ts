import type { Call, Expression } from '../../python/ast.ts';
import { argument, keywordArgument } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { SyntaxRule } from '../rule.ts';
import { blindTypeIn } from './handlers.ts';

/** The exception type that the call expects, if nothing else narrows what passes. */
function expectedType(call: Call, model: Model): Expression | undefined {
  if (call.func.kind === 'Attribute' && call.func.attr.id === 'assertRaises') return argument(call, 0, 'exception');
  if (!model.importedPackages.has('pytest') || model.qualifiedName(call.func) !== 'pytest.raises') return undefined;
  const isNarrowed = keywordArgument(call, 'match') ?? keywordArgument(call, 'check');
  return isNarrowed ? undefined : argument(call, 0, 'expected_exception');
}

const makesPlainException = perModel((model): boolean =>
  model.references.some(
    ({ node, variable }) =>
      !variable && node.id === 'Exception' && node.parent?.kind === 'Call' && node.parent.func === node,
  ),
);

export const assertRaisesException: SyntaxRule = {
  code: 'B017',
  name: 'assert-raises-exception',
  alias: 'assert-raises-exception-or-base-exception',
  level: 'error',
  summary: 'A test that expects any `Exception`.',
  explanation: `The test passes on every error, including a typo in the test itself, so it proves nothing about the code.

Expect the specific exception, or check the message with \`match=\` or \`assertRaisesRegex\`. A test that keeps the exception with \`as\`, to look at it afterwards, is left alone.`,
  bad: 'import pytest\n\n\ndef test_parse():\n    with pytest.raises(Exception):\n        int("x")\n',
  good: 'import pytest\n\n\ndef test_parse():\n    with pytest.raises(ValueError):\n        int("x")\n',
  warns: 'in a file that itself makes a plain `Exception`, for which no narrower class can be named',
  on: {
    Call(call, { model, report }) {
      const expected = expectedType(call, model);
      const blind = expected && blindTypeIn(expected, model);
      if (!blind) return;
      const { parent } = call;
      if (parent?.kind === 'WithItem' ? parent.target : parent?.kind === 'Assign' && call.args.length > 1) return;
      report({
        at: { start: call.start, end: blind.node.end },
        message: `expecting \`${blind.name}\` lets this test pass on any error, even a typo in the test`,
        help: 'expect the specific exception, or check its message too',
        doubtful: makesPlainException(model),
      });
    },
  },
};
