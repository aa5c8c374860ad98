// The ways in which an object can get an attribute that its class does not show.
import type { PyClass } from '../../project/class.ts';
import type { Attribute, Node } from '../../python/ast.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import { perModel } from '../../python/model/per-model.ts';
import { FOREIGN_STORE, namesMatching } from './mentions.ts';
import type { Context } from '../rule.ts';

/** `setattr` or `__dict__` with a name that is computed, or a change of class. The group that matches is the object. */
const COMPUTED_STORE =
  /(?:\bsetattr|\.__setattr__)\(\s*([\w.]+|type\(\w+\))\s*,(?!\s*["'][\w.]+["']\s*,)|\b([\w.]+)\.__dict__(?:\.(?:update|setdefault)\b|\s*\|?=(?!=)|\[[^\n]*\]\s*=(?!=))|\bvars\(([\w.]+)\)(?:\.(?:update|setdefault)\b|\[)|\b(locals|vars)\(\)[.[]|=\s*(self)\.__dict__\s*$|\b(\w+)\.__class__\s*=(?!=)|\b(self)\.__setattr__\(|\.parse_(?:known_)?args\([^()]*\b(self)\)/gm;

const computedStores = new WeakMap<object, readonly { object: string; offset: number }[]>();

function computedStoresIn(text: { readonly content: string }): readonly { object: string; offset: number }[] {
  if (!computedStores.has(text)) {
    const matches = [...text.content.matchAll(COMPUTED_STORE)];
    computedStores.set(
      text,
      matches.map((match) => ({ object: match.slice(1).find(Boolean)!, offset: match.index })),
    );
  }
  return computedStores.get(text)!;
}

/** The objects on which the text sets computed names. */
export function objectsWithComputedStores(content: string): string[] {
  return [...new Set(computedStoresIn({ content }).map(({ object }) => object))];
}

function servesAnyName(owner: PyClass): boolean {
  if (owner.qualifiedName === 'builtins.object') return false;
  // The stubs give many classes that are written in C a `__getattribute__` that does nothing special.
  const isStubOfC = owner.module.isStandard && owner.module.name === 'builtins';
  return owner.definitions.has('__getattr__') || (!isStubOfC && owner.definitions.has('__getattribute__'));
}

function setsComputedNames(owner: PyClass): boolean {
  const { text } = owner.module;
  const { start, end } = owner.summary;
  if (!text) return false;
  const isOwn = ({ object, offset }: { object: string; offset: number }): boolean =>
    (start <= offset && offset < end) || (object !== 'self' && !object.startsWith('self.'));
  const slots = owner.definitions.get('__slots__')?.[0]?.value;
  return computedStoresIn(text).some(isOwn) || (slots !== undefined && slots.kind !== 'builtin');
}

/** The class makes attributes under names that cannot be read from its code. */
export function hasComputedAttributes(owner: PyClass): boolean {
  return owner.lineage.some((each) => servesAnyName(each) || setsComputedNames(each));
}

/** The computed names of a class that had this method before the change are no stand-in for it. */
export function cannotComputeMethod(owner: PyClass, name: string): boolean {
  return owner.lineage.every((each) => {
    const [text, old] = [each.module.text, each.module.previous?.text];
    if (servesAnyName(each)) return false;
    return (
      !text ||
      (!quoted(name).test(text.content) && computedStoresIn(text).length <= (old ? computedStoresIn(old).length : 0))
    );
  });
}

export function hasAttribute(owner: PyClass, name: string, after?: PyClass): boolean {
  const isSlot = (each: PyClass): boolean =>
    each.definitions.has('__slots__') && quoted(name).test(each.module.text?.slice(each.summary) ?? '');
  return (
    owner.member(name, after) !== undefined || (!after && (owner.stores(name).length > 0 || owner.lineage.some(isSlot)))
  );
}

export function quoted(name: string): RegExp {
  return new RegExp(`["']${name}["']`);
}

/** A test for an attribute, by its name, or a patch that creates it. */
const PROBE =
  /(?:hasattr|getattr)\([^"'\n]{0,200}["'](\w+)["']|["'](\w+)["']\s+(?:not\s+)?in\b|\.(\w+)["'],[^()]{0,200}\b(?:create=True|raising=False)/g;
const PROBED_OBJECT = /\bhasattr\(\s*([\w.]+)/g;

/** `object.name`, where the node assigns it or asks `getattr` or `setattr` for it. */
function attributeHandledBy(node: Node): string | [] {
  if (node.kind === 'Attribute' && node.ctx === 'store') return dottedName(node) ?? [];
  const [object, name] =
    node.kind === 'Call' && /^(?:getattr|setattr|object)$/.test(lastName(node.func) ?? '') ? node.args : [];
  return object && name?.kind === 'Str' ? `${dottedName(object)}.${name.value}` : [];
}

const providedIn = perModel((model, { source, types }: Context) => ({
  guarded: new Set(model.nodes.flatMap(attributeHandledBy)),
  names: new Set([...namesMatching(PROBE, source.text), ...namesMatching(FOREIGN_STORE, source.text)]),
  objects: new Set([
    ...namesMatching(PROBED_OBJECT, source.text),
    ...computedStoresIn(types.module.text!).map(({ object }) => object),
  ]),
}));

/** The file itself tests for the attribute or sets it on something, or does so by computed names on this very object. */
export function isProvidedHere(node: Attribute, wasRemoved: boolean, context: Context): boolean {
  const { names, objects, guarded } = providedIn(context.model, context);
  const object = dottedName(node.value) ?? '';
  const isNamed = names.has(node.attr.id);
  // What the class itself used to provide is not explained by code about another name or another object.
  if (wasRemoved) return isNamed && (objects.has(object) || guarded.has(`${object}.${node.attr.id}`));
  return isNamed || (object !== 'self' && objects.has(object));
}
