import type { Diagnostic } from '../analysis/finding.ts';
import type { FileDiff } from './sites.ts';
import type { Cause, Side } from './types.ts';

export const UNKNOWN_CAUSE: Cause = { message: 'the finding is new, so an edit elsewhere caused it' };

/** Names the edits behind one file's `caused` findings. Where it cannot be sure, it names none. */
export class Causes {
  readonly #file: FileDiff;
  readonly #after: Side;

  constructor(file: FileDiff, after: Side) {
    this.#file = file;
    this.#after = after;
  }

  of(diagnostic: Diagnostic): Cause {
    return UNKNOWN_CAUSE;
  }
}
