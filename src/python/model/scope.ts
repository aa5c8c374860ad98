import type {
  Alias,
  ClassDef,
  ComprehensionExpression,
  ExceptHandler,
  Expression,
  FunctionDef,
  FunctionNode,
  MatchAs,
  MatchMapping,
  MatchStar,
  Module,
  Name,
  Parameter,
  Return,
  TypeAlias,
  TypeParam,
} from '../ast.ts';
import type { Span } from '../../text/span.ts';

export type ScopeKind = 'module' | 'class' | 'function' | 'comprehension' | 'type-parameters';
export type ScopeNode = Module | ClassDef | FunctionNode | ComprehensionExpression | TypeAlias;

export interface Scope {
  readonly kind: ScopeKind;
  readonly node: ScopeNode;
  readonly parent: Scope | undefined;
  /** The function or module whose run executes this scope: class bodies and comprehensions run where they stand. */
  readonly frame: Scope;
  readonly variables: ReadonlyMap<string, Variable>;
  readonly returns: readonly Return[];
  readonly isGenerator: boolean;
  readonly hasStarImport: boolean;
}

/** One name of one scope, as the compiler sees it: `global` and `nonlocal` are already followed. */
export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  /** In the order of execution within a statement, and of the source otherwise. */
  readonly bindings: readonly Binding[];
  readonly references: readonly Reference[];
  /** An inner scope declares it `nonlocal`. */
  readonly isNonlocal: boolean;
}

export type BindingKind =
  | 'import'
  | 'function'
  | 'class'
  | 'parameter'
  /** `x = …` or `x: T = …`. */
  | 'assignment'
  | 'walrus'
  | 'augmented'
  /** Inside a tuple or list on the left of `=`. */
  | 'unpacked'
  /** In the target of a `for` statement or a comprehension. */
  | 'loop'
  | 'with'
  | 'except'
  | 'capture'
  | 'type'
  /** `x: T` alone. It makes the name local and gives it no value. */
  | 'annotation'
  | 'del';

export type BindingNode =
  | Name
  | Alias
  | FunctionDef
  | ClassDef
  | Parameter
  | ExceptHandler
  | MatchAs
  | MatchStar
  | MatchMapping
  | TypeAlias
  | TypeParam;

export interface Binding {
  readonly kind: BindingKind;
  readonly variable: Variable;
  readonly node: BindingNode;
  /** The name as written. */
  readonly site: Span;
  /** Where it runs, which under `global`, `nonlocal` or a comprehension's walrus is not the variable's scope. */
  readonly scope: Scope;
  /** The expression that is bound, where one is: also for `a, b = 1, 2`. */
  readonly value: Expression | undefined;
  readonly annotation: Expression | undefined;
}

/** A read of a name. The target of `+=` and of `del` is one too. */
export interface Reference {
  readonly node: Name;
  readonly scope: Scope;
  /** Undefined for a builtin, or a name that nothing binds. */
  readonly variable: Variable | undefined;
  /** What a class body reads while its own variable has no value. */
  readonly fallback: Variable | undefined;
  /** It is in an annotation or a quoted type, which may be evaluated later or never. */
  readonly postponed: boolean;
}

export function givesValue(binding: Binding): boolean {
  return binding.kind !== 'annotation' && binding.kind !== 'del';
}
