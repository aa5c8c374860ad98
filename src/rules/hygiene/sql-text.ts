/** Stands for an interpolated value. It counts as a word. */
export const HOLE = '_hole_';

/** SQL shows itself early, and the limit keeps the patterns' time bounded. */
const MAX_LENGTH = 4000;

const NAME = String.raw`[\w."'\`[\]$%{}-]+`;
const TABLE = String.raw`${NAME}(?: (?:as )?\w+)?`;
const END_OF_TABLE = String.raw` ?(?:$|${HOLE}$|[;,()]|(?:where|join|inner|left|right|cross|group|order|limit|union|using|returning)\b)`;

/** Spares most runs the time that the patterns below take to compile. */
const VERB = /(?:select|delete|insert|replace|update)\s/i;
/** Prose does not write its verbs in capitals. */
const CAPITALS =
  /\b(?:SELECT .*\bFROM\b|DELETE FROM\b|(?:INSERT|REPLACE) (?:OR \w+ |IGNORE )?INTO\b|(?:INSERT|REPLACE) .*\bVALUES\b|UPDATE .* SET\b)/;
/** In another case, the words must open a statement and follow its grammar. */
const GRAMMAR = new RegExp(
  String.raw`(?:^(?:${HOLE})?|[;()]|^explain|^create .* as) ?(?:${[
    String.raw`select (?:distinct |top \w+ )?(?:${NAME}(?: as ${NAME})?|(?:${TABLE} ?)?[*,(|+].*) from (?:\(|${TABLE}${END_OF_TABLE})`,
    `select .* from ${TABLE} where ${NAME} ?[=<>]`,
    `delete from ${TABLE}${END_OF_TABLE}`,
    String.raw`(?:insert|replace) (?:or \w+ |ignore )?into ${NAME} ?(?:\(|values\b|select\b|set\b|${HOLE})`,
    `update ${TABLE} set (?:${NAME} ?=|${HOLE})`,
  ].join('|')})`,
  'i',
);
/** "Select file from {folder}" follows the grammar too. */
const SENTENCE = /^[A-Z][a-z][^*=(]*$/;

/** The text holds a `SELECT`, `INSERT`, `UPDATE` or `DELETE` statement, and is no English sentence. */
export function isSql(text: string, isExecuted = false): boolean {
  if (!VERB.test(text)) return false;
  const flat = text
    .replace(/^[ \t]*--.*$/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_LENGTH);
  return CAPITALS.test(flat) || (GRAMMAR.test(flat) && (isExecuted || !SENTENCE.test(flat)));
}
