import type { FunctionDef } from '../../python/ast.ts';
import type { Model } from '../../python/model/model.ts';
import { foreignBases } from '../../python/facts/classes.ts';
import type { SyntaxRule } from '../rule.ts';
import { breaksLowerCase, reportNotLowerCase } from './naming.ts';
import { isOverload, isOverride } from './visibility.ts';

/** Base classes that look a method up by a prefix and a word with capitals. */
const DISPATCH_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['ast.NodeVisitor', 'visit_'],
  ['ast.NodeTransformer', 'visit_'],
  ['http.server.BaseHTTPRequestHandler', 'do_'],
  ['http.server.SimpleHTTPRequestHandler', 'do_'],
  ['http.server.CGIHTTPRequestHandler', 'do_'],
]);

function isDispatchedTo({ name, parent }: FunctionDef, model: Model): boolean {
  const bases = parent?.kind === 'ClassDef' ? foreignBases(parent, model) : [];
  return bases.flatMap((base) => DISPATCH_PREFIXES.get(base) ?? []).some((prefix) => name.id.startsWith(prefix));
}

export const invalidFunctionName: SyntaxRule = {
  code: 'N802',
  name: 'invalid-function-name',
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
