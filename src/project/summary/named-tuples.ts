// `namedtuple("Point", "x y")` makes the class that `class Point(NamedTuple)` would.
import type { Call, Expression } from '../../python/ast.ts';
import { argument, hasUnpacking, keywordArgument, lastName } from '../../python/calls.ts';
import type { Model } from '../../python/model/model.ts';
import type { ClassSummary, Definition, Term } from './summary.ts';

const ANY: Term = { kind: 'import', level: 0, module: 'typing', name: 'Any' };
const NAMED_TUPLE: Term = { kind: 'import', level: 0, module: 'typing', name: 'NamedTuple' };

function itemsOf(node: Expression): readonly Expression[] | undefined {
  const isDisplay = node.kind === 'List' || node.kind === 'Tuple';
  return isDisplay && node.elts.every(({ kind }) => kind !== 'Starred') ? node.elts : undefined;
}

function fieldsIn(node: Expression): { name: string; start: number; end: number }[] | undefined {
  const texts = node.kind === 'Str' ? [node] : itemsOf(node);
  if (!texts?.every((each) => each.kind === 'Str')) return undefined;
  return texts.flatMap(({ value, start, end }) =>
    (value.match(/[^\s,]+/g) ?? []).map((name) => ({ name, start, end })),
  );
}

/** Undefined unless the call is one of `namedtuple` whose fields are written out. */
export function namedTupleOf(call: Call, model: Model): ClassSummary | undefined {
  if (lastName(call.func) !== 'namedtuple' || model.qualifiedName(call.func) !== 'collections.namedtuple')
    return undefined;
  const [title, names, defaults] = [call.args[0], argument(call, 1, 'field_names'), keywordArgument(call, 'defaults')];
  const fields = names && fieldsIn(names);
  const optional = defaults ? itemsOf(defaults)?.length : 0;
  if (title?.kind !== 'Str' || !fields || optional === undefined) return undefined;
  if (hasUnpacking(call) || keywordArgument(call, 'rename')) return undefined;
  const target = call.parent?.kind === 'Assign' ? call.parent.targets[0] : undefined;
  const isGlobal = target?.kind === 'Name' && model.scopeOf(call).kind === 'module';
  const name = target?.kind === 'Name' ? target.id : title.value;
  return {
    name,
    // Only a global is found again on the other side of a change.
    localName: isGlobal ? name : `<namedtuple>.${name}`,
    start: call.start,
    nameStart: target?.kind === 'Name' ? target.start : title.start + 1,
    end: call.end,
    decorators: [],
    bases: [NAMED_TUPLE],
    keywords: [],
    typeParameters: [],
    definitions: fields.map((field, index): Definition => ({
      ...field,
      kind: 'annotation',
      annotation: ANY,
      ...(index >= fields.length - optional && { value: { kind: 'unknown' } }),
    })),
  };
}
