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

/** Functions that leave their arguments as they are, and keep no hold on them. */
export const ARGUMENT_READERS: ReadonlySet<string> = new Set([
  'builtins.bool',
  'builtins.isinstance',
  'builtins.len',
  'builtins.list',
  'builtins.print',
  'builtins.repr',
  'builtins.set',
  'builtins.sorted',
  'builtins.str',
  'builtins.type',
  'json.dump',
  'json.dumps',
  'pprint.pprint',
]);
