// The names of `typing` that are no ordinary classes or functions, whatever their stubs say.
import { words } from '../../python/knowledge/words.ts';
import { standardType } from '../standard-modules.ts';
import type { Type } from './value.ts';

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

export function specialForm(module: string, name: string): Type | undefined {
  if (module !== 'typing' && module !== 'typing_extensions') return undefined;
  if (FORMS.has(name)) return [{ kind: 'external', name: `typing.${name}` }];
  if (module === 'typing_extensions' && name === 'NamedTuple') return standardType('typing', name);
  const alias = ALIASES.get(name);
  return alias && standardType(...alias);
}
