// Each work prints its measurements, and gives its targets.
import {
  BACK_ENDS,
  EMPTY_NODE,
  FINDS_BUG,
  RUFF_ALONE,
  diffAwarePeers,
  emptyNode,
  footgunName,
  footguns,
  wholeFilePeers,
} from './contenders.ts';
import { timeEdits } from './editor.ts';
import { race } from './measure.ts';
import { SOURCES, edited, lineCount, linesIn, repositoryOf, threeLegacyFiles, wholeProject } from './projects.ts';
import { figure, printResults, printTable } from './tables.ts';

const ROUNDS = 11;
const FEW_ROUNDS = 3;

/** Gives functions for the cost of a contender, and of Footgun with a back end. */
function run(title, contenders, rounds) {
  const results = race(contenders, rounds);
  printResults(title, results);
  return { of: (name) => results.get(name), ours: (backEnd, label) => results.get(footgunName(backEnd, label)) };
}

function speedUp(work, { of, ours }, peer, atLeast) {
  return { name: `${work}: times as fast as ${peer}`, measure: (end) => of(peer).wall / ours(end).wall, atLeast };
}

function overNode(work, { of, ours }, atMost) {
  return { name: `${work}: time over ${EMPTY_NODE}`, measure: (end) => ours(end).wall / of(EMPTY_NODE).wall, atMost };
}

function commit() {
  const repository = repositoryOf(1000);
  const sources = threeLegacyFiles(repository);
  const peers = diffAwarePeers(repository.stage(edited(sources)), sources, FEW_ROUNDS);
  const importing = repositoryOf(1000).stage(edited(sources, 'import django.contrib.admin\n'));
  const contenders = [
    emptyNode(repository),
    ...footguns(repository, [], FINDS_BUG),
    ...footguns(repository, ['--no-cache'], FINDS_BUG, ', `--no-cache`'),
    ...footguns(importing, [], FINDS_BUG, ', with a new first-party import'),
    ...peers,
  ];
  const costs = run(`A commit of 3 files and ${figure(linesIn(sources))} lines`, contenders, ROUNDS);
  const rivals = peers.filter(({ name }) => name !== RUFF_ALONE);
  return [overNode('3 files', costs, 4), ...rivals.map(({ name }) => speedUp('3 files', costs, name, 1))];
}

/** The type checker's own run is of the whole project, as it is under Footgun. */
function withTools() {
  const repository = repositoryOf(1000);
  repository.stage(edited(threeLegacyFiles(repository)));
  const [ruff, ty] = [', `--with ruff`', ', `--with ty`'];
  const contenders = [
    ...footguns(repository, [], FINDS_BUG),
    ...footguns(repository, ['--with', 'ruff'], FINDS_BUG, ruff),
    ...footguns(repository, ['--with', 'ty'], { ...FINDS_BUG, rounds: FEW_ROUNDS }, ty),
    {
      name: 'ty',
      command: ['ty', 'check', '--output-format', 'concise'],
      folder: repository,
      ...FINDS_BUG,
      rounds: FEW_ROUNDS,
    },
  ];
  const { of, ours } = run('A commit of 3 files, with other tools', contenders, ROUNDS);
  return Object.entries({ wall: 'time', cpu: 'CPU' }).flatMap(([cost, word]) => [
    {
      name: `\`--with ruff\`: ${word} over that of the commit alone`,
      measure: (end) => ours(end, ruff)[cost] / ours(end)[cost],
      atMost: 1.33,
      digits: 2,
    },
    {
      name: `\`--with ty\`: added ${word} over that of ty alone`,
      measure: (end) => (ours(end, ty)[cost] - ours(end)[cost]) / of('ty')[cost],
      atMost: 2.5,
      digits: 2,
    },
  ]);
}

function noPython() {
  const repository = repositoryOf(1000).stage({ 'NOTES.md': 'A note.\n' });
  const contenders = [emptyNode(repository), ...footguns(repository, [], { prints: /nothing was checked/ })];
  return [overNode('No Python', run('A commit with no Python', contenders, 2 * ROUNDS + 1), 2)];
}

function growth() {
  const sizes = [1000, 50_000];
  const [small, large] = sizes.map((size) => `, ${figure(size)} files`);
  const repositories = sizes.map(repositoryOf);
  const change = edited(threeLegacyFiles(repositories[0]));
  const git = '`git diff --cached`';
  const contenders = repositories.flatMap((folder, index) => {
    const label = [small, large][index];
    const diff = { name: git + label, command: ['git', 'diff', '--cached'], prints: FINDS_BUG.prints, folder };
    return [...footguns(folder.stage(change), [], FINDS_BUG, label), diff];
  });
  const { of, ours } = run('The same commit in a small and a large repository', contenders, ROUNDS);
  return [
    {
      name: `50,000 files: ms more than with 1,000 (the target is that of ${git})`,
      measure: (end) => ours(end, large).wall - ours(end, small).wall,
      atMost: Math.round(of(git + large).wall - of(git + small).wall),
      digits: 0,
    },
  ];
}

function pullRequest() {
  const sources = SOURCES.slice(0, 1000)
    .filter(([, text]) => text !== '')
    .filter((_, index) => index % 4 === 0)
    .slice(0, 200);
  const repository = repositoryOf(1000).commit(edited(sources));
  const peers = diffAwarePeers(repository, sources, 1);
  const contenders = [...footguns(repository, ['--base', 'main'], FINDS_BUG), ...peers];
  const title = `A pull request of ${sources.length} files and ${figure(linesIn(sources))} lines`;
  const costs = run(title, contenders, FEW_ROUNDS);
  const rivals = peers.filter(({ name }) => /^(?:graylint|diff-quality)/.test(name));
  return rivals.map(({ name }) => speedUp('200 files', costs, name, 5));
}

function wholeRun(share, rounds) {
  const { folder, lines } = wholeProject(share);
  const contenders = [
    ...footguns(folder, ['--all', '--strict', '--output-format', 'concise'], { status: 1, prints: /\.py:\d+:\d+: / }),
    ...wholeFilePeers(folder),
  ];
  return { ...run(`A whole project of ${figure(lines)} lines`, contenders, rounds), lines };
}

function projects() {
  const [small, large] = [wholeRun(0.1, FEW_ROUNDS), wholeRun(1, 1)];
  const perLine = ({ ours, lines }, end) => ours(end).wall / lines;
  return [
    ...[small, large].flatMap((costs) => {
      const work = `${figure(costs.lines)} lines`;
      return [speedUp(work, costs, 'Pyflakes', 3), speedUp(work, costs, 'flake8', 5)];
    }),
    {
      name: 'Ten times the lines: times the time',
      measure: (end) => (10 * perLine(large, end)) / perLine(small, end),
      atMost: 11,
    },
    {
      name: `${figure(large.lines)} lines: peak MB`,
      measure: (end) => large.ours(end).megabytes,
      atMost: 500,
      digits: 0,
    },
  ];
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
  'no-python': noPython,
  growth,
  'pull-request': pullRequest,
  projects,
  editor,
  'with-tools': withTools,
};
