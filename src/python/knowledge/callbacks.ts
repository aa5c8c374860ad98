// What a call does with a function that it is given, by the callee's last name in snake case.
import { words } from './words.ts';

/** They run it alongside the caller, who may wait for it. */
export const STARTS_WORK = words(`
  thread timer process submit apply_async map_async create_task ensure_future run_in_executor run_coroutine_threadsafe
  start_soon start_new_thread spawn
`);

/** They wait for work that was started. */
export const WAITS_FOR_WORK = words('join joinall result wait wait_for as_completed gather run_until_complete');

/** Context managers that wait for their work when the block ends. */
export const WAITING_MANAGER = /Executor$|Pool$|TaskGroup$|^open_nursery$|^create_task_group$/;

const KEEPING_VERBS = [
  'append(?:left)?|insert|add|(?:heap)?push|put|enqueue|setdefault|set_timeout|set_interval|store',
  'register|subscribe|connect|bind|listens?|attach|schedule|defer|after|on|once',
].join('|');
const KEEPING_NAMES =
  'call_(?:at|later|soon\\w*)|route|command|(?:\\w+_)?button|callback|handler|listener|hook|enter(?:abs)?|do|finalize';

/** They keep it for later, beside those that they were given before. */
export const KEEPS_CALLBACK = new RegExp(`^_*(?:(?:${KEEPING_VERBS})(?:_|$)|(?:${KEEPING_NAMES})$)`);

/** They keep the last one that they were given. */
export const REPLACES_CALLBACK = /^(?:set(?:attr|item|_(?!timeout|interval)\w+)?|signal)$/;

/** Keywords and attributes under which a function is kept. */
export const CALLBACK_SLOT = /^(?:command|target|listener|handler|on_\w+|on[A-Z]\w+|onclick)$|callback$/;

export const WRAPS_FUNCTION = words('partial partialmethod staticmethod classmethod cache lru_cache wraps');
export const ITERATES_LAZILY = words(
  'map filter filterfalse starmap takewhile dropwhile groupby accumulate iter zip enumerate chain islice',
);
export const BUILDS_HOLDER = words('dict defaultdict property');
/** A class or a factory, by its name as it is written. */
export const MAKER_NAME = /^_*(?:[A-Z]|(?:make|create|new|wrap)_)/;

/** They run a lazy iterator to its end, and copy a collection of functions. */
export const COPIES_ITEMS = words('list tuple set sorted');
