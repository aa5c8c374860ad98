import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertGuarded, BUGGY, CLEAN, legacyRepository, succeeded, tryCommit } from '../support/commits.ts';
import { NPM_WITHOUT_NATIVE, pathWith, setup, tarball } from '../support/release.ts';
import { Folder, PROJECT } from '../support/repository.ts';
import { nodeTools } from '../support/tools.ts';

const packed = tarball();

function withFootgunInstalled(files) {
  const repository = legacyRepository({ 'package.json': '{ "private": true }\n', ...files });
  succeeded(repository.run('npm', ['install', '--no-save', packed], { env: NPM_WITHOUT_NATIVE }));
  return repository;
}

function setUpHusky(repository, version = 'husky', args = []) {
  succeeded(repository.run(join(nodeTools('husky', [version]), '.bin', 'husky'), args));
  return repository;
}

test("husky runs the example's hook", () => {
  assertGuarded(setUpHusky(withFootgunInstalled({ '.husky/pre-commit': setup('husky-pre-commit') })));
});

test('husky runs hooks/pre-commit', () => {
  assertGuarded(
    setUpHusky(withFootgunInstalled({ '.husky/pre-commit': new Folder(PROJECT).read('hooks/pre-commit') })),
  );
});

test("footgun install joins husky's hook, works for a teammate, and is undone", () => {
  const theirs = 'echo "their check ran"\ntest ! -e veto\nexit 0\n';
  const repository = setUpHusky(withFootgunInstalled({ '.husky/pre-commit': theirs }));
  succeeded(repository.footgun(['install']));
  assert.ok(!repository.read('.husky/pre-commit').includes(PROJECT));
  setUpHusky(repository.commit());
  // A teammate's clone has the committed hook, but not this machine's paths.
  rmSync(join(repository.path, '.git', 'footgun-paths'));
  assertGuarded(repository);

  const vetoed = tryCommit(repository, { veto: '', 'app.py': `${CLEAN}\n` });
  assert.equal(vetoed.committed, false);
  assert.equal(vetoed.output.match(/their check ran/g).length, 1);
  assert.equal(tryCommit(repository, { 'app.py': BUGGY }, { env: { HUSKY: '0' } }).committed, true);

  succeeded(repository.footgun(['uninstall']));
  assert.equal(repository.read('.husky/pre-commit'), theirs);
});

test('footgun install works under husky 8', () => {
  const repository = setUpHusky(legacyRepository(), 'husky@8', ['install']);
  setUpHusky(repository, 'husky@8', ['add', '.husky/pre-commit', 'echo "their check ran"']);
  succeeded(repository.footgun(['install']));
  assertGuarded(repository);
  const { output } = tryCommit(repository, { 'app.py': BUGGY });
  assert.deepEqual(output.match(/their check ran|app\.py:6/g), ['their check ran', 'app.py:6']);
  assert.equal(tryCommit(repository, {}, { env: { HUSKY: '0' } }).committed, true);
});

test("lefthook runs the example's settings, and footgun install leaves its hook alone", () => {
  const bin = join(nodeTools('lefthook', ['lefthook']), '.bin');
  const env = { PATH: pathWith(bin) };
  const repository = withFootgunInstalled({ 'lefthook.yml': setup('lefthook.yml') });
  succeeded(repository.run(join(bin, 'lefthook'), ['install'], { env }));
  assert.match(succeeded(repository.footgun(['install'])).stderr, /lists Footgun already\.\n/);
  assertGuarded(repository, { env });
});
