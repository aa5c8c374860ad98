import type { Block, ComprehensionExpression, Expression, Kind, Node, NodeOf, Statement } from './ast.ts';

type Visit = (child: Node) => void;

function each(nodes: readonly (Node | string)[], visit: Visit): void {
  // Before V8 has optimised it, `for…of` costs several times as much.
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    if (typeof node !== 'string') visit(node);
  }
}

/** Visits the direct children in source order, except that keywords follow all positional arguments. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case 'Name':
    case 'Str':
    case 'Num':
    case 'Constant':
    case 'Alias':
    case 'Pass':
    case 'Break':
    case 'Continue':
    case 'Global':
    case 'Nonlocal':
    case 'MatchStar':
      return;
    case 'Attribute':
    case 'Expr':
    case 'Keyword':
    case 'Starred':
    case 'Await':
    case 'MatchValue':
      return visit(node.value);
    case 'Call':
      visit(node.func);
      each(node.args, visit);
      return each(node.keywords, visit);
    case 'Assign':
      each(node.targets, visit);
      return visit(node.value);
    case 'Parameter':
      if (node.annotation) visit(node.annotation);
      if (node.default) visit(node.default);
      return;
    case 'Return':
    case 'Yield':
      if (node.value) visit(node.value);
      return;
    case 'List':
    case 'Tuple':
    case 'Set':
      return each(node.elts, visit);
    case 'Subscript':
      visit(node.value);
      return visit(node.slice);
    case 'Compare':
      return each(node.operands, visit);
    case 'BinOp':
      visit(node.left);
      return visit(node.right);
    case 'If':
      each(node.branches, visit);
      return each(node.orelse, visit);
    case 'IfBranch':
      visit(node.test);
      return each(node.body, visit);
    case 'FunctionDef':
      each(node.decorators, visit);
      each(node.typeParams, visit);
      each(node.parameters, visit);
      if (node.returns) visit(node.returns);
      return each(node.body, visit);
    case 'ClassDef':
      each(node.decorators, visit);
      each(node.typeParams, visit);
      each(node.bases, visit);
      each(node.keywords, visit);
      return each(node.body, visit);
    case 'UnaryOp':
      return visit(node.operand);
    case 'BoolOp':
      return each(node.values, visit);
    case 'Import':
    case 'ImportFrom':
      return each(node.names, visit);
    case 'Dict':
      for (const { key, value } of node.entries) {
        if (key) visit(key);
        visit(value);
      }
      return;
    case 'Module':
      return each(node.body, visit);
    case 'For':
      visit(node.target);
      visit(node.iter);
      each(node.body, visit);
      return each(node.orelse, visit);
    case 'While':
      visit(node.test);
      each(node.body, visit);
      return each(node.orelse, visit);
    case 'With':
      each(node.items, visit);
      return each(node.body, visit);
    case 'WithItem':
      visit(node.context);
      if (node.target) visit(node.target);
      return;
    case 'Try':
      each(node.body, visit);
      each(node.handlers, visit);
      each(node.orelse, visit);
      return each(node.finalbody, visit);
    case 'ExceptHandler':
      if (node.type) visit(node.type);
      return each(node.body, visit);
    case 'Match':
      visit(node.subject);
      return each(node.cases, visit);
    case 'MatchCase':
      visit(node.pattern);
      if (node.guard) visit(node.guard);
      return each(node.body, visit);
    case 'Delete':
      return each(node.targets, visit);
    case 'AugAssign':
    case 'NamedExpr':
      visit(node.target);
      return visit(node.value);
    case 'AnnAssign':
      visit(node.target);
      visit(node.annotation);
      if (node.value) visit(node.value);
      return;
    case 'TypeAlias':
      each(node.typeParams, visit);
      return visit(node.value);
    case 'TypeParam':
      if (node.bound) visit(node.bound);
      if (node.default) visit(node.default);
      return;
    case 'Raise':
      if (node.exc) visit(node.exc);
      if (node.cause) visit(node.cause);
      return;
    case 'Assert':
      visit(node.test);
      if (node.msg) visit(node.msg);
      return;
    case 'Slice':
      if (node.lower) visit(node.lower);
      if (node.upper) visit(node.upper);
      if (node.step) visit(node.step);
      return;
    case 'Lambda':
      each(node.parameters, visit);
      return visit(node.body);
    case 'IfExp':
      visit(node.body);
      visit(node.test);
      return visit(node.orelse);
    case 'ListComp':
    case 'SetComp':
    case 'GeneratorExp':
      visit(node.elt);
      return each(node.generators, visit);
    case 'DictComp':
      if (node.key) visit(node.key);
      visit(node.value);
      return each(node.generators, visit);
    case 'Comprehension':
      visit(node.target);
      visit(node.iter);
      return each(node.ifs, visit);
    case 'FString':
      return each(node.parts, visit);
    case 'FormattedValue':
      visit(node.value);
      return each(node.spec, visit);
    case 'MatchSequence':
    case 'MatchOr':
      return each(node.patterns, visit);
    case 'MatchMapping':
      return node.keys.forEach((key, index) => each([key, node.patterns[index]!], visit));
    case 'MatchClass':
      visit(node.cls);
      each(node.patterns, visit);
      return each(node.kwdPatterns, visit);
    case 'MatchAs':
      if (node.pattern) visit(node.pattern);
      return;
    default:
      return node satisfies never;
  }
}

/** What a comprehension evaluates for each item, in order. */
export function elementsOf(node: ComprehensionExpression): Expression[] {
  if (node.kind !== 'DictComp') return [node.elt];
  return node.key ? [node.key, node.value] : [node.value];
}

