// The works that check a change. Each prints its measurements, and gives its targets.
import { FINDS_BUG, TY, diffAwarePeers, emptyNode, footguns, ty } from './contenders.ts';
import {
  FIVE_LINES,
  SIGNATURE,
  SOURCES,
  edited,
  editedInside,
  linesIn,
  repositoryOf,
  threeLegacyFiles,
} from './projects.ts';
import { figure } from './tables.ts';
import { FEW_ROUNDS, ROUNDS, overNode, run, speedUp } from './targets.ts';

const BREAKS_CALLERS = { status: 1, prints: new RegExp(SIGNATURE.parameter) };

/** What an edit cannot affect is skipped, so the cost depends on the kind of edit. With JSON nothing is skipped. */
export function commit() {
  const repository = repositoryOf(1000);
  const sources = threeLegacyFiles(repository);
  const peers = diffAwarePeers(repository.stage(edited(sources)), sources, FEW_ROUNDS);
  const inside = ', editing a method of each';
  const importing = repositoryOf(1000).stage(edited(sources, 'import django.contrib.admin\n'));
  const paths = sources.map(([path]) => path);
  const contenders = [
    emptyNode(repository),
    ...footguns(repository, [], FINDS_BUG),
    ...footguns(repository, ['--no-cache'], FINDS_BUG, ', `--no-cache`'),
    ...footguns(repository, ['--output-format', 'json'], FINDS_BUG, ', as JSON'),
    ...footguns(repositoryOf(1000).stage(editedInside(sources)), [], FINDS_BUG, inside),
    ...footguns(importing, [], FINDS_BUG, ', with a new first-party import'),
    ty(repository, paths, FINDS_BUG),
    ...peers,
  ];
  const costs = run(`A commit of 3 files and ${figure(linesIn(sources))} lines`, contenders, ROUNDS);
  return [overNode('3 files', costs, 6), overNode('3 files', costs, 6, inside)];
}

export function small() {
  const [fiveLines, noPython] = [', one five-line file', ', no Python'];
  const folder = repositoryOf(1000).stage(FIVE_LINES);
  const notes = repositoryOf(1000).stage({ 'NOTES.md': 'A note.\n' });
  const contenders = [
    emptyNode(folder),
    ...footguns(folder, [], FINDS_BUG, fiveLines),
    ...footguns(notes, [], { prints: /nothing was checked/ }, noPython),
  ];
  const costs = run('The smallest commits', contenders, 2 * ROUNDS + 1);
  return [overNode('A commit', costs, 3, fiveLines), overNode('A commit', costs, 2, noPython)];
}

export function signature() {
  const folder = repositoryOf(1000).stage(SIGNATURE.change);
  const broken = new Set(folder.check([]).findings.map(({ path }) => path));
  const contenders = [...footguns(folder, [], BREAKS_CALLERS), ty(folder, [], BREAKS_CALLERS)];
  const title = `A new parameter that breaks ${broken.size} files, in ${figure(linesIn(SOURCES.slice(0, 1000)))} lines`;
  return [speedUp('A signature', run(title, contenders, ROUNDS), TY, 2)];
}

export function growth() {
  const sizes = [1000, 10_000];
  const [few, many] = sizes.map((size) => `, ${figure(size)} files`);
  const grep = '`git grep`';
  const contenders = sizes.flatMap((size, index) => {
    const [folder, label] = [repositoryOf(size).stage(SIGNATURE.change), [few, many][index]];
    const command = ['git', 'grep', '--cached', '-lw', SIGNATURE.name, '--', '*.py'];
    return [...footguns(folder, [], BREAKS_CALLERS, label), { name: grep + label, command, folder }];
  });
  const { of, ours } = run('That parameter in a small and a large repository', contenders, 2 * ROUNDS + 1);
  return [
    {
      name: `10,000 files: ms more than with 1,000 (the target is that of ${grep})`,
      measure: (end) => ours(end, many).wall - ours(end, few).wall,
      atMost: Math.round(of(grep + many).wall - of(grep + few).wall),
      digits: 0,
    },
  ];
}

export function pullRequest() {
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

/** The type checker's own run is of the whole project, as it is under Footgun. */
export function withTools() {
  const repository = repositoryOf(1000);
  repository.stage(edited(threeLegacyFiles(repository)));
  const [withRuff, withTy] = [', `--with ruff`', ', `--with ty`'];
  const contenders = [
    ...footguns(repository, [], FINDS_BUG),
    ...footguns(repository, ['--with', 'ruff'], FINDS_BUG, withRuff),
    ...footguns(repository, ['--with', 'ty'], { ...FINDS_BUG, rounds: FEW_ROUNDS }, withTy),
    ty(repository, [], { ...FINDS_BUG, rounds: FEW_ROUNDS }),
  ];
  const { of, ours } = run('A commit of 3 files, with other tools', contenders, ROUNDS);
  return Object.entries({ wall: 'time', cpu: 'CPU' }).flatMap(([cost, word]) => [
    {
      name: `\`--with ruff\`: ${word} over that of the commit alone`,
      measure: (end) => ours(end, withRuff)[cost] / ours(end)[cost],
      atMost: 1.33,
      digits: 2,
    },
    {
      name: `\`--with ty\`: added ${word} over that of ty alone`,
      measure: (end) => (ours(end, withTy)[cost] - ours(end)[cost]) / of(TY)[cost],
      atMost: 2.5,
      digits: 2,
    },
  ]);
}
