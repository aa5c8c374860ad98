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
import type { PythonParser } from '../syntax/parsed.ts';
import { holderOf, linkTree } from '../tree.ts';
import { Declarations, typeMembers } from './annotations.ts';
import { Binder } from './binder.ts';
import { Completion, isStubBody } from './completion.ts';
import { DefinitionSearch, receiverClass } from './definitions.ts';
import { isExhaustive } from './exhaustiveness.ts';
import { findExports } from './exports.ts';
import { Flow, possibleBindings } from './flow.ts';
import { importedName } from './imports.ts';
import type { BuiltinType, Model } from './model.ts';
import { QualifiedNames } from './qualified-names.ts';
import { typePosition } from './quoted-types.ts';
import type { Binding, BindingNode, Reference, Scope } from './scope.ts';
import { literalOf, origins, Types } from './values.ts';

export interface ModelInput {
  readonly module: Module;
  readonly nodes: readonly Node[];
  readonly isStub: boolean;
  readonly parser: PythonParser;
}

class FileModel implements Model {
  readonly module: Module;
  readonly nodes: readonly Node[];
  readonly isStub: boolean;
  readonly scopes: readonly Scope[];
  readonly references: readonly Reference[];
  readonly exports: readonly Str[];
  readonly importedPackages = new Set<string>();
  readonly #binder: Binder;
  readonly #quoted = new Map<Str, Expression>();
  readonly #completion = new Completion(this);
  readonly #declarations = new Declarations(this);
  readonly #types = new Types(this);
  #names: QualifiedNames;
  /** Missing while the model is built: quoted types and the flow itself are found with every binding taken as possible. */
  readonly #flow: Flow | undefined;

  constructor({ module, nodes, isStub, parser }: ModelInput) {
    this.module = module;
    this.nodes = nodes;
    this.isStub = isStub;
    this.#binder = new Binder(module);
    this.scopes = this.#binder.scopes;
    this.references = this.#binder.references;
    this.exports = findExports(this.scopes[0]!);

    const strings: Str[] = [];
    const starModules: string[] = [];
    for (const node of nodes) {
      if (node.kind === 'Str') strings.push(node);
      if (node.kind !== 'Alias') continue;
      const name = importedName(node);
      if (!name.startsWith('.')) this.importedPackages.add(name.split('.', 1)[0]!);
      if (name.endsWith('*')) starModules.push(name.slice(0, -1));
    }
    this.#names = new QualifiedNames(this, starModules);
    this.#addQuotedTypes(strings, parser);
    this.#flow = new Flow(this, this.#binder);
    this.#names = new QualifiedNames(this, starModules);
  }

  #addQuotedTypes(strings: Str[], parser: PythonParser): void {
    for (const node of strings) {
      if (node.isBytes || typePosition(node, this) === 'no') continue;
      const { prefix, quote } = node.literals[0]!;
      const tree = parser.parseExpression(node.value, node.start + prefix.length + quote.length);
      if (!tree) continue;
      tree.parent = node;
      for (const inner of linkTree(tree)) if (inner.kind === 'Str') strings.push(inner);
      this.#quoted.set(node, tree);
      this.#binder.addQuotedType(tree, node);
    }
  }

  scopeOf(node: Node): Scope {
    return this.#binder.scopeOf(node);
  }

  bodyScope(node: Module | FunctionNode | ClassDef): Scope {
    return this.#binder.bodyScopes.get(node)!;
  }

  bindingOf(node: BindingNode): Binding | undefined {
    return this.#binder.bindingsByNode.get(node);
  }

  referenceOf(node: Name): Reference | undefined {
    return this.#binder.referencesByNode.get(node);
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
    if (this.#flow) return this.#flow.reaching(reference);
    return possibleBindings((reference.postponed && reference.fallback) || reference.variable);
  }

  isUnbound(reference: Reference): boolean {
    return this.reaching(reference.node)?.length === 0;
  }

  isRead(binding: Binding): boolean {
    return this.#flow!.isRead(binding);
  }

  isReadInFrame(binding: Binding): boolean {
    return this.#flow!.isReadInFrame(binding);
  }

  canFinish(code: Block | Statement): boolean {
    return 'kind' in code ? this.#completion.statement(code) : this.#completion.block(code);
  }

  neverReturns(call: Call): boolean {
    return this.#completion.neverReturns(call);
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

export function buildModel(input: ModelInput): Model {
  return new FileModel(input);
}
