import assert from 'node:assert/strict';
import { chmodSync, cpSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { assertGuarded, BUGGY, legacyRepository, succeeded, tryCommit } from '../support/commits.ts';
import { ANY_PARSER, pathOfOnly } from '../support/release.ts';
import { FOOTGUN, Folder, PROJECT } from '../support/repository.ts';

const HOOK = '.git/hooks/pre-commit';
const SET_ASIDE = '.git/hooks/before-footgun-pre-commit';

function writeScript(folder, name, text) {
  chmodSync(join(folder.write({ [name]: text }).path, name), 0o755);
}

test('the hook survives a package manager that replaces Node and Footgun behind its links', () => {
  const prefix = new Folder().path;
  const links = { node: 'node', footgun: 'dist/footgun.cjs' };
  function link(version) {
    rmSync(join(prefix, 'bin'), { recursive: true, force: true });
    mkdirSync(join(prefix, 'bin'));
    for (const [name, path] of Object.entries(links)) symlinkSync(`../${version}/${path}`, join(prefix, 'bin', name));
  }
  cpSync(process.execPath, join(prefix, 'v1', 'node'));
  cpSync(join(PROJECT, 'dist'), join(prefix, 'v1', 'dist'), { recursive: true });
  link('v1');
  const [repository, gitAlone] = [legacyRepository(), pathOfOnly('git')];
  succeeded(repository.run('footgun', ['install'], { env: { PATH: join(prefix, 'bin') + delimiter + gitAlone } }));
  renameSync(join(prefix, 'v1'), join(prefix, 'v2'));
  link('v2');
  assertGuarded(repository, { env: { ...ANY_PARSER, PATH: gitAlone } });
});

// `released/` holds the hooks that release 0.1.0 wrote, byte for byte.
const FORMER_HOOKS = { created: undefined, inserted: '#!/bin/sh\necho theirs\n', wrapped: '#!/bin/sh\necho theirs\n' };

for (const [origin, former] of Object.entries(FORMER_HOOKS)) {
  const released = new Folder(PROJECT).read(`test/install/released/${origin}.sh`);

  function installedByRelease() {
    const repository = legacyRepository();
    writeScript(repository, HOOK, released);
    if (origin === 'wrapped') writeScript(repository, SET_ASIDE, former);
    const header = '# Read by the pre-commit hook of `footgun install`, format 1.';
    return repository.write({
      '.git/footgun-paths': `${header}\nfootgun_node='${process.execPath}'\nfootgun_script='${FOOTGUN}'\n`,
    });
  }

  function assertBlocks(repository) {
    const { committed, output } = tryCommit(repository, { 'app.py': BUGGY });
    assert.equal(committed, false);
    assert.deepEqual(output.match(/^theirs|app\.py:6/gm), former ? ['theirs', 'app.py:6'] : ['app.py:6']);
  }

  function assertUninstalls(repository) {
    succeeded(repository.footgun(['uninstall']));
    assert.equal(existsSync(join(repository.path, HOOK)) ? repository.read(HOOK) : undefined, former);
  }

  test(`a hook that the release ${origin} runs, and is removed`, () => {
    const repository = installedByRelease();
    assertBlocks(repository);
    assertUninstalls(repository);
  });

  test(`a hook that the release ${origin} is brought up to date`, () => {
    const repository = installedByRelease();
    assert.match(succeeded(repository.footgun(['install'])).stderr, /already installed/);
    const upgraded = repository.read(HOOK);
    assert.notEqual(upgraded, released);
    assertBlocks(repository);
    // A teammate commits the old hook, which then meets the new file of paths.
    assertBlocks(repository.write({ [HOOK]: released }));
    assertUninstalls(repository.write({ [HOOK]: upgraded }));
  });
}

for (const [kind, target] of [
  ['relative', () => '../../scripts/hook'],
  ['absolute', (root) => join(root, 'scripts', 'hook')],
]) {
  test(`a hook that reads its own ${kind} link finds its files`, () => {
    const repository = legacyRepository({ 'scripts/note': 'beside the script\n' });
    const script = '#!/bin/sh\ncd "$(dirname "$0")" && cat "$(dirname "$(readlink pre-commit)")/note"\n';
    writeScript(repository, 'scripts/hook', script);
    symlinkSync(target(repository.path), join(repository.path, HOOK));
    succeeded(repository.footgun(['install']));
    assert.match(tryCommit(repository, { 'app.py': BUGGY }).output, /^beside the script\n[^]*B006/);
  });
}

for (const [kind, script] of [
  ['a shell script', '#!/bin/sh\necho "ran $(basename "$0")"\n'],
  ['another language', "#!/usr/bin/env node\nconsole.log('ran', require('path').basename(process.argv[1]));\n"],
]) {
  test(`other hooks that are links to ${kind} keep their names, and run no check`, () => {
    const repository = legacyRepository();
    writeScript(repository, HOOK, script);
    for (const name of ['post-checkout', 'commit-msg'])
      symlinkSync('pre-commit', join(repository.path, '.git/hooks', name));
    succeeded(repository.footgun(['install']));
    const { stderr } = succeeded(repository.stage({ 'app.py': BUGGY }).run('git', ['checkout', '-qb', 'other']));
    assert.equal(stderr, 'ran post-checkout\n');
    assertGuarded(repository);
  });
}
