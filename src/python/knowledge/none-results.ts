import { words } from './words.ts';

/** The stubs allow None for these, but only on another interpreter or for an object that programs do not pass. */
export const RARELY_NONE = words(`
  inspect.currentframe inspect.getmodule inspect.getsourcefile importlib.util.spec_from_file_location
  importlib.util.spec_from_loader _frozen_importlib.spec_from_loader _frozen_importlib_external.spec_from_file_location
  asyncio.tasks.current_task _asyncio.current_task sqlite3.Cursor.fetchone os.getenv
`);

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
