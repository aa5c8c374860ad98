// What the types of other modules show about a returned value and the annotation above it.
import { allows, allowsType } from '../../project/types/assignable.ts';
import { describeType, mayBeNone, NONE, sole, type Type, widened, withoutNone } from '../../project/types/value.ts';
import type { Expression } from '../../python/ast.ts';
import { canBeNarrowed } from '../../project/summary/terms.ts';
import { parameterOf } from '../../python/callables/arguments.ts';
import { isNone } from '../../python/calls.ts';
import { callOf } from '../../python/narrowing/assertions.ts';
import { SIZE_GUARDS } from '../../python/narrowing/emptiness.ts';
import { declarationOf } from '../none/optional-numbers.ts';
import { causeOfNone } from '../none/optional.ts';
import type { Context, Report } from '../rule.ts';

export interface WrongResult extends Pick<Report, 'doubtful' | 'dependsOn'> {
  /** Completes "gives them …". */
  readonly actual: string;
  readonly when?: string;
  /** The part of its type that the annotation excludes. */
  readonly type: Type;
}

function wrongLength(declared: Type, type: Type): number | undefined {
  const length = sole(type, 'instance')?.items?.length;
  const differs = withoutNone(declared).map(
    (each) => each.kind === 'instance' && each.items && each.items.length !== length,
  );
  return differs.length > 0 && differs.every(Boolean) ? length : undefined;
}

/** The value was made by this very class, or a first-party function declares that it gives one. */
function isCertain(value: Expression, type: Type, { types }: Context): boolean {
  if (type.every((each) => each.kind === 'instance' && each.isExact)) return true;
  const call = callOf(value);
  const callee = call && sole(types.of(call.func), 'function')?.function;
  return callee?.place !== undefined && callee.declaredResult !== undefined;
}

function wrongClass(value: Expression, declared: Type, context: Context): WrongResult | undefined {
  const { types, model } = context;
  const present = withoutNone(types.of(value));
  // A `Literal` is left to the type checker, and `NotImplemented` is any operator's to return.
  if (present.length === 0 || allowsType(declared.map(widened), present) !== false) return undefined;
  if (model.qualifiedName(value) === 'builtins.NotImplemented') return undefined;
  // A test or an annotation of its own may say more about the value than its source does.
  if (SIZE_GUARDS.isChecked(value, value, model) && canBeNarrowed(value)) return undefined;
  if (model.annotationOf(value) && !parameterOf(value, model) && value.kind === 'Name') return undefined;
  const doubtful = !isCertain(value, present, context);
  return { actual: `\`${describeType(present)}\``, type: present, doubtful, ...declarationOf(value, context) };
}

export function wrongResult(value: Expression, annotation: Expression, context: Context): WrongResult | undefined {
  const { types } = context;
  const declared = types.declared(annotation);
  if (declared.length === 0 || declared.some(({ kind }) => kind !== 'instance' && kind !== 'none')) return undefined;
  const type = types.of(value);
  const length = wrongLength(declared, type);
  if (length !== undefined)
    return {
      actual: `a tuple of ${length} ${length === 1 ? 'item' : 'items'}`,
      type,
      ...declarationOf(value, context),
    };
  const wrong = wrongClass(value, declared, context);
  if (wrong || !mayBeNone(type) || allows(declared, { kind: 'none' }) !== false) return wrong;
  if (isNone(value)) return { actual: 'None', type: NONE };
  const cause = causeOfNone(value, context);
  if (!cause) return undefined;
  const when = cause.kind === 'literal' ? 'on some paths' : cause.when;
  return { actual: 'None', when, type: NONE, doubtful: true, ...(cause.definedIn && { dependsOn: cause.definedIn }) };
}
