// What Python's symbol table refuses: `global`, `nonlocal` and `:=` at odds with their scope.
import type { AnnAssign, Global, NamedExpr, Node, Nonlocal } from '../../../python/ast.ts';
import type { Model } from '../../../python/model/model.ts';
import type { Scope } from '../../../python/model/scope.ts';
import { contains } from '../../../text/span.ts';
import { holderOf, isKind, isStatement, walk } from '../../../python/tree.ts';
import type { Context } from '../../rule.ts';

/** What one scope does with its names. */
interface Mentions {
  /** Where each is first read or bound. */
  readonly first: Map<string, number>;
  readonly nonlocal: Set<string>;
}

/** An import is missing: Python lets one come before a declaration. */
const BINDERS = [
  'Name',
  'Parameter',
  'FunctionDef',
  'ClassDef',
  'ExceptHandler',
  'MatchAs',
  'MatchStar',
  'MatchMapping',
  'TypeAlias',
] as const;

const mentionsByScope = new WeakMap<Scope, Mentions>();

function findMentions(scope: Scope, model: Model): Mentions {
  const mentions: Mentions = { first: new Map(), nonlocal: new Set() };
  const mention = (name: string, node: Node): void => {
    if (!mentions.first.has(name)) mentions.first.set(name, node.start);
  };
  walk(scope.node, (node) => {
    if (node.kind === 'Nonlocal' && model.scopeOf(node) === scope) {
      for (const { id } of node.names) mentions.nonlocal.add(id);
    }
    const reference = node.kind === 'Name' ? model.referenceOf(node) : undefined;
    if (reference?.scope === scope && !reference.postponed) mention(reference.node.id, node);
    const binding = isKind(node, BINDERS) ? model.bindingOf(node) : undefined;
    if (binding?.scope === scope) mention(binding.variable.name, node);
  });
  mentionsByScope.set(scope, mentions);
  return mentions;
}

function hasOuterVariable(name: string, scope: Scope): boolean {
  // A class mangles these names, and provides `__class__`.
  if (name.startsWith('__')) return scope.kind !== 'module';
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (outer.kind === 'function' && outer.variables.has(name)) return true;
  }
  return false;
}

export function checkDeclaration(node: Global | Nonlocal, { model, report, notebook }: Context): void {
  const scope = model.scopeOf(node);
  // IPython compiles one statement at a time.
  if (notebook && node.kind === 'Global' && scope.kind === 'module') return;
  const { first, nonlocal } = mentionsByScope.get(scope) ?? findMentions(scope, model);
  const word = node.kind.toLowerCase();
  for (const at of node.names) {
    const refuse = (fault: string, help: string): void =>
      report({ at, message: `\`${at.id}\` ${fault}`, help, subject: at.id });
    const mention = first.get(at.id) ?? Infinity;
    if (scope.node.kind === 'FunctionDef' && mention < scope.node.headerEnd) {
      refuse(`is a parameter, so it cannot be \`${word}\``, 'rename the parameter, or remove the declaration');
    } else if (mention < node.start) {
      refuse(`is used before this \`${word}\` declaration`, 'move the declaration above the first use');
    } else if (node.kind === 'Global' && nonlocal.has(at.id)) {
      refuse('is declared both `global` and `nonlocal`', 'remove one of the declarations');
    } else if (node.kind === 'Nonlocal' && !hasOuterVariable(at.id, scope)) {
      const help = 'assign it in the enclosing function, or write `global` for a variable of the module';
      refuse('is `nonlocal`, but no enclosing function has such a variable', help);
    }
  }
}

export function checkAnnotated({ start, target }: AnnAssign, { model, report }: Context): void {
  const binding = target.kind === 'Name' && target.start === start ? model.bindingOf(target) : undefined;
  if (!binding || binding.scope === binding.variable.scope) return;
  const message = `\`${binding.variable.name}\` is annotated here, but belongs to an outer scope`;
  report({ at: target, message, help: 'annotate it where it is defined instead' });
}

function inComprehension(scope: Scope, test: (scope: Scope) => boolean): boolean {
  return scope.kind === 'comprehension' && (test(scope) || inComprehension(scope.parent!, test));
}

export function checkWalrus(node: NamedExpr, { model, report }: Context): void {
  const { target } = node;
  const refuse = (fault: string, help: string): void => report({ at: target, message: `\`:=\` cannot ${fault}`, help });
  for (let outer = holderOf(node); outer && !isStatement(outer); outer = holderOf(outer)) {
    if (outer.kind === 'Comprehension' && contains(outer.iter, node)) {
      return refuse('stand in the iterable of a comprehension', 'assign the value before the comprehension');
    }
  }
  const scope = model.bindingOf(target)!.scope;
  if (inComprehension(scope, ({ variables }) => variables.has(target.id))) {
    refuse(`rebind \`${target.id}\`, the variable of a comprehension`, 'choose another name');
  } else if (inComprehension(scope, ({ parent }) => parent?.kind === 'class')) {
    refuse('stand in a comprehension in a class body', 'write a `for` loop, or move it into a function');
  }
}
