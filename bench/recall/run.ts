// Replays the labelled bugs, and prints how many of them each tool finds.
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { type BugSet, draw, SETS } from './draw.ts';
import { type Bug, labelsOf } from './labels.ts';
import { type Group, GROUPS } from './projects.ts';
import { brokenReplay, fixedReplay } from './replay.ts';
import { hitsOf } from './score.ts';
import { type Finding, footgun, peers, type Tool } from './tools.ts';

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/recall/run.ts CLONES --footgun dist/footgun.cjs')
  .option('footgun', { type: 'string', describe: 'The executable to score' })
  .option('peers', { type: 'boolean', default: true, describe: 'Score Ruff, Pylint and ty, from PATH' })
  .option('set', { choices: SETS, describe: 'Only these bugs' })
  .option('group', { choices: [...GROUPS, 'both'] as const, default: 'tuning' as const, describe: 'Which projects' })
  .option('kind', { type: 'string', describe: 'Only these kinds of bug, separated by commas' })
  .option('list', { type: 'boolean', describe: 'List each bug that the first tool misses, and who finds it' })
  .option('list-all', { type: 'boolean', describe: 'List each bug, and who finds it' })
  .option('draw', {
    type: 'number',
    describe: 'Score nothing: check the labels against the draw, and print this many more candidates',
  })
  .option('cache', {
    type: 'string',
    default: join(tmpdir(), 'footgun-recall'),
    describe: "For replays and peers' answers",
  })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(1, 1, 'Name the folder that holds a clone of each project')
  .strictOptions()
  .version(false)
  .parseSync();

const [clones, cache] = [resolve(String(options._[0])), resolve(options.cache)];

function printDraw(set: BugSet, group: Group, more: number): void {
  const [labels, candidates] = [labelsOf(set, group), draw(set, group, clones, cache)];
  const stray = labels.find(({ fix }, index) => candidates[index]?.commit.id !== fix);
  if (stray) throw new Error(`The label of ${stray.fix} is not in the order of the draw`);
  console.log(`${set}, ${group}: the first ${labels.length} of ${candidates.length} candidates are labelled`);
  for (const { project, commit, hunks } of candidates.slice(labels.length, labels.length + more)) {
    console.log(`\n${project} ${commit.id} ${commit.message.split('\n')[0]}`);
    for (const { path, line, shape = '', removed, added } of hunks)
      console.log(
        [`${path}:${line} ${shape}`, ...removed.map((text) => `-${text}`), ...added.map((text) => `+${text}`)].join(
          '\n',
        ),
      );
  }
}

/** A tool that fails has missed the bug, and the run says so. */
function hitsOrFailure(tool: Tool, bug: Bug): Finding[] {
  try {
    const hits = hitsOf(tool, brokenReplay(bug, clones, cache), () => fixedReplay(bug, clones, cache));
    return hits.filter(({ code }) => !bug.incidental?.includes(code));
  } catch (error) {
    console.error(`${tool.name} on ${bug.project} ${bug.fix}: ${(error as Error).message}`);
    process.exitCode = 2;
    return [];
  }
}

function printRecall(set: BugSet, group: Group, tools: readonly Tool[]): void {
  const labels = labelsOf(set, group);
  const bugs = labels
    .filter((label) => label.verdict === 'bug')
    .filter(({ kind }) => options.kind?.split(',').includes(kind) ?? true);
  if (bugs.length === 0) return;
  const hits = bugs.map((bug) => tools.map((tool) => hitsOrFailure(tool, bug)));

  console.log(`\n${set}, ${group}: ${bugs.length} bugs among ${labels.length} model-labelled commits`);
  for (const [index, { name }] of tools.entries()) {
    const found = hits.map((row) => row[index]).filter((findings) => findings.length > 0);
    const warned = found.filter((findings) => findings.every(({ isWarning }) => isWarning)).length;
    const levels = name === 'Footgun' ? `  ${found.length - warned} as errors, ${warned} as warnings` : '';
    const share = `${Math.round((100 * found.length) / bugs.length)}%`;
    console.log(`  ${name.padEnd(28)}${String(found.length).padStart(3)}${share.padStart(6)}${levels}`);
  }
  for (const [index, { project, fix, kind, path, lines }] of bugs.entries()) {
    if (!options.listAll && !(options.list && hits[index][0].length === 0)) continue;
    const finders = hits[index].flatMap((findings, tool) => {
      const codes = new Set(findings.map(({ code, isWarning }) => (isWarning ? `${code} (warning)` : code)));
      return codes.size > 0 ? `${tools[tool].name.replace(/ \(.*/, '')}: ${[...codes].join(' ')}` : [];
    });
    console.log(`${kind} ${project} ${fix.slice(0, 9)} ${path}:${lines[0]} [${finders.join('; ')}]`);
  }
}

const isScoring = options.draw === undefined;
const tools = [
  ...(options.footgun ? [footgun(resolve(options.footgun))] : []),
  ...(options.peers && isScoring ? peers(cache) : []),
];
if (isScoring && tools.length === 0) throw new Error('Nothing to score: pass --footgun, or leave out --no-peers');
for (const set of options.set ? [options.set] : SETS) {
  for (const group of options.group === 'both' ? GROUPS : [options.group]) {
    if (options.draw === undefined) printRecall(set, group, tools);
    else printDraw(set, group, options.draw);
  }
}
