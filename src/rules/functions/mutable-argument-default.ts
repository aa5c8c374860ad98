import type { Expression, Name, Node, Parameter } from '../../python/ast.ts';
import { IN_PLACE_METHODS } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isCopiedForEachCall } from './copied-defaults.ts';
import { isDeclaredReadOnly, mutableNoun } from './defaults.ts';
import { noneSentinelFix } from './none-sentinel.ts';

function isChangedInPlace(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Attribute':
      return parent.parent?.kind === 'Call' && parent.parent.func === parent && IN_PLACE_METHODS.has(parent.attr.id);
    case 'Subscript':
      return parent.value === node && (parent.ctx !== 'load' || isChangedInPlace(parent));
    case 'AugAssign':
      return parent.target === node;
    default:
      return false;
  }
}

/** Where the body changes the object that the parameter arrived with. */
function firstChange(parameter: Parameter, model: Model): Name | undefined {
  const binding = model.bindingOf(parameter);
  return binding?.variable.references.find(
    ({ node }) => isChangedInPlace(node) && model.reaching(node)?.includes(binding),
  )?.node;
}

function checkNamedDefault(parameter: Parameter, value: Name, { model, report }: Context): void {
  if (model.referenceOf(value)?.variable?.scope.kind !== 'module') return;
  const origin: Expression = model.resolve(value);
  const noun = origin.kind === 'Tuple' ? undefined : mutableNoun(origin, model);
  const change = noun && firstChange(parameter, model);
  if (!change) return;
  const name = parameter.name.id;
  report({
    at: value,
    message: `changing \`${name}\` changes the module's ${noun} \`${value.id}\`, for every later call`,
    help: `default to \`None\`, and start with \`if ${name} is None: ${name} = ${value.id}.copy()\``,
    subject: name,
    related: [{ start: change.start, end: change.end, label: 'changed here' }],
  });
}

export const mutableArgumentDefault: SyntaxRule = {
  code: 'B006',
  name: 'mutable-argument-default',
  alias: 'mutable-parameter-default',
  level: 'error',
  summary: 'A list, dict, set or other mutable object as a default value.',
  explanation: `Python builds a default once, when it defines the function. Every call that leaves the argument out gets that same object, with whatever earlier calls put into it.

Default to \`None\` and build the object in the body. A module-level collection used as a default is reported when the body changes it. Parameters with a read-only annotation such as \`Sequence\` or \`Mapping\`, stub files, and FastAPI's routes and dependencies, whose defaults it copies, are left alone.`,
  bad: 'def add(item, cart=[]):\n    cart.append(item)\n    return cart\n',
  good: 'def add(item, cart=None):\n    if cart is None:\n        cart = []\n    cart.append(item)\n    return cart\n',
  fix: 'Makes `None` the default, builds the value after the docstring, and lets the annotation admit `None`. Unsafe, because the shared object may be a deliberate cache.',
  on: {
    Parameter(parameter, context) {
      const { model, source, report } = context;
      const value = parameter.default;
      if (!value || model.isStub || isCopiedForEachCall(parameter, model)) return;
      if (value.kind === 'Name') return checkNamedDefault(parameter, value, context);
      const noun = mutableNoun(value, model);
      if (!noun || isDeclaredReadOnly(parameter, model)) return;
      const name = parameter.name.id;
      report({
        at: value,
        message: `\`${name}\` ${value.kind === 'Tuple' ? 'holds' : 'is'} one ${noun}, shared by every call`,
        help: `default to \`None\`, and start with \`if ${name} is None: ${name} = ${excerpt(value, source, '...')}\``,
        subject: name,
        fix: noneSentinelFix(parameter, value, context),
      });
    },
  },
};
