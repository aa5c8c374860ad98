// Calls whose only purpose is their result.
import { qualify, words } from './words.ts';

const TEXT_METHODS = `capitalize casefold center count endswith expandtabs find isalnum isalpha isdecimal isdigit islower
  isnumeric isspace isupper join ljust lower lstrip partition removeprefix removesuffix replace rfind rjust rpartition
  rsplit rstrip split splitlines startswith strip swapcase title translate upper zfill`;
const SET_METHODS = 'copy difference intersection isdisjoint issubset issuperset symmetric_difference union';
const PATH_FUNCTIONS =
  'abspath basename dirname exists expanduser expandvars isdir isfile join normpath realpath relpath';

/** By the class or the module that defines them. Conversions such as `int` are left out: they also validate. */
const PURE_CALLS = qualify({
  builtins: 'abs callable enumerate filter isinstance issubclass map max min reversed round sorted zip',
  'builtins.str': `${TEXT_METHODS} encode format`,
  'builtins.bytes': `${TEXT_METHODS} decode`,
  'builtins.list': 'copy count',
  'builtins.dict': 'copy get items keys values',
  'builtins.set': SET_METHODS,
  'builtins.frozenset': SET_METHODS,
  copy: 'copy deepcopy replace',
  dataclasses: 'replace',
  'datetime.date': 'isoformat replace strftime',
  'datetime.datetime': 'astimezone isoformat replace',
  'datetime.time': 'replace',
  'decimal.Decimal': 'normalize quantize',
  'os.path': PATH_FUNCTIONS,
  'pathlib.Path': 'absolute exists expanduser is_dir is_file',
  'pathlib.PurePath': 'joinpath with_name with_stem with_suffix',
  re: 'escape sub',
  're.Pattern': 'sub',
  textwrap: 'dedent fill indent',
  'typing.NamedTuple': '_replace',
  'urllib.parse': 'quote quote_plus unquote urlencode urljoin',
});

export function isPureCall(qualifiedName: string): boolean {
  return PURE_CALLS.has(qualifiedName.replace(/^(?:posix|nt|generic)path\./, 'os.path.'));
}

/** Methods of text that other classes seldom have, and then to the same effect. */
export const DISTINCTIVE_TEXT_METHODS = words(`
  capitalize casefold endswith lstrip removeprefix removesuffix rstrip startswith strip upper zfill
`);

/** Methods of a pandas frame that give a changed copy, unless `inplace` is set. */
export const FRAME_COPY_METHODS = words(`
  astype drop_duplicates dropna fillna reset_index set_index sort_index sort_values
`);
