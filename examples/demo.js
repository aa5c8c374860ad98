// Builds a scratch repository from shop/, and shows real commits blocked for their new bugs alone.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOOTGUN = fileURLToPath(new URL('../dist/footgun.cjs', import.meta.url));
const SHOP = fileURLToPath(new URL('shop', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'footgun-demo-'));
const repository = join(scratch, 'shop');
// Your own git settings (signing, a global hooks folder) have no say in the scratch repository.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT_|GITHUB_|PRE_COMMIT)/.test(name))),
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
};

function run(program, args, stdio = 'pipe') {
  const [command, ...first] = program === 'footgun' ? [process.execPath, FOOTGUN] : [program];
  const result = spawnSync(command, [...first, ...args], { cwd: repository, env, stdio, encoding: 'utf8' });
  if (result.error) throw new Error(`could not run ${program}: ${result.error.message}`);
  return result;
}

function git(...args) {
  const { status, stdout, stderr } = run('git', args);
  if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${stderr}`);
  return stdout.trim();
}

/** Runs a command in plain sight, and returns whether it succeeded. */
function show(program, ...args) {
  console.log(`$ ${[program, ...args].map((word) => (word.includes(' ') ? `"${word}"` : word)).join(' ')}`);
  return run(program, args, ['ignore', 1, 1]).status === 0;
}

function stage(version) {
  cpSync(join(SHOP, version), repository, { recursive: true });
  git('add', '--all');
}

function expect(condition, what) {
  if (!condition) throw new Error(`expected ${what}`);
}

function demonstrate() {
  mkdirSync(repository);
  writeFileSync(env.GIT_CONFIG_GLOBAL, '[user]\nname = Demo\nemail = demo@example.com\n[init]\ndefaultBranch = main\n');
  git('init', '--quiet');
  stage('legacy');
  git('commit', '--quiet', '--message', 'Open the shop');

  console.log('1. A shop with old bugs. A linter that reads whole files would block every commit to it.\n');
  expect(!show('footgun', '--all', '--output-format', 'concise'), 'old findings');
  console.log();
  expect(show('footgun', 'install'), 'the hook to be installed');

  console.log('\n2. A change to cart.py brings one new bug: a coupon works once, for the first customer only.\n');
  stage('buggy');
  expect(!show('git', 'commit', '-m', 'Add coupons'), 'the commit to be blocked');
  const { findings } = JSON.parse(run('footgun', ['--output-format', 'json']).stdout);
  expect(findings.map(({ code }) => code).join() === 'B006', 'the new bug to be the only finding');

  console.log('\n3. With that bug mended the commit passes, though the old ones are still in the file.\n');
  stage('mended');
  expect(show('git', 'commit', '-m', 'Add coupons'), 'the commit to pass');
  expect(git('rev-list', '--count', 'HEAD') === '2', 'one new commit');

  console.log(
    '\n4. A rename in catalog.py breaks cart.py, which the commit does not touch, and a message lacks its `f`.\n',
  );
  stage('renamed');
  expect(!show('git', 'commit', '-m', 'Explain unknown products'), 'the commit to be blocked');
}

try {
  demonstrate();
} catch (error) {
  console.error(`\nThe demo failed: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
