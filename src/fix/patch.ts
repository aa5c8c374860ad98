import { encodePath } from '../workspace/git/paths.ts';
import { diffLines, type LineChange } from '../text/line-diff.ts';

const CONTEXT = 3;

/** One character a byte, so that the patch holds the file's own bytes whatever its encoding. Git splits at LF alone. */
function byteLines(bytes: Uint8Array): string[] {
  return (
    Buffer.from(bytes)
      .toString('latin1')
      .match(/[^\n]*\n|[^\n]+/g) ?? []
  );
}

/** As git quotes a path. */
function quoted(path: string): string {
  const bytes = encodePath(path).toString('latin1');
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === bytes ? bytes : `"${escaped}"`;
}

function groupByContext(changes: readonly LineChange[]): LineChange[][] {
  const groups: LineChange[][] = [];
  for (const change of changes) {
    const group = groups.at(-1);
    if (group && change.oldStart - group.at(-1)!.oldEnd <= 2 * CONTEXT) group.push(change);
    else groups.push([change]);
  }
  return groups;
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
}

function range(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}

function hunk(old: readonly string[], now: readonly string[], group: readonly LineChange[]): string {
  const [first, last] = [group[0]!, group.at(-1)!];
  const lead = Math.min(CONTEXT, first.oldStart);
  const trail = Math.min(CONTEXT, old.length - last.oldEnd);
  let at = first.oldStart - lead;
  let text = `@@ -${range(at, last.oldEnd + trail)} +${range(first.newStart - lead, last.newEnd + trail)} @@\n`;
  for (const { oldStart, oldEnd, newStart, newEnd } of group) {
    text += marked(' ', old.slice(at, oldStart));
    text += marked('-', old.slice(oldStart, oldEnd)) + marked('+', now.slice(newStart, newEnd));
    at = oldEnd;
  }
  return text + marked(' ', old.slice(at, at + trail));
}

/** A patch for `git apply` or `patch -p1`. `path` is relative to the root. */
export function patchFor(path: string, before: Uint8Array, after: Uint8Array): Buffer {
  const [old, now] = [byteLines(before), byteLines(after)];
  const [from, to] = [quoted(`a/${path}`), quoted(`b/${path}`)];
  const stop = path.includes(' ') ? '\t' : '';
  const hunks = groupByContext(diffLines(old, now)).map((group) => hunk(old, now, group));
  return Buffer.from(`diff --git ${from} ${to}\n--- ${from}${stop}\n+++ ${to}${stop}\n${hunks.join('')}`, 'latin1');
}
