// What an annotation expects of a value that is passed, returned or assigned.
import { PyFunction } from '../../project/function.ts';
import { signaturesOf } from '../../project/signatures.ts';
import { standardClass } from '../../project/standard-modules.ts';
import { instanceOf, mapType, type Type } from '../../project/types/value.ts';
import type { Call, Expression } from '../../python/ast.ts';
import { argumentsOf, bindArguments } from '../../python/callables/bind.ts';
import { targetsOf } from '../calls/callees.ts';
import type { Context } from '../rule.ts';
import type { ValueUse } from './uses.ts';

/** The type variables of the standard library that stand for nothing but text or a path. */
const TEXT_VARIABLE = /^_?(?:AnyStr|AnyOrLiteralStr|StrPathT|BytesPathT|StrOrBytesPathT)/;
const ASKS_FOR_KIND = /\b(?:callable|isawaitable|iscoroutine\w*|isfunction|ismethod)\(/;
const MAX_ARGUMENTS = 32;

function withTextVariables(declared: Type): Type {
  return mapType(declared, (value) =>
    value.kind === 'type-variable' && TEXT_VARIABLE.test(value.name)
      ? instanceOf(standardClass('builtins', 'str'))
      : [value],
  );
}

function expectedByCall(passed: Expression, call: Call, context: Context): Type | undefined {
  if (call.args.length + call.keywords.length > MAX_ARGUMENTS) return undefined;
  const signatures = (targetsOf(call, context) ?? []).map(signaturesOf);
  if (signatures.includes(undefined)) return undefined;
  const expected: Type[] = [];
  for (const { slots, isBound, definition } of signatures.flatMap((each) => each ?? [])) {
    const { pairs, mismatch } = bindArguments(argumentsOf(call), slots, isBound);
    if (mismatch) continue;
    const declared = pairs.find(([each]) => each === passed)?.[1].declared();
    // A function that asks what it was given takes more than its annotation says.
    if (!declared || (definition instanceof PyFunction && definition.mentions(ASKS_FOR_KIND))) return undefined;
    expected.push(definition.module.isStandard ? withTextVariables(declared) : declared);
  }
  return expected.length > 0 ? expected.flat() : undefined;
}

/** Undefined where no annotation has a say. */
export function expectedType(use: ValueUse, context: Context): Type | undefined {
  const { types, model } = context;
  if (use.kind === 'passed') return expectedByCall(use.node, use.call, context);
  if (use.kind === 'assigned') return use.annotation && types.declared(use.annotation);
  if (use.kind !== 'returned' || !use.from.returns || model.bodyScope(use.from).isGenerator) return undefined;
  const definition = types.functionOf(use.from);
  return definition.isWrapped ? undefined : definition.declaredResult;
}
