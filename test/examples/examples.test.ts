import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertNewBugOnly, BUGGY, CLEAN, legacyRepository, succeeded } from '../support/commits.ts';
import { ANY_PARSER, release, setup } from '../support/release.ts';
import { Folder, Repository } from '../support/repository.ts';

test('the demo runs in a fresh clone, whatever the git settings of its user', () => {
  const settings = new Folder().write({ gitconfig: '[commit]\ngpgsign = true\n[core]\nhooksPath = /dev/null\n' });
  const env = { ...ANY_PARSER, GIT_CONFIG_GLOBAL: join(settings.path, 'gitconfig') };
  const { stdout } = succeeded(release().repository.run('npm', ['run', 'demo'], { env }));
  const [, legacy, blocked, passed, renamed] = stdout.split(/^\d\. /m);
  assert.match(legacy, /E722/);
  assert.deepEqual(blocked.match(/cart\.py:\d+/g), ['cart.py:34']);
  assert.match(passed, /\[main \w+\] Add coupons/);
  assert.match(renamed, /FG802[^]*renamed it to `unit_price`[^]*shop\/cart\.py:4/);
  assert.match(renamed, /RUF027/);
});

/** A pipeline's checkout: a detached HEAD on a change, whose target branch has since gained a bug of its own. */
function checkout(source, merged) {
  const origin = legacyRepository();
  const base = origin.git('rev-parse', 'HEAD');
  origin.git('switch', '-qc', 'change');
  origin.commit({ 'app.py': source }).git('switch', '-q', 'main');
  origin.commit({ 'other.py': 'breakpoint()\n' });
  const clone = new Repository();
  clone.git('clone', '-q', origin.path, '.');
  clone.git('switch', '-q', '--detach', 'origin/change');
  if (merged) clone.git('merge', '-q', '--no-edit', 'origin/main');
  clone.git('branch', '-D', 'main');
  return { clone, base, target: origin.git('rev-parse', 'main') };
}

function runSteps(clone, workflow, step, env) {
  const script = [...workflow.matchAll(step)].map((match) => match[1]).join('\n');
  const variables = Object.fromEntries([...workflow.matchAll(/(FOOTGUN_\w+): (.*)/g)].map((match) => match.slice(1)));
  return clone.run('sh', ['-ec', script], { env: { ...ANY_PARSER, ...variables, ...env, TMPDIR: new Folder().path } });
}

for (const merged of [false, true]) {
  const head = merged ? 'the merge result' : "the change's last commit";

  test(`the GitHub workflow's steps check ${head}`, () => {
    const run = (source) =>
      runSteps(checkout(source, merged).clone, setup('github-actions.yml'), /^ +run: (.*)/gm, {
        GITHUB_ACTIONS: 'true',
        GITHUB_BASE_REF: 'main',
        RUNNER_TEMP: new Folder().path,
      });
    const { status, stdout, stderr } = run(BUGGY);
    assert.equal(status, 1, stderr);
    assertNewBugOnly(stdout);
    assert.match(stdout, /^::error file=app\.py,line=6,/m);
    succeeded(run(CLEAN));
  });

  test(`the GitLab job's steps check ${head}`, () => {
    for (const [source, lines] of [
      [BUGGY, [6]],
      [CLEAN, []],
    ]) {
      const { clone, base, target } = checkout(source, merged);
      const { status, stderr } = runSteps(clone, setup('gitlab-ci.yml'), /^ {4}- (?!if:)(.*)/gm, {
        CI_MERGE_REQUEST_DIFF_BASE_SHA: base,
        CI_MERGE_REQUEST_TARGET_BRANCH_SHA: merged ? target : '',
      });
      assert.equal(status, lines.length, stderr);
      const report = JSON.parse(clone.read('gl-code-quality-report.json'));
      assert.deepEqual(
        report.map(({ location }) => location.lines.begin),
        lines,
      );
    }
  });
}
