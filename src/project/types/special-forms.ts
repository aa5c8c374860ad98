// The names of the standard library that mean more than their stubs say: the forms of `typing`, and NaN.
import { words } from '../../python/knowledge/words.ts';
import { standardClass, standardType } from '../standard-modules.ts';
import { instanceOf, type Type } from './value.ts';

const FORMS = words(`
  Annotated Any Callable ClassVar Concatenate Final Generic Literal LiteralString Never NewType NoReturn NotRequired
  Optional ParamSpec Protocol ReadOnly Required Self TypeAlias TypeAliasType TypeGuard TypeIs TypeVar TypeVarTuple
  TypedDict Union Unpack cast deprecated final overload override runtime_checkable
`);

/** The aliases of classes, with the module and the name of each class. */
const ALIASES: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['List', ['builtins', 'list']],
  ['Dict', ['builtins', 'dict']],
  ['Set', ['builtins', 'set']],
  ['FrozenSet', ['builtins', 'frozenset']],
  ['Tuple', ['builtins', 'tuple']],
  ['Type', ['builtins', 'type']],
  ['DefaultDict', ['collections', 'defaultdict']],
  ['Deque', ['collections', 'deque']],
  ['Counter', ['collections', 'Counter']],
  ['ChainMap', ['collections', 'ChainMap']],
  ['OrderedDict', ['collections', 'OrderedDict']],
]);

export function notANumber(): Type {
  return instanceOf(standardClass('builtins', 'float'), [], true).map((value) => ({ ...value, literal: NaN }));
}

export function specialForm(module: string, name: string): Type | undefined {
  if (module === 'math' && name === 'nan') return notANumber();
  if (module !== 'typing' && module !== 'typing_extensions') return undefined;
  if (FORMS.has(name)) return [{ kind: 'external', name: `typing.${name}` }];
  if (module === 'typing_extensions' && name === 'NamedTuple') return standardType('typing', name);
  const alias = ALIASES.get(name);
  return alias && standardType(...alias);
}
