import { hasDecorator } from '../../python/definitions.ts';
import type { SyntaxRule } from '../rule.ts';
import { checkShadowing } from './shadowing.ts';

export const builtinArgumentShadowing: SyntaxRule = {
  code: 'A002',
  name: 'builtin-argument-shadowing',
  alias: 'builtin-parameter-shadowing',
  level: 'off',
  summary: 'A parameter with the name of a builtin.',
  explanation: `Inside the function, the name means the argument, so a call to the builtin fails.

Choose another name. Lambdas are left alone, and so are functions marked \`@override\` or \`@overload\`, whose names are chosen elsewhere.`,
  bad: 'def describe(type):\n    return f"a {type}"\n',
  good: 'def describe(kind):\n    return f"a {kind}"\n',
  on: {
    FunctionDef(definition, context) {
      if (hasDecorator(definition, context.model, 'typing.override', 'typing.overload')) return;
      for (const { name } of definition.parameters) checkShadowing(name, context);
    },
  },
};
