import type { Attribute, Call, ClassDef, Expression, FunctionDef, FunctionNode, Parameter } from '../ast.ts';
import { argumentFor } from './bind.ts';
import { isNone } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { enclosing } from '../tree.ts';
import { decoratorNames, heldValue, isEverStored, isOverridden, isUndecorated, lineageOf } from '../classes/classes.ts';
import { isTypeTested } from '../narrowing/type-tests.ts';

/** The definition in this file that a call runs. */
export interface Callee {
  readonly definition: FunctionNode | ClassDef;
  /** The class through which a method was found. */
  readonly owner?: ClassDef;
  /** Python passes the first argument. */
  readonly isBound: boolean;
}

/** What a method is looked up on. */
interface Receiver {
  readonly owner: ClassDef;
  readonly isInstance: boolean;
  /** It may belong to a subclass of `owner`. */
  readonly isOpen: boolean;
}

const IMPLICIT_CLASS_METHODS: ReadonlySet<string> = new Set(['__init_subclass__', '__class_getitem__']);

function kindOfMethod(method: FunctionDef, model: Model): 'static' | 'class' | 'instance' {
  const names = decoratorNames(method, model);
  if (names.includes('builtins.staticmethod') || method.name.id === '__new__') return 'static';
  return names.includes('builtins.classmethod') || IMPLICIT_CLASS_METHODS.has(method.name.id) ? 'class' : 'instance';
}

function classOf(node: Expression, model: Model): ClassDef | undefined {
  const definition = model.definitionOf(node);
  return definition?.kind === 'ClassDef' ? definition : undefined;
}

/** The class of `self` or `cls`, or of the parent that `super()` means. */
function receiverInMethod(node: Expression, model: Model): Receiver | undefined {
  const isSuper = node.kind === 'Call' && node.args.length === 0 && model.qualifiedName(node.func) === 'builtins.super';
  let owner = model.receiverClass(node);
  if (!owner && !isSuper) return undefined;
  let method = enclosing(node, 'FunctionDef');
  while (method && method.parent?.kind !== 'ClassDef') method = enclosing(method, 'FunctionDef');
  if (method?.parent?.kind !== 'ClassDef' || (owner && owner !== method.parent)) return undefined;
  const [base, otherBase] = method.parent.bases;
  owner ??= base && !otherBase ? classOf(base, model) : undefined;
  return owner && { owner, isInstance: kindOfMethod(method, model) === 'instance', isOpen: !isSuper };
}

/** The class that the annotation of a parameter names, with or without None. */
function declaredClass(node: Expression, model: Model): ClassDef | undefined {
  const [binding, other] = (node.kind === 'Name' && model.reaching(node)) || [];
  const parameter = binding?.node.kind === 'Parameter' && !other ? binding.node : undefined;
  if (!parameter?.annotation || parameter.role === 'vararg' || parameter.role === 'kwarg') return undefined;
  const [member, rest] = model.typeMembers(parameter.annotation).filter((each) => !isNone(each));
  return member && !rest && !isTypeTested(node, model) ? classOf(member, model) : undefined;
}

function receiverOf(node: Expression, model: Model): Receiver | undefined {
  const inMethod = receiverInMethod(node, model);
  if (inMethod) return inMethod;
  const named = classOf(node, model);
  if (named) return { owner: named, isInstance: false, isOpen: false };
  const declared = declaredClass(node, model);
  if (declared) return { owner: declared, isInstance: true, isOpen: true };
  const value = heldValue(node, model);
  const owner = value.kind === 'Call' ? classOf(value.func, model) : undefined;
  return owner && !model.member(owner, '__new__')?.length ? { owner, isInstance: true, isOpen: false } : undefined;
}

/** The one `def` that gives the class this attribute. */
export function methodOf(owner: ClassDef, name: string, model: Model): FunctionDef | undefined {
  const definer = lineageOf(owner, model).find((each) => model.bodyScope(each).variables.has(name));
  const [binding, other] = definer ? model.bodyScope(definer).variables.get(name)!.bindings : [];
  const isPlain = binding?.node.kind === 'FunctionDef' && !other && isUndecorated(binding.node, model);
  return isPlain && !isEverStored(name, model) ? binding.node : undefined;
}

function calledMethod({ value, attr }: Attribute, model: Model): Callee | undefined {
  const receiver = receiverOf(value, model);
  const definition = receiver && methodOf(receiver.owner, attr.id, model);
  if (!definition || (receiver.isOpen && isOverridden(receiver.owner, attr.id, model))) return undefined;
  const kind = kindOfMethod(definition, model);
  return {
    definition,
    owner: receiver.owner,
    isBound: kind === 'class' || (kind === 'instance' && receiver.isInstance),
  };
}

const callees = new WeakMap<Expression, Callee | undefined>();

/** Undefined where a decorator, a subclass or an assignment may have put something else in its place. */
export function calleeOf(call: Pick<Call, 'func'>, model: Model): Callee | undefined {
  if (!callees.has(call.func)) callees.set(call.func, findCallee(call, model));
  return callees.get(call.func);
}

function findCallee(call: Pick<Call, 'func'>, model: Model): Callee | undefined {
  const func = model.resolve(call.func);
  if (func.kind === 'Attribute') return calledMethod(func, model);
  const definition = model.definitionOf(call.func);
  if (!definition || (definition.kind === 'FunctionDef' && !isUndecorated(definition, model))) return undefined;
  return definition.kind === 'FunctionDef' && definition.parent?.kind === 'ClassDef'
    ? undefined
    : { definition, isBound: false };
}

/** A call through `self`, `cls` or `super()`. */
export function callsOwnMethod({ func }: Call, model: Model): boolean {
  return func.kind === 'Attribute' && receiverInMethod(func.value, model) !== undefined;
}

export function calledFunction(call: Call, model: Model): FunctionDef | undefined {
  const definition = calleeOf(call, model)?.definition;
  return definition?.kind === 'FunctionDef' ? definition : undefined;
}

/** The argument that a call passes for a named parameter of its callee. */
export function passedFor(parameter: Parameter, call: Call, { definition, isBound }: Callee): Expression | undefined {
  return definition.kind === 'ClassDef' ? undefined : argumentFor(parameter, call, definition, isBound);
}

/** It is private by name or local to a function, so that its callers are in this file. */
export function isInternal(definition: FunctionDef): boolean {
  const { id } = definition.name;
  if (id.startsWith('_')) return !id.endsWith('__');
  return enclosing(definition, 'FunctionDef', 'ClassDef')?.kind === 'FunctionDef';
}
