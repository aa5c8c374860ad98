import type { Block, Call, FunctionDef, Node } from '../../../src/python/ast.ts';
import { isNone, lastName } from '../../../src/python/calls.ts';
import { blockOf, enclosing, isKind, isStatement, someOwn, walk, walkOwn } from '../../../src/python/tree.ts';
import type { Kind, Place } from '../kind.ts';
import { assignedTo, calleeOf, functionsNamed, nearest, outermost } from './syntax.ts';

const READ_ONLY = /^(?:\w+\.)?(?:Mapping|Sequence|Callable)\b/;
const MARKERS = /^(?:Depends|Security|Query|Path|Body|Header|Cookie|Form|File|Default|Option|Argument|Field)$/;
const IMMUTABLE =
  /^(?:URL|object|len|getattr|partial|ref|join|dirname|gettext_lazy|_|PurePosixPath|getLogger|dtype|pack|calcsize)$/;
const CALLS_AT_ONCE =
  /^(?:assertRaises\w*|assertWarns\w*|raises|apply|map|agg|transform|wait_for|subn?|sorted|min|max|sort)$/;
const EXITS = /^(?:fail|skipTest|skip|error|exit|abort|fail_json|exit_json|assert_never|reraise|_*raise_\w+)$/;

function functionAt({ node }: Place): FunctionDef {
  return nearest(node, 'FunctionDef')!;
}

function callAt(place: Place): Call {
  return outermost(place, 'Call')!;
}

function returnedValues({ body }: FunctionDef): Node[] {
  const values: Node[] = [];
  walkOwn(
    body,
    (node) => void (node.kind === 'Return' && node.value && !isNone(node.value) && values.push(node.value)),
  );
  return values;
}

/** The statements with which a block can end, down through `if`, `match` and `with`. */
function tailsOf(block: Block): Node[] {
  const last = block.at(-1);
  if (last?.kind === 'If') return [...last.branches.flatMap(({ body }) => tailsOf(body)), ...tailsOf(last.orelse)];
  if (last?.kind === 'Match') return [last, ...last.cases.flatMap(({ body }) => tailsOf(body))];
  return last?.kind === 'With' ? [last, ...tailsOf(last.body)] : last ? [last] : [];
}

function endsWith(test: (tail: Node) => boolean): Kind['test'] {
  return (place) => tailsOf(functionAt(place).body).some(test);
}

/** It ends in a plain statement, a loop, or an `if` that lacks an `else`, somewhere down its branches. */
function hasOpenEnd(block: Block): boolean {
  const last = block.at(-1);
  switch (last?.kind) {
    case 'Return':
    case 'Raise':
      return false;
    case 'If':
      return hasOpenEnd(last.orelse) || last.branches.some(({ body }) => hasOpenEnd(body));
    case 'With':
      return hasOpenEnd(last.body);
    case 'Try':
      return hasOpenEnd([...last.body, ...last.orelse]) || last.handlers.some(({ body }) => hasOpenEnd(body));
    case 'Match':
      return (
        last.cases.some(({ body }) => hasOpenEnd(body)) ||
        last.cases.every(({ pattern, guard }) => pattern.kind !== 'MatchAs' || pattern.pattern || guard)
      );
    default:
      return true;
  }
}

/** The function that stands directly in a loop, around the finding. */
function closureAt({ node }: Place): Node | undefined {
  let closure = nearest(node, 'FunctionDef', 'Lambda');
  while (
    closure &&
    /^(?:FunctionDef|Lambda)$/.test(
      enclosing(closure, 'FunctionDef', 'Lambda', 'For', 'While', 'ListComp', 'DictComp', 'GeneratorExp')?.kind ?? '',
    )
  )
    closure = enclosing(closure, 'FunctionDef', 'Lambda');
  return closure;
}

