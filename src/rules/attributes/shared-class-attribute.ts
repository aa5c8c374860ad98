import type { PyClass } from '../../project/class.ts';
import { subclassesOf } from '../../project/subclasses.ts';
import type { Definition } from '../../project/summary/summary.ts';
import { qualifiedNameOf } from '../../project/types/value.ts';
import type { Attribute, Expression, Module } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { attributeReads, storedValues } from '../../python/classes/classes.ts';
import { isTestPath } from '../../python/entry-points.ts';
import { MUTABLE_CONSTRUCTORS } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, someOwn, statementOf } from '../../python/tree.ts';
import { soleReadsOf } from '../expressions/value-uses.ts';
import { isChangedInPlace } from '../functions/defaults.ts';
import type { Context, SyntaxRule } from '../rule.ts';

/** These give each instance its own copy of a default. */
const COPYING_BASE = /^(?:pydantic|sqlmodel|msgspec|ninja|beanie|reflex|param|traitlets|langchain)/;
const SAYS_SHARED = /\b(?:shared?|class[- ](?:level|wide|var\w*|attr\w*)|global|static|all instances|across)\b/i;

function isSelf(node: Expression, model: Model): boolean {
  return node.kind === 'Name' && node.id === 'self' && model.receiverClass(node) !== undefined;
}

/** `list`, for a plain `name = []` that is not declared a `ClassVar`. */
function mutableKindOf({ kind, value, annotation }: Definition, { module }: PyClass): string | undefined {
  const head = annotation?.kind === 'subscript' ? annotation.of : annotation;
  const marker = head && qualifiedNameOf(module.evaluate(head));
  if (kind !== 'assignment' || marker === 'typing.ClassVar' || marker === 'typing.Final') return undefined;
  if (value?.kind === 'builtin') return /^(?:list|dict|set)$/.test(value.type) ? value.type : undefined;
  const made = value?.kind === 'call' ? (qualifiedNameOf(module.evaluate(value.callee)) ?? '') : '';
  return MUTABLE_CONSTRUCTORS.has(made) ? made.split('.')[1] : undefined;
}

/** `self.items += …` changes the shared list before it binds the name. */
function bindsForInstance(owner: PyClass, name: string): boolean {
  return owner.ownStores(name).some(({ definition }) => definition.kind !== 'augmented');
}

const reflections = new WeakMap<PyClass, boolean>();

