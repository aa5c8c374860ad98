// Each work prints its measurements, and gives its targets.
import { commit, growth, pullRequest, signature, small, withTools } from './changes.ts';
import { BACK_ENDS, footgunName, footguns, wholeFilePeers } from './contenders.ts';
import { timeEdits } from './editor.ts';
import { SOURCES, lineCount, linesIn, repositoryOf, wholeProject } from './projects.ts';
import { figure, printTable } from './tables.ts';
import { FEW_ROUNDS, run, speedUp } from './targets.ts';

function wholeRun({ folder, lines }, rounds) {
  const args = ['--all', '--no-cache', '--strict', '--output-format', 'concise'];
  const contenders = [...footguns(folder, args, { status: 1, prints: /\.py:\d+:\d+: / }), ...wholeFilePeers(folder)];
  return { ...run(`A whole project of ${figure(lines)} lines`, contenders, rounds), work: `${figure(lines)} lines` };
}

function project() {
  const costs = wholeRun(wholeProject(linesIn(SOURCES.slice(0, 1000))), FEW_ROUNDS);
  return [speedUp(costs.work, costs, 'Pyflakes', 2)];
}

function million() {
  const { work, ours } = wholeRun(wholeProject(1_000_000), 1);
  return [{ name: `${work}: peak MB`, measure: (end) => ours(end).megabytes, atMost: 500, digits: 0 }];
}

async function editor() {
  const repository = repositoryOf(1000);
  const source = SOURCES.slice(0, 1000).find(([, text]) => Math.abs(lineCount(text) - 2050) < 100);
  const times = new Map();
  for (const backEnd of BACK_ENDS) times.set(backEnd, await timeEdits(repository, source, backEnd));
  printTable(`An edit to a file of ${figure(linesIn([source]))} lines`, [
    ['Server', 'Start and open, ms', 'Median edit, ms', '95th percentile, ms'],
    ...[...times].map(([end, { open, edit, slowEdit }]) => [
      footgunName(end),
      figure(open),
      figure(edit),
      figure(slowEdit),
    ]),
  ]);
  return [
    {
      name: 'Editor: ms from an edit to its diagnostics',
      measure: (end) => times.get(end).edit,
      atMost: 50,
      digits: 0,
    },
  ];
}

export const WORKS = {
  commit,
  small,
  signature,
  growth,
  'pull-request': pullRequest,
  project,
  million,
  editor,
  'with-tools': withTools,
};
