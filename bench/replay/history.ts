// Replays a repository's history, and counts the commits that each scope would have blocked.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { inScope, SCOPES } from '../../src/blame/scope.ts';
import type { Reason } from '../../src/blame/types.ts';
import { replay } from '../../src/engine/replay/replay.ts';
import { toJsonFinding } from '../../src/report/json.ts';

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/replay/history.ts REPOSITORY')
  .option('commits', { type: 'number', default: 500, describe: 'How many commits that change Python to replay' })
  .option('from', { type: 'string', default: 'HEAD', describe: 'The newest commit' })
  .option('findings', {
    type: 'string',
    describe: 'Write each finding on or from a change to this file, as JSON lines',
  })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(1, 1, 'Name a repository')
  .strictOptions()
  .version(false)
  .parseSync();

const { commits: replayed } = await replay({
  cwd: resolve(String(options._[0])),
  count: options.commits,
  head: options.from,
  pathspecs: ['*.py'],
  findsRemovals: false,
  isolated: true,
  overrides: { scope: 'files' },
});
const commits = replayed.map(({ commit }) => commit.id);

/** For each commit, the reasons of its errors. */
const verdicts: Set<Reason>[] = [];
const records: string[] = [];
for (const {
  commit: { id: commit },
  result: { findings, failures, sources },
} of replayed) {
  for (const failure of failures) {
    console.error(`${commit}: ${failure}`);
    process.exitCode = 2;
  }
  verdicts.push(new Set(findings.flatMap(({ severity, reason }) => (severity === 'error' ? reason : []))));
  for (const finding of findings.filter(({ reason }) => reason !== 'existing')) {
    const text = sources.get(finding.path)?.lineText(finding.line);
    records.push(`${JSON.stringify({ commit, ...toJsonFinding(finding, sources), text })}\n`);
  }
}
if (options.findings) writeFileSync(options.findings, records.join(''));

const blockedUnder = (scope: (typeof SCOPES)[number]): Set<Reason>[] =>
  verdicts.filter((reasons) => [...reasons].some((reason) => inScope(reason, scope)));
const [bringNew, hitByHunks] = [new Set(blockedUnder('new')), new Set(blockedUnder('lines'))];

console.log(`${commits.length} commits, from ${commits[0]} back to ${commits.at(-1)}`);
for (const scope of SCOPES) console.log(`blocked under --scope ${scope}: ${blockedUnder(scope).length}`);
console.log(
  `with a new error that \`lines\` lets through: ${[...bringNew].filter((each) => !hitByHunks.has(each)).length}`,
);
console.log(`blocked by \`lines\` with nothing new: ${[...hitByHunks].filter((each) => !bringNew.has(each)).length}`);
