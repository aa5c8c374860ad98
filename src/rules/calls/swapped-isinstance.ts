import { isInstanceOf, sole } from '../../project/types/value.ts';
import type { Call, Name } from '../../python/ast.ts';
import type { PyClass } from '../../project/class.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Context } from '../rule.ts';

/** The variable is declared, assigned or used as an instance, so it cannot be the class to test for. */
function holdsInstance(name: Name, tested: PyClass, { model, types }: Context): boolean {
  const variable = model.referenceOf(name)?.variable;
  if (!variable) return false;
  const [{ annotation, value } = {}, other] = variable.bindings;
  const type = other ? [] : annotation ? types.declared(annotation) : value ? types.of(value) : [];
  if (
    isInstanceOf(type, 'builtins.object') &&
    !type.some((each) => isInstanceOf([each], 'builtins.tuple', 'builtins.type'))
  )
    return true;
  return variable.references.some(({ node }) => {
    const use = node.parent;
    if (use?.kind === 'Attribute') return !use.attr.id.startsWith('__') && tested.member(use.attr.id) !== undefined;
    return use?.kind === 'BinOp' ? use.op !== '|' : use?.kind === 'List';
  });
}

/** Reports `isinstance(str, value)`, and says whether it did. */
export function checkSwappedIsinstance(call: Call, context: Context): boolean {
  const { model, types, source, report } = context;
  const [first, second] = call.args;
  if (!first || second?.kind !== 'Name' || model.qualifiedName(call.func) !== 'builtins.isinstance') return false;
  const tested = sole(types.of(first), 'class');
  if (!tested?.isExact || !holdsInstance(second, tested.class, context) || isCaught(call, ['TypeError'], model))
    return false;
  const edits = [
    { start: first.start, end: first.end, text: second.id },
    { start: second.start, end: second.end, text: source.slice(first) },
  ];
  report({
    at: call,
    message: `\`isinstance\` takes the value first and the class second, and \`${second.id}\` is no class, so it raises TypeError`,
    help: 'swap the arguments',
    subject: 'isinstance',
    fix: { title: 'Swap the arguments', safe: false, edits },
  });
  return true;
}
