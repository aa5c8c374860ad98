import { withoutFormatting } from '../../text/formatting.ts';
import { previousCallee, type Signature, signaturesOf } from '../../project/signatures.ts';
import { allowsType } from '../../project/types/assignable.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { argumentsOf, bindArguments, isVariadic } from '../../python/callables/bind.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { PyFunction, type TypedSlot } from '../../project/function.ts';
import { sole, type Value } from '../../project/types/value.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { calleeName, type CallTarget, pointTo, targetsOf } from './callees.ts';
import { excerpt } from '../excerpt.ts';

interface Shift {
  readonly passed: Expression;
  readonly from: TypedSlot;
  readonly to: TypedSlot;
}

const oldCode = perModel((_model, { types }: Context) => withoutFormatting(types.module.previous?.text?.content ?? ''));

function receiversOf(call: Call, { slots, isBound }: Signature): Map<Expression, TypedSlot> | undefined {
  const { pairs, mismatch } = bindArguments(argumentsOf(call), slots, isBound);
  return mismatch ? undefined : new Map(pairs);
}

function shiftsOf(call: Call, old: Signature, current: Signature, { source }: Context): Shift[] {
  const [before, after] = [receiversOf(call, old), receiversOf(call, current)];
  if (!before || !after) return [];
  const has = ({ slots }: Signature, { name }: TypedSlot): boolean => slots.some((slot) => slot.name === name);
  const oldTexts = new Map([...before].map(([passed, { name }]) => [name, source.slice(passed)]));
  return call.args.flatMap((passed) => {
    const [from, to] = [before.get(passed), after.get(passed)];
    if (!from || !to || from.name === to.name || isVariadic(to) || oldTexts.get(to.name) === source.slice(passed))
      return [];
    // Where neither name is on both sides, the parameter was only renamed.
    return has(current, from) || has(old, to) ? { passed, from, to } : [];
  });
}

function bareName(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** The argument's own name or type says that it belongs where it lands now, so the change mended the definition. */
function belongsThere({ passed, from, to }: Shift, { types }: Context): boolean {
  const own = bareName(lastName(withoutCall(passed)) ?? '');
  if (own === bareName(to.name) || (own.includes(bareName(to.name)) && !own.includes(bareName(from.name)))) return true;
  const [was, is] = [from.declared(), to.declared()];
  const type = types.of(passed).filter((value) => value.kind === 'instance' && value.class.module.isStandard);
  return was !== undefined && is !== undefined && allowsType(was, type) === false && allowsType(is, type) === true;
}

/** The body changed along with the parameters, so that each position means what it did. */
function isOnlyRenamed({ definition: old }: Signature, { definition: current }: Signature): boolean {
  if (!(old instanceof PyFunction && current instanceof PyFunction)) return false;
  const byPosition = ({ module, summary, slots }: PyFunction): string[] => {
    const positions = new Map(slots.map(({ name }, index) => [name, `#${index}`]));
    return (module.text?.slice(summary).match(/\.?\w+|\S/g) ?? []).map((word) => positions.get(word) ?? word);
  };
  const words = byPosition(current);
  const isRead = (index: number): boolean => words.indexOf(`#${index}`) !== words.lastIndexOf(`#${index}`);
  const readsRenamed = current.slots.every(({ name }, index) => name === old.slots[index]?.name || isRead(index));
  return readsRenamed && words.join(' ') === byPosition(old).join(' ');
}

/** What the name meant before the change, where its definition has moved to another module. */
function movedCallee({ func }: Call, { types }: Context): Value | undefined {
  const holder = func.kind === 'Attribute' ? sole(types.of(func.value), 'module')?.module : types.module;
  const name = lastName(func);
  const type = name === undefined ? undefined : holder?.previous?.global(name);
  return type?.length === 1 ? type[0] : undefined;
}

/** The change touched a file that has a say in the signature. It spares the old side of all other modules. */
function isEdited(target: CallTarget, { definition }: Signature): boolean {
  const owner = target.kind === 'class' ? target.class : target.receiver?.class;
  return [definition, ...(owner?.lineage ?? [])].some(({ module }) => module.isEdited);
}

function check(call: Call, context: Context): void {
  const { model, project, source, report } = context;
  if (!project.previous || call.args.length === 0) return;
  const [target, other] = targetsOf(call, context) ?? [];
  const [current, variant] = (target && !other && signaturesOf(target)) || [];
  if (!current || variant || current.definition.module.isStandard) return;
  if (!isEdited(target!, current)) return;
  const before = previousCallee(target!) ?? movedCallee(call, context);
  const [old] = (before && signaturesOf(before)) ?? [];
  const shifts = old ? shiftsOf(call, old, current, context) : [];
  if (shifts.length === 0 || shifts.some((shift) => belongsThere(shift, context)) || isOnlyRenamed(old!, current))
    return;
  if (!oldCode(model, context).includes(withoutFormatting(source.slice(call)))) return;
  const { passed, from, to } = shifts[0]!;
  report({
    at: call.func,
    message: `\`${calleeName(call, current)}\` now takes \`${excerpt(passed, source)}\` as \`${to.name}\`, and it was meant for \`${from.name}\``,
    help: 'pass the arguments in the new order, or by name',
    subject: from.name,
    ...pointTo(current, context, to.name),
  });
}

export const shiftedArguments: SyntaxRule = {
  code: 'FG805',
  name: 'shifted-arguments',
  level: 'error',
  summary: 'A call still fits after its parameters were reordered, and its arguments land on the wrong ones.',
  explanation: `When a change swaps two parameters or fields, or puts a new one in front, a positional call that nobody updated raises no error. It just runs with its values in the wrong places.

The rule compares the signature before and after the change, so it runs only on a diff. It leaves alone a call that the change edited, a parameter that was renamed in place or added at the end, and an argument whose own name or type matches its new parameter.`,
  before: `def move(source, target):
    return f"{source} pays {target}"


print(move("shop", "buyer"))
`,
  bad: `def move(target, source):
    return f"{source} pays {target}"


print(move("shop", "buyer"))
`,
  good: `def move(target, source):
    return f"{source} pays {target}"


print(move(source="shop", target="buyer"))
`,
  on: { Call: check },
};
