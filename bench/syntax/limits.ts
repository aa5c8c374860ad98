// Runs the built command with all rules on files within the limits, at two sizes, and on files past them.
// Usage: node --import tsx bench/syntax/limits.ts [PART-OF-A-NAME...]
import { spawnSync } from 'node:child_process';
import { FOOTGUN, Folder } from '../../test/support/repository.ts';
import { PAST_LIMITS, WITHIN_LIMITS } from './shapes.ts';

const MAX_GROWTH = 15;
const REFUSAL = { seconds: 2, megabytes: 1000 };
const TIMEOUT_MS = 180_000;
const REPORT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';

interface Run {
  readonly outcome: 'checked' | 'refused' | 'failed';
  /** Of the processor, so that other work on the machine counts little. */
  readonly seconds: number;
  readonly megabytes: number;
}

function run(source: string): Run {
  const { path: cwd } = new Folder().write({ 'file.py': source });
  const args = ['--import', REPORT_USAGE, FOOTGUN, '--isolated', '--select', 'ALL', 'file.py'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  });
  if (status === null || status > 1 || stdout.includes('E999'))
    return { outcome: 'failed', seconds: NaN, megabytes: NaN };
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trimEnd().split('\n').at(-1)!);
  const outcome = stdout.includes('E902') ? 'refused' : 'checked';
  return { outcome, seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

function print(name: string, runs: readonly Run[], holds: boolean): void {
  const cells = runs.map(({ outcome, seconds, megabytes }) =>
    `${outcome} ${seconds.toFixed(2)} s ${megabytes.toFixed(0)} MB`.padEnd(26),
  );
  console.log(name.padEnd(26), ...cells, holds ? '' : 'MISSED');
  if (!holds) process.exitCode = 1;
}

const wanted = process.argv.slice(2);
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.some((part) => name.includes(part));

for (const [name, { size, source }] of Object.entries(WITHIN_LIMITS)) {
  if (!isWanted(name)) continue;
  const [small, large] = [run(source(size)), run(source(size * 10))];
  print(name, [small, large], large.outcome === 'checked' && large.seconds <= MAX_GROWTH * small.seconds);
}
for (const [limit, source] of Object.entries(PAST_LIMITS)) {
  const name = `past the limit: ${limit}`;
  if (!isWanted(name)) continue;
  const past = run(source());
  print(
    name,
    [past],
    past.outcome === 'refused' && past.seconds <= REFUSAL.seconds && past.megabytes <= REFUSAL.megabytes,
  );
}
