import type { PyClass } from '../../project/class.ts';
import { wordPattern } from '../../project/dependants/importers.ts';
import type { PyFunction } from '../../project/function.ts';
import type { PyModule } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import type { MethodCall } from '../../project/summary/summary.ts';
import { NONE, sole, type Value } from '../../project/types/value.ts';
import type { FunctionDef } from '../../python/ast.ts';
import { bindArguments, isPositional, type Mismatch } from '../../python/callables/bind.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Context, Report, SyntaxRule } from '../rule.ts';

/** A name that more files use is too common to tell whose calls they are. */
const MAX_FILES = 50;
const COMPUTED_LOOKUP = /\bgetattr\(\s*(?:self|cls)\s*,(?!\s*["']\w+["']\s*[,)])/;

/** The first-party method that `method` overrides. */
function overridden(owner: PyClass, name: string): PyFunction | undefined {
  const member = owner.member(name, owner);
  if (!member || member.mayBeHidden || member.owner.module.isStandard) return undefined;
  return member.owner.methods.findLast((each) => each.name === name);
}

function pointTo(
  base: PyFunction,
  name: string,
  label: string,
  { path }: Context,
): Pick<Report, 'related' | 'dependsOn'> {
  const { start, end, path: home } = base.place!;
  return {
    related: [{ start, end, label, ...(home !== path && { path: home }) }],
    dependsOn: { path: home, name: base.summary.localName.replace(/\w+$/u, name) },
  };
}

/** The new method that stands where the old one stood, or else the only new one with its parameters. */
function successorOf(old: PyFunction, base: PyClass): PyFunction | undefined {
  const oldOwner = old.owner!;
  const parametersOf = ({ slots }: PyFunction): string => slots.map(({ name }) => name).join();
  const added = base.methods.filter(({ name }) => !oldOwner.member(name));
  const inPlace = base.methods[oldOwner.methods.indexOf(old)];
  const alike = added.filter((each) => parametersOf(each) === parametersOf(old));
  if (inPlace && added.includes(inPlace) && (alike.includes(inPlace) || added.length === 1)) return inPlace;
  return alike.length === 1 ? alike[0] : undefined;
}

/** A test runner, a dispatch through `getattr` or a base that cannot be read may find the method by its name. */
function mayBeCalledByName(owner: PyClass, name: string, successor: PyFunction): boolean {
  const inAnyMethod = (pattern: RegExp): boolean =>
    owner.lineage.some(({ methods }) => methods.some((each) => each.mentions(pattern)));
  if (successor.isDecoratedAs('abstract') || inAnyMethod(new RegExp(String.raw`\b(?:self|cls)\.${successor.name}\b`)))
    return false;
  return name.startsWith('test') || owner.hasUnreadableBase || inAnyMethod(COMPUTED_LOOKUP);
}

/** Who still uses the name: code that may mean this class, or only code that more likely means another. */
function remainingCallers(owner: PyClass, name: string, project: Project): 'own' | 'unknown' | undefined {
  const use = new RegExp(String.raw`(?<!super\([^()]*\))(\bself)?\.${name}\b|["']${name}["']`, 'g');
  const family = wordPattern(owner.lineage.flatMap((each) => (each.module.isStandard ? [] : each.name)));
  const users = mentionsOf(name, project).paths.filter((path) => project.snapshot.read(path)!.search(use) >= 0);
  if (users.length === 0) return undefined;
  if (users.length > MAX_FILES) return 'own';
  const isStranger = (each: PyClass): boolean =>
    each.definitions.has(name) && !family.test(each.lineage.map((one) => one.name).join());
  let callers: 'unknown' | undefined;
  for (const path of users) {
    const text = project.snapshot.read(path)!;
    const strangers = project.moduleAt(path)?.classes.filter(isStranger) ?? [];
    for (const { 1: self, index } of text.matchAll(use)) {
      if (self && strangers.some(({ summary }) => summary.start < index && index < summary.end)) continue;
      if (self || family.test(text) || strangers.length === 0) return 'own';
      callers = 'unknown';
    }
  }
  return callers;
}

function checkRenamed(node: FunctionDef, owner: PyClass, context: Context): void {
  const { project, report } = context;
  const name = node.name.id;
  const before = owner.previous;
  const old = before?.definitions.has(name) ? overridden(before, name) : undefined;
  const base = old && owner.lineage.find((each) => each.previous === old.owner);
  const successor = base && successorOf(old, base);
  if (!successor || owner.member(successor.name)?.owner !== base) return;
  if (mayBeCalledByName(owner, name, successor)) return;
  const callers = remainingCallers(owner, name, project);
  if (callers === 'own') return;
  report({
    at: node.name,
    message: `\`${name}\` no longer overrides a method of \`${base.name}\`, so nothing calls it`,
    help: `rename it to \`${successor.name}\``,
    subject: 'renamed',
    doubtful: callers === 'unknown',
    ...pointTo(successor, name, 'the method has this name now', context),
  });
}

function mismatchOf({ positional, keywords, unpacks }: MethodCall, method: PyFunction): Mismatch | undefined {
  const call = {
    args: Array.from({ length: positional }),
    keywords: keywords.map((name) => ({ name, value: undefined })),
    unpacks,
  };
  return bindArguments(call, method.slots, method.binding !== 'static').mismatch;
}

function callsIn(functions: readonly PyFunction[], name: string): MethodCall[] {
  const pattern = new RegExp(String.raw`\.${name}\s*\(`);
  return functions.flatMap(
    (each) => (each.mentions(pattern) && each.body?.methodCalls.filter((call) => call.name === name)) || [],
  );
}

/** The calls on `self` in those methods of the ancestors that the class does not replace. */
function inheritedCalls(owner: PyClass, name: string): MethodCall[] {
  const isInherited = (method: PyFunction): boolean =>
    method.name.startsWith('__') || owner.member(method.name)?.owner === method.owner;
  const methods = owner.lineage
    .slice(1)
    .flatMap((each) => (each.module.isStandard ? [] : each.methods.filter(isInherited)));
  return callsIn(methods, name).filter(({ receiver }) => receiver === 'self');
}

function functionsOf(module: PyModule | undefined): PyFunction[] {
  const own = module?.summary.definitions.flatMap(({ kind, value }) =>
    kind === 'function' && value?.kind === 'function' ? module.functionOf(value.summary) : [],
  );
  return [...(own ?? []), ...(module?.classes.flatMap(({ methods }) => methods) ?? [])];
}

/** The calls anywhere that only the base's new signature takes, and so were written for it. */
function updatedCalls(base: PyFunction, { project }: Context): MethodCall[] {
  const old = base.previous;
  if (!old || isAlike(old, base)) return [];
  const paths = project.snapshot.search([base.name]);
  if (paths.length > MAX_FILES) return [];
  const edited = paths.filter((path) => project.isEdited(path)).flatMap((path) => project.moduleAt(path) ?? []);
  const keyOf = ({ positional, keywords }: MethodCall): string => `${positional} ${keywords.join()}`;
  const known = new Set(
    callsIn(
      edited.flatMap((module) => functionsOf(module.previous)),
      base.name,
    ).map(keyOf),
  );
  return callsIn(edited.flatMap(functionsOf), base.name).filter(
    (call) => call.receiver === 'other' && !known.has(keyOf(call)) && mismatchOf(call, old),
  );
}

function isAlike({ slots: first }: PyFunction, { slots: second }: PyFunction): boolean {
  const isSame = (slot: (typeof first)[number], index: number): boolean =>
    slot.name === second[index]!.name &&
    slot.role === second[index]!.role &&
    slot.isRequired === second[index]!.isRequired;
  return first.length === second.length && first.every(isSame);
}

function describe(mismatch: Mismatch): string {
  if (mismatch.kind === 'surplus') return 'more arguments than this override takes';
  if (mismatch.kind === 'missing') return `no \`${mismatch.names[0]}\`, which this override requires`;
  return `\`${mismatch.keyword}\`, which this override does not take by that name`;
}

function checkSignature(node: FunctionDef, owner: PyClass, base: PyFunction, context: Context): void {
  const method = context.types.functionOf(node);
  const { name } = method;
  const isPlain = (each: PyFunction): boolean => !each.isWrapped && !each.isDecoratedAs('property');
  if (isAlike(method, base) || !isPlain(method) || !isPlain(base)) return;
  if (sole(owner.ownMember(name) ?? [], 'function')?.function !== method) return;
  const failure = (calls: readonly MethodCall[], override: PyFunction, original: PyFunction): Mismatch | undefined =>
    calls.flatMap((call) => (mismatchOf(call, original) ? [] : (mismatchOf(call, override) ?? [])))[0];
  const mismatch =
    failure(inheritedCalls(owner, name), method, base) ?? failure(updatedCalls(base, context), method, base);
  if (!mismatch) return;
  const oldBase = owner.previous && overridden(owner.previous, name);
  if (oldBase && method.previous && failure(inheritedCalls(owner.previous, name), method.previous, oldBase)) return;
  context.report({
    at: node.name,
    message: `callers of \`${base.owner!.name}.${name}\` pass ${describe(mismatch)}, so the call raises TypeError`,
    help: "give it the parameters of the base's method",
    subject: 'signature',
    ...pointTo(base, name, 'it overrides this', context),
  });
}

/** The base's method became a coroutine that callers await, and the override gives them nothing to await. */
function checkAsync(node: FunctionDef, base: PyFunction, context: Context): void {
  if (node.isAsync || !base.summary.isAsync || base.previous?.summary.isAsync !== false) return;
  const method = context.types.functionOf(node);
  const isPlain = (value: Value): boolean =>
    value.kind === 'none' || (value.kind === 'instance' && value.class.module.name === 'builtins');
  const result = method.body?.isStub ? NONE : method.inferredResult;
  if (method.isWrapped || method.isPlaceholder || result.length === 0 || !result.every(isPlain)) return;
  if (!mentionsOf(method.name, context.project).match(String.raw`\bawait [\w.]+\.${method.name}\(`)) return;
  context.report({
    at: node.name,
    message: `callers of \`${base.owner!.name}.${method.name}\` now await it, so this override raises TypeError`,
    help: 'make it `async def`',
    subject: 'async',
    ...pointTo(base, method.name, 'it overrides this', context),
  });
}

/** The change reordered the base's parameters, and the override has them in the old order. */
function checkOrder(node: FunctionDef, base: PyFunction, context: Context): void {
  const namesOf = (method: PyFunction | undefined): string[] =>
    method?.slots.filter(isPositional).map(({ name }) => name) ?? [];
  const method = context.types.functionOf(node);
  const [old, now, own] = [namesOf(base.previous), namesOf(base), namesOf(method)];
  const position = own.findIndex(
    (name, index) => name === old[index] && now.includes(name) && now[index] !== name && own.includes(now[index]!),
  );
  if (position < 0 || method.isWrapped || base.isWrapped || method.binding !== base.binding) return;
  const passesByPosition = String.raw`\.${method.name}\(\s*(?!\w+=|\*\*|\))\S`;
  context.report({
    at: node.name,
    message: `\`${base.owner!.name}.${method.name}\` now takes \`${now[position]}\` where this override takes \`${own[position]}\`, so a call by position mixes them up`,
    help: "give it the parameters of the base's method",
    subject: 'order',
    doubtful: !mentionsOf(method.name, context.project).match(passesByPosition),
    ...pointTo(base, method.name, 'it overrides this', context),
  });
}

function check(node: FunctionDef, context: Context): void {
  const { project, types, model } = context;
  const { parent, name } = node;
  if (!project.previous || parent?.kind !== 'ClassDef' || parent.bases.length === 0 || name.id.startsWith('__')) return;
  // The old side of a class inside a function is not known.
  if (model.scopeOf(parent).frame.kind !== 'module' || /[^\w]/.test(name.id)) return;
  const owner = types.classOf(parent);
  if (!owner.lineage.some(({ module }) => module.isEdited)) return;
  const base = overridden(owner, name.id);
  if (base) {
    checkSignature(node, owner, base, context);
    checkOrder(node, base, context);
    checkAsync(node, base, context);
  } else if (!owner.member(name.id, owner)) checkRenamed(node, owner, context);
}

export const brokenOverride: SyntaxRule = {
  code: 'FG806',
  name: 'broken-override',
  level: 'error',
  summary: "An override that was left behind when the base's method was renamed, or began to get other arguments.",
  explanation: `When a hook is renamed in a base class, a subclass that keeps the old name is never called again, and nothing fails: the base's version simply runs. When callers begin to pass another argument or to await the method, the subclass that does not follow raises \`TypeError\`, but only when it is the one in use.

The rule compares the classes before and after the change, so it runs only on a diff. It leaves alone a method that something still calls under its old name, and an override whose parameters differ in a way that no call meets.`,
  warns:
    'where the old name is still used in a file that has an unrelated class with such a method, and where reordered parameters are only passed by name',
  before: `class Job:
    def run(self):
        return self.prepare()

    def prepare(self):
        return "nothing"


class Backup(Job):
    def prepare(self):
        return "locked"


print(Backup().run())
`,
  bad: `class Job:
    def run(self):
        return self.set_up()

    def set_up(self):
        return "nothing"


class Backup(Job):
    def prepare(self):
        return "locked"


print(Backup().run())
`,
  good: `class Job:
    def run(self):
        return self.set_up()

    def set_up(self):
        return "nothing"


class Backup(Job):
    def set_up(self):
        return "locked"


print(Backup().run())
`,
  on: { FunctionDef: check },
};
