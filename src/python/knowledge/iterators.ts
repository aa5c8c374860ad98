import { words } from './words.ts';

/** Calls whose result can be walked only once. */
export const ONE_SHOT_ITERATORS = words(`
  builtins.map builtins.filter builtins.zip builtins.enumerate builtins.reversed builtins.iter
  csv.reader csv.DictReader re.finditer glob.iglob os.walk
  itertools.accumulate itertools.batched itertools.chain itertools.chain.from_iterable itertools.combinations
  itertools.combinations_with_replacement itertools.compress itertools.dropwhile itertools.filterfalse itertools.groupby
  itertools.islice itertools.pairwise itertools.permutations itertools.product itertools.starmap itertools.takewhile
  itertools.zip_longest
`);

/** Methods of the standard library's paths and patterns whose result can. */
export const ONE_SHOT_METHODS = words('glob rglob iterdir finditer');

/** Calls that take every item of their first argument. */
export const FULL_CONSUMERS = words(`
  builtins.list builtins.tuple builtins.set builtins.frozenset builtins.dict builtins.sorted builtins.sum builtins.min
  builtins.max collections.Counter math.fsum math.prod statistics.mean statistics.median
`);

/** Methods that do. */
export const FULL_CONSUMER_METHODS = words('join extend writelines');
