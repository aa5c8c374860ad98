import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { ENV, FOOTGUN, Folder, Repository } from '../support/repository.ts';
import { assertRefused, buggy, clean, spyOnGit } from '../support/scenes.ts';

const BUG = ['a.py:1 B006 introduced'];
const staged = (files = {}) => Repository.create().stage({ 'a.py': buggy('a'), ...files });

function start(folder, args = [], env = {}) {
  const child = spawn(process.execPath, [FOOTGUN, ...args], { cwd: folder.path, env: { ...ENV, ...env } });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (printed[name] += chunk));
  return { child, ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...printed })) };
}

test('a closed pipe ends the run quietly, and is no pass', async () => {
  const { child, ended } = start(staged({ 'a.py': clean('a') }), ['--output-format', 'json']);
  child.stdout.destroy();
  assert.deepEqual(await ended, { status: 2, signal: null, stdout: '', stderr: '' });
});

test('output to a full disk is no pass', { skip: !existsSync('/dev/full') }, () => {
  const command = ['-c', '"$@" >/dev/full', 'sh', process.execPath, FOOTGUN, '--output-format', 'json'];
  assertRefused(staged({ 'a.py': clean('a') }).run('sh', command), /could not write to standard output/);
});

test('output that is larger than a pipe holds arrives whole, though its reader is slow', async () => {
  const folder = new Folder().write({ 'a.py': Array.from({ length: 2000 }, (_, n) => buggy(`f${n}`)).join('') });
  const { child, ended } = start(folder, ['a.py', '--output-format', 'json']);
  child.stdout.once('data', () => void setTimeout(200, child.stdout.pause()).then((stream) => stream.resume()));
  assert.equal(JSON.parse((await ended).stdout).findings.length, 2000);
});

test('Ctrl-C ends the run at once, with no result', async () => {
  const spy = spyOnGit('case "$*" in *cat-file*) kill -INT $PPID; exit;; esac');
  const { signal, stdout } = await start(staged(), [], spy.env).ended;
  assert.deepEqual([signal, stdout], ['SIGINT', '']);
});

test('a current folder that is gone is named as the cause', () => {
  const command = ['-c', 'mkdir gone && cd gone && rmdir ../gone && exec "$@"', 'sh', process.execPath, FOOTGUN];
  assertRefused(new Folder().run('sh', command), /current folder no longer exists/);
});

test('a damaged installation exits with 2', () => {
  const folder = staged().write({ 'footgun.cjs': readFileSync(FOOTGUN) });
  const { status, stderr } = folder.run(process.execPath, ['footgun.cjs']);
  assert.equal(status, 2);
  assert.match(stderr, /damaged installation/);
});

test('a slow run shows no progress in a pipe', () => {
  const { env } = spyOnGit('case "$*" in *cat-file*) sleep 1.3;; esac');
  assert.equal(staged().check([], { env }).stderr, '');
});

test('a slow run shows progress on a terminal, and clears it', () => {
  const { env } = spyOnGit('case "$*" in *cat-file*) sleep 1.3;; esac');
  const terminal = new Folder().write({ 'tty.cjs': 'process.stderr.isTTY = true;' });
  const { stderr } = staged().run(process.execPath, ['--require', join(terminal.path, 'tty.cjs'), FOOTGUN], {
    env: { ...env, TERM: 'xterm' },
  });
  assert.match(stderr, /footgun: checking/);
  assert.ok(stderr.endsWith('\r\x1b[K'));
});

test('runs at once, all filling the cache, agree', async () => {
  const [repository, env] = [staged(), { XDG_CACHE_HOME: new Folder().path }];
  const results = await Promise.all([1, 2, 3].map(() => start(repository, [], env).ended));
  const expected = repository.footgun(['--no-cache']);
  assert.match(expected.stdout, /B006/);
  for (const { status, stdout, stderr } of results)
    assert.deepEqual([status, stdout, stderr], [1, expected.stdout, '']);
});

test('a cache that is damaged, or cannot be written, changes nothing; --no-cache writes none', () => {
  const [repository, cache] = [staged(), new Folder()];
  const env = { XDG_CACHE_HOME: cache.path };
  const entries = () => readdirSync(cache.path, { recursive: true }).filter((name) => name.endsWith('.bin'));
  repository.check(['--no-cache'], { env });
  assert.deepEqual(readdirSync(cache.path), []);

  repository.check([], { env });
  assert.notDeepEqual(entries(), []);
  for (const name of entries()) cache.write({ [name]: cache.read(name, null).fill(7, 100, 400) });
  assert.deepEqual(repository.check([], { env }).brief, BUG);
  assert.deepEqual(repository.check([], { env: { XDG_CACHE_HOME: join(cache.path, entries()[0]) } }).brief, BUG);
});