function setsComputedNames(owner: PyClass): boolean {
  if (!reflections.has(owner))
    reflections.set(owner, /setattr\(self|self\.__dict__/.test(owner.module.text?.slice(owner.summary) ?? ''));
  return reflections.get(owner)!;
}

/** The code treats it as the class's own: through the class, as a register of instances, or by saying so. */
function isSharedOnPurpose(change: Attribute, definition: Definition, owner: PyClass, model: Model): boolean {
  const { name, start, end } = definition;
  const { content } = owner.module.text!;
  const above = content.lastIndexOf('\n', content.lastIndexOf('\n', start) - 1);
  const lineEnd = content.indexOf('\n', end);
  const comments = content.slice(above + 1, lineEnd < 0 ? undefined : lineEnd).match(/#.*/g) ?? [];
  const registersSelf = someOwn(
    statementOf(change)!,
    (node) => node.kind === 'Name' && node.id === 'self' && node.parent?.kind !== 'Attribute',
  );
  // `self.seen[self.scope][key] = …` gives each instance its own part of one table.
  const part = change.parent?.kind === 'Subscript' && change.parent.ctx === 'load' ? change.parent.slice : undefined;
  const isPartitioned = part?.kind === 'Attribute' && isSelf(part.value, model);
  const isOnClass = ({ value }: Attribute): boolean =>
    /^(?:cls|__class__|type)$/.test(lastName(withoutCall(value)) ?? '') ||
    model.definitionOf(value)?.kind === 'ClassDef';
  return (
    name === name.toUpperCase() ||
    registersSelf ||
    isPartitioned ||
    comments.some((comment) => SAYS_SHARED.test(comment)) ||
    owner.member('__new__')?.owner.module.isStandard === false ||
    attributeReads(name, model).some(isOnClass)
  );
}

/** The method looks a key up before it stores it, as a cache does, which is as a rule meant for all instances. */
function isMemo(change: Attribute, model: Model): boolean {
  const method = enclosing(change, 'FunctionDef');
  return (
    (change.parent?.kind === 'Subscript' ||
      (change.parent?.kind === 'Attribute' && change.parent.attr.id === 'setdefault')) &&
    attributeReads(change.attr.id, model).some(
      (read) => !isChangedInPlace(read) && enclosing(read, 'FunctionDef') === method,
    )
  );
}

/** It stores a parameter of the method, or counts, so the content is this instance's own and not a table's. */
function takesValueFromCaller(change: Attribute, model: Model): boolean {
  const statement = statementOf(change)!;
  const isParameter = (node: Expression): boolean =>
    node.kind === 'Name' && !isSelf(node, model) && model.reaching(node)?.[0]?.kind === 'parameter';
  if (statement.kind === 'Assign') return isParameter(statement.value);
  const call = statement.kind === 'Expr' && statement.value.kind === 'Call' ? statement.value : undefined;
  return call ? call.args.slice(-1).some(isParameter) : statement.kind === 'AugAssign';
}

function checkChange(change: Attribute, user: PyClass, context: Context): void {
  const { model, path, project, types } = context;
  const name = change.attr.id;
  const member = user.member(name);
  const [definition, other] = member?.definitions ?? [];
  const kind = definition && !other && member!.owner.module.text && mutableKindOf(definition, member!.owner);
  if (
    !kind ||
    user.isCustomized ||
    user.isEnum ||
    user.inheritsFrom('builtins.tuple') ||
    user.decorators.includes('dataclasses.dataclass')
  )
    return;
  const { owner } = member!;
  const isCopied = user.order.some(
    (each) => typeof each === 'string' && (definition.annotation || COPYING_BASE.test(each)),
  );
  if (isCopied || user.lineage.some((each) => bindsForInstance(each, name))) return;
  if (
    user.lineage.some(setsComputedNames) ||
    (isMemo(change, model) && !takesValueFromCaller(change, model)) ||
    isSharedOnPurpose(change, definition, owner, model)
  )
    return;
  const subclasses = subclassesOf(user, project, types);
  if (!subclasses || subclasses.some((each) => bindsForInstance(each, name))) return;

  const home = owner.module.path!;
  const declared = { start: definition.start, end: definition.end };
  const isLocal = home === path;
  context.report({
    at: isLocal ? declared : change,
    message: `every \`${owner.name}\` shares one ${kind}, so a change through \`self\` shows in all of them: \`${name}\``,
    help: `set \`self.${name}\` in \`__init__\`, or declare it a \`ClassVar\` if it is meant to be shared`,
    subject: name,
    related: [
      isLocal
        ? { start: change.start, end: change.end, label: 'changed here' }
        : { ...declared, path: home, label: 'defined here' },
    ],
    dependsOn: { path: home, name: `${owner.summary.localName}.${name}` },
    doubtful: user.hasUnreadableBase || (kind === 'dict' && !takesValueFromCaller(change, model)),
  });
}

/** In place, or through a variable that has no other value. */
function isChanged(node: Attribute, model: Model): boolean {
  const { parent } = node;
  const alias = parent?.kind === 'Assign' && parent.value === node ? parent.targets[0]! : undefined;
  if (alias?.kind !== 'Name') return isChangedInPlace(node);
  const isContainerChange = (read: Expression): boolean => read.parent?.kind === 'Attribute' && isChangedInPlace(read);
  return isSelf(node.value, model) && soleReadsOf(alias, model).some(isContainerChange);
}

function check(_module: Module, context: Context): void {
  const { model, types } = context;
  // A stand-in records its calls there, for the test to read.
  if (isTestPath(context.path)) return;
  const seen = new Set<unknown>();
  for (const node of model.nodes) {
    if (node.kind !== 'Attribute' || !isChanged(node, model) || !isSelf(node.value, model)) continue;
    // Most attributes are bound in the same file.
    if (storedValues(node.attr.id, model).some(Boolean)) continue;
    const owner = model.receiverClass(node.value)!;
    // A class in a function is made anew, with its attributes, by each call.
    if (enclosing(owner, 'FunctionDef')) continue;
    const user = types.classOf(owner);
    const definitions = user.member(node.attr.id)?.definitions;
    if (definitions && !seen.has(definitions)) checkChange(node, user, context);
    seen.add(definitions);
  }
}

export const sharedClassAttribute: SyntaxRule = {
  code: 'FG306',
  name: 'shared-class-attribute',
  level: 'error',
  summary: 'A list, dict or set of the class is changed through `self`, and never bound for the instance.',
  explanation: `A value in the class body is built once. \`self.items.append(…)\` finds that one object, so every instance sees what any of them has added.

Bind it in \`__init__\`. The rule leaves alone what is plainly meant to be shared: a \`ClassVar\`, a name in capitals, an attribute that is also used through the class, a register of instances, a cache, and one whose comment says so. It also leaves alone tests, and models that copy their defaults.`,
  warns: 'about a dict that may be a table for all instances, and where a base class cannot be read',
  bad: `class Basket:
    fruit = []

    def add(self, item):
        self.fruit.append(item)


Basket().add("pear")
print(Basket().fruit)
`,
  good: `class Basket:
    def __init__(self):
        self.fruit = []

    def add(self, item):
        self.fruit.append(item)


Basket().add("pear")
print(Basket().fruit)
`,
  on: { Module: check },
};
