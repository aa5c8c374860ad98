import { words } from './words.ts';

/** Classes and types whose `get` is that of `dict`. */
export const MAPPING_TYPES: ReadonlySet<string> = new Set([
  'builtins.dict',
  'collections.ChainMap',
  'collections.Counter',
  'collections.OrderedDict',
  'collections.abc.Mapping',
  'collections.abc.MutableMapping',
  'collections.defaultdict',
  'types.MappingProxyType',
  'typing.DefaultDict',
  'typing.Dict',
  'typing.Mapping',
  'typing.MutableMapping',
  'typing.OrderedDict',
]);

/** Their result has a `get` only if it is a dict. */
export const DOCUMENT_LOADERS: ReadonlySet<string> = new Set([
  'json.load',
  'json.loads',
  'tomllib.load',
  'tomllib.loads',
  'yaml.safe_load',
]);

/** Dict methods that add no key. */
export const DICT_READERS: ReadonlySet<string> = new Set(['copy', 'get', 'items', 'keys', 'pop', 'values']);

/** Functions that only look at their arguments, however deep. */
export const PRINTERS = words(`
  builtins.bool builtins.isinstance builtins.len builtins.print builtins.repr builtins.str builtins.type
  json.dump json.dumps pprint.pformat pprint.pprint
`);

/** Functions that leave a dict as it is, though their result shares its items. */
export const ARGUMENT_READERS = words('builtins.dict builtins.list builtins.set builtins.sorted');
