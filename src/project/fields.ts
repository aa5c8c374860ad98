// The parameters that a dataclass or a named tuple makes of its fields.
import type { PyClass } from './class.ts';
import type { TypedSlot } from './function.ts';
import type { PyModule } from './module.ts';
import type { Definition, Term } from './summary/summary.ts';
import { declaredType } from './types/annotations.ts';
import { NONE, qualifiedNameOf, union } from './types/value.ts';

/** The value of a `True` or `False` option of a call. Undefined where it is computed. */
function option(call: Term | undefined, name: string, fallback: boolean): boolean | undefined {
  if (call?.kind !== 'call') return fallback;
  const value = call.keywords.find((keyword) => keyword.name === name)?.value;
  if (!value) return call.unpacks ? undefined : fallback;
  return value.kind === 'builtin' && typeof value.value === 'boolean' ? value.value : undefined;
}

function dataclassDecorator(owner: PyClass): Term | undefined {
  return owner.summary.decorators[owner.decorators.indexOf('dataclasses.dataclass')];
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
  if (qualifiedNameOf(callee) === 'dataclasses.field') return true;
  // Any other function may be a wrapper of `field`, with options of its own.
  const written = value.callee.kind === 'name' || value.callee.kind === 'attribute' ? value.callee.name : '';
  const isWrapper = callee.some((each) => each.kind === 'function' && each.function.mentions(/\bfield\b/));
  return isWrapper || /field/i.test(written) ? undefined : false;
}

function slotOf(field: Definition, owner: PyClass, isKeywordOnly: boolean): TypedSlot | 'left-out' | undefined {
  const { name, annotation, value } = field;
  const { module } = owner;
  const isField = isFieldCall(value, module);
  const options = isField ? value : undefined;
  const [isTaken, byName] = [option(options, 'init', true), option(options, 'kw_only', isKeywordOnly)];
  if (isField === undefined || isTaken === undefined || byName === undefined) return undefined;
  if (!isTaken) return 'left-out';
  const hasDefault =
    options?.kind === 'call'
      ? options.keywords.some((keyword) => keyword.name.startsWith('default'))
      : owner.lineage.some((each) => each.definitions.get(name)?.some((definition) => definition.value));
  const fallback = options?.kind === 'call' ? options.keywords.find((each) => each.name === 'default')?.value : value;
  return {
    name,
    role: byName ? 'keyword-only' : 'positional',
    isRequired: !hasDefault,
    declared: () => union([declaredType(annotation!, module), fallback?.kind === 'none' ? NONE : []]),
  };
}

/** Adds one class's fields to those that it inherits. False where they cannot be told. */
function addFields(slots: Map<string, TypedSlot>, owner: PyClass): boolean {
  let isKeywordOnly = option(dataclassDecorator(owner), 'kw_only', false);
  for (const field of owner.summary.definitions) {
    if (!field.annotation) continue;
    const isComputed = field.annotation.kind === 'iterated' || field.annotation.kind === 'unknown';
    if (field.isConditional || isComputed || field.name.startsWith('__') || isKeywordOnly === undefined) return false;
    const marker = markerOf(field.annotation, owner.module);
    isKeywordOnly ||= marker === 'KW_ONLY';
    const slot = marker === 'KW_ONLY' || marker === 'ClassVar' ? 'left-out' : slotOf(field, owner, isKeywordOnly);
    if (!slot) return false;
    if (slot === 'left-out') slots.delete(field.name);
    else slots.set(field.name, slot);
  }
  return true;
}

/** The fields of a named tuple, or of a dataclass and its ancestors. Undefined where they cannot be told. */
export function fieldsOf(owner: PyClass): TypedSlot[] | undefined {
  if (owner.hasUnreadableBase) return undefined;
  const holders = owner.lineage.filter((each) => each === owner || dataclassDecorator(each));
  const slots = new Map<string, TypedSlot>();
  return holders.toReversed().every((holder) => addFields(slots, holder)) ? [...slots.values()] : undefined;
}
