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
import { lastName } from '../calls.ts';
import { isStubBody } from '../definitions.ts';
import { buildGraph } from '../flow/builder.ts';
import { DefUse, possibleBindings } from '../flow/def-use.ts';
import type { Entry, FlowGraph } from '../flow/graph.ts';
import { type NeverReturnsHook, NoReturn } from '../flow/no-return.ts';
import { Reachability } from '../flow/reachability.ts';
import { isNotNone } from '../narrowing/not-none.ts';
import type { PythonParser } from '../syntax/parsed.ts';
import { holderOf, linkTree } from '../tree.ts';
import { Declarations, typeMembers } from './annotations.ts';
import { Binder } from './binder.ts';
import { DefinitionSearch, receiverClass } from './definitions.ts';
import { isExhaustive } from './exhaustiveness.ts';
import { findExports } from './exports.ts';
import { importedName } from './imports.ts';
import type { BuiltinType, Model } from './model.ts';
import { QualifiedNames } from './qualified-names.ts';
import { typePosition } from './quoted-types.ts';
import type { Binding, BindingNode, Reference, Scope } from './scope.ts';
import { literalOf, origins, Types } from './values.ts';
import { FrameCache } from '../flow/frame-cache.ts';

export interface ModelInput {
  readonly module: Module;
  readonly nodes: readonly Node[];
  readonly isStub: boolean;
  readonly parser: PythonParser;
  /** Asked at most once about a call that the file cannot settle, and never on behalf of `reaching` or `isNotNone`. */
  readonly neverReturns?: NeverReturnsHook | undefined;
}

/** What a file says before any analysis. */
interface Declared extends Pick<Model, 'module' | 'nodes' | 'isStub' | 'exports' | 'importedPackages'> {
  readonly binder: Binder;
  readonly starModules: readonly string[];
  readonly quoted: Map<Str, Expression>;
  readonly graphs: FrameCache<FlowGraph>;
}

class FileModel implements Model {
  readonly module: Module;
  readonly nodes: readonly Node[];
  readonly isStub: boolean;
  readonly scopes: readonly Scope[];
  readonly references: readonly Reference[];
  readonly exports: readonly Str[];
  readonly importedPackages: ReadonlySet<string>;
  readonly lexical: Model;
  readonly #binder: Binder;
  readonly #quoted: ReadonlyMap<Str, Expression>;
  readonly #graphs: FrameCache<FlowGraph>;
  readonly #names: QualifiedNames;
  readonly #noReturn: NoReturn;
  readonly #defUse = new DefUse(this);
  readonly #reachability = new Reachability(this);
  readonly #declarations = new Declarations(this);
  readonly #types = new Types(this);

  /** Without a lexical model to rest on, it is one itself. */
  constructor(declared: Declared, lexical?: Model, neverReturns?: NeverReturnsHook) {
    this.module = declared.module;
    this.nodes = declared.nodes;
    this.isStub = declared.isStub;
    this.exports = declared.exports;
    this.importedPackages = declared.importedPackages;
    this.lexical = lexical ?? this;
    this.#binder = declared.binder;
    this.scopes = this.#binder.scopes;
    this.references = this.#binder.references;
    this.#quoted = declared.quoted;
    this.#graphs = declared.graphs;
    this.#names = new QualifiedNames(this, declared.starModules);
    this.#noReturn = new NoReturn(this, neverReturns);
  }

  scopeOf(node: Node): Scope {
    return this.#binder.scopeOf(node);
  }

  bodyScope(node: Module | FunctionNode | ClassDef): Scope {
    return this.#binder.bodyScopes.get(node)!;
  }

  bindingOf(node: BindingNode): Binding | undefined {
    return node.kind === 'Name' ? node.binding : this.#binder.bindingsByNode.get(node);
  }

  referenceOf(node: Name): Reference | undefined {
    return node.reference;
  }

  quotedType(node: Str): Expression | undefined {
    return this.#quoted.get(node);
  }

  inTypeCheckingBlock(node: Node): boolean {
    for (let outer = holderOf(node); outer; outer = holderOf(outer)) {
      if (outer.kind !== 'IfBranch' || node.start < outer.headerEnd) continue;
      if (lastName(outer.test) === 'TYPE_CHECKING' || this.qualifiedName(outer.test) === 'typing.TYPE_CHECKING')
        return true;
    }
    return false;
  }

