// Refactors real projects in the defining file alone, and counts how often Footgun sees the break that ty sees.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { isTestPath } from '../../src/python/entry-points.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { isStatement } from '../../src/python/tree.ts';
import { SourceText } from '../../src/text/source-text.ts';
import { cached } from '../recall/cache.ts';
import { git } from '../recall/git.ts';
import { reportOf } from '../recall/tools.ts';
import { KINDS, type Refactoring, refactoringsOf } from './edits.ts';

interface Place {
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  readonly message: string;
}

interface Tally {
  drawn: number;
  broken: number;
  blocked: number;
  warned: number;
}

const options = yargs(hideBin(process.argv))
  .usage('node --import tsx bench/refactorings/run.ts CLONE...')
  .option('footgun', { type: 'string', default: 'dist/footgun.cjs', describe: 'The executable to score' })
  .option('seed', { type: 'string', default: '1', describe: 'Another seed draws other refactorings' })
  .option('count', { type: 'number', default: 3, describe: 'Refactorings of each kind in each project' })
  .option('kind', { type: 'string', default: '', describe: 'Only the kinds that hold this word' })
  .option('cache', { type: 'string', default: join(tmpdir(), 'footgun-refactorings'), describe: "For ty's answers" })
  .demandCommand(1, 'Name at least one clone')
  .strictOptions()
  .version(false)
  .parseSync();

/** Parsing the file of every break would take longer than the tools do. */
const MAX_BREAKS = 20;

const parser = await loadParser();
const tyVersion = spawnSync('ty', ['--version'], { encoding: 'utf8' }).stdout?.trim();
if (!tyVersion) throw new Error('Put ty on PATH');

function hash(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex');
}

/** Those whose name no other file holds can break nothing there, and are passed over. */
function draw(root: string): { refactoring: Refactoring; readers: string[] }[] {
  const paths = git(root, ['ls-files', '*.py']).split('\n');
  const texts = new Map(
    paths.filter((path) => existsSync(join(root, path))).map((path) => [path, readFileSync(join(root, path), 'utf8')]),
  );
  const ranked = [...texts]
    .flatMap(([path, text]) => (isTestPath(path) ? [] : [...refactoringsOf(path, text, parser)]))
    .map((refactoring) => ({
      refactoring,
      rank: hash(options.seed, refactoring.kind, refactoring.path, refactoring.target),
    }))
    .sort((first, second) => (first.rank < second.rank ? -1 : 1));
  const left = new Map(KINDS.filter((kind) => kind.includes(options.kind)).map((kind) => [kind, options.count]));
  return ranked.flatMap(({ refactoring }) => {
    if (!left.get(refactoring.kind)) return [];
    const word = new RegExp(`\\b${refactoring.word}\\b`);
    const readers = [...texts].flatMap(([path, text]) =>
      path !== refactoring.path && word.test(text) && text.includes(refactoring.alsoNeeds ?? '') ? path : [],
    );
    const isValid = (): boolean => Object.values(refactoring.files()).every((text) => !parser.parse(text ?? '').fault);
    if (readers.length === 0 || !isValid()) return [];
    left.set(refactoring.kind, left.get(refactoring.kind)! - 1);
    return { refactoring, readers };
  });
}

function tyErrors(root: string, paths: readonly string[]): Place[] {
  type Report = {
    severity: string;
    description: string;
    location: { path: string; positions: Record<'begin' | 'end', { line: number }> };
  }[];
  const command = [
    'ty',
    'check',
    `--config-file=${devNull}`,
    '--python-version=3.12',
    '--output-format=gitlab',
    ...paths,
  ];
  return reportOf<Report>(command, root)
    .filter(({ severity }) => severity === 'major')
    .map(({ description, location: { path, positions } }) => ({
      path,
      line: positions.begin.line,
      endLine: positions.end.line,
      message: description,
    }));
}

function write(root: string, files: Record<string, string | null>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (text === null) rmSync(join(root, path));
    else writeFileSync(join(root, path), text);
  }
  git(root, ['add', '--all']);
}

