// The control-flow graph of one function or module. Class bodies and comprehensions are part of the graph around them.
import type { Call, ExceptHandler, Expression, Match, Node, Statement, Try, With } from '../ast.ts';
import type { Binding } from '../model/scope.ts';

/** How control comes into a block, where that is more than running on from its predecessors. */
export type Entry =
  /** A test with no `and`, `or` or `not` at its top had this truth. */
  | { readonly kind: 'outcome'; readonly test: Expression; readonly truth: boolean }
  /** A constant test had the other truth, as under `if False:`. */
  | { readonly kind: 'disabled' }
  /** A call that is a statement of its own came back. */
  | { readonly kind: 'returned'; readonly call: Call; readonly statement: Statement; readonly endsBlock: boolean }
  | { readonly kind: 'unmatched'; readonly match: Match }
  /** The head of a loop, with the bindings that run inside it. Its back edge is a `repeat` block. */
  | { readonly kind: 'loop'; readonly bindings: readonly Binding[] }
  | { readonly kind: 'repeat'; readonly loop: Node; readonly head: BasicBlock }
  /** A `for` statement had nothing to walk. */
  | { readonly kind: 'no-items'; readonly loop: Node }
  /** Code raised an exception, which a handler, a `finally` or a context manager now receives. */
  | { readonly kind: 'raised'; readonly catcher: Try | With }
  /** An exception that the code does not foresee, such as `KeyboardInterrupt`. It can come between any two steps. */
  | { readonly kind: 'interrupted' }
  /** Python deletes the exception's name. */
  | { readonly kind: 'handled'; readonly handler: ExceptHandler }
  /** One of the paths into a `finally` goes on. They all share its blocks, which run from `start` to `end`. */
  | { readonly kind: 'after-finally'; readonly start: BasicBlock; readonly end: BasicBlock }
  /** Code follows a `with`. If the `end` of its body is out of reach, the manager must swallow exceptions. */
  | { readonly kind: 'swallowed'; readonly end: BasicBlock }
  /** A class body or a comprehension is over, and its names are gone. */
  | { readonly kind: 'after-scope'; readonly before: BasicBlock };

export interface BasicBlock {
  /** Its place in the graph, which is after all its predecessors. */
  readonly index: number;
  readonly predecessors: readonly BasicBlock[];
  readonly entry: Entry | undefined;
  /**
   * What runs in it, in order: names, attributes, subscripts, calls and lambdas, each after its parts; every node that
   * binds a name; `+=` where it reads its target; a loop once it has an item; a `match` once it has its subject.
   */
  readonly steps: Node[];
}

export interface FlowGraph {
  /** In the order of the source. Control starts in the first. */
  readonly blocks: readonly BasicBlock[];
  /** The block that control is in just before each statement. */
  readonly before: ReadonlyMap<Statement, BasicBlock>;
  /** The block that it is in just after, where that is another. */
  readonly after: ReadonlyMap<Statement, BasicBlock>;
}