  qualifiedName(node: Expression): string | undefined {
    return this.#names.of(node);
  }

  definitionOf(node: Expression): FunctionNode | ClassDef | undefined {
    return new DefinitionSearch(this).definitionOf(node);
  }

  receiverClass(node: Expression): ClassDef | undefined {
    return receiverClass(node, this);
  }

  member(owner: ClassDef, name: string): readonly Binding[] | undefined {
    return new DefinitionSearch(this).member(owner, name);
  }

  reaching(node: Name): readonly Binding[] | undefined {
    const reference = this.referenceOf(node);
    if (!reference?.variable) return [];
    if (this.lexical !== this) return this.#defUse.reaching(reference);
    return possibleBindings((reference.postponed && reference.fallback) || reference.variable);
  }

  isUnbound(reference: Reference): boolean {
    return this.reaching(reference.node)?.length === 0;
  }

  mayBeUnbound(reference: Reference): boolean {
    return this.#defUse.mayBeUnbound(reference);
  }

  isUnboundInPlace(reference: Reference): boolean {
    return this.#defUse.isUnboundInPlace(reference);
  }

  isRead(binding: Binding): boolean {
    return this.#defUse.isRead(binding);
  }

  isReadInFrame(binding: Binding): boolean {
    return this.#defUse.isReadInFrame(binding);
  }

  graphOf(frame: Scope): FlowGraph {
    return (
      this.#graphs.get(frame) ?? this.#graphs.keep(frame, buildGraph(frame, this.lexical, this.#binder.loopBindings))
    );
  }

  isReachable(node: Node): boolean {
    return this.#reachability.isReachable(node);
  }

  isNotNone(node: Expression): boolean {
    return isNotNone(node, this);
  }

  canFinish(code: Block | Statement, isRuledOut?: (entry: Entry) => boolean): boolean {
    return this.#reachability.canFinish(code, isRuledOut);
  }

  neverReturns(call: Call): boolean {
    return this.#noReturn.ofCall(call);
  }

  isExhaustive(match: Match): boolean {
    return isExhaustive(match, this);
  }

  fallsOffEnd(definition: FunctionDef): boolean {
    return !this.bodyScope(definition).isGenerator && !isStubBody(definition.body) && this.canFinish(definition.body);
  }

  origins(node: Expression): readonly Expression[] {
    return origins(node, this);
  }

  resolve(node: Expression): Expression {
    const found = origins(node, this);
    return found.length === 1 ? found[0]! : node;
  }

  typeOf(node: Expression): BuiltinType | undefined {
    return this.#types.of(node);
  }

  literalOf(node: Expression): string | number | undefined {
    return literalOf(node, this);
  }

  annotationOf(node: Expression): Expression | undefined {
    return this.#declarations.of(node);
  }

  typeMembers(annotation: Expression): readonly Expression[] {
    return typeMembers(annotation, this);
  }
}

function addQuotedTypes(strings: Str[], { quoted, binder }: Declared, model: Model, parser: PythonParser): void {
  for (const node of strings) {
    if (node.isBytes || typePosition(node, model) === 'no') continue;
    const { prefix, quote } = node.literals[0]!;
    const tree = parser.parseExpression(node.value, node.start + prefix.length + quote.length);
    if (!tree) continue;
    tree.parent = node;
    for (const inner of linkTree(tree)) if (inner.kind === 'Str') strings.push(inner);
    quoted.set(node, tree);
    binder.addQuotedType(tree, node);
  }
}

export function buildModel({ module, nodes, isStub, parser, neverReturns }: ModelInput): Model {
  const strings: Str[] = [];
  const starModules: string[] = [];
  const importedPackages = new Set<string>();
  for (const node of nodes) {
    if (node.kind === 'Str') strings.push(node);
    if (node.kind !== 'Alias') continue;
    const name = importedName(node);
    if (!name.startsWith('.')) importedPackages.add(name.split('.', 1)[0]!);
    if (name.endsWith('*')) starModules.push(name.slice(0, -1));
  }
  const binder = new Binder(module);
  const exports = findExports(binder.scopes[0]!);
  const declared: Declared = {
    module,
    nodes,
    isStub,
    exports,
    importedPackages,
    binder,
    starModules,
    quoted: new Map(),
    graphs: new FrameCache(),
  };
  const lexical = new FileModel(declared);
  addQuotedTypes(strings, declared, lexical, parser);
  return new FileModel(declared, lexical, neverReturns);
}