/** Sets every `parent`, and lists the nodes, parents first. */
export function linkTree(root: Node): Node[] {
  const nodes: Node[] = [];
  let parent = root.parent;
  const link = (node: Node): void => {
    const outer = parent;
    node.parent = outer;
    nodes.push(node);
    parent = node;
    forEachChild(node, link);
    parent = outer;
  };
  link(root);
  return nodes;
}

function isBlock(root: Node | Block): root is Block {
  return Array.isArray(root);
}

/** Visits `root` and all below it, parents first. Return `'skip'` to leave out a node's children. */
export function walk(root: Node | Block, visit: (node: Node) => 'skip' | void): void {
  const enter = (node: Node): void => {
    if (visit(node) !== 'skip') forEachChild(node, enter);
  };
  if (isBlock(root)) root.forEach(enter);
  else enter(root);
}

/** Like `walk`, but stays out of nested functions, lambdas and classes, after visiting the definition itself. */
export function walkOwn(root: Node | Block, visit: (node: Node) => 'skip' | void): void {
  walk(root, (node) => {
    const verdict = visit(node);
    return node.kind === 'FunctionDef' || node.kind === 'Lambda' || node.kind === 'ClassDef' ? 'skip' : verdict;
  });
}

/** Whether `walkOwn` meets a node that passes `test`. */
export function someOwn(root: Node | Block, test: (node: Node) => boolean): boolean {
  let found = false;
  walkOwn(root, (node) => {
    found ||= test(node);
    return found ? 'skip' : undefined;
  });
  return found;
}

export function isKind<K extends Kind>(node: Node, kinds: readonly K[]): node is NodeOf<K> {
  return kinds.some((kind) => kind === node.kind);
}

/** Expressions that chain without brackets, and so can nest thousands deep. */
const LINKS: ReadonlySet<Kind> = new Set<Kind>(['Attribute', 'Await', 'BinOp', 'Call', 'Subscript', 'UnaryOp']);
const SHORT_CHAIN = 16;
const chainTops = new WeakMap<Node, Node>();

/** The outermost of the operators, calls and attributes that hold the node, or else the node. A long way is remembered. */
export function chainTop(node: Node): Node {
  const passed: Node[] = [];
  let top = node;
  for (let steps = 0; top.parent && LINKS.has(top.parent.kind); steps++) {
    if (steps > SHORT_CHAIN) passed.push(top);
    top = (steps > SHORT_CHAIN && chainTops.get(top)) || top.parent;
  }
  for (const link of passed) chainTops.set(link, top);
  return top;
}

/** The nearest ancestor that is no operator, call or attribute. Climbing by it stays quick in a chain of any length. */
export function holderOf(node: Node): Node | null {
  return chainTop(node).parent;
}

/** The nearest ancestor of one of these kinds. */
export function enclosing<K extends Kind>(node: Node, ...kinds: K[]): NodeOf<K> | undefined {
  const up = kinds.some((kind) => LINKS.has(kind)) ? ({ parent }: Node) => parent : holderOf;
  for (let outer = up(node); outer; outer = up(outer)) if (isKind(outer, kinds)) return outer;
  return undefined;
}

const STATEMENT_KINDS: ReadonlySet<Kind> = new Set<Statement['kind']>([
  'FunctionDef',
  'ClassDef',
  'If',
  'For',
  'While',
  'With',
  'Try',
  'Match',
  'Return',
  'Delete',
  'Assign',
  'AugAssign',
  'AnnAssign',
  'TypeAlias',
  'Raise',
  'Assert',
  'Import',
  'ImportFrom',
  'Global',
  'Nonlocal',
  'Expr',
  'Pass',
  'Break',
  'Continue',
]);

export function isStatement(node: Node): node is Statement {
  return STATEMENT_KINDS.has(node.kind);
}

/** The statement that `node` is, or lies in. */
export function statementOf(node: Node): Statement | undefined {
  for (let outer: Node | null = node; outer; outer = holderOf(outer)) if (isStatement(outer)) return outer;
  return undefined;
}

/** Whether `node` lies in one of the block's statements. */
export function inBlock(block: Block, node: Node): boolean {
  const first = block[0];
  if (!first) return false;
  const start = 'decorators' in first ? (first.decorators[0] ?? first).start : first.start;
  return start <= node.start && node.end <= block.at(-1)!.end;
}

/** The block that holds this statement. */
export function blockOf(statement: Statement): Block {
  const owner = statement.parent;
  if (!owner) return [];
  if ('orelse' in owner && owner.kind !== 'IfExp' && inBlock(owner.orelse, statement)) return owner.orelse;
  if (owner.kind === 'Try' && inBlock(owner.finalbody, statement)) return owner.finalbody;
  return 'body' in owner && isBlock(owner.body) ? owner.body : [];
}

/** The statement's index in `blockOf(statement)`, found by bisection. */
export function indexInBlock(statement: Statement): number {
  const block = blockOf(statement);
  let low = 0;
  let high = block.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (block[middle]!.start < statement.start) low = middle + 1;
    else high = middle;
  }
  return low;
}
