import type { PyClass } from '../../project/class.ts';
import { isMappedImperatively } from '../../project/mapped-classes.ts';
import { standardClass } from '../../project/standard-modules.ts';
import { instanceOf, sole, type Type, type Value, withoutNone } from '../../project/types/value.ts';
import type { Attribute } from '../../python/ast.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { FOREIGN_METHODS } from '../../python/knowledge/foreign-methods.ts';
import { isNarrowedByType } from '../../python/narrowing/type-narrowing.ts';
import { enclosing } from '../../python/tree.ts';
import { nearest } from '../../suggest.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';
import { certaintyOf, counterpartOf, type FailedLookup, mayBeMissing, namesOf, previousOwner } from './evidence.ts';
import { hasAttribute, isProvidedHere } from './hidden-attributes.ts';

/** Special names, which Python adds on its own, and private names as they are spelt outside their class. */
const MADE_BY_PYTHON = /^__\w+__$|^_[A-Z]\w*__\w/;

function metaclassHas(owner: PyClass, name: string): boolean {
  const metaclass = owner.isEnum ? standardClass('enum', 'EnumMeta') : standardClass('abc', 'ABCMeta');
  return metaclass?.member(name) !== undefined;
}

/** The class itself is asked for what only its constructor sets on each instance. */
function isOnlyOnInstances({ kind, isExact, class: owner }: FailedLookup['receiver'], name: string): boolean {
  if (
    kind !== 'class' ||
    !isExact ||
    owner.member(name) ||
    owner.member('__slots__')?.owner.module.isStandard === false
  )
    return false;
  const isPlain =
    !owner.hasUnreadableBase && !owner.isCustomized && !owner.isEnum && !owner.inheritsFrom('builtins.type');
  return isPlain && owner.stores(name).every(({ method }) => method.name === '__init__');
}

/** Python renames `__name` after the class in which it is written, so only that class finds it. */
function isPrivateTo(owner: PyClass, node: Attribute): boolean {
  const name = node.attr.id;
  if (!name.startsWith('__') || name.endsWith('__') || owner.hasUnreadableBase) return false;
  const holders = owner.lineage.filter((each) => each.definitions.has(name) || each.ownStores(name).length > 0);
  const reader = enclosing(node, 'ClassDef')?.name.id.replace(/^_+/, '');
  return (
    holders.length > 0 && holders.every((each) => !each.module.isStandard && each.name.replace(/^_+/, '') !== reader)
  );
}

/** Undefined if the value has the attribute, or is nothing whose attributes are known. */
function failedLookup(node: Attribute, value: Value): FailedLookup | undefined {
  const receiver = value.kind === 'super' ? value.receiver : value;
  if (receiver.kind !== 'instance' && receiver.kind !== 'class') return undefined;
  const after = value.kind === 'super' ? value.after : undefined;
  const name = node.attr.id;
  if (receiver.kind === 'class' && metaclassHas(receiver.class, name)) return undefined;
  if (
    hasAttribute(receiver.class, name, after) &&
    !isOnlyOnInstances(receiver, name) &&
    !isPrivateTo(receiver.class, node)
  )
    return undefined;
  return { node, receiver, after };
}

function helpFor({ node, receiver: { class: owner }, after }: FailedLookup, lost: PyClass | undefined): string {
  const name = node.attr.id;
  if (hasAttribute(owner, name, after))
    return name.startsWith('__')
      ? 'a name with two underscores in front is private to its class: write one'
      : 'read it from an instance, or define it in the class body';
  const names = namesOf(owner).filter((each) => each !== name && !each.startsWith('__'));
  const added = lost ? names.filter((each) => !hasAttribute(counterpartOf(owner)!, each)) : [];
  const near = added.length === 1 ? added[0] : (nearest(name, added) ?? nearest(name, names));
  const native = owner.module.isStandard ? FOREIGN_METHODS.get(name) : undefined;
  if (native) return `use ${native}`;
  if (near) return `did you mean \`${near}\`?`;
  return owner.module.isStandard
    ? 'check which class the value has here'
    : `define it in \`${owner.name}\`, or use a name that it has`;
}

function pointTo(
  owner: PyClass,
  name: string,
  lost: PyClass | undefined,
  { path }: Context,
): Pick<Report, 'related' | 'dependsOn'> {
  const { place } = owner;
  if (!place) return {};
  const holder = lost ?? owner;
  return {
    related: [
      { start: place.start, end: place.end, label: 'its class', ...(place.path !== path && { path: place.path }) },
    ],
    dependsOn: { path: holder.module.path!, name: `${holder.summary.localName}.${name}` },
  };
}

