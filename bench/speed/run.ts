// Times Footgun beside its peers, and prints Markdown. Usage: node --import tsx bench/speed/run.ts [WORK...]
import { cpus } from 'node:os';
import { BACK_ENDS, FINDS_BUG, diffAwarePeers, emptyNode, footguns, wholeFilePeers } from './contenders.ts';
import { timeEdits } from './editor.ts';
import { PEERS, race } from './measure.ts';
import {
  PACKAGES,
  SOURCES,
  edited,
  lineCount,
  linesIn,
  repositoryOf,
  threeLegacyFiles,
  wholeProject,
} from './projects.ts';

const ROUNDS = 15;
const FEW_ROUNDS = 3;

const figure = (value) => Math.round(value).toLocaleString('en');

function printTable(title, rows) {
  const [header, ...body] = rows.map((cells) => `| ${cells.join(' | ')} |`);
  console.log([`\n### ${title}\n`, header, `|---|${'--:|'.repeat(rows[0].length - 1)}`, ...body].join('\n'));
}

/** Each time is also given as a multiple of the first contender's. */
function printRace(title, contenders, rounds) {
  const results = race(contenders, rounds);
  const rows = results.map(({ name, wall, cpu, megabytes, runs }) => {
    return [name, figure(wall), (wall / results[0].wall).toFixed(2), figure(cpu), figure(megabytes), runs];
  });
  printTable(title, [['Command', 'Time, ms', 'Ratio', 'CPU, ms', 'Peak MB', 'Runs'], ...rows]);
}

function commit() {
  const repository = repositoryOf(1000);
  const sources = threeLegacyFiles(repository);
  const paths = sources.map(([path]) => path);
  repository.stage(edited(sources));
  const contenders = [
    emptyNode(repository),
    ...footguns(repository, [], FINDS_BUG),
    ...footguns(repository, ['--no-cache'], FINDS_BUG, ', `--no-cache`'),
    ...diffAwarePeers(repository, paths, FEW_ROUNDS),
  ];
  printRace(`A commit of 3 files and ${figure(linesIn(sources))} lines`, contenders, ROUNDS);
}

function noPython() {
  const repository = repositoryOf(1000).stage({ 'NOTES.md': 'A note.\n' });
  const contenders = [emptyNode(repository), ...footguns(repository, [], { prints: /nothing was checked/ })];
  printRace('A commit with no Python', contenders, 2 * ROUNDS + 1);
}

function growth() {
  const sizes = [1000, 50_000];
  const repositories = sizes.map(repositoryOf);
  const change = edited(threeLegacyFiles(repositories[0]));
  const contenders = repositories.flatMap((folder, index) => {
    const label = `, ${figure(sizes[index])} files`;
    const git = {
      name: `\`git diff --cached\`${label}`,
      command: ['git', 'diff', '--cached'],
      prints: FINDS_BUG.prints,
      folder,
    };
    return [...footguns(folder.stage(change), [], FINDS_BUG, label), git];
  });
  printRace('The same commit in a small and a large repository', contenders, ROUNDS);
}

function pullRequest() {
  const sources = SOURCES.slice(0, 1000)
    .filter(([, text]) => text !== '')
    .filter((_, index) => index % 4 === 0)
    .slice(0, 200);
  const paths = sources.map(([path]) => path);
  const repository = repositoryOf(1000).commit(edited(sources));
  const contenders = [...footguns(repository, ['--base', 'main'], FINDS_BUG), ...diffAwarePeers(repository, paths, 1)];
  printRace(
    `A pull request of ${sources.length} files and ${figure(linesIn(sources))} lines`,
    contenders,
    FEW_ROUNDS + 2,
  );
}

function project(share, peerRounds) {
  const { folder, lines } = wholeProject(share);
  const args = ['--all', '--no-cache', '--output-format', 'concise'];
  const contenders = [
    ...footguns(folder, args, { status: 1, prints: / B006 / }),
    ...wholeFilePeers(folder, peerRounds),
  ];
  printRace(`A whole project of ${figure(lines)} lines`, contenders, FEW_ROUNDS);
}

async function editor() {
  const repository = repositoryOf(1000);
  const source = SOURCES.slice(0, 1000).find(([, text]) => Math.abs(lineCount(text) - 2050) < 100);
  const rows = [['Server', 'First open, ms', 'Each edit, ms']];
  for (const backEnd of BACK_ENDS) {
    const { open, edit } = await timeEdits(repository, source, backEnd, 2 * ROUNDS + 1);
    rows.push([`Footgun, ${backEnd}`, figure(open), figure(edit)]);
  }
  printTable(`An edit to a file of ${figure(linesIn([source]))} lines`, rows);
}

const WORKS = {
  commit,
  'no-python': noPython,
  growth,
  'pull-request': pullRequest,
  project: () => project(0.1, FEW_ROUNDS),
  'large-project': () => project(1, 1),
  editor,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WORKS);
if (!asked.every((name) => Object.hasOwn(WORKS, name)))
  throw new Error(`Choose from: ${Object.keys(WORKS).join(', ')}`);
console.log(`${cpus().length} cores of ${cpus()[0].model}, ${process.platform}, Node ${process.version}`);
console.log(`Peers: ${PEERS.join(', ')}\nCode: ${PACKAGES.join(', ')}`);
for (const name of asked) await WORKS[name]();
