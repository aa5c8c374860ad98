import { qualify, words } from './words.ts';

export const THREAD_EXECUTORS = qualify({ 'concurrent.futures': 'ThreadPoolExecutor thread.ThreadPoolExecutor' });
export const OTHER_EXECUTORS = qualify({
  'concurrent.futures': 'Executor ProcessPoolExecutor process.ProcessPoolExecutor InterpreterPoolExecutor',
});
export const THREAD_POOLS = qualify({ multiprocessing: 'pool.ThreadPool dummy.Pool' });

/** Methods of executors and pools that take the function first. */
export const POOL_METHODS = words('submit map imap imap_unordered starmap map_async starmap_async apply_async');

/** Functions that hold the interpreter's lock from start to end, and wait for nothing. */
export const COMPUTING_FUNCTIONS = qualify({
  builtins: `abs all any bin bool chr complex dict divmod enumerate float frozenset hash hex int isinstance len list max
    min ord pow range reversed round set sorted str sum tuple zip ValueError TypeError`,
  time: 'time perf_counter monotonic process_time',
});
export const COMPUTING_MODULES =
  /^(?:math|cmath|random|itertools|operator|heapq|bisect|statistics|fractions|decimal|collections)\./;

/** Methods of the builtin types, by names that little else uses. */
export const COMPUTING_METHODS = words(`
  append extend items keys values lower upper strip split startswith endswith isdigit isalpha bit_length bit_count
`);

/** Their operators and slices do their work without the interpreter's lock. */
export const ARRAY_LIBRARIES = words('numpy pandas polars scipy torch jax tensorflow pyarrow xarray cv2');
