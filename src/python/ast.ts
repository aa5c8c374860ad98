// The syntax tree. Shapes and ranges follow CPython's `ast` module, except where a comment says otherwise.
// An expression's range leaves out the parentheses around it; a tuple's and a generator's includes their own.
import type { Span } from '../text/span.ts';
import type { Binding, Reference } from './model/scope.ts';

interface Base<Kind extends string> extends Span {
  readonly kind: Kind;
  /** Set once by `linkTree`. Null on the module alone. */
  parent: Node | null;
}

/** A name that is not an expression. Like `Name.id`, it is NFKC-normalised. */
export interface Identifier extends Span {
  readonly id: string;
}

export type Block = readonly Statement[];
export type ExpressionContext = 'load' | 'store' | 'del';
export type BinaryOperator = '+' | '-' | '*' | '@' | '/' | '//' | '%' | '**' | '<<' | '>>' | '|' | '^' | '&';
export type CompareOperator = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'is' | 'is not' | 'in' | 'not in';

/** A statement or clause with a body. Its header runs from `start` to `headerEnd`, just past the colon. */
interface Compound<Kind extends string> extends Base<Kind> {
  readonly headerEnd: number;
  readonly body: Block;
}

export interface Module extends Base<'Module'> {
  readonly body: Block;
}

/** A definition starts at `def`, `async` or `class`: its decorators lie before its range. */
interface Definition<Kind extends string> extends Compound<Kind> {
  readonly decorators: readonly Expression[];
  readonly name: Identifier;
  readonly typeParams: readonly TypeParam[];
}
export interface FunctionDef extends Definition<'FunctionDef'> {
  readonly isAsync: boolean;
  readonly parameters: readonly Parameter[];
  readonly returns: Expression | null;
}
export interface ClassDef extends Definition<'ClassDef'> {
  readonly bases: readonly Expression[];
  readonly keywords: readonly Keyword[];
}
/** The `if` and every `elif` are one flat list of branches. */
export interface If extends Base<'If'> {
  readonly branches: readonly IfBranch[];
  readonly orelse: Block;
}
export interface For extends Compound<'For'> {
  readonly isAsync: boolean;
  readonly target: Expression;
  readonly iter: Expression;
  readonly orelse: Block;
}
export interface While extends Compound<'While'> {
  readonly test: Expression;
  readonly orelse: Block;
}
export interface With extends Compound<'With'> {
  readonly isAsync: boolean;
  readonly items: readonly WithItem[];
}
export interface Try extends Compound<'Try'> {
  readonly isStar: boolean;
  readonly handlers: readonly ExceptHandler[];
  readonly orelse: Block;
  readonly finalbody: Block;
}
export interface Match extends Base<'Match'> {
  readonly headerEnd: number;
  readonly subject: Expression;
  readonly cases: readonly MatchCase[];
}
export interface Return extends Base<'Return'> {
  readonly value: Expression | null;
}
export interface Delete extends Base<'Delete'> {
  readonly targets: readonly Expression[];
}
export interface Assign extends Base<'Assign'> {
  readonly targets: readonly Expression[];
  readonly value: Expression;
}
export interface AugAssign extends Base<'AugAssign'> {
  readonly target: Expression;
  readonly op: BinaryOperator;
  readonly value: Expression;
}
export interface AnnAssign extends Base<'AnnAssign'> {
  readonly target: Expression;
  readonly annotation: Expression;
  readonly value: Expression | null;
}
export interface TypeAlias extends Base<'TypeAlias'> {
  readonly name: Identifier;
  readonly typeParams: readonly TypeParam[];
  readonly value: Expression;
}
export interface Raise extends Base<'Raise'> {
  readonly exc: Expression | null;
  readonly cause: Expression | null;
}
export interface Assert extends Base<'Assert'> {
  readonly test: Expression;
  readonly msg: Expression | null;
}
/** A `lazy` import loads its module when a name that it binds is first used. */
export interface Import extends Base<'Import'> {
  readonly isLazy: boolean;
  readonly names: readonly Alias[];
}
/** `module` is empty in `from . import x`. `level` counts the leading dots. */
export interface ImportFrom extends Base<'ImportFrom'> {
  readonly isLazy: boolean;
  readonly module: string;
  readonly level: number;
  readonly names: readonly Alias[];
}
export interface Global extends Base<'Global'> {
  readonly names: readonly Identifier[];
}
export interface Nonlocal extends Base<'Nonlocal'> {
  readonly names: readonly Identifier[];
}
export interface Expr extends Base<'Expr'> {
  readonly value: Expression;
}
export type Pass = Base<'Pass'>;
export type Break = Base<'Break'>;
export type Continue = Base<'Continue'>;