/** The project's class that an `isinstance` has shown the object to be of, on the way into this branch. */
function testedType({ value }: Attribute, { model, types, project }: Context): Type | undefined {
  if (!project.previous || value.kind !== 'Name' || !isNarrowedByType(value, model)) return undefined;
  const branch = enclosing(value, 'IfBranch');
  const test = branch?.test.kind === 'BoolOp' && branch.test.op === 'and' ? branch.test.values[0] : branch?.test;
  if (test?.kind !== 'Call' || test.end > value.start || model.qualifiedName(test.func) !== 'builtins.isinstance')
    return undefined;
  const [object, wanted] = test.args;
  if (object?.kind !== 'Name' || object.id !== value.id || !wanted) return undefined;
  const [atTest, atRead] = [model.reaching(object), model.reaching(value)];
  if (!atTest || !atRead?.every((binding) => atTest.includes(binding))) return undefined;
  const owner = sole(types.of(wanted), 'class')?.class;
  return owner && instanceOf(owner);
}

/** As with `Meta` and `Config`: the holder may be of a subclass, made at run time, that nests a class of its own. */
function mayBeOtherNestedClass({ node: { value }, receiver }: FailedLookup, { types }: Context): boolean {
  if (receiver.kind !== 'class' || receiver.class.isEnum || value.kind !== 'Attribute') return false;
  return types
    .of(value.value)
    .some((holder) => (holder.kind === 'class' || holder.kind === 'instance') && !holder.isExact);
}

function check(node: Attribute, context: Context): void {
  const { model, types, report } = context;
  const name = node.attr.id;
  const isRead = node.ctx === 'load' || node.parent?.kind === 'AugAssign';
  if (!isRead || model.isStub) return;
  const tested = testedType(node, context);
  const lookups: FailedLookup[] = [];
  for (const value of tested ?? withoutNone(types.of(node.value))) {
    const lookup = failedLookup(node, value);
    // A value of the tested class may be of others too, so only what that class has lost counts.
    if (!lookup || !mayBeMissing(lookup) || (tested && !previousOwner(lookup))) return;
    lookups.push(lookup);
  }
  if (lookups.length === 0 || MADE_BY_PYTHON.test(name) || /\W/.test(name)) return;
  if (
    isCaught(node, ['AttributeError'], model) ||
    isProvidedHere(node, lookups.some(previousOwner), context) ||
    !model.isReachable(node)
  )
    return;
  const certainties = lookups.map((lookup) => certaintyOf(lookup, context));
  if (certainties.includes(undefined)) return;

  const lookup = lookups[0]!;
  const owner = lookup.receiver.class;
  const lost = previousOwner(lookup);
  if (!lost && !owner.module.isStandard && isMappedImperatively(owner, context.project)) return;
  const holder = lookup.after
    ? `no base of \`${lookup.after.name}\` has`
    : `\`${owner.name}\` ${lost ? 'no longer has' : 'has no'}`;
  report({
    at: node,
    message: `this raises \`AttributeError\`: ${holder} \`${name}\``,
    help: helpFor(lookup, lost),
    subject: name,
    doubtful: certainties.includes('likely') || (!lost && mayBeOtherNestedClass(lookup, context)),
    ...pointTo(owner, name, lost, context),
  });
}

export const missingAttribute: SyntaxRule = {
  code: 'FG803',
  name: 'missing-attribute',
  level: 'error',
  summary: "An attribute is read that the value's class does not have.",
  explanation: `A misspelt method, or a field that was renamed while one reader was missed, raises \`AttributeError\` only when that line runs.

The rule follows a value to its class through constructors, annotations, \`self\` attributes, properties and results, in the project and the standard library. Where a base class cannot be read, it reports only what the change took away. It leaves alone classes with \`__getattr__\`, \`setattr\` or a metaclass, mixins, an attribute that a subclass has or that other code sets, and a read that \`hasattr\`, \`isinstance\` or \`except AttributeError\` guards.`,
  warns: 'where the annotation may be what is wrong, and where a base that cannot be read may have the name',
  bad: `class Form:
    def refresh(self):
        return "fresh"

    def show(self):
        return self.refersh()


print(Form().show())
`,
  good: `class Form:
    def refresh(self):
        return "fresh"

    def show(self):
        return self.refresh()


print(Form().show())
`,
  on: { Attribute: check },
};
