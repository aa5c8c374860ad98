import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { dump, load } from 'js-yaml';
import { assertNewBugOnly, BUGGY, CLEAN, succeeded } from '../support/commits.ts';
import { needsProgram } from '../support/needs.ts';
import { checkOut, githubVariables, hostedChange, pullRequestVariables } from '../support/pipelines.ts';
import { ANY_PARSER, pathOfOnly, release, setup } from '../support/release.ts';
import { Folder, PROJECT, Repository } from '../support/repository.ts';

const manifest = new Folder(PROJECT).read('action.yml');
const { inputs, runs } = load(manifest);
const buggy = hostedChange(BUGGY);

/** Runs the action's shell steps as a runner does, up to the first that fails. */
function runAction(clone, variables, given = {}, steps = runs.steps) {
  const files = new Folder().write({ output: '', summary: '' });
  const expand = (text) =>
    text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/g, (_, name) => given[name] ?? inputs[name].default);
  let [status, log] = [0, ''];
  for (const step of steps.filter(({ run }) => run)) {
    const env = {
      ...ANY_PARSER,
      ...variables,
      ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, expand(value)])),
      GITHUB_ACTION_PATH: release().repository.path,
      GITHUB_OUTPUT: join(files.path, 'output'),
      GITHUB_STEP_SUMMARY: join(files.path, 'summary'),
    };
    const cwd = expand(step['working-directory'] ?? '.');
    const result = clone.run('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', expand(step.run)], {
      env,
      cwd,
    });
    [status, log] = [result.status, log + result.stdout + result.stderr];
    if (status !== 0) break;
  }
  return { status, log, summary: files.read('summary'), output: files.read('output') };
}

function assertReported({ status, log, summary }) {
  assert.equal(status, 1, log);
  assertNewBugOnly(log);
  assertNewBugOnly(summary);
  assert.deepEqual(log.match(/^::error file=[^,]+,line=\d+/gm), ['::error file=app.py,line=6']);
}

test('actionlint accepts the action, its steps and the example workflows', needsProgram('actionlint'), () => {
  // It reads an action only through a workflow that uses it, and checks steps only in a workflow.
  const declared = Object.fromEntries(Object.keys(inputs).map((name) => [name, { type: 'string' }]));
  const job = { 'runs-on': 'ubuntu-latest', steps: runs.steps };
  const project = Repository.create().write({
    'action.yml': manifest,
    '.github/workflows/uses.yml': setup('github-workflow.yml').replace(/<footgun-owner.*/, './'),
    '.github/workflows/clone.yml': setup('github-actions.yml'),
    '.github/workflows/steps.yml': dump({ on: { workflow_call: { inputs: declared } }, jobs: { job } }),
  });
  succeeded(project.run('actionlint'));
});

test("in GitHub's default checkout it reports the pull request's own bug, and fetches only the parents", () => {
  const clone = checkOut(buggy, buggy.merge, 1);
  assertReported(runAction(clone, pullRequestVariables(buggy)));
  assert.equal(clone.git('rev-list', '--count', 'HEAD'), '3');
});

test('a clean pull request passes, and says so', () => {
  const change = hostedChange(CLEAN);
  const { status, log, summary } = runAction(checkOut(change, change.merge, 1), pullRequestVariables(change));
  assert.equal(status, 0, log);
  assert.match(summary, /No new findings in 1 file/);
});

test("it fetches what a pull request's own head, a push and a named base need", () => {
  assertReported(runAction(checkOut(buggy, buggy.head, 1), pullRequestVariables(buggy)));
  const push = githubVariables('push', { before: buggy.target }, { GITHUB_REF: 'refs/heads/main' });
  assertReported(runAction(checkOut(buggy, buggy.merge, 1), push));
  assertReported(runAction(checkOut(buggy, buggy.merge, 1), pullRequestVariables(buggy), { base: 'origin/main' }));
});

test('where it cannot fetch, it fails and names the setting', () => {
  const clone = checkOut(buggy, buggy.merge, 1);
  clone.git('remote', 'set-url', 'origin', join(clone.path, 'gone'));
  const { status, log, summary } = runAction(clone, pullRequestVariables(buggy));
  assert.equal(status, 2);
  assert.match(log, /fetch-depth: 0/);
  assert.match(log, /^::error title=Footgun::/m);
  assert.match(summary, /could not finish/);
});

test('inputs are arguments, and never shell', () => {
  const clone = checkOut(buggy, buggy.merge, 0);
  const run = (given) => runAction(clone, pullRequestVariables(buggy), given);
  assert.equal(run({ args: '--strict\n--ignore B006\n', base: '' }).status, 0);
  assert.match(run({ args: '*.py' }).log, /\*\.py does not exist/);
  for (const name of ['args', 'base']) assert.equal(run({ [name]: '"$(touch ran)"; touch ran' }).status, 2);
  assert.ok(!existsSync(join(clone.path, 'ran')));
});

test('Node is set up only where the runner has none', () => {
  const look = (variables) => runAction(new Folder(), variables, {}, runs.steps.slice(0, 1)).output;
  assert.deepEqual([look({}), look({ PATH: pathOfOnly('bash') })], ['found=true\n', '']);
});
