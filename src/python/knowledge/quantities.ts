// What the name of a number says about zero.
import { wordsOfName } from './words.ts';

const QUANTITY =
  /\b(?:age|amount|balance|count|delay|discount|limit|number|price|quantity|qty|retries|score|temperature|timeout)$/;
const NEEDS_ONE =
  /(?:size|width|height|length|step|stride|workers|concurrency|threads|processes|forks|jobs|samples|fps|interval|max tokens|line|timestamp|(?:create|update)d? time(?: ms)?)$|\b(?:id|day|month|year|port|base|now|since|at|page(?: num\w*)?)$/;
const COUNTS_FROM_ZERO =
  /\b(?:tokens|offset|skip\w*|start|index|idx|version|flags|priority|preference|ttl|years|months|weeks|days|hours|minutes|seconds)\b/;

export function namesNumber(name: string): boolean {
  return QUANTITY.test(wordsOfName(name));
}

/** Zero is no usable value for it, so a default may as well replace that too. */
export function isZeroUseless(name: string): boolean {
  return NEEDS_ONE.test(wordsOfName(name));
}

/** Leaving it out is the usual way to say zero. */
export function isZeroWhenAbsent(name: string): boolean {
  return COUNTS_FROM_ZERO.test(wordsOfName(name));
}
