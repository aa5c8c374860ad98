// Compares the findings and reasons of `dist/` with those of another build, for the rules that it runs by default.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import type * as Library from '../../src/index.ts';
import { recentCommits } from '../../src/workspace/git/history.ts';
import { openRepository } from '../../src/workspace/git/repository.ts';

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/replay/compare-builds.ts OTHER_CHECKOUT FOLDER')
  .option('commits', {
    type: 'number',
    describe: 'Replay this many commits that change Python, in place of whole files',
  })
  .option('from', { type: 'string', default: 'HEAD', describe: 'The newest commit' })
  .option('differences', { type: 'string', describe: 'Write each difference to this file, as JSON lines' })
  .parserConfiguration({ 'parse-positional-numbers': false })
  .demandCommand(2, 2, 'Name the other build, and a repository or folder')
  .strictOptions()
  .version(false)
  .parseSync();

const [other, cwd] = options._.map((path) => resolve(String(path))) as [string, string];

async function load(checkout: string): Promise<typeof Library> {
  return (await import(pathToFileURL(join(checkout, 'dist', 'index.js')).href)) as typeof Library;
}

function defaultRules(checkout: string): string[] {
  const command = [join(checkout, 'dist', 'footgun.cjs'), 'rules', '--output-format', 'json'];
  const rules = JSON.parse(execFileSync(process.execPath, command).toString()) as { code: string; level: string }[];
  return rules.filter(({ level }) => level !== 'off').map(({ code }) => code);
}

async function checks(): Promise<Library.RepositoryOptions[]> {
  if (options.commits === undefined) return [{ mode: 'files' }];
  const { commits } = await recentCommits(await openRepository(cwd), options.from, options.commits, ['*.py']);
  return commits.flatMap(({ id, parent }) => (parent ? { base: parent, head: id, scope: 'files' } : []));
}

function byPlace({ findings }: Library.Result): Map<string, Library.Finding> {
  return new Map(findings.map((each) => [`${each.path}:${each.line}:${each.column} ${each.code}`, each]));
}

const builds = await Promise.all([other, resolve(import.meta.dirname, '..', '..')].map(load));
const shared = { cwd, isolated: true, select: defaultRules(other) };
const counts = new Map<string, number>();
const differences: string[] = [];
let [equal, files] = [0, 0];
const all = await checks();
for (const check of all) {
  const results: Library.Result[] = [];
  for (const build of builds) results.push(await build.checkRepository({ ...shared, ...check }));
  files += results[0]!.summary.files;
  const [theirs, ours] = results.map(byPlace);
  for (const place of new Set([...theirs!.keys(), ...ours!.keys()])) {
    const [was, is] = [theirs!.get(place), ours!.get(place)];
    if (was?.reason === is?.reason) {
      equal++;
      continue;
    }
    const kind = `${(was ?? is)!.code} ${was?.reason ?? 'nothing'} -> ${is?.reason ?? 'nothing'}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    differences.push(`${JSON.stringify({ kind, commit: check.head, ...(is ?? was) })}\n`);
  }
}
if (options.differences) writeFileSync(options.differences, differences.join(''));
console.log(`${all.length} checks of ${files} files: ${equal} equal findings, ${differences.length} differences`);
for (const [kind, count] of [...counts].sort()) console.log(`${String(count).padStart(6)}  ${kind}`);
