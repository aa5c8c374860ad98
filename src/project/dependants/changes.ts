// What an edit to a module changes for the files that use it.
import type { Call } from '../../python/ast.ts';
import { walk } from '../../python/tree.ts';
import type { PyClass } from '../class.ts';
import type { PyFunction } from '../function.ts';
import type { PyModule } from '../module.ts';
import type { Definition, FunctionSummary, Term } from '../summary/summary.ts';
import { type InstanceValue, qualifiedNameOf, sole, type Type, union } from '../types/value.ts';
import { saySame } from './terms.ts';

/** A name of the module at `path`. Only a file that matches `use` can be affected. */
export interface GlobalChange {
  readonly kind: 'global';
  readonly path: string;
  readonly name: string;
  readonly use?: RegExp;
  /** It is gone, or takes other arguments, so a function that returns its result passes nothing on. */
  readonly keepsResult?: boolean;
}

/** An attribute of a class, as it was before the change. */
export interface MemberChange {
  readonly kind: 'member';
  readonly owner: PyClass;
  readonly name: string;
  /** Its readers and callers are not affected. */
  readonly concernsOverridesOnly: boolean;
}

export type NameChange = GlobalChange | MemberChange | { readonly kind: 'module'; readonly path: string };

const DUNDER = /^__\w+__$/;

function functionsIn(definitions: readonly Definition[], module: PyModule): PyFunction[] {
  return definitions.flatMap(({ kind, value }) =>
    kind === 'function' && value?.kind === 'function' ? module.functionOf(value.summary) : [],
  );
}

function giveSameResults(before: readonly PyFunction[], after: readonly PyFunction[]): boolean {
  const declared = ({ summary }: PyFunction): unknown => [summary.returns, summary.isAsync, summary.decorators];
  const isSame = (was: PyFunction, is: PyFunction): boolean =>
    saySame(declared(was), declared(is)) && !resultChanged(was, is);
  return (
    before.length > 0 && before.length === after.length && before.every((each, index) => isSame(each, after[index]!))
  );
}

function textOf({ module, summary }: PyFunction): string {
  return module.text!.slice(summary);
}

