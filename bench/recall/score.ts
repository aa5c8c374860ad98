// Decides which of a tool's findings are about a bug.
import type { Replay } from './replay.ts';
import type { Finding, Tool } from './tools.ts';

/** Rules that went with a fixed line without saying what was wrong with it. */
const INCIDENTAL = /^(E501|EM10\d|F401|I001|PLR2004|S101|TID252|TRY003)$/;

function findingsAt(tool: Tool, replay: Replay): Finding[] {
  return tool
    .check(replay)
    .filter(
      ({ code, line, endLine }) =>
        !INCIDENTAL.test(code) && replay.lines.some((each) => line <= each && each <= endLine),
    );
}

/** The findings at the bug's lines, of the rules that report less there after the fix. */
export function hitsOf(tool: Tool, broken: Replay, fixed: () => Replay): Finding[] {
  const before = findingsAt(tool, broken);
  if (before.length === 0) return [];
  const after = findingsAt(tool, fixed());
  const count = (findings: Finding[], code: string): number => findings.filter((each) => each.code === code).length;
  return before.filter(({ code }) => count(after, code) < count(before, code));
}
