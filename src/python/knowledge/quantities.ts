// What the name of a number says about zero.
import { wordsOfName } from './words.ts';

const NEEDS_ONE =
  /\b(?:size|width|height|step|stride|workers|threads|processes|jobs|port|page|base|chunksize|bufsize)$/;
const COUNTS_FROM_ZERO = /\b(?:tokens|offset|skip\w*|priority|ttl|content length)\b/;

/** Zero is no usable value for it, so a default may as well replace that too. */
export function isZeroUseless(name: string): boolean {
  return NEEDS_ONE.test(wordsOfName(name));
}

/** Leaving it out is the usual way to say zero. */
export function isZeroWhenAbsent(name: string): boolean {
  return COUNTS_FROM_ZERO.test(wordsOfName(name));
}