/** The text of a template counts, since its uses must fit its placeholders. */
function contentOf({ class: { name }, items, literal }: InstanceValue): string {
  if (name === 'tuple') return items?.map((item) => shapesOf(item).join('|')).join() ?? '';
  if (Number.isNaN(literal)) return 'nan';
  return typeof literal === 'string' && /[%{]/.test(literal) ? literal : '';
}

/** What the rules can tell apart in a type. */
function shapesOf(type: Type): string[] {
  return type.map((value) =>
    value.kind === 'instance'
      ? `${value.class.qualifiedName}(${contentOf(value)})`
      : `${value.kind} ${value.kind === 'external' ? '' : qualifiedNameOf([value])}`,
  );
}

/** The new type holds something known that the old one did not, or has shed what made the old one uncertain. */
function mayBreakUses(before: Type, after: Type): boolean {
  const isOpen = (type: Type): boolean => type.some(({ kind }) => kind === 'unknown' || kind === 'external');
  const old = shapesOf(before);
  const known = after.filter((value) => !isOpen([value]));
  const added = shapesOf(known).filter((shape) => !old.includes(shape));
  if (isOpen(after)) return added.some((shape) => shape.startsWith('none'));
  return added.length > 0 || isOpen(before) || new Set(shapesOf(after)).size < new Set(old).size;
}

function valuesChanged(
  before: readonly Definition[],
  old: PyModule,
  after: readonly Definition[],
  module: PyModule,
): boolean {
  if (saySame(before, after)) return false;
  const annotations = (definitions: readonly Definition[]): Term[] =>
    definitions.flatMap(({ annotation }) => annotation ?? []);
  if (!saySame(annotations(before), annotations(after))) return true;
  const typeOf = (definitions: readonly Definition[], home: PyModule): Type =>
    union(definitions.flatMap(({ value }) => (value ? [home.evaluate(value)] : [])));
  return mayBreakUses(typeOf(before, old), typeOf(after, module));
}

/** Each call that fitted still fits and means the same: at most, optional parameters were added behind the others. */
function acceptsOldCalls(before: FunctionSummary, after: FunctionSummary): boolean {
  const names = new Set(before.parameters.map(({ name }) => name));
  const kept = after.parameters.filter(({ name }) => names.has(name));
  const lastPositional = after.parameters.findLastIndex(
    ({ name, role }) => names.has(name) && role !== 'keyword-only' && role !== 'kwarg',
  );
  const isHarmless = after.parameters.every(
    ({ name, role, default: fallback }, index) =>
      names.has(name) || (index > lastPositional && (fallback || role === 'vararg' || role === 'kwarg')),
  );
  const header = (
    { isAsync, decorators, returns }: FunctionSummary,
    parameters: FunctionSummary['parameters'],
  ): unknown => [
    isAsync,
    decorators.map((term) => (term.kind === 'call' ? term.callee : term)),
    returns,
    parameters.map((parameter) => ({ ...parameter, default: parameter.default && parameter.default.kind === 'none' })),
  ];
  return isHarmless && saySame(header(before, before.parameters), header(after, kept));
}

function resultChanged(before: PyFunction, after: PyFunction): boolean {
  if (textOf(before) === textOf(after)) return false;
  if (before.isGenerator !== after.isGenerator) return true;
  if (after.summary.returns) return false;
  const result = ({ body, fallsOffEnd }: PyFunction): unknown => body && [body.returns, fallsOffEnd, body.isStub];
  return !saySame(result(before), result(after)) && mayBreakUses(before.inferredResult, after.inferredResult);
}

/** Compares the bindings of one name. A class is compared by itself, and counts as unchanged here. */
function bindingsChanged(
  before: readonly Definition[],
  old: PyModule,
  after: readonly Definition[],
  module: PyModule,
): boolean {
  const isClass = ({ kind }: Definition): boolean => kind === 'class';
  if (before.every(isClass) && after.every(isClass)) return false;
  const [was, is] = [functionsIn(before, old), functionsIn(after, module)];
  if (was.length !== is.length) return true;
  if (was.some((each, index) => !acceptsOldCalls(each.summary, is[index]!.summary) || resultChanged(each, is[index]!)))
    return true;
  const others = (definitions: readonly Definition[]): Definition[] =>
    definitions.filter(({ kind }) => kind !== 'function');
  return valuesChanged(others(before), old, others(after), module);
}

/** The annotated names of a class may be the parameters of its constructor. */
function fieldsChanged(before: PyClass, after: PyClass): boolean {
  const fieldsOf = ({ summary }: PyClass): Definition[] => summary.definitions.filter(({ annotation }) => annotation);
  const [was, is] = [fieldsOf(before), fieldsOf(after)];
  if (after.definitions.has('__init__') || (after.summary.decorators.length === 0 && after.summary.bases.length === 0))
    return false;
  const describe = ({ name, annotation, value }: Definition): unknown => [
    name,
    annotation,
    value?.kind === 'call' ? value : !value,
  ];
  const mayBeRequired = ({ value }: Definition): boolean =>
    !value || (value.kind === 'call' && !value.keywords.some(({ name }) => /default|factory/.test(name)));
  return !saySame(was.map(describe), is.slice(0, was.length).map(describe)) || is.slice(was.length).some(mayBeRequired);
}

function describeCall({ args, keywords }: Call): string {
  return [args.length, ...keywords.map(({ name }) => name?.id)].join();
}

/** For the calls on `self` in these methods: `name 2,key`. */
function callsOnSelf(methods: readonly PyFunction[]): string[] {
  const calls: string[] = [];
  for (const { module, summary } of methods) {
    walk(module.text!.parseFunction(summary.start) ?? [], (node) => {
      const callee = node.kind === 'Call' && node.func.kind === 'Attribute' ? node.func : undefined;
      if (node.kind === 'Call' && callee?.value.kind === 'Name' && /^(?:self|cls)$/.test(callee.value.id))
        calls.push(`${callee.attr.id} ${describeCall(node)}`);
    });
  }
  return calls;
}

/** The methods that are now called with something optional, which an override need not have taken so far. */
function hooksWithNewArguments(before: readonly PyFunction[], after: readonly PyFunction[], owner: PyClass): string[] {
  const takesOptional = (name: string): boolean => {
    const member = owner.member(name);
    const hooks = member && !member.owner.module.isStandard ? functionsIn(member.definitions, member.owner.module) : [];
    return hooks.some(({ slots }) => slots.some(({ isRequired }) => !isRequired));
  };
  const known = new Set(callsOnSelf(before));
  const added = callsOnSelf(after).filter((call) => !known.has(call) && !call.endsWith(' 0'));
  return [...new Set(added.map((call) => call.split(' ', 1)[0]!))].filter(takesOptional);
}

/** The methods of the first class whose text the second does not have. */
function editedMethods(owner: PyClass, other: PyClass): PyFunction[] {
  const texts = new Set(other.methods.map(textOf));
  return owner.methods.filter((method) => !texts.has(textOf(method)));
}

function storedNames(methods: readonly PyFunction[]): string[] {
  return methods
    .flatMap((method) => (method.mentions(/\.\w+/) ? (method.body?.attributes ?? []) : []))
    .map(({ name }) => name);
}

function storesChanged(before: PyClass, after: PyClass, name: string, edited: readonly PyFunction[][]): boolean {
  const [was, is] = edited.map((methods) =>
    methods.flatMap(({ body }) => body?.attributes.filter((each) => each.name === name) ?? []),
  );
  if (saySame(was, is)) return false;
  const storesOf = (owner: PyClass): Definition[] => owner.ownStores(name).map(({ definition }) => definition);
  const [old, now] = [storesOf(before), storesOf(after)];
  return old.length > 0 && (now.length === 0 || valuesChanged(old, before.module, now, after.module));
}

/** Only other members or decorators can do that, which is known without reading the bases. */
function gainsAbstractMethod(before: PyClass, after: PyClass): boolean {
  const membersOf = ({ summary }: PyClass): unknown =>
    summary.definitions.map(({ name, value }) => [name, value?.kind === 'function' && value.summary.decorators]);
  if (saySame(membersOf(before), membersOf(after))) return false;
  return after.abstractMethods.some(({ name }) => !before.abstractMethods.some((old) => old.name === name));
}

function* changesToClass(before: PyClass, after: PyClass): Generator<NameChange> {
  const member = (name: string, concernsOverridesOnly = false): NameChange => ({
    kind: 'member',
    owner: before,
    name,
    concernsOverridesOnly,
  });
  const itself: GlobalChange = {
    kind: 'global',
    path: before.module.path!,
    name: before.summary.localName.split('.', 1)[0]!,
  };
  const header = ({ summary }: PyClass): unknown => [summary.bases, summary.keywords, summary.decorators];
  const importsOfBases = ({ summary, module }: PyClass): unknown =>
    summary.bases.map(
      (base) => base.kind === 'name' && module.definitions.get(base.name)?.filter(({ kind }) => kind !== 'class'),
    );
  if (!saySame(header(before), header(after)) || !saySame(importsOfBases(before), importsOfBases(after))) {
    yield itself;
    const lost = before.lineage.filter(({ qualifiedName }) => !after.inheritsFrom(qualifiedName));
    for (const { definitions, methods, module } of lost)
      for (const name of [...definitions.keys(), ...(module.isStandard ? [] : storedNames(methods))])
        if (!DUNDER.test(name)) yield member(name);
  }
  if (fieldsChanged(before, after) || gainsAbstractMethod(before, after)) yield itself;

  for (const [name, was] of before.definitions) {
    const is = after.definitions.get(name);
    const parameters = (definitions: readonly Definition[]): unknown =>
      definitions.map(({ value }) => value?.kind === 'function' && value.summary.parameters.map((each) => each.name));
    if (!is || bindingsChanged(was, before.module, is, after.module)) yield DUNDER.test(name) ? itself : member(name);
    else if (!DUNDER.test(name) && !saySame(parameters(was), parameters(is))) yield member(name, true);
  }
  const added = [...after.definitions.keys()].filter((name) => !before.definitions.has(name));
  if (added.some((name) => name === '__init__' || name === '__new__')) yield itself;
  for (const name of added) if (!DUNDER.test(name) && before.member(name)) yield member(name);
  if (added.length > 0 && before.enumMembers?.length)
    yield { ...itself, use: new RegExp(`\\b(?:case|if|elif)\\b.*\\.(?:${before.enumMembers.join('|')})\\b`) };

  const edited = [editedMethods(before, after), editedMethods(after, before)];
  for (const name of new Set(storedNames(edited.flat())))
    if (storesChanged(before, after, name, edited)) yield member(name);
  for (const name of hooksWithNewArguments(edited[0]!, edited[1]!, after)) yield member(name, true);
}

/** The names that the module's star imports may bring. */
function starredNames(module: PyModule, seen = new Set([module])): string[] {
  return module.summary.starImports.flatMap((request) => {
    const source = sole(module.import(request), 'module')?.module;
    if (!source || seen.has(source)) return [];
    return [...source.definitions.keys(), ...starredNames(source, seen.add(source))];
  });
}

/** Without `after`, the module is gone. */
export function* changesBetween(before: PyModule, after: PyModule | undefined): Generator<NameChange> {
  const path = before.path!;
  const global = (name: string): NameChange => ({ kind: 'global', path, name });
  if (!after || (before.definitions.has('__getattr__') && !after.definitions.has('__getattr__')))
    yield { kind: 'module', path };
  if (!after) {
    // `from . import name` does not spell its package.
    if (before.summary.isPackage) yield* [...before.definitions.keys(), ...starredNames(before)].map(global);
    return;
  }
  for (const [name, was] of before.definitions) {
    const is = after.definitions.get(name);
    const isSkipped = (definitions: readonly Definition[]): boolean =>
      definitions.every((each) => each.isSkippedOnImport);
    if (!is || (isSkipped(is) && !isSkipped(was)) || (name !== '__all__' && bindingsChanged(was, before, is, after)))
      yield {
        kind: 'global',
        path,
        name,
        keepsResult: !is || giveSameResults(functionsIn(was, before), functionsIn(is, after)),
      };
  }
  if (!saySame(before.summary.starImports, after.summary.starImports))
    yield* starredNames(before)
      .filter((name) => !after.global(name))
      .map(global);
  const [exported, exports] = [before.summary.exports?.names ?? before.definitions.keys(), after.summary.exports];
  if (!saySame(before.summary.exports, exports)) {
    const isPassedOn = (name: string): boolean => (exports ? exports.names.includes(name) : !name.startsWith('_'));
    for (const name of exported) if (!isPassedOn(name) && /^\w+$/.test(name)) yield global(name);
  }

  const classes = new Map(after.classes.map((each) => [each.summary.localName, each]));
  for (const was of before.classes) {
    const is = classes.get(was.summary.localName);
    if (is) yield* changesToClass(was, is);
  }
}
