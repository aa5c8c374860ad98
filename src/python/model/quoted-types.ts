import type { Call, Expression, Node } from '../ast.ts';
import { lastName } from '../calls.ts';
import type { Model } from './model.ts';

/** `maybe`: inside a generic from a library, where a string may be a type or may be data, as in `Float[Array, "batch"]`. */
export type TypePosition = 'yes' | 'maybe' | 'no';

const STANDARD_GENERIC = /^(?:typing\.|collections\.|builtins\.(?:list|dict|set|frozenset|tuple|type)$)/;

function isTypeArgument(call: Call, argument: Node, model: Model): boolean {
  const name = model.qualifiedName(call.func);
  if (!name?.startsWith('typing.')) return false;
  const position = call.args.findIndex((passed) => passed === argument);
  const keyword = argument.kind === 'Keyword' ? argument.name?.id : undefined;
  switch (name.slice('typing.'.length)) {
    case 'cast':
      return position === 0 || keyword === 'typ';
    case 'assert_type':
    case 'NewType':
    case 'TypeAliasType':
    case 'TypedDict':
    case 'NamedTuple':
      return position === 1 || (argument.kind === 'Keyword' && keyword !== 'name');
    case 'TypeVar':
    case 'ParamSpec':
    case 'TypeVarTuple':
      return position > 0 || keyword === 'bound' || keyword === 'default';
    default:
      return false;
  }
}

/** `("name", type)` in the field list of a `NamedTuple` call. */
function isFieldName(node: Node, pair: Node): boolean {
  return pair.kind === 'Tuple' && pair.elts[0] === node && pair.parent?.parent?.kind === 'Call';
}

/** Whether Python's type system reads this expression as a type. */
export function typePosition(node: Expression, model: Model): TypePosition {
  let certainty: TypePosition = 'yes';
  let child: Node = node;
  let item: Node = node;
  for (let outer = node.parent; outer; item = child, child = outer, outer = outer.parent) {
    switch (outer.kind) {
      case 'Parameter':
        return outer.annotation === child ? certainty : 'no';
      case 'FunctionDef':
        return outer.returns === child ? certainty : 'no';
      case 'AnnAssign':
        return outer.annotation === child || model.qualifiedName(outer.annotation) === 'typing.TypeAlias'
          ? certainty
          : 'no';
      case 'TypeAlias':
      case 'TypeParam':
      case 'Str':
        return certainty;
      case 'Call':
        return isTypeArgument(outer, child, model) ? certainty : 'no';
      case 'Subscript': {
        if (outer.slice !== child) return 'no';
        const generic = model.qualifiedName(outer.value) ?? '';
        const name = generic.startsWith('typing.') ? generic.slice('typing.'.length) : lastName(outer.value);
        if (name === 'Literal' || (name === 'Annotated' && child.kind === 'Tuple' && child.elts[0] !== item))
          return 'no';
        if (STANDARD_GENERIC.test(generic)) return certainty;
        if (model.definitionOf(outer.value)?.kind !== 'ClassDef') certainty = 'maybe';
        break;
      }
      case 'ClassDef':
        return child.kind === 'Subscript' ? 'maybe' : 'no';
      case 'Dict':
        if (
          outer.parent?.kind !== 'Call' ||
          lastName(outer.parent.func) !== 'TypedDict' ||
          outer.entries.some(({ key }) => key === child)
        )
          return 'no';
        break;
      case 'BinOp':
        if (outer.op !== '|') return 'no';
        break;
      case 'Tuple':
        if (isFieldName(child, outer)) return 'no';
        break;
      case 'List':
      case 'Starred':
      case 'Keyword':
        break;
      default:
        return 'no';
    }
  }
  return 'no';
}
