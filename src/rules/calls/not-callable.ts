import { describeType, sole, type Value, withoutNone } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isTestFile } from '../../python/entry-points.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { declarationOf } from '../none/optional-numbers.ts';
import type { Context } from '../rule.ts';

function isPlainData(value: Value): boolean {
  return (
    value.kind === 'instance' &&
    /^builtins\.(?:str|bytes|int|float|bool|list|tuple|set|frozenset|dict)$/.test(value.class.qualifiedName)
  );
}

function isProperty({ func }: Call, { types }: Context): boolean {
  if (func.kind !== 'Attribute') return false;
  const name = func.attr.id;
  const member = sole(withoutNone(types.of(func.value)), 'instance')?.class.member(name);
  return sole(member?.owner.ownMember(name) ?? [], 'function')?.function.isDecoratedAs('property') === true;
}

/** A call of a module of the standard library, or of a property that gives plain data. */
export function checkCallable(call: Call, context: Context): void {
  const { types, model, path, report } = context;
  const { func } = call;
  const type = withoutNone(types.of(func));
  const module = sole(type, 'module')?.module;
  const isData = type.length > 0 && type.every(isPlainData) && isProperty(call, context);
  // A test may have put a mock there.
  if (!(module?.isStandard || (isData && !isTestFile(path, model)))) return;
  if (isCaught(call, ['TypeError'], model) || !model.isReachable(call)) return;
  const name = lastName(func) ?? module!.name;
  const what = module ? 'a module' : `a property that gives \`${describeType(type)}\``;
  const namesake = module?.name.split('.').at(-1);
  report({
    at: func,
    message: `\`${name}\` is ${what}, so the call raises TypeError`,
    help: module
      ? `call ${module.definitions.has(namesake!) ? `\`${name}.${namesake}\`` : 'one of its functions'}`
      : 'remove the parentheses',
    subject: 'callable',
    ...declarationOf(func, context),
  });
}
