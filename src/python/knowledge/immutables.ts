// Which values and types can be changed in place. Names are qualified, as the model resolves them.
import { qualify } from './words.ts';

export const MUTABLE_CONSTRUCTORS = qualify({
  builtins: 'list dict set bytearray dict.fromkeys',
  collections: 'deque defaultdict OrderedDict Counter ChainMap',
});

/** The methods by which the builtin collections change themselves. */
export const IN_PLACE_METHODS: ReadonlySet<string> = new Set(
  `append appendleft extend extendleft insert add update setdefault pop popleft popitem remove discard clear sort
   reverse rotate difference_update intersection_update symmetric_difference_update`.split(/\s+/),
);

const READ_ONLY_PROTOCOLS =
  'Sequence Mapping Iterable Collection Container Reversible Sized Hashable Callable ByteString KeysView ValuesView ItemsView';

/** Annotations that promise not to change the value. */
export const READ_ONLY_TYPES = qualify({
  builtins: 'bool int float complex str bytes tuple frozendict frozenset range object type',
  typing: `${READ_ONLY_PROTOCOLS} AbstractSet FrozenSet Tuple Type Literal LiteralString Pattern`,
  'collections.abc': `${READ_ONLY_PROTOCOLS} Set`,
  re: 'Pattern',
});

/** Calls whose result cannot change. */
export const IMMUTABLE_RESULTS = qualify({
  builtins:
    'bool int float complex str bytes tuple frozendict frozenset range sentinel slice object type len abs min max sum round pow ord chr repr hash getattr',
  datetime: 'date time datetime timedelta timezone',
  decimal: 'Decimal',
  fractions: 'Fraction',
  pathlib: 'Path PosixPath WindowsPath PurePath PurePosixPath PureWindowsPath Path.home',
  re: 'compile escape',
  operator: 'attrgetter itemgetter methodcaller',
  functools: 'partial',
  types: 'MappingProxyType',
  struct: 'Struct calcsize pack',
  uuid: 'UUID',
  weakref: 'ref',
  zoneinfo: 'ZoneInfo',
  logging: 'getLogger',
  ipaddress: 'ip_address ip_network IPv4Address IPv6Address IPv4Network IPv6Network',
  'os.path': 'join dirname basename abspath realpath normpath expanduser',
  numpy: 'dtype',
  yarl: 'URL',
  'django.utils.translation': 'gettext_lazy pgettext_lazy ngettext_lazy',
});

/** Calls that answer differently each time, so that a saved result goes stale. */
export const VOLATILE_RESULTS = qualify({
  time: 'time time_ns monotonic monotonic_ns perf_counter perf_counter_ns process_time localtime gmtime ctime strftime',
  datetime: 'datetime.now datetime.utcnow datetime.today date.today',
  random: 'random randint randrange choice choices sample uniform gauss getrandbits randbytes',
  secrets: 'token_bytes token_hex token_urlsafe choice randbelow randbits',
  uuid: 'uuid1 uuid4 uuid6 uuid7',
  os: 'urandom',
  'django.utils.timezone': 'now localtime localdate',
  pandas: 'Timestamp.now Timestamp.today',
  arrow: 'now utcnow',
  pendulum: 'now today',
});

/** Frameworks that read a default as a description of the parameter, and pass a fresh value to each call. */
export const MARKER_PACKAGES =
  /^(?:fastapi|typer|ninja|litestar|pydantic|dependency_injector|fast_depends|cyclopts)\.(?!.*\bmodels\.)/;
/** Projects often import these markers through a module of their own. */
export const MARKER_NAMES: ReadonlySet<string> = new Set(['Depends', 'Security']);
