import { hasDecorator } from '../../python/definitions.ts';
import type { SyntaxRule } from '../rule.ts';
import { implementsOverloads, isDunder, isMethod, isPublic } from './visibility.ts';

export const missingReturnTypeUndocumentedPublicFunction: SyntaxRule = {
  code: 'ANN201',
  name: 'missing-return-type-undocumented-public-function',
  alias: 'missing-return-annotation-for-public-function',
  level: 'off',
  summary: 'A public function or method with no return annotation.',
  explanation: `A type checker cannot check what callers do with the result.

Private and nested functions, special methods, and static and class methods are left alone.`,
  bad: 'def double(number: int):\n    return number * 2\n',
  good: 'def double(number: int) -> int:\n    return number * 2\n',
  on: {
    FunctionDef(definition, context) {
      const { model, report } = context;
      const { name, returns } = definition;
      if (returns || isDunder(name.id) || !isPublic(definition, context)) return;
      if (
        isMethod(definition, model) &&
        hasDecorator(definition, model, 'builtins.staticmethod', 'builtins.classmethod')
      )
        return;
      if (implementsOverloads(definition, model)) return;
      report({
        at: name,
        message: `\`${name.id}\` has no return annotation, so a type checker cannot check its callers`,
        help: 'annotate it, with `-> None` if it returns nothing',
        subject: name.id,
      });
    },
  },
};
