// A function without an annotation promises what its callers unpack.
import type { Assign, Call, Expression, FunctionDef, Return } from '../../python/ast.ts';
import { callsOf } from '../../python/callables/arguments.ts';
import { lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { conditionsAround } from '../../python/flow/conditions.ts';
import type { Model } from '../../python/model/model.ts';
import { SIZE_GUARDS } from '../../python/narrowing/emptiness.ts';
import { someOwn } from '../../python/tree.ts';
import { sole, withoutNone } from '../../project/types/value.ts';
import { pointTo } from '../calls/callees.ts';
import type { Context } from '../rule.ts';

function lengthOf(node: Expression | null | undefined): number | undefined {
  return node?.kind === 'Tuple' && node.elts.every(({ kind }) => kind !== 'Starred') ? node.elts.length : undefined;
}

function unpackedInto(call: Call): number | undefined {
  const statement = call.parent?.kind === 'Await' ? call.parent.parent : call.parent;
  return statement?.kind === 'Assign' ? lengthOf(statement.targets[0]) : undefined;
}

export function callsInFile(definition: FunctionDef, model: Model): Call[] {
  if (definition.parent?.kind !== 'ClassDef') return callsOf(definition, model) ?? [];
  return attributeReads(definition.name.id, model).flatMap((read) =>
    read.parent?.kind === 'Call' && model.definitionOf(read) === definition ? read.parent : [],
  );
}

/** An argument that callers set to a constant, or leave at its default, may choose the length. */
function isChosenByFlag(exits: readonly Return[], definition: FunctionDef, calls: readonly Call[]): boolean {
  const passesConstant = calls.some(({ args, keywords }) =>
    [...args, ...keywords.map(({ value }) => value)].some(({ kind }) => /^(?:Constant|Str|Num)$/.test(kind)),
  );
  const flags = new Set(definition.parameters.flatMap((each) => (each.default || passesConstant ? each.name.id : [])));
  const readsFlag = (test: Expression): boolean =>
    someOwn(test, (node) => node.kind === 'Name' && node.id !== 'self' && flags.has(node.id));
  return exits.some((exit) => conditionsAround(exit).some(readsFlag));
}

/** One `return` gives another length than the rest, and than every caller of the file unpacks. */
export function checkReturnLengths(definition: FunctionDef, { model, report }: Context): void {
  const exits = model.bodyScope(definition).returns.filter(({ value }) => lengthOf(value) !== undefined);
  const lengths = new Set(exits.map(({ value }) => lengthOf(value)));
  if (definition.returns || definition.decorators.length > 0 || lengths.size < 2) return;
  const calls = callsInFile(definition, model);
  const [wanted, ...others] = new Set(calls.map(unpackedInto));
  if (!lengths.has(wanted) || others.length > 0 || isChosenByFlag(exits, definition, calls)) return;
  if (calls.some((call) => isCaught(call, ['ValueError'], model))) return;
  for (const { value } of exits) {
    if (lengthOf(value) === wanted || !model.isReachable(value!)) continue;
    report({
      at: value!,
      message: `this returns ${lengthOf(value)} items, and the callers of \`${definition.name.id}\` unpack ${wanted}, which raises ValueError`,
      help: `return ${wanted} items here too`,
      related: [{ start: calls[0]!.start, end: calls[0]!.end, label: 'unpacked here' }],
    });
  }
}

/** Every tuple that the callee may give has another length than the assignment unpacks. */
export function checkUnpacking({ targets: [target], value }: Assign, context: Context): void {
  const { model, types, report } = context;
  const wanted = lengthOf(target);
  if (wanted === undefined) return;
  const result = model.resolve(value);
  const call = result.kind === 'Await' ? result.value : result;
  if (call.kind !== 'Call') return;
  // A test may have picked the length.
  if (result !== value && SIZE_GUARDS.isChecked(value, value, model)) return;
  const callee = sole(types.of(call.func), 'function');
  if (!callee || callee.function.module.isStandard) return;
  const lengths = withoutNone(types.of(value)).map((each) =>
    each.kind === 'instance' ? each.items?.length : undefined,
  );
  if (lengths.length === 0 || lengths.some((length) => length === undefined || length === wanted)) return;
  // `tuple[int]` is often written for a tuple of any length.
  const isDeclared = callee.function.summary.returns !== undefined;
  if ((isDeclared && lengths.includes(1)) || isCaught(value, ['ValueError'], model)) return;
  const returned = isDeclared ? withoutNone(callee.function.inferredResult) : [];
  if (returned.some((each) => each.kind === 'instance' && each.items?.length === wanted)) return;
  report({
    at: target!,
    message: `\`${lastName(call.func) ?? callee.function.name}\` returns ${lengths[0]} items, so unpacking ${wanted} raises ValueError`,
    help: `unpack ${lengths[0]} values`,
    subject: 'length',
    doubtful: isDeclared && !returned.some((each) => each.kind === 'instance' && each.items),
    ...pointTo({ definition: callee.function }, context),
  });
}
