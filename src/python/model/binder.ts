import type {
  ClassDef,
  ComprehensionExpression,
  Expression,
  FunctionDef,
  FunctionNode,
  Identifier,
  Module,
  Node,
  Return,
  TypeAlias,
} from '../ast.ts';
import { contains } from '../../text/span.ts';
import { elementsOf, chainTop, forEachChild } from '../tree.ts';
import { mangling } from './private-names.ts';
import type { Binding, BindingKind, BindingNode, Reference, Scope, ScopeKind, ScopeNode, Variable } from './scope.ts';
import { appended } from '../lists.ts';

interface OpenVariable extends Variable {
  bindings: Binding[];
  references: Reference[];
  isNonlocal: boolean;
}

interface OpenReference extends Reference {
  readonly scope: OpenScope;
  variable: Variable | undefined;
  fallback: Variable | undefined;
}

interface OpenScope extends Scope {
  readonly parent: OpenScope | undefined;
  frame: OpenScope;
  readonly variables: Map<string, OpenVariable>;
  returns: Return[];
  isGenerator: boolean;
  hasStarImport: boolean;
  declared: Map<string, 'global' | 'nonlocal'> | undefined;
}

function lookUp(name: string, from: OpenScope | undefined, seesClass: boolean): OpenVariable | undefined {
  let isGlobal = false;
  for (let scope = from; scope; scope = scope.parent) {
    if (scope.kind === 'module') return scope.variables.get(name);
    if (!isGlobal && (seesClass || scope.kind !== 'class')) {
      const variable = scope.variables.get(name);
      if (variable) return variable;
      isGlobal = scope.declared?.get(name) === 'global';
    }
    seesClass &&= scope.kind === 'type-parameters';
  }
  return undefined;
}

/** Variables keep the names that they are written with, so a private name is mangled only to look outside its class. */
function variableRead(name: string, scope: OpenScope, postponed: boolean): OpenVariable | undefined {
  const variable = lookUp(name, scope, true);
  const mangled = postponed ? undefined : mangling(name, scope);
  if (!mangled || variable?.bindings.some(({ site }) => contains(mangled.owner, site))) return variable;
  return lookUp(mangled.name, scope, true);
}

/** Finds every scope, binding and read of a module, and ties each read to its variable as the compiler does. */
export class Binder {
  readonly scopes: OpenScope[] = [];
  readonly references: OpenReference[] = [];
  readonly bodyScopes = new Map<Node, OpenScope>();
  /** A name holds its own. */
  readonly bindingsByNode = new Map<Node, Binding>();
  /** The bindings that run inside each loop and comprehension. */
  readonly loopBindings = new Map<Node, Binding[]>();
  readonly #bindings: Binding[] = [];
  readonly #functions: [FunctionNode, OpenScope][] = [];
  /** How many references have been tied to their variables. */
  #tied = 0;
  #scope: OpenScope;
  #postponed = false;

