import type { AnnAssign, ClassDef, Expression, FunctionNode, Parameter } from '../ast.ts';
import { keywordArgument, lastName } from '../calls.ts';
import { isStubBody } from '../definitions.ts';
import type { Model } from '../model/model.ts';
import { type Callee, methodOf } from './callees.ts';
import {
  decoratorNames,
  foreignBases,
  inheritsConstructor,
  isEverStored,
  isFullyKnown,
  lineageOf,
} from '../classes/classes.ts';
import { typeName } from '../values/lookups.ts';

/** A parameter, or a field that stands for one. */
export interface Slot {
  readonly name: string;
  readonly role: Parameter['role'];
  readonly isRequired: boolean;
}

export interface Signature {
  /** Where the parameters or fields are written. */
  readonly definition: FunctionNode | ClassDef;
  /** Includes the one that Python fills, if `isBound`. */
  readonly slots: readonly Slot[];
  readonly isBound: boolean;
}

/** Each call is checked against every slot, so this keeps time linear. */
const MAX_SLOTS = 255;
const SIGNATURE_ATTRIBUTES: readonly string[] = ['__code__', '__defaults__', '__kwdefaults__'];

/** A method that only raises is there to be replaced, often by one with other parameters. */
function isPlaceholder(method: FunctionNode): boolean {
  return method.kind === 'FunctionDef' && method.body.at(-1)?.kind === 'Raise' && isStubBody(method.body);
}

function ofFunction(definition: FunctionNode, isBound: boolean, model: Model): Signature | undefined {
  if (definition.parameters.length > MAX_SLOTS) return undefined;
  if (SIGNATURE_ATTRIBUTES.some((name) => isEverStored(name, model))) return undefined;
  // Inside a class, Python renames such a parameter.
  if (definition.parameters.some(({ name }) => name.id.startsWith('__'))) return undefined;
  const slots = definition.parameters.map(({ name, role, default: fallback }) => ({
    name: name.id,
    role,
    isRequired: !fallback && role !== 'vararg' && role !== 'kwarg',
  }));
  return { definition, slots, isBound };
}

/** The value of a `True` or `False` option of a call; undefined where it is computed. */
function option(call: Expression | null | undefined, name: string, fallback: boolean): boolean | undefined {
  if (call?.kind !== 'Call') return fallback;
  if (call.keywords.some((keyword) => !keyword.name)) return undefined;
  const value = keywordArgument(call, name);
  if (!value) return fallback;
  return value.kind === 'Constant' ? value.value === 'True' : undefined;
}

function dataclassDecorator(owner: ClassDef, model: Model): Expression | undefined {
  return owner.decorators[decoratorNames(owner, model).indexOf('dataclasses.dataclass')];
}

/** Undefined if some are declared under a condition. */
function annotatedFields(owner: ClassDef, model: Model): AnnAssign[] | undefined {
  const fields = owner.body.filter((statement) => statement.kind === 'AnnAssign');
  const bindings = [...model.bodyScope(owner).variables.values()].flatMap((variable) => variable.bindings);
  return bindings.filter(({ annotation }) => annotation).length > fields.length ? undefined : fields;
}

