import type { BuiltinType } from '../model/model.ts';
import { words } from './words.ts';

function byName(names: Partial<Record<BuiltinType, string>>): ReadonlyMap<string, BuiltinType> {
  const entries = Object.entries(names) as [BuiltinType, string][];
  return new Map(entries.flatMap(([type, text]) => [...words(text)].map((name) => [name, type] as const)));
}

/** What a call returns, by the qualified name of the function. */
export const FUNCTION_RESULTS = byName({
  str: `builtins.str builtins.repr builtins.ascii builtins.input builtins.format builtins.chr builtins.hex builtins.bin
    builtins.oct json.dumps os.getcwd getpass.getpass time.strftime`,
  int: 'builtins.int builtins.len builtins.ord builtins.id builtins.hash os.getpid random.randint random.randrange time.time_ns',
  float: `builtins.float time.time time.monotonic time.perf_counter random.random random.uniform math.sqrt math.log
    math.exp math.sin math.cos math.tan math.pow math.fsum`,
  bool: 'builtins.bool builtins.isinstance builtins.issubclass builtins.hasattr builtins.callable builtins.any builtins.all',
  complex: 'builtins.complex',
  bytes: 'builtins.bytes',
  list: 'builtins.list builtins.sorted builtins.dir os.listdir glob.glob re.findall re.split',
  tuple: 'builtins.tuple',
  dict: 'builtins.dict builtins.dict.fromkeys',
  set: 'builtins.set',
  frozenset: 'builtins.frozenset',
  None: 'builtins.print',
});

/** What a method returns, by the type of its receiver. */
export const METHOD_RESULTS: Partial<Record<BuiltinType, ReadonlyMap<string, BuiltinType>>> = {
  str: byName({
    str: `capitalize casefold center expandtabs format format_map join ljust lower lstrip removeprefix removesuffix
      replace rjust rstrip strip swapcase title translate upper zfill`,
    list: 'split rsplit splitlines',
    tuple: 'partition rpartition',
    bytes: 'encode',
    int: 'count find index rfind rindex',
    bool: 'startswith endswith isalnum isalpha isdecimal isdigit islower isnumeric isspace isupper',
  }),
  bytes: byName({ str: 'decode hex', bytes: 'join lower lstrip replace rstrip strip upper', list: 'split splitlines' }),
  list: byName({ list: 'copy', int: 'count index', None: 'append clear extend insert remove reverse sort' }),
  dict: byName({ dict: 'copy', None: 'clear update' }),
  set: byName({
    set: 'copy difference intersection symmetric_difference union',
    None: 'add clear discard remove update',
  }),
};
