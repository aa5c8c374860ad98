// Times blame on one file full of old findings that a change shifts or re-indents, at one size and at ten times that.
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { blame, inScope } from '../../src/blame/blame.ts';
import type { FileChange, Side } from '../../src/blame/types.ts';
import type { Hunk } from '../../src/text/hunk.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';

interface Edit {
  apply(lines: readonly string[]): string[];
  hunks(count: number): Hunk[];
}

const SIZES = [1000, 10_000];
const ROUNDS = 9;
const SETTINGS = { rules: { E711: 'error' }, unfixable: [], builtins: [], requiredKeys: [], src: [''] } as const;

const STATEMENTS: Record<string, (index: number) => string> = {
  distinct: (index) => `print(value_${index} == None)`,
  identical: () => 'print(value == None)',
};
const EDITS: Record<string, Edit> = {
  shifted: {
    apply: (lines) => lines.flatMap((line) => ['pass', line]),
    hunks: (count) =>
      Array.from({ length: count }, (_, index) => ({
        oldStart: index,
        oldLines: 0,
        newStart: 2 * index + 1,
        newLines: 1,
      })),
  },
  're-indented': {
    apply: (lines) => ['if ready:', ...lines.map((line) => `    ${line}`)],
    hunks: (count) => [{ oldStart: 1, oldLines: count, newStart: 1, newLines: count + 1 }],
  },
};

const parser = await loadParser();

async function sideOf(lines: readonly string[]): Promise<Side> {
  const path = 'legacy.py';
  return { path, ...(await analyze({ path, content: `${lines.join('\n')}\n`, settings: SETTINGS }, parser)) };
}

/** Milliseconds of processor time for analysing both sides, and for matching their findings. */
async function measure(lines: readonly string[], edit: Edit): Promise<[number, number]> {
  const now = (): number => process.cpuUsage().user / 1000;
  const started = now();
  const [before, after] = [await sideOf(lines), await sideOf(edit.apply(lines))];
  const change: FileChange = { before, after, hunks: edit.hunks(lines.length) };
  const analyzed = now();
  const findings = blame([change]);
  const matched = now();
  const hidden = findings.filter(({ reason }) => !inScope(reason, 'changed')).length;
  if (hidden !== lines.length) throw new Error(`Only ${hidden} of ${lines.length} old findings were recognised`);
  return [matched - started, matched - analyzed];
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1]!;
}

console.log('| Old findings | Change | 1,000 | 10,000 | Ratio | Ratio of matching alone |\n|---|---|--:|--:|--:|--:|');
for (const [kind, statement] of Object.entries(STATEMENTS)) {
  for (const [change, edit] of Object.entries(EDITS)) {
    const files = SIZES.map((length) => Array.from({ length }, (_, index) => statement(index)));
    const times: [number, number][][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [size, lines] of files.entries()) times[size]!.push(await measure(lines, edit));
    }
    const of = (size: number, part: 0 | 1): number => median(times[size]!.map((time) => time[part]));
    const ratio = (part: 0 | 1): string => (of(1, part) / of(0, part)).toFixed(1);
    console.log(
      `| ${kind} | ${change} | ${of(0, 0).toFixed()} ms | ${of(1, 0).toFixed()} ms | ${ratio(0)} | ${ratio(1)} |`,
    );
  }
}