export interface Name extends Base<'Name'> {
  readonly id: string;
  readonly ctx: ExpressionContext;
  /** Set by the last model that was built of the tree. Names are so many that a map of them would be slow and large. */
  reference: Reference | undefined;
  binding: Binding | undefined;
}
export interface Attribute extends Base<'Attribute'> {
  readonly value: Expression;
  readonly attr: Identifier;
  readonly ctx: ExpressionContext;
}
export interface Subscript extends Base<'Subscript'> {
  readonly value: Expression;
  readonly slice: Expression;
  readonly ctx: ExpressionContext;
}
export interface Slice extends Base<'Slice'> {
  readonly lower: Expression | null;
  readonly upper: Expression | null;
  readonly step: Expression | null;
}
export interface Starred extends Base<'Starred'> {
  readonly value: Expression;
}
export interface Call extends Base<'Call'> {
  readonly func: Expression;
  readonly args: readonly Expression[];
  readonly keywords: readonly Keyword[];
}
export interface BoolOp extends Base<'BoolOp'> {
  readonly op: 'and' | 'or';
  readonly values: readonly Expression[];
}
export interface BinOp extends Base<'BinOp'> {
  readonly left: Expression;
  readonly op: BinaryOperator;
  readonly right: Expression;
}
export interface UnaryOp extends Base<'UnaryOp'> {
  readonly op: 'not' | '-' | '+' | '~';
  readonly operand: Expression;
}
/** `operators[i]` stands between `operands[i]` and `operands[i + 1]`. */
export interface Compare extends Base<'Compare'> {
  readonly operands: readonly Expression[];
  readonly operators: readonly Comparison[];
}
export interface Comparison extends Span {
  readonly op: CompareOperator;
}
export interface NamedExpr extends Base<'NamedExpr'> {
  readonly target: Name;
  readonly value: Expression;
}
export interface Lambda extends Base<'Lambda'> {
  readonly parameters: readonly Parameter[];
  readonly body: Expression;
}
export interface IfExp extends Base<'IfExp'> {
  readonly test: Expression;
  readonly body: Expression;
  readonly orelse: Expression;
}
export interface List extends Base<'List'> {
  readonly elts: readonly Expression[];
}
export interface Tuple extends Base<'Tuple'> {
  readonly elts: readonly Expression[];
}
export interface SetDisplay extends Base<'Set'> {
  readonly elts: readonly Expression[];
}
export interface Dict extends Base<'Dict'> {
  readonly entries: readonly DictEntry[];
}
/** `key` is null for `**value`. */
export interface DictEntry {
  readonly key: Expression | null;
  readonly value: Expression;
}
/** `elt` may be `Starred`. */
interface Comprehending<Kind extends string> extends Base<Kind> {
  readonly elt: Expression;
  readonly generators: readonly Comprehension[];
}
export type ListComp = Comprehending<'ListComp'>;
export type SetComp = Comprehending<'SetComp'>;
export type GeneratorExp = Comprehending<'GeneratorExp'>;
export interface DictComp extends Base<'DictComp'>, DictEntry {
  readonly generators: readonly Comprehension[];
}
export interface Await extends Base<'Await'> {
  readonly value: Expression;
}
export interface Yield extends Base<'Yield'> {
  readonly isFrom: boolean;
  readonly value: Expression | null;
}
/** `value` is approximate past 2^53; for an imaginary literal it is the coefficient. */
export interface Num extends Base<'Num'> {
  readonly type: 'int' | 'float' | 'complex';
  readonly value: number;
}
/** `None`, `True`, `False` or `...`. */
export interface Constant extends Base<'Constant'> {
  readonly value: 'None' | 'True' | 'False' | '...';
}
/** Adjacent literals, joined. Escapes are decoded, except `\N{…}`, which stays as written. */
export interface Str extends Base<'Str'> {
  readonly isBytes: boolean;
  readonly value: string;
  readonly literals: readonly StringLiteral[];
}
/** Adjacent literals of which at least one is an f-string or a t-string. */
export interface FString extends Base<'FString'> {
  readonly isTemplate: boolean;
  readonly parts: readonly (string | FormattedValue)[];
  readonly literals: readonly StringLiteral[];
}
/** One quoted piece, from its prefix to its closing quotes. `prefix` is in lower case. */
export interface StringLiteral extends Span {
  readonly prefix: string;
  readonly quote: string;
}

