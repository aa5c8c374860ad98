import { displayWidth } from './excerpt.ts';

/** A word with the spaces before it. A CI runner acts on a line that starts with `::`, so no word does. */
const WORD = / *[^ ]+(?: +::[^ ]*)*/g;
/** Likewise, but short code in backticks stays whole. */
const PHRASE = / *(?:`[^`]{0,30}`|[^ ])+(?: +::[^ ]*)*/g;
const ROOM_FOR_PHRASES = 34;
// oxlint-disable-next-line no-control-regex
const COLOR = /\x1b\[[\d;]*m/g;

/** Breaks one printable line at spaces. A word that is wider than the room stays whole. */
export function wrap(line: string, room: number | undefined, indent = ''): string[] {
  if (room === undefined) return [line];
  const rows: string[] = [];
  let used = 0;
  for (const [word] of line.matchAll(room < ROOM_FOR_PHRASES ? WORD : PHRASE)) {
    const fits = rows.length === 0 || used + displayWidth(word.replace(COLOR, '')) <= room;
    const added = fits ? word : indent + word.trimStart();
    rows.push((fits ? (rows.pop() ?? '') : '') + added);
    used = (fits ? used : 0) + displayWidth(added.replace(COLOR, ''));
  }
  return rows.length > 0 ? rows : [line];
}