  constructor(module: Module) {
    this.#scope = this.#open('module', module, undefined);
    module.body.forEach(this.#visit);
    this.#finish();
  }

  /** Adds the tree of a quoted type, which reads names where its string stands. */
  addQuotedType(tree: Expression, where: Node): void {
    this.#scope = this.scopeOf(where);
    this.#visitPostponed(tree);
    this.#finish();
  }

  scopeOf(node: Node): OpenScope {
    let [child, grandchild]: [Node, Node | undefined] = [chainTop(node), undefined];
    for (let outer = child.parent; outer; grandchild = child, child = chainTop(outer), outer = child.parent) {
      const scope = this.bodyScopes.get(outer);
      if (!scope) continue;
      if ('generators' in outer) {
        if (child !== outer.generators[0] || grandchild !== outer.generators[0].iter) return scope;
      } else if (outer.kind === 'Lambda') {
        if (child === outer.body) return scope;
      } else if (outer.kind === 'FunctionDef' || outer.kind === 'ClassDef') {
        if (child.start >= outer.headerEnd) return scope;
        const isDefault = child.kind === 'Parameter' && child.default === grandchild;
        if (outer.typeParams.length > 0 && child.start > outer.start && !isDefault) return scope.parent!;
      } else return scope;
    }
    return this.scopes[0]!;
  }

  /** A function's body is bound after the scopes around it, so that `nonlocal` finds a name that is bound further down. */
  #finish(): void {
    for (const [node, scope] of this.#functions) {
      this.#scope = scope;
      for (const parameter of node.parameters) {
        const isPacked = parameter.role === 'vararg' || parameter.role === 'kwarg';
        this.#bind('parameter', parameter, parameter.name, null, isPacked ? null : parameter.annotation);
      }
      if (node.kind === 'Lambda') this.#visit(node.body);
      else node.body.forEach(this.#visit);
    }
    this.#functions.length = 0;

    for (; this.#tied < this.references.length; this.#tied++) {
      const reference = this.references[this.#tied]!;
      const { node, scope, postponed } = reference;
      const variable = variableRead(node.id, scope, postponed);
      const fallback = variable?.scope.kind === 'class' ? lookUp(node.id, scope, false) : undefined;
      reference.variable = variable;
      reference.fallback = fallback;
      if (variable) variable.references = appended(variable.references, reference);
      fallback?.references.push(reference);
      node.reference = reference;
    }
  }

  #open(kind: ScopeKind, node: ScopeNode, parent: OpenScope | undefined): OpenScope {
    const scope: OpenScope = {
      kind,
      node,
      parent,
      frame: parent?.frame as OpenScope,
      variables: new Map(),
      returns: [],
      isGenerator: false,
      hasStarImport: false,
      declared: undefined,
    };
    if (kind === 'module' || kind === 'function') scope.frame = scope;
    this.scopes.push(scope);
    this.bodyScopes.set(node, scope);
    return scope;
  }

  #bind(
    kind: BindingKind,
    node: BindingNode,
    name: Identifier,
    value: Expression | null = null,
    annotation: Expression | null = null,
  ): void {
    let owner = this.#scope;
    if (kind === 'walrus') while (owner.kind === 'comprehension') owner = owner.parent!;
    const declared = owner.declared?.get(name.id);
    if (declared === 'global') owner = this.scopes[0]!;
    let variable = declared === 'nonlocal' ? lookUp(name.id, owner.parent, false) : owner.variables.get(name.id);
    if (!variable) {
      variable = { name: name.id, scope: owner, bindings: [], references: [], isNonlocal: false };
      owner.variables.set(name.id, variable);
    }
    const binding: Binding = {
      kind,
      variable,
      node,
      site: name,
      scope: this.#scope,
      value: value ?? undefined,
      annotation: annotation ?? undefined,
    };
    variable.bindings = appended(variable.bindings, binding);
    this.#bindings.push(binding);
    if (node.kind === 'Name') node.binding = binding;
    else this.bindingsByNode.set(node, binding);
  }

  #bindTarget(kind: BindingKind, target: Expression, value: Expression | null = null): void {
    if (target.kind === 'Name') {
      if (kind === 'del' || kind === 'augmented') this.#visit(target);
      this.#bind(kind, target, target, value);
    } else if (target.kind === 'Starred') this.#bindTarget(kind, target.value);
    else if (target.kind === 'Tuple' || target.kind === 'List') {
      const values = value?.kind === 'Tuple' || value?.kind === 'List' ? value.elts : [];
      const pairs = values.length === target.elts.length && !values.some((item) => item.kind === 'Starred');
      const inner = kind === 'assignment' ? 'unpacked' : kind;
      target.elts.forEach((item, index) => this.#bindTarget(inner, item, pairs ? values[index] : null));
    } else this.#visit(target);
  }

