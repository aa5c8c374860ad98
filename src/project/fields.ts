// The parameters that a dataclass, an attrs class or a named tuple makes of its fields.
import type { PyClass } from './class.ts';
import type { TypedSlot } from './function.ts';
import type { PyModule } from './module.ts';
import type { Definition, Term } from './summary/summary.ts';
import { declaredType } from './types/annotations.ts';
import { NONE, qualifiedNameOf, union } from './types/value.ts';

export const ATTRS_DECORATOR = /^attrs?\.(?:define|frozen|mutable|dataclass|s|attrs)$/;
const ATTRS_FIELD = /^attrs?\.(?:field|ib|attrib)$/;
/** These options of attrs change the parameters in ways that are not followed. */
const ATTRS_REWRITES = /^(?:these|field_transformer|alias)$/;

/** The value of a `True` or `False` option of a call. Undefined where it is computed. */
function option(call: Term | undefined, name: string, fallback: boolean): boolean | undefined {
  if (call?.kind !== 'call') return fallback;
  const value = call.keywords.find((keyword) => keyword.name === name)?.value;
  if (!value) return call.unpacks ? undefined : fallback;
  return value.kind === 'builtin' && typeof value.value === 'boolean' ? value.value : undefined;
}

function hasKeyword(call: Term | undefined, pattern: RegExp): boolean {
  return call?.kind === 'call' && call.keywords.some(({ name }) => pattern.test(name));
}

function isAttrs({ decorators }: PyClass): boolean {
  return decorators.some((name) => ATTRS_DECORATOR.test(name));
}

function dataclassDecorator({ summary, decorators }: PyClass): Term | undefined {
  return summary.decorators[
    decorators.findIndex((name) => name === 'dataclasses.dataclass' || ATTRS_DECORATOR.test(name))
  ];
}

/** The annotated names of the attrs class are its fields, and no others are. */
function hasAnnotatedFields(owner: PyClass): boolean {
  const decorator = dataclassDecorator(owner);
  const isClassic = owner.decorators.some((name) => /^attrs?\.(?:s|attrs)$/.test(name));
  return (
    option(decorator, 'auto_attribs', !isClassic) === true &&
    !hasKeyword(decorator, ATTRS_REWRITES) &&
    owner.summary.definitions.every(({ annotation, value }) => annotation || isFieldCall(value, owner.module) === false)
  );
}

/** A method is decorated with `@name.default`. */
function hasDefaultMethod({ module, summary }: PyClass, name: string): boolean {
  return module.text?.slice(summary).includes(`@${name}.default`) === true;
}

/** Whether `@dataclass` writes the class's `__init__`. Undefined where that is computed. */
export function generatesInitializer(owner: PyClass): boolean | undefined {
  const decorator = dataclassDecorator(owner);
  return decorator ? option(decorator, 'init', true) : false;
}

/** The last word of an annotation's head: `ClassVar` in `typing.ClassVar[int]`. */
function markerOf(annotation: Term, module: PyModule): string | undefined {
  const head = annotation.kind === 'subscript' ? annotation.of : annotation;
  const written = head.kind === 'name' || head.kind === 'attribute' ? head.name : undefined;
  return written === 'KW_ONLY' ? written : (qualifiedNameOf(module.evaluate(head))?.split('.').at(-1) ?? written);
}

function isFieldCall(value: Term | undefined, module: PyModule): boolean | undefined {
  if (value?.kind !== 'call') return false;
  const callee = module.evaluate(value.callee);
  const name = qualifiedNameOf(callee) ?? '';
  if (name === 'dataclasses.field' || ATTRS_FIELD.test(name)) return true;
  // Any other function may be a wrapper of `field`, with options of its own.
  const written = value.callee.kind === 'name' || value.callee.kind === 'attribute' ? value.callee.name : '';
  const isWrapper = callee.some(
    (each) => each.kind === 'function' && each.function.mentions(/\b(?:field|ib|attrib)\b/),
  );
  return isWrapper || /field/i.test(written) ? undefined : false;
}

function slotOf(field: Definition, owner: PyClass, isKeywordOnly: boolean): TypedSlot | 'left-out' | undefined {
  const { name, annotation, value } = field;
  const { module } = owner;
  const isField = isFieldCall(value, module);
  const options = isField ? value : undefined;
  const [isTaken, byName] = [option(options, 'init', true), option(options, 'kw_only', isKeywordOnly)];
  if (isField === undefined || isTaken === undefined || byName === undefined) return undefined;
  if (hasKeyword(options, ATTRS_REWRITES)) return undefined;
  if (!isTaken) return 'left-out';
  const hasDefault =
    options?.kind === 'call'
      ? options.args.length > 0 || hasKeyword(options, /^(?:default|factory)/) || hasDefaultMethod(owner, name)
      : owner.lineage.some((each) => each.definitions.get(name)?.some((definition) => definition.value));
  const fallback = options?.kind === 'call' ? options.keywords.find((each) => each.name === 'default')?.value : value;
  return {
    name: isAttrs(owner) ? name.replace(/^_/, '') : name,
    role: byName ? 'keyword-only' : 'positional',
    isRequired: !hasDefault,
    declared: () =>
      hasKeyword(options, /^converter$/)
        ? undefined
        : union([declaredType(annotation!, module), fallback?.kind === 'none' ? NONE : []]),
  };
}

/** Adds one class's fields to those that it inherits. False where they cannot be told. */
function addFields(slots: Map<string, TypedSlot>, owner: PyClass): boolean {
  if (isAttrs(owner) && !hasAnnotatedFields(owner)) return false;
  let isKeywordOnly = option(dataclassDecorator(owner), 'kw_only', false);
  for (const field of owner.summary.definitions) {
    if (!field.annotation) continue;
    const isComputed = field.annotation.kind === 'iterated' || field.annotation.kind === 'unknown';
    if (field.isConditional || isComputed || field.name.startsWith('__') || isKeywordOnly === undefined) return false;
    const marker = markerOf(field.annotation, owner.module);
    isKeywordOnly ||= marker === 'KW_ONLY';
    const slot = marker === 'KW_ONLY' || marker === 'ClassVar' ? 'left-out' : slotOf(field, owner, isKeywordOnly);
    if (!slot) return false;
    // A field that an attrs class declares again moves to the end.
    if (slot === 'left-out' || isAttrs(owner)) slots.delete(field.name);
    if (slot !== 'left-out') slots.set(field.name, slot);
  }
  return true;
}

/** The fields of a named tuple, or of a dataclass and its ancestors. Undefined where they cannot be told. */
export function fieldsOf(owner: PyClass): TypedSlot[] | undefined {
  if (owner.hasUnreadableBase) return undefined;
  const holders = owner.lineage.filter((each) => each === owner || dataclassDecorator(each));
  // attrs and dataclasses do not see each other's fields.
  if (holders.some(isAttrs) && !holders.every(isAttrs)) return undefined;
  const slots = new Map<string, TypedSlot>();
  return holders.toReversed().every((holder) => addFields(slots, holder)) ? [...slots.values()] : undefined;
}