/** `text` is the source of a self-documenting field up to and past its `=`, as in `f"{x = }"`; else empty. */
export interface FormattedValue extends Base<'FormattedValue'> {
  readonly value: Expression;
  readonly text: string;
  readonly conversion: '' | 's' | 'r' | 'a';
  readonly spec: readonly (string | FormattedValue)[];
}
export interface IfBranch extends Compound<'IfBranch'> {
  readonly test: Expression;
}
export interface ExceptHandler extends Compound<'ExceptHandler'> {
  readonly type: Expression | null;
  readonly name: Identifier | null;
}
export interface MatchCase extends Compound<'MatchCase'> {
  readonly pattern: Pattern;
  readonly guard: Expression | null;
}
export interface WithItem extends Base<'WithItem'> {
  readonly context: Expression;
  readonly target: Expression | null;
}
export interface Comprehension extends Base<'Comprehension'> {
  readonly isAsync: boolean;
  readonly target: Expression;
  readonly iter: Expression;
  readonly ifs: readonly Expression[];
}
/** `name` is null for `**value`. */
export interface Keyword extends Base<'Keyword'> {
  readonly name: Identifier | null;
  readonly value: Expression;
}
/** `name.id` may be dotted, or `*`. */
export interface Alias extends Base<'Alias'> {
  readonly name: Identifier;
  readonly asname: Identifier | null;
}
/** Runs from its stars or name to the end of its default. */
export interface Parameter extends Base<'Parameter'> {
  readonly role: 'positional-only' | 'positional' | 'vararg' | 'keyword-only' | 'kwarg';
  readonly name: Identifier;
  readonly annotation: Expression | null;
  readonly default: Expression | null;
}
export interface TypeParam extends Base<'TypeParam'> {
  readonly stars: '' | '*' | '**';
  readonly name: Identifier;
  readonly bound: Expression | null;
  readonly default: Expression | null;
}

/** A literal, `None`, `True` and `False` included, or a dotted name. */
export interface MatchValue extends Base<'MatchValue'> {
  readonly value: Expression;
}
export interface MatchSequence extends Base<'MatchSequence'> {
  readonly patterns: readonly Pattern[];
}
export interface MatchMapping extends Base<'MatchMapping'> {
  readonly keys: readonly Expression[];
  readonly patterns: readonly Pattern[];
  readonly rest: Identifier | null;
}
export interface MatchClass extends Base<'MatchClass'> {
  readonly cls: Expression;
  readonly patterns: readonly Pattern[];
  readonly kwdAttrs: readonly Identifier[];
  readonly kwdPatterns: readonly Pattern[];
}
/** `name` is null for `*_`. */
export interface MatchStar extends Base<'MatchStar'> {
  readonly name: Identifier | null;
}
/** A capture has no `pattern`; the wildcard has no `name` either. */
export interface MatchAs extends Base<'MatchAs'> {
  readonly pattern: Pattern | null;
  readonly name: Identifier | null;
}
export interface MatchOr extends Base<'MatchOr'> {
  readonly patterns: readonly Pattern[];
}

export type Statement =
  | FunctionDef
  | ClassDef
  | If
  | For
  | While
  | With
  | Try
  | Match
  | Return
  | Delete
  | Assign
  | AugAssign
  | AnnAssign
  | TypeAlias
  | Raise
  | Assert
  | Import
  | ImportFrom
  | Global
  | Nonlocal
  | Expr
  | Pass
  | Break
  | Continue;
export type ComprehensionExpression = ListComp | SetComp | GeneratorExp | DictComp;
export type Expression =
  | Name
  | Attribute
  | Subscript
  | Slice
  | Starred
  | Call
  | BoolOp
  | BinOp
  | UnaryOp
  | Compare
  | NamedExpr
  | Lambda
  | IfExp
  | List
  | Tuple
  | SetDisplay
  | Dict
  | ComprehensionExpression
  | Await
  | Yield
  | Num
  | Constant
  | Str
  | FString;
export type Pattern = MatchValue | MatchSequence | MatchMapping | MatchClass | MatchStar | MatchAs | MatchOr;
export type Node =
  | Module
  | Statement
  | Expression
  | Pattern
  | FormattedValue
  | IfBranch
  | ExceptHandler
  | MatchCase
  | WithItem
  | Comprehension
  | Keyword
  | Alias
  | Parameter
  | TypeParam;

export type Kind = Node['kind'];
export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;
export type FunctionNode = FunctionDef | Lambda;
