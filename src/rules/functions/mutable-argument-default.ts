import type { AnnAssign, Assign, Expression, Name, Parameter } from '../../python/ast.ts';
import { argument, keywordArgument, lastName, withoutCall } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import { excerpt } from '../excerpt.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isCopiedForEachCall } from './copied-defaults.ts';
import { isChangedInPlace, isDeclaredReadOnly, isReadOnlyType, mutableNoun } from './defaults.ts';
import { noneSentinelFix } from './none-sentinel.ts';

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

const ATTRS_CLASS = /^attrs?\.(?:define|frozen|mutable|dataclass|s|attrs)$/;
const ATTRS_FIELD = /^attrs?\.(?:field|ib|attrib)$/;

/** The default that a statement of a class body gives to a parameter of the generated constructor. */
function fieldDefault({ kind, value, parent }: Assign | AnnAssign, model: Model): Expression | undefined {
  if (!value || parent?.kind !== 'ClassDef') return undefined;
  if (value.kind === 'Call' && ATTRS_FIELD.test(model.qualifiedName(value.func) ?? ''))
    return argument(value, 0, 'default');
  const takesAnnotations = (decorator: Expression): boolean => {
    const name = model.qualifiedName(withoutCall(decorator)) ?? '';
    const isOptedIn = decorator.kind === 'Call' && keywordArgument(decorator, 'auto_attribs') !== undefined;
    return ATTRS_CLASS.test(name) && (isOptedIn || !/\.(?:s|attrs)$/.test(name));
  };
  const isNamedTuple = parent.bases.some((base) => model.qualifiedName(base) === 'typing.NamedTuple');
  return kind === 'AnnAssign' && (isNamedTuple || parent.decorators.some(takesAnnotations)) ? value : undefined;
}

function checkField(field: Assign | AnnAssign, { model, report }: Context): void {
  const value = fieldDefault(field, model);
  const noun = value && mutableNoun(value, model);
  if (!noun || model.isStub) return;
  if (field.kind === 'AnnAssign') {
    const { annotation } = field;
    const head = annotation.kind === 'Subscript' ? annotation.value : annotation;
    if (lastName(head) === 'ClassVar' || isReadOnlyType(annotation, model)) return;
  }
  const name = lastName(field.kind === 'Assign' ? field.targets[0]! : field.target) ?? '';
  report({
    at: value,
    message: `\`${name}\` ${value.kind === 'Tuple' ? 'holds' : 'is'} one ${noun}, shared by every instance`,
    help: 'give the field a factory, or a default that cannot change',
    subject: name,
  });
}

export const mutableArgumentDefault: SyntaxRule = {
  code: 'B006',
  name: 'mutable-argument-default',
  alias: 'mutable-parameter-default',
  level: 'error',
  summary: 'A list, dict, set or other mutable object as a default value.',
  explanation: `Python builds a default once, when it defines the function. Every call that leaves the argument out gets that same object, with whatever earlier calls put into it.

Default to \`None\` and build the object in the body. A module-level collection used as a default is reported when the body changes it, and so is the default of a \`NamedTuple\` or attrs field. Parameters with a read-only annotation such as \`Sequence\` or \`Mapping\`, stub files, and FastAPI's routes and dependencies, whose defaults it copies, are left alone.`,
  bad: 'def add(item, cart=[]):\n    cart.append(item)\n    return cart\n',
  good: 'def add(item, cart=None):\n    if cart is None:\n        cart = []\n    cart.append(item)\n    return cart\n',
  fix: 'Makes `None` the default, builds the value after the docstring, and lets the annotation admit `None`. Unsafe, because the shared object may be a deliberate cache.',
  on: {
    Assign: checkField,
    AnnAssign: checkField,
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
