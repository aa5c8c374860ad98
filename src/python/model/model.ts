import type {
  Block,
  Call,
  ClassDef,
  Expression,
  FunctionDef,
  FunctionNode,
  Match,
  Module,
  Name,
  Node,
  Statement,
  Str,
} from '../ast.ts';
import type { Entry, FlowGraph } from '../flow/graph.ts';
import type { Binding, BindingNode, Reference, Scope } from './scope.ts';

export type BuiltinType =
  'None' | 'bool' | 'int' | 'float' | 'complex' | 'str' | 'bytes' | 'list' | 'tuple' | 'dict' | 'set' | 'frozenset';

/** What is known about one file. Every answer is `undefined` or `false` where the model is unsure. */
export interface Model {
  readonly module: Module;
  /** Every node, parents first. The trees of quoted types are not among them. */
  readonly nodes: readonly Node[];
  readonly isStub: boolean;
  /** The same file, with every binding of a name taken as possible and no other file asked. The flow analyses rest on it. */
  readonly lexical: Model;

  /** The module's scope comes first. */
  readonly scopes: readonly Scope[];
  readonly references: readonly Reference[];
  /** The scope in which a node is evaluated. For a definition or a default value, that is the one around it. */
  scopeOf(node: Node): Scope;
  /** The scope of a definition's own body. */
  bodyScope(node: Module | FunctionNode | ClassDef): Scope;
  bindingOf(node: BindingNode): Binding | undefined;
  referenceOf(node: Name): Reference | undefined;
  /** The strings of `__all__`. */
  readonly exports: readonly Str[];
  /** The expression that a string holds, where it stands for a type. */
  quotedType(node: Str): Expression | undefined;
  inTypeCheckingBlock(node: Node): boolean;

  /**
   * The dotted name behind any import or alias: `pdb.set_trace`, `builtins.open`, `.sibling.helper`.
   * `typing_extensions` reads as `typing`. Undefined for what the file itself defines.
   */
  qualifiedName(node: Expression): string | undefined;
  /** The top-level packages that the file imports anywhere. */
  readonly importedPackages: ReadonlySet<string>;
  /** The one function, lambda or class of this file that a name, an alias, `self.method` or `Class.method` means. */
  definitionOf(node: Expression): FunctionNode | ClassDef | undefined;
  /** The class whose instance or class this name is: the first parameter of a method, never rebound. */
  receiverClass(node: Expression): ClassDef | undefined;
  /** The bindings of a class attribute, looked up through the bases that this file defines. */
  member(owner: ClassDef, name: string): readonly Binding[] | undefined;

  /**
   * The bindings whose value a read may see, through branches, loop back edges and handlers. A read from a nested
   * function sees them all. Empty for a builtin or an unbound name; undefined where there are too many to follow.
   */
  reaching(node: Name): readonly Binding[] | undefined;
  /** No path gives the variable a value before this read. */
  isUnbound(reference: Reference): boolean;
  /** The same, for a read that is evaluated just where it stands, as an annotation is before Python 3.14. */
  isUnboundInPlace(reference: Reference): boolean;
  /** Some path through the read's own function or module gives the variable no value. Tests are taken as unrelated. */
  mayBeUnbound(reference: Reference): boolean;
  /** Some read may see this binding's value. */
  isRead(binding: Binding): boolean;
  /** A read that runs in the variable's own frame may see this binding's value. */
  isReadInFrame(binding: Binding): boolean;

  /** The control-flow graph of a function or of the module. */
  graphOf(frame: Scope): FlowGraph;
  /** Some path leads to the node's statement, and to the definitions around it. */
  isReachable(node: Node): boolean;
  /**
   * A test, a use or an assignment on every path to this read of a name, an attribute, an item or a call has ruled None
   * out. A test of the value that is not understood counts too.
   */
  isNotNone(node: Expression): boolean;
  /** Control can run past its end: no `return`, `raise`, `break`, `continue`, endless loop or NoReturn call stops it. */
  canFinish(code: Block | Statement, isRuledOut?: (entry: Entry) => boolean): boolean;
  neverReturns(call: Call): boolean;
  /** It has a catch-all, or covers every member of a same-file enum, `Literal`, union or `bool` annotation. */
  isExhaustive(match: Match): boolean;
  /** A call to it can reach the end of its body. False for generators and for stubs such as `...`. */
  fallsOffEnd(definition: FunctionDef): boolean;

  /** The expressions that a value may come from, through variables and conditionals. A name that cannot be followed stays. */
  origins(node: Expression): readonly Expression[];
  /** The single origin, or else the node itself. */
  resolve(node: Expression): Expression;
  /** The builtin type that the value certainly has. Annotations are not trusted here. */
  typeOf(node: Expression): BuiltinType | undefined;
  /** The value of a string or a signed real number, through variables. */
  literalOf(node: Expression): string | number | undefined;
  /** The declared type of a name or a `self.attribute`, with quotes removed. */
  annotationOf(node: Expression): Expression | undefined;
  /** The members of a type: `Optional[int]`, `Union`, `|`, `Annotated` and quotes are opened. None is a `Constant`. */
  typeMembers(annotation: Expression): readonly Expression[];
}
