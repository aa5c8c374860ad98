import type { FunctionDef } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { lineageOf } from '../../python/classes/classes.ts';
import type { Model } from '../../python/model/model.ts';
import type { SyntaxRule } from '../rule.ts';
import { breaksLowerCase, reportNotLowerCase } from './naming.ts';
import { isOverload, isOverride } from './visibility.ts';

/** Base classes that look a method up by a prefix and a word with capitals. */
const DISPATCHERS = [
  { base: /^Node(?:Visitor|Transformer)$/, prefix: 'visit_' },
  { base: /HTTPRequestHandler$/, prefix: 'do_' },
];

function isDispatchedTo({ name, parent }: FunctionDef, model: Model): boolean {
  const dispatcher = DISPATCHERS.find(({ prefix }) => name.id.startsWith(prefix));
  if (!dispatcher || parent?.kind !== 'ClassDef') return false;
  return lineageOf(parent, model).some(({ bases }) => bases.some((base) => dispatcher.base.test(lastName(base) ?? '')));
}

export const invalidFunctionName: SyntaxRule = {
  code: 'N802',
  name: 'invalid-function-name',
  alias: 'non-lowercase-function-name',
  level: 'off',
  summary: 'A function whose name has capitals.',
  explanation: `Python names functions in \`snake_case\`. Names that are chosen elsewhere are left alone: \`setUp\` and its like, \`@override\` methods, \`visit_Name\` of an \`ast.NodeVisitor\`, and \`do_GET\` of an HTTP handler.`,
  bad: 'def addItem(cart, item):\n    cart.append(item)\n',
  good: 'def add_item(cart, item):\n    cart.append(item)\n',
  on: {
    FunctionDef(definition, context) {
      const { model } = context;
      if (!breaksLowerCase(definition.name.id)) return;
      if (isOverride(definition, model) || isOverload(definition, model) || isDispatchedTo(definition, model)) return;
      reportNotLowerCase('function', definition.name, context);
    },
  },
};
