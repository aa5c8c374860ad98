import { countUpTo } from '../../text/source-text.ts';

/** A value that may be bad, for this cause. */
export interface Hazard<Cause> {
  readonly cause: Cause;
  /**
   * Set where it holds on some paths only: how many tests had been passed then. Any later test may tell those paths
   * apart, so the hazard lapses at the next one.
   */
  readonly doubtedAt?: number;
}

/** Undefined while nothing is known. */
export type Status<Cause> = Hazard<Cause> | 'safe' | undefined;

/** A point of the walk, at which any status can be looked up afterwards. */
export interface Moment {
  readonly changes: number;
  readonly tests: number;
}

interface History<Cause> {
  readonly times: number[];
  readonly statuses: Status<Cause>[];
}

/** The status of every value during one forward walk. It keeps a log of changes, so that no branch copies it. */
export class FlowState<Cause> {
  reachable = true;
  now: Moment = { changes: 0, tests: 0 };
  readonly #histories = new Map<string, History<Cause>>();
  readonly #changed: string[] = [];

  get(key: string, moment: Moment = this.now): Status<Cause> {
    const history = this.#histories.get(key);
    const status = history?.statuses[countUpTo(history.times, moment.changes) - 1];
    return typeof status === 'object' && (status.doubtedAt ?? moment.tests) < moment.tests ? 'safe' : status;
  }

  set(key: string, status: Status<Cause>): void {
    let history = this.#histories.get(key);
    if (history?.statuses.at(-1) === status) return;
    if (!history) this.#histories.set(key, (history = { times: [], statuses: [] }));
    this.now = { changes: this.#changed.push(key), tests: this.now.tests };
    history.times.push(this.now.changes);
    history.statuses.push(status);
  }

  passTest(): void {
    this.now = { changes: this.now.changes, tests: this.now.tests + 1 };
  }

  changedSince(moment: Moment): readonly string[] {
    return this.#changed.slice(moment.changes);
  }
}

/** A place where paths meet. It costs only as much as what changed between their arrivals. */
export class Junction<Cause> {
  readonly #state: FlowState<Cause>;
  /** Only the keys that changed after the first arrival. */
  readonly #merged = new Map<string, Status<Cause>>();
  readonly #disputed = new Set<string>();
  #lastArrival: Moment | undefined;

  constructor(state: FlowState<Cause>) {
    this.#state = state;
  }

  /** One path leads here from the present point. */
  arrive(): void {
    if (!this.#state.reachable) return;
    for (const key of this.#catchUp()) {
      const earlier = this.#merged.get(key);
      const latest = this.#state.get(key);
      if (earlier === latest) continue;
      const hazard = [earlier, latest].find((status) => typeof status === 'object');
      this.#merged.set(key, hazard);
      const isUnanimous = [earlier, latest].every((status) => typeof status === 'object' && !('doubtedAt' in status));
      if (hazard && !isUnanimous) this.#disputed.add(key);
    }
    this.#lastArrival = this.#state.now;
  }

  /** The present path leads here and nowhere else. */
  jump(): void {
    this.arrive();
    this.#state.reachable = false;
  }

  /** Goes on from here, with what holds on all the paths that arrived. The present path is dropped. */
  resume(): void {
    const state = this.#state;
    state.reachable = this.#lastArrival !== undefined;
    this.#catchUp();
    for (const [key, status] of this.#merged) {
      const isDoubted = typeof status === 'object' && this.#disputed.has(key);
      state.set(key, isDoubted ? { cause: status.cause, doubtedAt: state.now.tests } : status);
    }
  }

  /** The present path falls in with the others, and the walk goes on from here. */
  join(): void {
    this.arrive();
    this.resume();
  }

  #catchUp(): readonly string[] {
    const since = this.#lastArrival;
    if (!since) return [];
    const keys = this.#state.changedSince(since);
    for (const key of keys) if (!this.#merged.has(key)) this.#merged.set(key, this.#state.get(key, since));
    return keys;
  }
}
