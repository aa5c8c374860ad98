import type { Attribute, ClassDef, Expression, FunctionDef, Node } from '../ast.ts';
import { isNone, lastName, withoutCall } from '../calls.ts';
import { TRANSPARENT_DECORATORS } from '../knowledge/none-results.ts';
import { isStubBody } from '../definitions.ts';
import { orderInFile, withoutArguments } from './order.ts';
import type { Model } from '../model/model.ts';
import { perModel } from '../model/per-model.ts';

/** Bases that add no behaviour to a call. */
const INERT_BASES: ReadonlySet<string> = new Set(['builtins.object', 'abc.ABC', 'typing.Generic', 'typing.NamedTuple']);
/** Bases that bring a constructor, and leave the methods of their subclasses as they are written. */
const PLAIN_BASE = /^builtins\.\w*(?:Error|Exception|Warning)$|^unittest\.\w*TestCase$|^threading\.Thread$/;
export const BASE_NAME = /Base|Abstract|Mix[iI]n/;
const REFLECTION: ReadonlySet<string> = new Set(['setattr', '__setattr__', '__dict__', 'vars']);
const MAX_LINEAGE = 32;

interface ClassIndex {
  /** The values stored under each attribute name, on any object. Undefined stands for one that is not plain to see. */
  readonly stores: Map<string, (Expression | undefined)[]>;
  /** The file sets attributes by computed names. */
  reflects: boolean;
  readonly reads: Map<string, Attribute[]>;
  /** The classes that have a blank member. */
  readonly unfinished: Set<ClassDef>;
  /** The names that each class's subclasses define again. */
  readonly overridden: Map<ClassDef, Set<string>>;
}

export function decoratorNames({ decorators }: ClassDef | FunctionDef, model: Model): string[] {
  return decorators.map((each) => model.qualifiedName(withoutCall(each)) ?? '');
}

export function isUndecorated(definition: ClassDef | FunctionDef, model: Model): boolean {
  return decoratorNames(definition, model).every((name) => TRANSPARENT_DECORATORS.has(name));
}

/** The class and those of its ancestors that the file defines, in Python's order. */
export function lineageOf(owner: ClassDef, model: Model): ClassDef[] {
  return orderInFile(owner, model).filter((each) => each.kind === 'ClassDef');
}

/** The qualified names of the ancestors from elsewhere; empty for one that has none. */
export function foreignBases(owner: ClassDef, model: Model): string[] {
  return lineageOf(owner, model)
    .flatMap(({ bases }) => bases.map(withoutArguments))
    .filter((base) => model.definitionOf(base)?.kind !== 'ClassDef')
    .map((base) => model.qualifiedName(base) ?? '');
}

/** No base, metaclass or decorator that the file does not show can have changed the class. */
export function isFullyKnown(owner: ClassDef, model: Model): boolean {
  const isPlain = (each: ClassDef): boolean =>
    each.keywords.every(({ value }) => model.qualifiedName(value) === 'abc.ABCMeta') &&
    !model.bodyScope(each).variables.has('__init_subclass__') &&
    decoratorNames(each, model).every((name) => name === 'dataclasses.dataclass' || TRANSPARENT_DECORATORS.has(name));
  const lineage = lineageOf(owner, model);
  return (
    lineage.length <= MAX_LINEAGE &&
    lineage.every(isPlain) &&
    foreignBases(owner, model).every((name) => INERT_BASES.has(name) || PLAIN_BASE.test(name))
  );
}

/** A member that is left for a subclass to fill in. */
function isBlank(member: Node): boolean {
  return member.kind === 'FunctionDef' ? isStubBody(member.body) : member.kind === 'Assign' && isNone(member.value);
}

const indexOf = perModel((model): ClassIndex => {
  const index: ClassIndex = {
    stores: new Map(),
    reads: new Map(),
    unfinished: new Set(),
    reflects: false,
    overridden: new Map(),
  };
  const { stores, reads, unfinished, overridden } = index;
  const store = (name: string, value: Expression | undefined): void => {
    if (!stores.get(name)?.push(value)) stores.set(name, [value]);
  };
  for (const node of model.nodes) {
    if (node.kind === 'Name' || node.kind === 'Attribute') index.reflects ||= REFLECTION.has(lastName(node) ?? '');
    if (node.kind === 'Attribute' && node.ctx === 'store') {
      const { parent } = node;
      store(
        node.attr.id,
        parent?.kind === 'Assign' || parent?.kind === 'AnnAssign' ? (parent.value ?? undefined) : undefined,
      );
    } else if (node.kind === 'Attribute') {
      if (!reads.get(node.attr.id)?.push(node)) reads.set(node.attr.id, [node]);
    } else if (node.parent?.kind === 'ClassDef' && isBlank(node)) {
      unfinished.add(node.parent);
    } else if (node.kind === 'Call' && node.args[1]?.kind === 'Str') {
      const name = node.func.kind === 'Name' ? node.func.id : node.func.kind === 'Attribute' && node.func.attr.id;
      if (name === 'setattr' || name === 'object') store(node.args[1].value, undefined);
    } else if (node.kind === 'ClassDef') {
      for (const ancestor of lineageOf(node, model).slice(1)) {
        const names = overridden.get(ancestor) ?? new Set();
        for (const name of model.bodyScope(node).variables.keys()) names.add(name);
        overridden.set(ancestor, names);
      }
    }
  }
  return index;
});

/** The file assigns to an attribute of this name somewhere, or patches one. */
export function isEverStored(name: string, model: Model): boolean {
  return indexOf(model).stores.has(name);
}

/** The values that the file plainly assigns to an attribute of this name, on any object. */
export function storedValues(name: string, model: Model): readonly (Expression | undefined)[] {
  return indexOf(model).stores.get(name) ?? [];
}

/** Every read of an attribute of this name, on any object. */
export function attributeReads(name: string, model: Model): readonly Attribute[] {
  return indexOf(model).reads.get(name) ?? [];
}

/** It has a subclass in the file, a name such as `BaseClient`, or a member for a subclass to fill in. */
export function isMeantAsBase(owner: ClassDef, model: Model): boolean {
  const { overridden, unfinished } = indexOf(model);
  return overridden.has(owner) || unfinished.has(owner) || BASE_NAME.test(owner.name.id);
}

export function isOverridden(owner: ClassDef, name: string, model: Model): boolean {
  return indexOf(model).overridden.get(owner)?.has(name) ?? false;
}

/** Like `model.resolve`, and also through a `self.attribute` or `Class.attribute` that is given one value in the whole file. */
export function heldValue(node: Expression, model: Model): Expression {
  const value = model.resolve(node);
  const owner =
    value.kind === 'Attribute' ? (model.receiverClass(value.value) ?? model.definitionOf(value.value)) : undefined;
  if (owner?.kind !== 'ClassDef' || value.kind !== 'Attribute') return value;
  const stored = indexOf(model).stores.get(value.attr.id) ?? [];
  const declared = (model.member(owner, value.attr.id) ?? []).filter(({ kind }) => kind !== 'annotation');
  return (stored.length + declared.length === 1 ? (stored[0] ?? declared[0]?.value) : undefined) ?? value;
}

/** The one value of a `self.attribute`, where the file shows no way for a base, a subclass or reflection to set another. */
export function soleValue(node: Attribute, model: Model): Expression | undefined {
  const owner = model.receiverClass(node.value);
  const value = owner && heldValue(node, model);
  if (!owner || value === node || isMeantAsBase(owner, model) || !isFullyKnown(owner, model)) return undefined;
  return isEverStored(node.attr.id, model) && !indexOf(model).reflects ? value : undefined;
}
