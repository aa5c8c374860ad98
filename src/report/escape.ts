/** GitHub's and Azure's runners act on these wherever they stand in a line. */
const LOG_COMMAND = /(?<=##(?:vso)?)\[/g;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function isInvisible(character: string): boolean {
  // The pattern stands here, because it is slow to build and most runs never need it.
  return (
    character !== ' ' &&
    character !== '\u3000' &&
    /[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character)
  );
}

/** One code point as it is shown: itself, or Python's escape for it. */
export function escapeCharacter(character: string): string {
  if (!isInvisible(character)) return character;
  const code = character.codePointAt(0)!;
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return NAMED_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, '0')}`;
}

/** Makes users' text one visible line that neither a terminal nor a CI runner acts on. */
export function escapeText(text: string): string {
  return text
    .replace(/[^ -~]/gu, escapeCharacter)
    .replace(LOG_COMMAND, '\\x5b')
    .replace(/^(\s*)::/, '$1\\x3a:');
}

/** Like `escapeText`, but keeps the line breaks, as for a stack trace or git's own words. */
export function escapeLines(text: string): string {
  return text.split(/\r?\n/).map(escapeText).join('\n');
}

function jsonEscape(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** JSON with a final newline that is as safe to print as `escapeText`, and parses to the very same value. */
export function printableJson(value: unknown): string {
  const json = JSON.stringify(value, undefined, 2)
    .replace(/[^\n -~]/gu, (character) => (isInvisible(character) ? jsonEscape(character) : character))
    .replace(LOG_COMMAND, jsonEscape);
  return `${json}\n`;
}