/** The lambda itself, or each mention of the closure's name in the function or module that holds its loop. */
function usesOfClosure(place: Place): Node[] {
  const closure = closureAt(place);
  const target = closure?.parent?.kind === 'Assign' ? closure.parent.targets[0] : undefined;
  const name = closure?.kind === 'FunctionDef' ? closure.name.id : target?.kind === 'Name' ? target.id : undefined;
  const loop = closure && enclosing(closure, 'For', 'While');
  if (!name || !loop) return closure ? [closure] : [];
  const uses: Node[] = [];
  walk(
    enclosing(loop, 'FunctionDef', 'Module')!,
    (node) => void (node.kind === 'Name' && node.ctx === 'load' && node.id === name && uses.push(node)),
  );
  return uses;
}

function isCalled(use: Node): boolean {
  return use.parent?.kind === 'Call' && use.parent.func === use;
}

function everyUse(test: (use: Node) => boolean): Kind['test'] {
  return (place) => usesOfClosure(place).length > 0 && usesOfClosure(place).every(test);
}

export const FUNCTION_KINDS: readonly Kind[] = [
  {
    codes: ['B006', 'B008'],
    title: 'an alias of a read-only type',
    only: 'ruff',
    test: (place) => {
      const annotation = nearest(place.node, 'Parameter')?.annotation;
      const words = (annotation && place.source.slice(annotation).match(/\w+/g)) || [];
      return words.some((word) => assignedTo(word, place).some((value) => READ_ONLY.test(place.source.slice(value))));
    },
  },
  {
    codes: ['B006'],
    title: 'a module-level collection',
    only: 'footgun',
    test: (place) =>
      place.node.kind === 'Name' &&
      assignedTo(place.node.id, place).some(
        (value) => value.parent?.parent?.kind === 'Module' && /^(?:List|Dict|Set)$/.test(value.kind),
      ),
  },
  {
    codes: ['B006'],
    title: 'the default of a field',
    only: 'footgun',
    test: ({ node }) => nearest(node, 'AnnAssign', 'Assign')?.parent?.kind === 'ClassDef',
  },
  {
    codes: ['B006'],
    title: 'the default of a lambda',
    only: 'footgun',
    test: ({ node }) => nearest(node, 'Parameter')?.parent?.kind === 'Lambda',
  },
  {
    codes: ['B008'],
    title: "a framework's marker",
    only: 'ruff',
    test: (place) => /\b(?:fastapi|typer|pydantic)\b/.test(place.source.text) && MARKERS.test(calleeOf(callAt(place))),
  },
  {
    codes: ['B008'],
    title: 'an immutable result',
    only: 'ruff',
    test: (place) => {
      const name = calleeOf(callAt(place));
      const results = functionsNamed(name, place).map(({ returns }) => (returns ? place.source.slice(returns) : ''));
      const aliased = assignedTo(name, place).map((value) => place.source.slice(value));
      return (
        IMMUTABLE.test(name) || results.some((type) => READ_ONLY.test(type)) || aliased.includes('fractions.Fraction')
      );
    },
  },
  {
    codes: ['B008'],
    title: 'in a lambda or a stub file',
    only: 'ruff',
    test: ({ node, path }) => path.endsWith('.pyi') || nearest(node, 'Parameter')?.parent?.kind === 'Lambda',
  },
  {
    codes: ['B008'],
    title: 'a clock under an immutable annotation',
    only: 'footgun',
    test: (place) => /^(?:time|now|utcnow|today|random|uuid4)$/.test(calleeOf(callAt(place))),
  },
  { codes: ['B023'], title: 'only ever called by name', only: 'ruff', test: everyUse(isCalled) },
  {
    codes: ['B023'],
    title: 'passed to a function that calls it at once',
    only: 'ruff',
    test: everyUse((use) => isCalled(use) || CALLS_AT_ONCE.test(calleeOf(enclosing(use, 'Call')))),
  },
  {
    codes: ['B023'],
    title: 'no iteration follows',
    only: 'ruff',
    test: (place) => {
      for (let outer = closureAt(place); outer && !isKind(outer, ['For', 'While']); outer = outer.parent ?? undefined)
        if (isStatement(outer) && isKind(blockOf(outer).at(-1)!, ['Return', 'Break']))
          return enclosing(outer, 'For', 'While') !== undefined;
      return false;
    },
  },
  {
    codes: ['B023'],
    title: 'a lazy `map` or `filter`',
    only: 'footgun',
    test: everyUse((use) => /^(?:map|filter)$/.test(calleeOf(use.parent))),
  },
  {
    codes: ['B023'],
    title: 'a generator expression that is kept',
    only: 'footgun',
    test: ({ node }) => enclosing(node, 'GeneratorExp', 'Lambda', 'FunctionDef')?.kind === 'GeneratorExp',
  },
  {
    codes: ['RET502', 'RET503'],
    title: 'the annotation allows `None`',
    only: 'ruff',
    test(place) {
      const { returns } = functionAt(place);
      return returns !== null && /\b(?:None|Optional)\b/.test(place.source.slice(returns));
    },
  },
  {
    codes: ['RET503'],
    title: 'branches that leave no value out',
    only: 'ruff',
    test: (place) => {
      const last = functionAt(place).body.at(-1)!;
      return last.kind === 'If' && last.branches.length > 1 && last.branches.every(({ body }) => !hasOpenEnd(body));
    },
  },
  {
    codes: ['RET503'],
    title: 'a retry loop that raises at last',
    only: 'ruff',
    test(place) {
      const last = functionAt(place).body.at(-1)!;
      return (
        isKind(last, ['For', 'While']) &&
        someOwn(last, ({ kind, parent }) => kind === 'Raise' && parent?.kind === 'IfBranch')
      );
    },
  },
  {
    codes: ['RET502', 'RET503'],
    title: 'the other paths return nothing either',
    only: 'ruff',
    test: (place) =>
      isNone(functionAt(place).returns) ||
      returnedValues(functionAt(place)).every(
        (value) =>
          calleeOf(value) === 'print' ||
          EXITS.test(calleeOf(value)) ||
          functionsNamed(calleeOf(value), place).some(
            (callee) => isNone(callee.returns) || returnedValues(callee).length === 0,
          ),
      ),
  },
  {
    codes: ['RET502', 'RET503'],
    title: 'it only leaves early with a call',
    only: 'ruff',
    test: (place) => returnedValues(functionAt(place)).every(({ kind }) => kind === 'Call' || kind === 'Await'),
  },
  {
    codes: ['RET503'],
    title: 'the last call never returns',
    only: 'ruff',
    test: (place) =>
      tailsOf(functionAt(place).body).some((tail) => {
        const name = tail.kind === 'Expr' ? calleeOf(tail.value) : '';
        return (
          EXITS.test(name) ||
          functionsNamed(name, place).some(
            ({ body, returns }) =>
              (returns && lastName(returns) === 'NoReturn') ||
              (!hasOpenEnd(body) && !someOwn(body, ({ kind }) => kind === 'Return')),
          )
        );
      }),
  },
  {
    codes: ['RET503'],
    title: '`while 1`, an endless `for` or `assert 0`',
    only: 'ruff',
    test: endsWith((tail) => {
      if (tail.kind === 'For') return /^(?:count|cycle)$/.test(calleeOf(tail.iter));
      const number = (tail.kind === 'While' || tail.kind === 'Assert') && tail.test.kind === 'Num' && tail.test.value;
      return number === (tail.kind === 'While' ? 1 : 0) && !someOwn(tail, ({ kind }) => kind === 'Break');
    }),
  },
  {
    codes: ['RET503'],
    title: 'a way out by `break` or `suppress`',
    only: 'footgun',
    test: endsWith((tail) =>
      tail.kind === 'With'
        ? tail.items.some(({ context }) => calleeOf(context) === 'suppress')
        : tail.kind === 'While' &&
          someOwn(tail, (node) => node.kind === 'Break' && enclosing(node, 'For', 'While') === tail),
    ),
  },
  {
    codes: ['RET503'],
    title: 'an open path through `try` or `match`',
    only: 'footgun',
    test: endsWith((tail) => (tail.kind === 'Try' || tail.kind === 'Match') && hasOpenEnd([tail])),
  },
];
