// The ways in which an object can get an attribute that its class does not show.
import type { PyClass } from '../../project/class.ts';
import type { Attribute } from '../../python/ast.ts';
import { dottedName } from '../../python/calls.ts';
import type { Context } from '../rule.ts';

/** `setattr` or `__dict__` with a name that is computed, or a change of class. The group that matches is the object. */
const COMPUTED_STORE =
  /(?:\bsetattr|\.__setattr__)\(\s*([\w.]+|type\(\w+\))\s*,\s*(?!["'][\w.]+["']\s*,)|\b([\w.]+)\.__dict__(?:\.(?:update|setdefault)\b|\s*\|?=(?!=)|\[[^\n]*\]\s*=(?!=))|\bvars\(([\w.]+)\)(?:\.(?:update|setdefault)\b|\[)|\b(locals|vars)\(\)[.[]|=\s*(self)\.__dict__\s*$|\b(\w+)\.__class__\s*=(?!=)|\b(self)\.__setattr__\(/gm;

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

/** A store on an object other than `self`, which may be ours. */
function foreignStore(name: string): RegExp {
  const store = String.raw`(?<!\bself)\.${name}\b(?:\s*,\s*[\w.]+)*\s*(?::[^=\n]+)?=(?!=)`;
  return new RegExp(
    String.raw`${store}|(?:setattr|__setattr__|add_to_class|patch\.object)\([^()]*["']${name}["']|__dict__\[["']${name}["']`,
  );
}

/** The file itself tests for the attribute, sets it on something, or sets computed names on this very object. */
export function isProvidedHere(node: Attribute, { source, types }: Context): boolean {
  const { id } = node.attr;
  const probe = new RegExp(String.raw`(?:hasattr|getattr)\([^\n]*["']${id}["']|["']${id}["']\s+(?:not\s+)?in\b`);
  if (probe.test(source.text) || foreignStore(id).test(source.text)) return true;
  const object = dottedName(node.value);
  if (object !== 'self' && source.text.includes(`hasattr(${object},`)) return true;
  return object !== 'self' && computedStoresIn(types.module.text!).some((store) => store.object === object);
}

/** The texts of the files that name the attribute. */
export function textsNaming(name: string, { project }: Context): string[] {
  return project.snapshot.search([name]).map((path) => project.snapshot.read(path) ?? '');
}

export function isStoredOnOthers(name: string, texts: readonly string[]): boolean {
  const store = foreignStore(name);
  // A function outside the class may be given the object under the name `self`.
  const inFunction = new RegExp(
    String.raw`^(?:async )?def \w+\(\s*self\b(?:[^\n]|\n(?![^\s)]))*?\bself\.${name}\s*=(?!=)`,
    'm',
  );
  return texts.some((text) => store.test(text) || inFunction.test(text));
}

/** Some class of the project has it. */
export function isDefinedSomewhere(name: string, texts: readonly string[]): boolean {
  const definition = new RegExp(String.raw`\bdef ${name}\b|^[ \t]+(?:self\.)?${name}\s*(?::|=(?!=))`, 'm');
  return texts.some((text) => definition.test(text));
}
