import { allows } from '../../project/types/assignable.ts';
import type { FunctionDef, Parameter } from '../../python/ast.ts';
import { isPositional } from '../../python/callables/bind.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isStubBody } from '../../python/definitions.ts';
import { enclosing } from '../../python/tree.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Context } from '../rule.ts';

/** What people call the instance when they do not call it `self`, and names that say that it is not used. */
const RECEIVER_NAME = /self|cls|this|klass|^_|^.{1,3}$/i;

/** How sure it is that the first parameter is meant for an argument. Undefined if it may well be the instance. */
function evidenceAgainst(
  first: Parameter | undefined,
  method: FunctionDef,
  { model, types }: Context,
): 'certain' | 'likely' | undefined {
  if (!first || first.role === 'keyword-only' || first.role === 'kwarg')
    return isStubBody(method.body) ? undefined : 'certain';
  if (!isPositional(first) || RECEIVER_NAME.test(first.name.id)) return undefined;
  const owner = types.functionOf(method).owner;
  if (first.annotation && owner) {
    const declared = types.declared(first.annotation);
    const isBuiltin = declared.every((each) => each.kind !== 'instance' || each.class.module.isStandard);
    return isBuiltin && allows(declared, { kind: 'instance', class: owner, args: [], isExact: true }) === false
      ? 'certain'
      : undefined;
  }
  const reads = model.bindingOf(first)?.variable.references ?? [];
  const isUsedAsObject = reads.some(({ node }) => node.parent?.kind === 'Attribute');
  return reads.length === 0 || isUsedAsObject || method.name.id.startsWith('__') ? undefined : 'likely';
}

/** A method that has no parameter for the instance. Where the file calls it, the call is reported instead. */
export function checkSelf(method: FunctionDef, context: Context): void {
  const { model, types, project, report } = context;
  const { parent, name, parameters, decorators } = method;
  if (parent?.kind !== 'ClassDef' || parameters[0]?.name.id === 'self' || decorators.length > 0 || model.isStub) return;
  const variable = model.bindingOf(method)?.variable;
  const isCalledHere = !name.id.startsWith('__') && attributeReads(name.id, model).length > 0;
  const isHelper = variable?.references.length !== 0 || variable.bindings.length > 1;
  if (isHelper || name.id === '__new__' || enclosing(parent, 'FunctionDef') || isCalledHere) return;
  const evidence = evidenceAgainst(parameters[0], method, context);
  const owner = evidence && types.classOf(parent);
  // An interface of `zope` leaves `self` out, and a metaclass may make the function static.
  if (
    !owner ||
    owner.isCustomized ||
    (owner.hasUnreadableBase && !owner.methods.some(({ slots }) => slots[0]?.name === 'self'))
  )
    return;
  // The class is a namespace whose functions are picked by name.
  if (owner.methods.some((each) => each.mentions(/\bgetattr\(cls\b/))) return;
  const onClass = new RegExp(String.raw`\b(?:[A-Z]\w*|cls)\.${name.id}\b`);
  if (!name.id.startsWith('__') && mentionsOf(name.id, project).match(onClass.source)) return;
  const first = parameters[0] && isPositional(parameters[0]) ? parameters[0].name.id : undefined;
  report({
    at: name,
    message: first
      ? `\`${name.id}\` has no \`self\`, so \`${first}\` receives the instance and a call that passes it raises TypeError`
      : `\`${name.id}\` has no parameter for \`self\`, so a call on an instance raises TypeError`,
    help: 'add `self`, or make it a `@staticmethod`',
    subject: 'self',
    doubtful: evidence === 'likely',
  });
}