test('code that is too deep for the main thread is checked on a larger stack', () => {
  const chain = `total = ${Array.from({ length: 20_000 }, () => 'missing').join(' + ')}\n`;
  const branches = `def pick(n):\n    if n == 0:\n        pass\n${'    elif n == 1:\n        pass\n'.repeat(5000)}`;
  const repository = Repository.create({ 'a.py': branches, 'b.py': `missing = 1\n${chain}` });
  repository.stage({ 'a.py': buggy('a') + branches, 'b.py': `${buggy('b')}missing = 1\n${chain}` });
  assert.deepEqual(repository.check().brief, [...BUG, 'b.py:1 B006 introduced']);
});

const FOUR_CORES = `require('node:os').availableParallelism = () => 4;`;
const CRASH_ON_ONE_FILE = `${FOUR_CORES}
const { parentPort } = require('node:worker_threads');
if (parentPort) {
  const on = parentPort.on.bind(parentPort);
  parentPort.on = (event, listener) => on(event, (job) => (job.path === 'm5.py' ? process.exit(9) : listener(job)));
}`;

test('many files give one result on any thread, and a crashed worker fails its file alone', () => {
  const requiring = (code) => ({
    NODE_OPTIONS: `--require "${new Folder().write({ 'hook.cjs': code }).path}/hook.cjs"`,
  });
  const padding = `# ${'x'.repeat(1024 * 1024)}\n`;
  const names = Array.from({ length: 8 }, (_, n) => `m${n}.py`);
  const folder = new Folder().write(Object.fromEntries(names.map((name) => [name, buggy('a') + padding])));
  assert.deepEqual(
    folder.check(['--all'], { env: requiring(FOUR_CORES) }).brief,
    names.map((name) => `${name}:1 B006 existing`),
  );

  const env = requiring(CRASH_ON_ONE_FILE);
  const { status, stdout, stderr } = folder.footgun(['--all', '--output-format', 'json'], { env });
  assert.equal(status, 2);
  assert.match(stderr, /m5\.py.*crashed/);
  assert.deepEqual(
    JSON.parse(stdout).findings.map(({ path }) => path),
    names.filter((name) => name !== 'm5.py'),
  );
});

test('names, refs and source stay text in every format and message', () => {
  const name = '\x1b[2J\n::error::x\u202e.py';
  const repository = staged({ [name]: `def a(seen=[]):  # \x1b]0;title\x07\n    seen.append(1)\n`, [`${name}i`]: '(' });
  const runs = [
    ...['text', 'concise', 'json', 'github', 'gitlab', 'sarif'].map((format) => ['--output-format', format]),
    ['--ignore', 'E999'],
    ['--base', name],
    [`missing${name}`],
    ['--show-settings', name],
  ];
  for (const args of runs) {
    const { stdout, stderr } = repository.footgun(args);
    assert.doesNotMatch(stdout + stderr, /(?!\n)[\p{Cc}\p{Cf}]|^::error::x/mu, args.join(' '));
  }
});

test("a repository's content is never run", () => {
  const script = "require('node:fs').writeFileSync('ran', '')";
  const repository = staged({
    'node_modules/tree-sitter/index.js': script,
    'node_modules/tree-sitter-python/index.js': script,
    'sitecustomize.py': "def main():\n    open('ran', 'w')\n",
    '$(touch ran).py': 'SIZE = 1\n',
  });
  // Bytecode is code, so a cache inside a repository is neither read nor written.
  const env = { XDG_CACHE_HOME: join(repository.path, 'cache') };
  for (const mode of ['--staged', '--worktree', '--all']) assert.equal(repository.check([mode], { env }).status, 1);
  assert.deepEqual(
    ['ran', 'cache'].filter((name) => existsSync(join(repository.path, name))),
    [],
  );
});

test('variables that simple-git distrusts, or that switch on its log, change nothing', () => {
  const trusted = ['GIT_SSH_COMMAND', 'GIT_ASKPASS', 'SSH_ASKPASS', 'GIT_PAGER', 'PAGER', 'EDITOR', 'GIT_TEMPLATE_DIR'];
  const env = { ...Object.fromEntries(trusted.map((name) => [name, 'true'])), PREFIX: '/usr', DEBUG: '*' };
  const { brief, stderr } = staged().check([], { env });
  assert.deepEqual([brief, stderr], [BUG, '']);
});