/** The tools differ in which part of a call they point to, so a place counts from the start of its statement. */
function widened(place: Place, root: string): Place {
  const source = new SourceText(readFileSync(join(root, place.path), 'utf8'));
  const parsed = parser.parse(source.text);
  const start = source.lineStart(place.line);
  const statement =
    parsed.module && parsed.nodes.findLast((node) => isStatement(node) && node.start < start && start < node.end);
  return statement && !('body' in statement || 'branches' in statement)
    ? { ...place, line: source.lineAt(statement.start) }
    : place;
}

function overlap(first: Place, second: Place): boolean {
  return first.path === second.path && first.line <= second.endLine && second.line <= first.endLine;
}

function show(label: string, { path, line, message }: Place): void {
  console.log(`    ${label} ${path}:${line} ${message.slice(0, 160)}`);
}

/** A break is a line of an untouched file on which ty had no error and now has one. It is caught in that same statement. */
function score(clone: string, tallies: Map<string, Tally>): void {
  const root = mkdtempSync(join(tmpdir(), 'footgun-refactoring-'));
  try {
    git(root, ['clone', '--quiet', '--shared', '--no-checkout', clone, '.']);
    git(root, ['sparse-checkout', 'set', '--no-cone', '*.py', '*.pyi', '*.toml', '*.cfg', '*.txt', '.gitignore']);
    git(root, ['checkout', '--quiet']);
    const cacheFile = (...key: string[]): string =>
      join(options.cache, `${hash(tyVersion, git(root, ['rev-parse', 'HEAD']), ...key)}.json`);
    const old = cached(cacheFile(), () => tyErrors(root, git(root, ['ls-files', '*.py']).split('\n')));
    for (const { refactoring, readers } of draw(root)) {
      const { kind, path, target } = refactoring;
      const files = refactoring.files();
      write(root, files);
      const errors = cached(cacheFile(JSON.stringify(files)), () => tyErrors(root, readers));
      const breaks = errors.filter(
        (error) => !old.some((each) => each.path === error.path && each.line === error.line),
      );
      const command = [process.execPath, resolve(options.footgun), '--staged', '--isolated', '--output-format', 'json'];
      const findings =
        breaks.length === 0 ? [] : reportOf<{ findings: (Place & { severity: string })[] }>(command, root).findings;
      const places = breaks.slice(0, MAX_BREAKS).map((each) => widened(each, root));
      git(root, ['reset', '--quiet', '--hard']);

      const hits = findings.filter((finding) => [...breaks, ...places].some((each) => overlap(each, finding)));
      const isBlocked = hits.some(({ severity }) => severity === 'error');
      for (const tally of [tallies.get(kind)!, tallies.get('all')!]) {
        tally.drawn++;
        tally.broken += Number(breaks.length > 0);
        tally.blocked += Number(isBlocked);
        tally.warned += Number(!isBlocked && hits.length > 0);
      }
      const unconfirmed = findings.filter(
        (finding) => !(finding.path in files) && !errors.some((each) => overlap(each, finding)),
      );
      if (breaks.length === 0 || (isBlocked && unconfirmed.length === 0)) continue;
      console.log(
        `${isBlocked ? 'caught' : hits.length > 0 ? 'WARNED' : 'MISSED'} ${basename(clone)}: ${kind} ${target} in ${path}`,
      );
      for (const each of isBlocked ? [] : breaks.slice(0, 2)) show('ty:', each);
      for (const each of unconfirmed.slice(0, 3)) show('Footgun alone:', each);
    }
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const tallies = new Map([...KINDS, 'all'].map((kind) => [kind, { drawn: 0, broken: 0, blocked: 0, warned: 0 }]));
for (const clone of options._) score(resolve(String(clone)), tallies);
console.log(
  `\n| Refactoring | Drawn | ${tyVersion} sees a break | Footgun blocks | Footgun only warns |\n| --- | --- | --- | --- | --- |`,
);
for (const [kind, tally] of tallies)
  if (tally.drawn > 0) console.log(`| ${[kind, ...Object.values(tally)].join(' | ')} |`);
