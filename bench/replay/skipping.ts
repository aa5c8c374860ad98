// Judges changes with and without skipping the code that they cannot affect, and lists where the findings differ.
import { resolve } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { withAnalyzer } from '../../src/engine/analysis/analyzer.ts';
import type { Change } from '../../src/engine/changes/change.ts';
import { compare } from '../../src/engine/changes/comparison.ts';
import { readChange } from '../../src/engine/changes/git-change.ts';
import { editsBetween } from '../../src/engine/changes/text-edits.ts';
import { judgeChange, type Skipping } from '../../src/engine/check-change.ts';
import { conclude } from '../../src/engine/conclude.ts';
import { sessionIn } from '../../src/engine/session.ts';
import { recentCommits } from '../../src/workspace/git/history.ts';
import { openRepository } from '../../src/workspace/git/repository.ts';
import { Tree } from '../../src/workspace/git/tree.ts';
import { stemOf } from '../../src/workspace/relative-paths.ts';
import { CommitStore } from '../../src/workspace/snapshots/commit-store.ts';
import { LayeredSnapshot } from '../../src/workspace/snapshots/layered-snapshot.ts';
import { seededDraw } from '../../test/support/mutations.ts';
import { withSlip } from '../../test/support/slips.ts';

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/replay/skipping.ts REPOSITORY')
  .option('commits', { type: 'number', default: 200, describe: 'How many commits that change Python to replay' })
  .option('slips', { type: 'number', default: 200, describe: 'How many seeded edits to make, and to take back' })
  .option('seed', { type: 'number', default: 1 })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(1, 1, 'Name a repository')
  .strictOptions()
  .version(false)
  .parseSync();

/** Each reading is fresh, so that one way of judging learns nothing from the other. */
type Trial = readonly [name: string, read: () => Promise<Change & { readonly paths: readonly string[] }>];

const request = { cwd: resolve(String(options._[0])), isolated: true };
const repository = await openRepository(request.cwd);

async function* commits(): AsyncGenerator<Trial> {
  for (const commit of (await recentCommits(repository, 'HEAD', options.commits, ['*.py'])).commits)
    yield [commit.id, async () => readChange(await compare(repository, request, { kind: 'commit', ...commit }), true)];
}

/** Two other files that name the module get a comment, so that they are changed files too. */
async function* slips(): AsyncGenerator<Trial> {
  const draw = seededDraw(options.seed);
  const store = new CommitStore(repository, repository.head!);
  const head = new LayeredSnapshot(store);
  const files = (await Tree.read(repository, repository.head!)).files().filter((path) => path.endsWith('.py'));
  const snapshotOf = (texts: Record<string, string>): LayeredSnapshot =>
    new LayeredSnapshot(
      store,
      new Map(Object.entries(texts).map(([path, content]) => [path, { kind: 'file', content }])),
    );
  for (let count = 0; count < options.slips; count++) {
    const path = files[draw(files.length)]!;
    const slipped = withSlip(head.read(path) ?? '', draw);
    if (slipped === undefined) continue;
    const users = /^\w+$/.test(stemOf(path)) ? head.search([stemOf(path)]).filter((each) => each.endsWith('.py')) : [];
    const others = users.length === 0 ? [] : [users[draw(users.length)]!, users[draw(users.length)]!];
    const edited = {
      ...Object.fromEntries(others.map((each) => [each, `${head.read(each)}# A note.\n`])),
      [path]: slipped,
    };
    const paths = Object.keys(edited);
    const original = Object.fromEntries(paths.map((each) => [each, head.read(each)!]));
    for (const [direction, sides] of Object.entries({ made: [original, edited], 'taken back': [edited, original] })) {
      const read: Trial[1] = async () => {
        const [before, snapshot] = sides.map(snapshotOf) as [LayeredSnapshot, LayeredSnapshot];
        const edits = editsBetween(before, snapshot, paths);
        return { snapshot, paths, parents: [{ snapshot: before, edits: async () => edits }] };
      };
      yield [`slip ${count} in ${path}, ${direction}`, read];
    }
  }
}

async function judge([, read]: Trial, skipping: Skipping): Promise<{ found: string[]; skipsCode: boolean }> {
  const change = await read();
  const session = sessionIn(repository, request);
  const evidence = await withAnalyzer({}, (analyzer) =>
    judgeChange({ settings: session.settings, analyzer }, change, change.paths, () => true, skipping),
  );
  const { findings, failures, skipsCode = false } = conclude(session, { ...evidence, notices: [], whenEmpty: '' });
  const lines = findings.map(({ path, line, code, severity, reason, message, cause }) =>
    [`${path}:${line}`, code, severity, reason, message, JSON.stringify(cause)].join(' '),
  );
  return { found: [...lines, ...failures], skipsCode };
}

for (const [kind, trials] of Object.entries({ commits, slips })) {
  const counts = { changes: 0, 'with skipped code': 0, findings: 0, caused: 0, differences: 0 };
  for await (const trial of trials()) {
    const [whole, skipped] = [await judge(trial, 'nowhere'), await judge(trial, 'everywhere')];
    const differences = [
      ...whole.found.flatMap((each) => (skipped.found.includes(each) ? [] : `lost ${each}`)),
      ...skipped.found.flatMap((each) => (whole.found.includes(each) ? [] : `added ${each}`)),
    ];
    for (const difference of differences) console.log(`${trial[0]}: ${difference}`);
    counts.changes++;
    counts['with skipped code'] += Number(skipped.skipsCode);
    counts.findings += whole.found.length;
    counts.caused += whole.found.filter((each) => each.includes(' caused ')).length;
    counts.differences += differences.length;
  }
  console.log(
    `${kind}: ${Object.entries(counts)
      .map(([name, count]) => `${count} ${name}`)
      .join(', ')}`,
  );
  if (counts.differences > 0) process.exitCode = 1;
}
