import { docstringOf } from '../../python/definitions.ts';
import type { SyntaxRule } from '../rule.ts';
import { isMethod, isOverload, isPublic } from './visibility.ts';

export const undocumentedPublicFunction: SyntaxRule = {
  code: 'D103',
  name: 'undocumented-public-function',
  level: 'off',
  summary: 'A public function with no docstring.',
  explanation: `\`help()\` and editors have nothing to say about what the function does.

Methods, nested functions, \`@overload\` signatures, stub files, and functions that a leading \`_\` or \`__all__\` makes private are left alone.`,
  bad: 'def tax(price):\n    return price * 0.2\n',
  good: 'def tax(price):\n    """Return the tax on a net price."""\n    return price * 0.2\n',
  on: {
    FunctionDef(definition, context) {
      const { model, report } = context;
      if (docstringOf(definition.body) || model.isStub || isMethod(definition, model)) return;
      if (!isPublic(definition, context) || isOverload(definition, model)) return;
      report({
        at: definition.name,
        message: `\`${definition.name.id}\` has no docstring`,
        help: 'start its body with a line on what it does',
        subject: definition.name.id,
      });
    },
  },
};
