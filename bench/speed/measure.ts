import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { ENV, Folder, PROJECT } from '../../test/support/repository.ts';
import { pythonTools } from '../../test/support/tools.ts';
import { showProgress } from './tables.ts';

export const PEERS = [
  'ruff==0.17.8',
  'riff==0.2',
  'ondivi==0.7.3',
  'graylint==2.0.0',
  'diff-cover==12.0.0',
  'pyflakes==4.1.0',
  'flake8==7.5.0',
  'ty==1.5.0',
];

const STOPWATCH = join(PROJECT, 'bench', 'speed', 'stopwatch.py');
const tools = pythonTools('speed-peers', PEERS);

export const BENCH_ENV = {
  ...ENV,
  // This one adds about 50 ms to each start of Node.
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  PATH: tools + delimiter + ENV.PATH,
  RUFF_NO_CACHE: 'true',
  XDG_CACHE_HOME: new Folder().path,
};

export function median(values) {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}

/** A tool that failed, or missed the planted bug, would look fast: so each run must end and print as expected. */
function runOnce({ name, command, folder, env, status = 0, prints }) {
  const { output, error } = spawnSync(join(tools, 'python'), ['-IS', STOPWATCH, ...command], {
    cwd: folder.path,
    env: { ...BENCH_ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  const printed = output[1] + output[2];
  const cost = JSON.parse(output[3] || '{}');
  if (cost.status !== status || (prints && !prints.test(printed))) {
    throw new Error(`${name} exited with ${cost.status}, and printed:\n${printed.slice(-2000)}`);
  }
  return cost;
}

function summary(runs) {
  return {
    runs: runs.length,
    wall: median(runs.map(({ wall }) => wall)),
    cpu: median(runs.map(({ cpu }) => cpu)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

/** Runs the contenders in turn, round after round. One that is slow may ask for fewer `rounds`. Gives costs by name. */
export function race(contenders, rounds) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      if (round >= (contender.rounds ?? rounds)) continue;
      showProgress(`round ${round + 1} of ${rounds}: ${contender.name}`);
      runs[index].push(runOnce(contender));
    }
  }
  showProgress();
  return new Map(contenders.map(({ name }, index) => [name, summary(runs[index])]));
}
