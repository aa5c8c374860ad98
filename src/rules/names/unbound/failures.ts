// Whether the exception that a handler or a `finally` sees can come before a variable is set.
import type { ExceptHandler, Node, Try, With } from '../../../python/ast.ts';
import { lastName } from '../../../python/calls.ts';
import { catchesAnyError } from '../../../python/flow/certainties.ts';
import { SAFE_CALLS, SAFE_METHODS, USUAL_ERRORS } from '../../../python/knowledge/failures.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Binding } from '../../../python/model/scope.ts';
import { statementOf, walkOwn } from '../../../python/tree.ts';

function isLikelyToFail(node: Node, model: Model): boolean {
  if (node.kind !== 'Call') return /^(?:Await|Yield|Raise|Assert|Alias)$/.test(node.kind);
  const { func } = node;
  if (func.kind === 'Attribute' && SAFE_METHODS.has(func.attr.id)) return false;
  const makesEmptyObject = /^[A-Z]/.test(lastName(func) ?? '') && node.args.length + node.keywords.length === 0;
  return !makesEmptyObject && !SAFE_CALLS.has(model.qualifiedName(func) ?? '');
}

/** The parts of a guarded body that may raise. */
interface Risks {
  readonly first: Node | undefined;
  /** Lookups count here too, since a handler may well be meant for one. */
  readonly last: Node | undefined;
  /** Where each well-known exception may first be raised. */
  readonly usual: ReadonlyMap<string, number>;
}

const risksByBody = new WeakMap<Try | With, Risks>();

function risksIn(catcher: Try | With, model: Model): Risks {
  const known = risksByBody.get(catcher);
  if (known) return known;
  const risks = { first: undefined as Node | undefined, last: undefined as Node | undefined, usual: new Map() };
  walkOwn(catcher.body, (node) => {
    const isLikely = isLikelyToFail(node, model);
    if (isLikely) risks.first ??= node;
    if (isLikely || node.kind === 'Subscript') risks.last = node;
    const errors = node.kind === 'Call' ? USUAL_ERRORS.get(model.qualifiedName(node.func) ?? '') : undefined;
    for (const error of errors ?? []) if (!risks.usual.has(error)) risks.usual.set(error, node.start);
  });
  risksByBody.set(catcher, risks);
  return risks;
}

/** Where the code that has to succeed for the binding to run ends. */
function endOf({ node }: Binding): number {
  const statement = statementOf(node)!;
  return 'body' in statement ? node.end : statement.end;
}

/**
 * It is `certain` if all that may fail comes before the binding, or if something before it may fail and any failure
 * leads here. With a handler for some exceptions only, those may all come from further down.
 */
export function failsBefore(
  binding: Binding,
  catcher: Try | With,
  handler: ExceptHandler | undefined,
  model: Model,
): 'certain' | 'possible' | undefined {
  const { first, last, usual } = risksIn(catcher, model);
  const end = endOf(binding);
  const isCaught = handler !== undefined || catcher.kind === 'With';
  if (isCaught && (!last || last.start < end)) return 'certain';
  if (!first || first.start >= end) return undefined;
  if (!handler) return isCaught ? 'possible' : 'certain';
  if (catchesAnyError(handler)) return 'certain';
  const types = handler.type!.kind === 'Tuple' ? handler.type!.elts : [handler.type!];
  return types.some((type) => (usual.get(lastName(type) ?? '') ?? end) < end) ? 'certain' : 'possible';
}