/** Adds one class's fields to those that it inherits. False where they cannot be told. */
function addFields(slots: Map<string, Slot>, owner: ClassDef, model: Model): boolean {
  const fields = annotatedFields(owner, model);
  let keywordOnly = option(dataclassDecorator(owner, model), 'kw_only', false);
  for (const { target, annotation, value } of fields ?? []) {
    if (target.kind !== 'Name' || target.id.startsWith('__')) return false;
    // A type that a loop supplies may be `ClassVar`.
    if (annotation.kind === 'Name' && model.reaching(annotation)?.some(({ kind }) => kind === 'loop')) return false;
    const type = (annotation.kind === 'Str' ? model.quotedType(annotation) : undefined) ?? annotation;
    const marker = typeName(type, model)?.split('.').at(-1) ?? lastName(type.kind === 'Subscript' ? type.value : type);
    if (marker === 'KW_ONLY') keywordOnly = true;
    if (marker === 'ClassVar') slots.delete(target.id);
    if (marker === 'KW_ONLY' || marker === 'ClassVar') continue;

    const maker = value?.kind === 'Call' ? value : undefined;
    const field = maker && model.qualifiedName(maker.func) === 'dataclasses.field' ? maker : undefined;
    // Any other call may be a wrapper of `field`, with options of its own.
    if (maker && !field && /field/i.test(lastName(maker.func) ?? '')) return false;
    const isTaken = option(field, 'init', true);
    const isKeywordOnly = keywordOnly === undefined ? undefined : option(field, 'kw_only', keywordOnly);
    if (isTaken === undefined || isKeywordOnly === undefined) return false;
    const hasDefault = field
      ? field.keywords.some(({ name }) => name?.id.startsWith('default'))
      : lineageOf(owner, model).some((each) =>
          model
            .bodyScope(each)
            .variables.get(target.id)
            ?.bindings.some(({ kind }) => kind !== 'annotation'),
        );
    const role = isKeywordOnly ? 'keyword-only' : 'positional';
    if (isTaken) slots.set(target.id, { name: target.id, role, isRequired: !hasDefault });
    else slots.delete(target.id);
  }
  return fields !== undefined;
}

function ofFields(definition: ClassDef, holders: readonly ClassDef[], model: Model): Signature | undefined {
  const slots = new Map<string, Slot>();
  const isKnown = holders.toReversed().every((holder) => addFields(slots, holder, model));
  return isKnown && slots.size <= MAX_SLOTS ? { definition, slots: [...slots.values()], isBound: false } : undefined;
}

function ofClass(owner: ClassDef, model: Model): Signature | undefined {
  if (!isFullyKnown(owner, model) || isEverStored('__init__', model)) return undefined;
  const lineage = lineageOf(owner, model);
  const defines = (each: ClassDef, name: string): boolean => model.bodyScope(each).variables.has(name);
  if (lineage.some((each) => defines(each, '__new__'))) return undefined;
  const parentsOf = (each: ClassDef): number =>
    each.bases.filter((base) => !/^(?:typing\.Generic|abc\.ABC)$/.test(typeName(base, model) ?? '')).length;
  const isChain = lineage.every((each) => parentsOf(each) <= 1);

  for (const [index, each] of lineage.entries()) {
    const decorator = dataclassDecorator(each, model);
    const generatesInit = decorator ? option(decorator, 'init', true) : false;
    if (generatesInit === undefined) return undefined;
    if (defines(each, '__init__')) {
      const initializer = generatesInit ? undefined : methodOf(each, '__init__', model);
      return initializer?.decorators.length === 0 ? ofFunction(initializer, true, model) : undefined;
    }
    if (!isChain) return undefined;
    if (generatesInit) {
      const holders = lineage.slice(index).filter((holder) => dataclassDecorator(holder, model));
      return ofFields(each, holders, model);
    }
  }
  if (foreignBases(owner, model).includes('typing.NamedTuple'))
    return ofFields(lineage.at(-1)!, lineage.slice(-1), model);
  return inheritsConstructor(owner, model) ? undefined : { definition: owner, slots: [], isBound: false };
}

const classSignatures = new WeakMap<ClassDef, Signature | undefined>();

/** What a call must pass. Undefined where something that the file does not show has a say in it. */
export function signatureOf({ definition, owner, isBound }: Callee, model: Model): Signature | undefined {
  if (definition.kind !== 'ClassDef') {
    const isKnown = !owner || (isFullyKnown(owner, model) && !isPlaceholder(definition));
    return isKnown ? ofFunction(definition, isBound, model) : undefined;
  }
  if (!classSignatures.has(definition)) classSignatures.set(definition, ofClass(definition, model));
  return classSignatures.get(definition);
}
