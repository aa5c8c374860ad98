import { isInstanceOf, mayBeNone, sole, withoutNone } from '../../project/types/value.ts';
import type { Expression } from '../../python/ast.ts';
import { lastName, withoutCall } from '../../python/calls.ts';
import { isZeroUseless } from '../../python/knowledge/quantities.ts';
import type { Context, Report } from '../rule.ts';

/** The falsy value that is lost, where a field, an attribute or a result is declared a number or a bool, or None. */
export function falsyValueOf(node: Expression, { types }: Context): '0' | 'False' | undefined {
  const value = node.kind === 'Await' ? node.value : node;
  if (value.kind !== 'Name' && value.kind !== 'Attribute' && value.kind !== 'Call') return undefined;
  if (isZeroUseless(lastName(withoutCall(value)) ?? '')) return undefined;
  // The standard library's optional numbers, such as `os.cpu_count()`, are not 0.
  if (value.kind === 'Call' && sole(types.of(value.func), 'function')?.function.module.isStandard) return undefined;
  const type = types.of(node);
  const present = withoutNone(type);
  const isDeclared = present.some((each) => each.kind === 'instance' && !each.isExact);
  if (
    !mayBeNone(type) ||
    !isDeclared ||
    !present.every((each) => each.kind === 'instance' && each.class.module.name === 'builtins')
  )
    return undefined;
  if (isInstanceOf(present, 'builtins.bool')) return 'False';
  return isInstanceOf(present, 'builtins.int', 'builtins.float') ? '0' : undefined;
}

/** The first-party definition that declares the value's type. */
export function declarationOf(node: Expression, { types }: Context): Pick<Report, 'dependsOn'> {
  if (node.kind === 'Call') {
    const callee = sole(types.of(node.func), 'function')?.function;
    return callee?.place ? { dependsOn: { path: callee.place.path, name: callee.summary.localName } } : {};
  }
  if (node.kind !== 'Attribute') return {};
  const receiver = sole(withoutNone(types.of(node.value)), 'instance')?.class;
  const owner = receiver?.member(node.attr.id)?.owner ?? receiver?.stores(node.attr.id)[0]?.method.owner;
  const path = owner?.module.path;
  return path === undefined ? {} : { dependsOn: { path, name: `${owner!.summary.localName}.${node.attr.id}` } };
}
