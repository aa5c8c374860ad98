import { hasDecorator } from '../../python/definitions.ts';
import type { SyntaxRule } from '../rule.ts';
import { implementsOverloads, isMethod } from './visibility.ts';

export const missingTypeFunctionArgument: SyntaxRule = {
  code: 'ANN001',
  name: 'missing-type-function-argument',
  alias: 'unannotated-parameter',
  level: 'off',
  summary: 'A parameter with no annotation.',
  explanation: `A type checker accepts any argument for it, and checks nothing that the body does with it.

\`self\`, \`cls\`, \`*args\`, \`**kwargs\` and the implementation of \`@overload\` signatures are left alone.`,
  bad: 'def double(number) -> int:\n    return number * 2\n',
  good: 'def double(number: int) -> int:\n    return number * 2\n',
  on: {
    FunctionDef(definition, { model, report }) {
      if (implementsOverloads(definition, model)) return;
      const hasReceiver = isMethod(definition, model) && !hasDecorator(definition, model, 'builtins.staticmethod');
      for (const { name, role, annotation } of definition.parameters.slice(hasReceiver ? 1 : 0)) {
        if (annotation || role === 'vararg' || role === 'kwarg') continue;
        report({
          at: name,
          message: `\`${name.id}\` has no annotation, so a type checker accepts anything for it`,
          help: 'annotate it',
          subject: name.id,
        });
      }
    },
  },
};
