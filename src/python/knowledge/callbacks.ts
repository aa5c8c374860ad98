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

/** They keep it for later. */
export const KEEPS_CALLBACK =
  /(?:^|_)(?:append(?:left)?|extend|insert|add|(?:heap)?push|put|enqueue|set(?:default|attr)?|update|register|subscribe|connect|bind|listens?|attach|hook|schedule|defer|after|later|soon|every|on|once|route|command|callback|handler|listener|signal|do|finalize)(?:_|$)|^call_at$/;

/** Keywords and attributes under which a function is kept. */
export const CALLBACK_SLOT = /^(?:command|target|listener|handler|on_?[a-z]+\w*)$|callback$/;

/** Their result holds it, and calls it later. */
export const WRAPS_CALLBACK = words(`
  map filter filterfalse starmap takewhile dropwhile groupby accumulate iter zip enumerate chain islice partial
  partialmethod property staticmethod classmethod defaultdict dict cache lru_cache
`);

/** They run a lazy iterator to its end, and copy a collection of functions. */
export const COPIES_ITEMS = words('list tuple set sorted');
