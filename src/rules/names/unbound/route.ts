// A path on which a read comes before any value.
import type { Call, Name, Node } from '../../../python/ast.ts';
import { lastName } from '../../../python/calls.ts';
import type { BasicBlock, Entry } from '../../../python/flow/graph.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding } from '../../../python/model/scope.ts';
import { canStop, mayStop, reportsFailure } from '../../../python/narrowing/assertions.ts';
import { enclosing } from '../../../python/tree.ts';
import { contains } from '../../../text/span.ts';

/** Why the variable has no value on the path. */
export interface Gap {
  readonly kind: 'failure' | 'branch' | 'deletion';
  /** The binding that the path misses, or that Python undoes. */
  readonly binding: Binding;
  readonly isCertain: boolean;
}

/** A path that reaches a read and passes none of the bindings. */
export interface Route {
  readonly read: Name;
  readonly path: readonly BasicBlock[];
  readonly bindings: readonly Binding[];
  /** A test after the bindings can keep control from the read. */
  readonly isGuarded: boolean;
}

/** A call that ends a branch under such a name is there to end the program. */
const LEAVES = /exit|quit|usage|fail|abort|fatal|raise|throw|panic|skip|bail|terminate/i;

export function asksNamespace(key: string): boolean {
  return /^(?:locals|globals|vars|dir)$/.test(key);
}

export function entriesOf<Kind extends Entry['kind']>(
  path: readonly BasicBlock[],
  kind: Kind,
): (Entry & { kind: Kind })[] {
  return path.flatMap(({ entry }) => (entry?.kind === kind ? (entry as Entry & { kind: Kind }) : []));
}

/** A loop that sets the variable may be known to run, or to have set it on an earlier turn. */
export function isInLoop({ node }: Binding, within?: Node): boolean {
  const loop = enclosing(node, 'For', 'While', 'ListComp', 'SetComp', 'DictComp', 'GeneratorExp', 'FunctionDef');
  return loop !== undefined && loop.kind !== 'FunctionDef' && (!within || contains(within, loop));
}

export function returnsOrNot(call: Call, model: Model): boolean | undefined {
  if (!mayStop(call)) return true;
  const stops = canStop(call, model);
  if (stops !== undefined) return !stops;
  return reportsFailure(call) || LEAVES.test(lastName(call.func) ?? '') ? false : undefined;
}
