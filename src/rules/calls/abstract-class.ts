import { sole } from '../../project/types/value.ts';
import type { Call } from '../../python/ast.ts';
import { isCaught } from '../../python/flow/caught.ts';
import type { Context } from '../rule.ts';
import type { CallTarget } from './callees.ts';

/** Reports the call of a class that still has an abstract method, and says whether it did. */
export function checkAbstractClass(call: Call, targets: readonly CallTarget[], context: Context): boolean {
  const target = sole(targets, 'class');
  const [missing] = target?.isExact ? target.class.abstractMethods : [];
  if (!missing) return false;
  const { model, path, source, report } = context;
  // Tests make such a class usable by emptying the set that Python keeps.
  if (source.text.includes('__abstractmethods__') || isCaught(call, ['TypeError'], model)) return false;
  const { name, summary, module } = target!.class;
  const { start, end, path: home } = missing.place!;
  const wasInherited = target!.class.previous?.member(missing.name) !== undefined;
  report({
    at: call.func,
    message: `this raises \`TypeError\`: \`${name}\` does not implement the abstract method \`${missing.name}\``,
    help: 'implement the method, or call a subclass that does',
    subject: 'abstract',
    related: [{ start, end, label: 'declared abstract here', ...(home !== path && { path: home }) }],
    dependsOn: wasInherited
      ? { path: module.path!, name: `${summary.localName}.${missing.name}` }
      : { path: home, name: missing.summary.localName },
  });
  return true;
}
