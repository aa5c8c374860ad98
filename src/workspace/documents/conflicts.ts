import type { Unreadable } from './decode.ts';

/** The line of the file that holds each of these ascending offsets. */
export function fileLinesAt(bytes: Buffer, offsets: readonly number[]): number[] {
  let line = 1;
  let feed = bytes.indexOf(0x0a);
  return offsets.map((offset) => {
    for (; feed >= 0 && feed < offset; feed = bytes.indexOf(0x0a, feed + 1)) line++;
    return line;
  });
}

/**
 * For a file that cannot be read anyway: a merge's marker may stand below an older fault, and must not hide behind it.
 * `marks` are the characters whose rows count as markers.
 */
export function conflictIn(bytes: Buffer, marks: string): Unreadable | undefined {
  const starts = [...marks].map((mark) => bytes.indexOf(`\n${mark.repeat(7)}`) + 1).filter(Boolean);
  if (bytes.toString('latin1', 0, 7) === '<<<<<<<') starts.push(0);
  if (starts.length === 0) return undefined;
  const [line] = fileLinesAt(bytes, [Math.min(...starts)]);
  const message = `line ${line} holds a conflict marker`;
  return { kind: 'unreadable', message, help: 'finish the merge', hasConflict: true };
}
