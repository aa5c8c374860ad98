// The tests in a condition that ask whether a file exists.
import type { Call, Expression } from '../../python/ast.ts';
import { argument } from '../../python/calls.ts';
import { keyOf } from '../../python/narrowing/value-keys.ts';
import { PATH_CLASSES, TESTS_EXISTENCE } from '../../python/knowledge/effects.ts';
import type { Model } from '../../python/model/model.ts';

export interface ExistenceTest {
  readonly call: Call;
  readonly path: Expression;
  /** The file exists where the whole condition has this value. */
  readonly existsWhen: boolean;
  readonly isWholeCondition: boolean;
}

export function testedPath(call: Call, model: Model): Expression | undefined {
  const { func, args, keywords } = call;
  if (TESTS_EXISTENCE.has(model.qualifiedName(func) ?? '')) return argument(call, 0, 'path');
  const isMethod = func.kind === 'Attribute' && (func.attr.id === 'exists' || func.attr.id === 'is_file');
  return isMethod && args.length + keywords.length === 0 ? func.value : undefined;
}

export function existenceTests(condition: Expression, model: Model): ExistenceTest[] {
  if (condition.kind === 'UnaryOp' && condition.op === 'not')
    return existenceTests(condition.operand, model).map((test) => ({ ...test, existsWhen: !test.existsWhen }));
  if (condition.kind === 'BoolOp') {
    return condition.values
      .flatMap((value) => existenceTests(value, model))
      .filter(({ existsWhen }) => existsWhen === (condition.op === 'and'))
      .map((test) => ({ ...test, isWholeCondition: false }));
  }
  const call = model.resolve(condition);
  const path = call.kind === 'Call' ? testedPath(call, model) : undefined;
  return call.kind === 'Call' && path ? [{ call, path, existsWhen: true, isWholeCondition: true }] : [];
}

/** Equal for `p`, `str(p)`, `Path(p)` and a variable that holds one of them. */
export function pathKey(path: Expression, model: Model): Expression | string | undefined {
  const value = model.resolve(path);
  if (value.kind === 'Call' && value.args.length === 1) {
    const name = model.qualifiedName(value.func) ?? '';
    const inner = value.args[0]!;
    if (inner.end < path.start || value === path)
      if (PATH_CLASSES.has(name) || name === 'builtins.str' || name === 'os.fspath') return pathKey(inner, model);
  }
  const key = keyOf(value);
  return key === undefined || key.includes('?') ? value : key;
}