  #visitPostponed(node: Node | null): void {
    const was = this.#postponed;
    this.#postponed = true;
    if (node) this.#visit(node);
    this.#postponed = was;
  }

  #enterTypeParameters(node: FunctionDef | ClassDef | TypeAlias): void {
    if (node.typeParams.length === 0) return;
    this.#scope = this.#open('type-parameters', node, this.#scope);
    for (const parameter of node.typeParams) {
      this.#bind('type', parameter, parameter.name);
      this.#visitPostponed(parameter);
    }
  }

  #visitFunction(node: FunctionNode): void {
    const outer = this.#scope;
    if (node.kind === 'FunctionDef') node.decorators.forEach(this.#visit);
    for (const parameter of node.parameters) if (parameter.default) this.#visit(parameter.default);
    if (node.kind === 'FunctionDef') {
      this.#enterTypeParameters(node);
      for (const parameter of node.parameters) this.#visitPostponed(parameter.annotation);
      this.#visitPostponed(node.returns);
    }
    this.#functions.push([node, this.#open('function', node, this.#scope)]);
    this.#scope = outer;
    if (node.kind === 'FunctionDef') this.#bind('function', node, node.name);
  }

  #visitClass(node: ClassDef): void {
    const outer = this.#scope;
    node.decorators.forEach(this.#visit);
    this.#enterTypeParameters(node);
    node.bases.forEach(this.#visit);
    node.keywords.forEach(this.#visit);
    this.#scope = this.#open('class', node, this.#scope);
    node.body.forEach(this.#visit);
    this.#scope = outer;
    this.#bind('class', node, node.name);
  }

  #visitComprehension(node: ComprehensionExpression): void {
    const outer = this.#scope;
    this.#visit(node.generators[0]!.iter);
    const first = this.#bindings.length;
    this.#scope = this.#open('comprehension', node, outer);
    node.generators.forEach((generator, index) => {
      if (index > 0) this.#visit(generator.iter);
      this.#bindTarget('loop', generator.target);
      generator.ifs.forEach(this.#visit);
    });
    elementsOf(node).forEach(this.#visit);
    this.#scope = outer;
    this.loopBindings.set(node, this.#bindings.slice(first));
  }

  readonly #visit = (node: Node): void => {
    switch (node.kind) {
      case 'Name':
        this.references.push({
          node,
          scope: this.#scope,
          variable: undefined,
          fallback: undefined,
          postponed: this.#postponed,
        });
        return;
      case 'Assign':
        this.#visit(node.value);
        for (const target of node.targets) this.#bindTarget('assignment', target, node.value);
        return;
      case 'AnnAssign':
        this.#visitPostponed(node.annotation);
        if (node.value) this.#visit(node.value);
        if (node.target.kind !== 'Name') return this.#visit(node.target);
        return this.#bind(
          node.value ? 'assignment' : 'annotation',
          node.target,
          node.target,
          node.value,
          node.annotation,
        );
      case 'AugAssign':
        this.#visit(node.value);
        return this.#bindTarget('augmented', node.target);
      case 'NamedExpr':
        this.#visit(node.value);
        return this.#bindTarget('walrus', node.target, node.value);
      case 'Delete':
        return node.targets.forEach((target) => this.#bindTarget('del', target));
      case 'FunctionDef':
      case 'Lambda':
        return this.#visitFunction(node);
      case 'ClassDef':
        return this.#visitClass(node);
      case 'ListComp':
      case 'SetComp':
      case 'DictComp':
      case 'GeneratorExp':
        return this.#visitComprehension(node);
      case 'For':
      case 'While': {
        if (node.kind === 'For') this.#visit(node.iter);
        const first = this.#bindings.length;
        if (node.kind === 'For') this.#bindTarget('loop', node.target);
        else this.#visit(node.test);
        node.body.forEach(this.#visit);
        this.loopBindings.set(node, this.#bindings.slice(first));
        return node.orelse.forEach(this.#visit);
      }
      case 'WithItem':
        this.#visit(node.context);
        if (node.target) this.#bindTarget('with', node.target);
        return;
      case 'Alias': {
        if (node.name.id === '*') this.#scope.hasStarImport = true;
        else this.#bind('import', node, node.asname ?? { ...node.name, id: node.name.id.split('.', 1)[0]! });
        return;
      }
      case 'Global':
      case 'Nonlocal':
        if (this.#scope.kind === 'module') return;
        for (const { id } of node.names) {
          (this.#scope.declared ??= new Map()).set(id, node.kind === 'Global' ? 'global' : 'nonlocal');
          const outer = node.kind === 'Nonlocal' && lookUp(id, this.#scope.parent, false);
          if (outer) outer.isNonlocal = true;
        }
        return;
      case 'TypeAlias': {
        const outer = this.#scope;
        this.#enterTypeParameters(node);
        this.#visitPostponed(node.value);
        this.#scope = outer;
        return this.#bind('type', node, node.name);
      }
      case 'ExceptHandler':
        if (node.name) this.#bind('except', node, node.name);
        break;
      case 'MatchAs':
      case 'MatchStar':
        if (node.name) this.#bind('capture', node, node.name);
        break;
      case 'MatchMapping':
        if (node.rest) this.#bind('capture', node, node.rest);
        break;
      case 'Return':
        this.#scope.frame.returns = appended(this.#scope.frame.returns, node);
        break;
      case 'Yield':
        this.#scope.frame.isGenerator = true;
        break;
    }
    forEachChild(node, this.#visit);
  };
}
