import { standardClass } from '../../project/standard-modules.ts';
import { instanceOf, isInstanceOf, NONE } from '../../project/types/value.ts';
import type { BinOp, Expression, FunctionDef } from '../../python/ast.ts';
import { declaredTypeOf, excludes } from '../../python/values/declared-types.ts';
import { isRealType } from '../../python/values/numbers.ts';
import { sourcesOf } from '../../python/values/sources.ts';
import { isTypeTested } from '../../python/narrowing/type-tests.ts';
import { METHOD_RESULTS } from '../../python/knowledge/result-types.ts';
import type { BuiltinType, Model } from '../../python/model/model.ts';
import { resultOf } from '../../python/model/values.ts';
import { excerpt } from '../excerpt.ts';
import { checkReturnLengths, checkUnpacking } from './tuple-lengths.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isWaivedForTypeCheckers } from '../waivers.ts';
import { type WrongResult, wrongResult } from './declared-results.ts';
import { ResultHarm } from './harmful-results.ts';

const MAX_DEPTH = 5;

function typeOfOperation({ left, op, right }: BinOp, model: Model, depth: number): BuiltinType | undefined {
  const [first, second] = [left, right].map((operand) => typeOfSource(model.resolve(operand), model, depth + 1));
  const isSum = left.kind === 'Call' && model.qualifiedName(left.func) === 'builtins.sum';
  return isSum && op === '/' && isRealType(second) ? 'float' : resultOf(first, op, second);
}

function typeOfSource(node: Expression, model: Model, depth = 0): BuiltinType | undefined {
  if (node.kind === 'BinOp' && depth < MAX_DEPTH) return model.typeOf(node) ?? typeOfOperation(node, model, depth);
  if (node.kind !== 'Call' || node.func.kind !== 'Attribute') return declaredTypeOf(node, model);
  const receiver = declaredTypeOf(node.func.value, model);
  return receiver ? METHOD_RESULTS[receiver]?.get(node.func.attr.id) : model.typeOf(node);
}

/** A type that the value has and the annotation excludes. A variable counts only if all of its values are wrong. */
function wrongType(value: Expression, annotation: Expression, model: Model): BuiltinType | undefined {
  if (value.kind === 'IfExp')
    return wrongType(value.body, annotation, model) ?? wrongType(value.orelse, annotation, model);
  if (isTypeTested(value, model)) return undefined;
  const known = model.typeOf(value);
  const types = known ? [known] : sourcesOf(value, model).map((source) => typeOfSource(source, model));
  // A shared variable or a hook that holds None here is filled in from elsewhere.
  if (
    types.includes('None') &&
    sourcesOf(value, model).some((source) => model.scopeOf(source) !== model.scopeOf(value))
  ) {
    return undefined;
  }
  return types.every((type) => type && excludes(annotation, type, model)) ? types[0] : undefined;
}

function wrongBuiltin(value: Expression, annotation: Expression, model: Model): WrongResult | undefined {
  const type = wrongType(value, annotation, model);
  if (type === 'None') return { actual: type, type: NONE };
  return (
    type && { actual: `${type === 'int' ? 'an' : 'a'} \`${type}\``, type: instanceOf(standardClass('builtins', type)) }
  );
}

function check(definition: FunctionDef, context: Context): void {
  const { model, source, report } = context;
  const { returns: annotation, name } = definition;
  const { returns, isGenerator } = model.bodyScope(definition);
  if (!annotation || isGenerator) return;
  let harm: ResultHarm | undefined;
  for (const statement of returns) {
    const { value } = statement;
    const wrong = value && (wrongBuiltin(value, annotation, model) ?? wrongResult(value, annotation, context));
    if (!wrong || isWaivedForTypeCheckers(statement, source)) continue;
    // A missing `await` has a rule of its own.
    if (definition.isAsync && isInstanceOf(context.types.of(value), 'types.CoroutineType')) continue;
    const { actual, type, when, doubtful, dependsOn } = wrong;
    harm ??= new ResultHarm(definition, annotation, context);
    const declared = excerpt(annotation, source, '');
    report({
      at: value,
      message: `\`${name.id}\` promises its callers ${declared ? `\`${declared}\`` : 'another type'}, and gives them ${actual} here${when ? ` ${when}` : ''}`,
      help:
        type === NONE
          ? 'raise an error instead, or add `| None` to the annotation'
          : 'convert the value, or correct the annotation',
      related: [{ start: annotation.start, end: annotation.end, label: 'declared here' }],
      doubtful: doubtful || !harm.isShown(value, type),
      dependsOn,
    });
  }
}

export const wrongReturnType: SyntaxRule = {
  code: 'FG206',
  name: 'wrong-return-type',
  level: 'error',
  summary: 'A function returns a value that its annotation excludes.',
  explanation: `Python does not enforce annotations. A function that promises \`int\` and returns \`"1"\` runs without complaint, and its caller then repeats a string where it meant to multiply, or fails far from the cause.

The rule reports a value whose type is certain, also through variables and the functions of other modules, a tuple of the wrong length, and an optional value that has not been checked. With or without an annotation, it reports a tuple of another length than a caller unpacks. It accepts \`int\` for \`float\` and \`bool\` for \`int\`, and is silent on protocols, type variables, types from other packages, generators, and a line marked \`# type: ignore\`.`,
  warns:
    'where the annotation may be what is wrong: no caller in the file misuses the value, no other result fits the annotation, and text is not mistaken for a number',
  bad: `def parse_quantity(text: str) -> int:
    return text.strip()


print(parse_quantity(" 2 ") * 3)
`,
  good: `def parse_quantity(text: str) -> int:
    return int(text)


print(parse_quantity(" 2 ") * 3)
`,
  on: {
    FunctionDef(definition, context) {
      check(definition, context);
      checkReturnLengths(definition, context);
    },
    Assign: checkUnpacking,
  },
};
