import type { Expression, Node, Parameter } from '../../python/ast.ts';
import { isNone } from '../../python/calls.ts';
import { IN_PLACE_METHODS, MUTABLE_CONSTRUCTORS, READ_ONLY_TYPES } from '../../python/knowledge/immutables.ts';
import type { Model } from '../../python/model/model.ts';

/** What to call the mutable object that an expression builds or holds: `list`, `deque`. Undefined if there is none. */
export function mutableNoun(node: Expression, model: Model): string | undefined {
  switch (node.kind) {
    case 'List':
    case 'ListComp':
      return 'list';
    case 'Dict':
    case 'DictComp':
      return 'dict';
    case 'Set':
    case 'SetComp':
      return 'set';
    case 'GeneratorExp':
      return 'generator';
    case 'Call': {
      const name = model.qualifiedName(node.func.kind === 'Subscript' ? node.func.value : node.func);
      return name && MUTABLE_CONSTRUCTORS.has(name) ? name.split('.')[1] : undefined;
    }
    case 'NamedExpr':
      return mutableNoun(node.value, model);
    case 'Tuple':
      return node.elts.map((item) => mutableNoun(item, model)).find(Boolean);
    case 'IfExp':
      return mutableNoun(node.body, model) ?? mutableNoun(node.orelse, model);
    case 'BinOp':
      return node.op === '%' ? undefined : (mutableNoun(node.left, model) ?? mutableNoun(node.right, model));
    default:
      return undefined;
  }
}

export function isChangedInPlace(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Attribute':
      return parent.parent?.kind === 'Call' && parent.parent.func === parent && IN_PLACE_METHODS.has(parent.attr.id);
    case 'Subscript':
      return parent.value === node && (parent.ctx !== 'load' || isChangedInPlace(parent));
    case 'AugAssign':
      return parent.target === node;
    default:
      return false;
  }
}

export function isReadOnlyType(annotation: Expression, model: Model): boolean {
  const members = model.typeMembers(annotation);
  return (
    members.length > 0 &&
    members.every(
      (member) =>
        isNone(member) ||
        READ_ONLY_TYPES.has(model.qualifiedName(member.kind === 'Subscript' ? member.value : member) ?? ''),
    )
  );
}

/** The annotation promises that the function does not change the argument. */
export function isDeclaredReadOnly({ annotation }: Parameter, model: Model): boolean {
  return annotation !== null && isReadOnlyType(annotation, model);
}
