import type { Expression, Node } from '../ast.ts';
import { dottedName, lastName } from '../calls.ts';
import type { Model } from '../model/model.ts';
import { perModel } from '../model/per-model.ts';
import type { Scope } from '../model/scope.ts';

/** The builtin tests, those of `inspect`, `asyncio` and `unittest`, and type guards as they are usually named. */
const CLASS_TEST =
  /^(?:_?is_\w+|is(?:instance|subclass|class|function|method|awaitable|coroutine\w*|future|generator)|callable|assert(?:Not)?IsInstance)$/;
/** No value that is worth narrowing has a longer name, and the limit keeps a long chain linear. */
const MAX_LENGTH = 200;

/** The expression whose class this node asks for. */
function testedBy(node: Node): Expression | undefined {
  if (node.kind === 'Match') return node.subject;
  const isCompared = node.parent?.kind === 'Compare' || node.parent?.kind === 'Match';
  if (node.kind === 'Attribute') return isCompared && node.attr.id === '__class__' ? node.value : undefined;
  if (node.kind !== 'Call') return undefined;
  const name = lastName(node.func) ?? '';
  const tested = (name === 'type' ? isCompared : CLASS_TEST.test(name)) ? node.args[0] : undefined;
  return tested?.kind === 'NamedExpr' ? tested.target : tested;
}

/** A class stays what it is, whatever is asked of it. */
function namesClass(node: Expression, model: Model): boolean {
  if (node.kind !== 'Name') return false;
  const bindings = model.referenceOf(node)?.variable?.bindings ?? [];
  return bindings.every(({ kind }) => kind === 'class' || (kind === 'import' && /^[A-Z]+[a-z]/.test(node.id)));
}

function keyOf(node: Expression): string | undefined {
  if (node.end - node.start > MAX_LENGTH) return undefined;
  if (node.kind !== 'Subscript') return dottedName(node);
  const collection = keyOf(node.value);
  return collection && `${collection}[]`;
}

/** For each tested name, the frames that test it. */
const testsIn = perModel((model): ReadonlyMap<string, ReadonlySet<Scope>> => {
  const tests = new Map<string, Set<Scope>>();
  for (const node of model.nodes) {
    const tested = testedBy(node);
    const key = tested && keyOf(tested);
    if (key && !namesClass(tested, model)) tests.set(key, (tests.get(key) ?? new Set()).add(model.scopeOf(node).frame));
  }
  return tests;
});

/** The function asks somewhere what class this value has, so its declared or assigned type need not hold here. */
export function isNarrowedByType(node: Expression, model: Model): boolean {
  const frames = testsIn(model).get(keyOf(node) ?? '');
  if (!frames) return false;
  const { frame } = model.scopeOf(node);
  for (let scope: Scope | undefined = frame; scope; scope = scope.parent)
    if (frames.has(scope) && (scope === frame || scope.kind === 'function')) return true;
  return false;
}
