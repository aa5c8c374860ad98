import { lastName } from '../../python/calls.ts';
import { qualify } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import type { Binding } from '../../python/model/scope.ts';
import type { SyntaxRule } from '../rule.ts';
import { breaksLowerCase, reportNotLowerCase } from './naming.ts';

const TYPE_MAKERS = qualify({
  collections: 'namedtuple',
  typing: 'NamedTuple TypedDict TypeVar NewType',
  'django.utils.module_loading': 'import_string',
});

function holdsType({ value, annotation }: Binding, model: Model): boolean {
  if (annotation && model.qualifiedName(annotation) === 'typing.TypeAlias') return true;
  if (value?.kind !== 'Call') return false;
  return TYPE_MAKERS.has(model.qualifiedName(value.func) ?? '') || lastName(value.func) === 'get_model';
}

export const nonLowercaseVariableInFunction: SyntaxRule = {
  code: 'N806',
  name: 'non-lowercase-variable-in-function',
  level: 'off',
  summary: 'A local variable whose name has capitals.',
  explanation: `Python names variables in \`snake_case\`. Globals are left alone, and so are types that \`namedtuple\`, \`TypeVar\`, Django's \`get_model\` and their like return.`,
  bad: 'def tax(price):\n    taxRate = 0.2\n    return price * taxRate\n',
  good: 'def tax(price):\n    tax_rate = 0.2\n    return price * tax_rate\n',
  on: {
    Name(node, context) {
      if (node.ctx !== 'store' || !breaksLowerCase(node.id)) return;
      const binding = context.model.bindingOf(node);
      if (binding?.scope.kind !== 'function' || binding.variable.scope.kind === 'module') return;
      if (!holdsType(binding, context.model)) reportNotLowerCase('variable', node, context);
    },
  },
};
