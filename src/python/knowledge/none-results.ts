import { words } from './words.ts';

/** Functions that return None in the ordinary course of things, and when they do. */
export const NONE_WHEN: ReadonlyMap<string, string> = new Map([
  ['importlib.util.find_spec', 'the module is not installed'],
  ['inspect.getdoc', 'there is no docstring'],
  ['os.cpu_count', 'the count is unknown'],
  ['shutil.which', 'the program is not found'],
]);

/** The system sets these for every process, all but `PATH` on Windows alone. */
export const SYSTEM_VARIABLES = words(`
  APPDATA COMPUTERNAME COMSPEC LOCALAPPDATA PATH PATHEXT PROGRAMDATA PROGRAMFILES SYSTEMDRIVE SYSTEMROOT
  USERPROFILE WINDIR
`);

export const REGEX_SEARCHES: ReadonlySet<string> = new Set(['match', 'search', 'fullmatch']);
export const REGEX_MODULES: ReadonlySet<string> = new Set(['re', 'regex']);

/** Methods that change a builtin collection in place and return None. */
export const IN_PLACE_METHODS: ReadonlySet<string> = new Set([
  'add',
  'append',
  'clear',
  'extend',
  'insert',
  'remove',
  'reverse',
  'sort',
  'update',
]);

/** Decorators that change neither the parameters of a function nor its result. */
export const TRANSPARENT_DECORATORS: ReadonlySet<string> = new Set([
  'builtins.classmethod',
  'builtins.staticmethod',
  'functools.cache',
  'functools.lru_cache',
  'functools.total_ordering',
  'typing.final',
  'typing.override',
]);
