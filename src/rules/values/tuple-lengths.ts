// A function without an annotation promises what its callers unpack.
import type { Assign, Call, Expression, FunctionDef, Return } from '../../python/ast.ts';
import { callsOf } from '../../python/callables/arguments.ts';
import { lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { conditionsAround } from '../../python/flow/conditions.ts';
import type { Model } from '../../python/model/model.ts';
import { SIZE_GUARDS } from '../../python/narrowing/emptiness.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import { fieldsOf } from '../../project/fields.ts';
import { sole, type Value, withoutNone } from '../../project/types/value.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import { pointTo } from '../calls/callees.ts';
import type { Context } from '../rule.ts';

/** A name that more files use is too common to tell whose calls they are. */
const MAX_FILES = 10;

function lengthOf(node: Expression | null | undefined): number | undefined {
  return node?.kind === 'Tuple' && node.elts.every(({ kind }) => kind !== 'Starred') ? node.elts.length : undefined;
}

function lengthOfValue(value: Value): number | undefined {
  if (value.kind !== 'instance') return undefined;
  const { bases, module, definitions } = value.class;
  const isNamedTuple = bases.some(
    (base) => typeof base !== 'string' && base.class.qualifiedName === 'typing.NamedTuple',
  );
  return isNamedTuple && !module.isStandard && !definitions.has('__iter__')
    ? fieldsOf(value.class)?.length
    : value.items?.length;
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

/** The calls in other files of a function whose name nothing else in the project has. It parses those files. */
function callsElsewhere({ name: { id }, parent }: FunctionDef, { path, project }: Context): Call[] {
  if (!/^\w+$/.test(id) || (parent?.kind !== 'Module' && parent?.kind !== 'ClassDef')) return [];
  const paths = mentionsOf(id, project).paths.filter((each) => each !== path);
  if (paths.length > MAX_FILES) return [];
  const nodes = paths.flatMap((each) => {
    const parsed = project.parser.parse(project.snapshot.read(each) ?? '');
    return parsed.module ? parsed.nodes : [];
  });
  if (nodes.some((node) => node.kind === 'FunctionDef' && node.name.id === id)) return [];
  return nodes.filter((node): node is Call => node.kind === 'Call' && lastName(node.func) === id);
}

/** One `return` gives another length than the rest, and than every caller unpacks. */
export function checkReturnLengths(definition: FunctionDef, context: Context): void {
  const { model, report } = context;
  const exits = model.bodyScope(definition).returns.filter(({ value }) => lengthOf(value) !== undefined);
  const lengths = new Set(exits.map(({ value }) => lengthOf(value)));
  if (definition.returns || definition.decorators.length > 0 || lengths.size < 2) return;
  const own = callsInFile(definition, model);
  const calls = own.length > 0 ? own : callsElsewhere(definition, context);
  const [wanted, ...others] = new Set(calls.map(unpackedInto));
  if (!lengths.has(wanted) || others.length > 0 || isChosenByFlag(exits, definition, calls)) return;
  if (calls.some((call) => (calls === own ? isCaught(call, ['ValueError'], model) : enclosing(call, 'Try')))) return;
  for (const { value } of exits) {
    if (lengthOf(value) === wanted || !model.isReachable(value!)) continue;
    report({
      at: value!,
      message: `this returns ${lengthOf(value)} items, and the callers of \`${definition.name.id}\` unpack ${wanted}, which raises ValueError`,
      help: `return ${wanted} items here too`,
      related: own.slice(0, 1).map(({ start, end }) => ({ start, end, label: 'unpacked here' })),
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
  const lengths = withoutNone(types.of(value)).map(lengthOfValue);
  if (lengths.length === 0 || lengths.some((length) => length === undefined || length === wanted)) return;
  // `tuple[int]` is often written for a tuple of any length.
  const isDeclared = callee.function.summary.returns !== undefined;
  if ((isDeclared && lengths.includes(1)) || isCaught(value, ['ValueError'], model)) return;
  const returned = isDeclared ? withoutNone(callee.function.inferredResult) : [];
  if (returned.some((each) => lengthOfValue(each) === wanted)) return;
  report({
    at: target!,
    message: `\`${lastName(call.func) ?? callee.function.name}\` returns ${lengths[0]} items, so unpacking ${wanted} raises ValueError`,
    help: `unpack ${lengths[0]} values`,
    subject: 'length',
    doubtful: isDeclared && !returned.some((each) => lengthOfValue(each) !== undefined),
    ...pointTo({ definition: callee.function }, context),
  });
}
