import { words } from './words.ts';

/** Calls that fail on no input that a program is likely to give them. */
export const SAFE_CALLS = words(`
  builtins.print builtins.len builtins.str builtins.repr builtins.bool builtins.list builtins.dict builtins.set
  builtins.tuple builtins.object builtins.type builtins.id builtins.isinstance builtins.hasattr builtins.range
  builtins.bytearray builtins.enumerate builtins.super collections.defaultdict collections.OrderedDict collections.deque
  time.time time.monotonic time.perf_counter time.process_time time.time_ns time.sleep datetime.datetime.now
  datetime.datetime.utcnow os.getcwd os.getpid os.getenv os.path.join io.StringIO io.BytesIO uuid.uuid4
  os.environ.get copy.copy copy.deepcopy builtins.getattr pathlib.Path asyncio.new_event_loop
`);

/** Methods of containers, strings and loggers that are as safe. */
export const SAFE_METHODS = words(`
  append extend add copy items keys values format strip lower upper debug info warning error exception critical
  absolute split acquire
`);

const FILE_ERRORS = words('OSError IOError EnvironmentError FileNotFoundError PermissionError');
const NETWORK_ERRORS = words('RequestException ConnectionError Timeout URLError RequestError OSError');

/** What a call raises on its usual failure, by the exception's last name. */
export const USUAL_ERRORS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ['builtins.open', FILE_ERRORS],
  ['builtins.int', words('ValueError')],
  ['builtins.float', words('ValueError')],
  ['json.load', words('ValueError JSONDecodeError')],
  ['json.loads', words('ValueError JSONDecodeError')],
  ['urllib.request.urlopen', words('URLError HTTPError OSError')],
  ...['get', 'post', 'put', 'patch', 'delete', 'head', 'request'].flatMap((verb) =>
    ['requests', 'httpx'].map((client) => [`${client}.${verb}`, NETWORK_ERRORS] as const),
  ),
]);
