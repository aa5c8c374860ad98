import type { SyntaxRule } from '../rule.ts';
import { breaksLowerCase, reportNotLowerCase } from './naming.ts';
import { isOverride } from './visibility.ts';

export const invalidArgumentName: SyntaxRule = {
  code: 'N803',
  name: 'invalid-argument-name',
  alias: 'non-lowercase-parameter-name',
  level: 'off',
  summary: 'A parameter whose name has capitals.',
  explanation: `Python names parameters in \`snake_case\`. A method marked \`@override\` has to keep the names of its base, and is left alone.`,
  bad: 'def tax(netPrice):\n    return netPrice * 0.2\n',
  good: 'def tax(net_price):\n    return net_price * 0.2\n',
  on: {
    Parameter({ name, parent }, context) {
      if (!breaksLowerCase(name.id) || (parent?.kind === 'FunctionDef' && isOverride(parent, context.model))) return;
      reportNotLowerCase('parameter', name, context);
    },
  },
};
