import assert from 'node:assert/strict';
import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertGuarded, BUGGY, CLEAN, legacyRepository, succeeded, tryCommit } from '../support/commits.ts';
import { ANY_PARSER, pathOfOnly, setup } from '../support/release.ts';
import { Folder, PROJECT, Repository } from '../support/repository.ts';

const HOOK = '.git/hooks/pre-commit';

function withScripts(repository, scripts, mode = 0o755) {
  repository.write(scripts);
  for (const name of Object.keys(scripts)) chmodSync(join(repository.path, name), mode);
  return repository;
}

/** The names, modes, bytes and link targets in a folder. */
function contents(repository, folder = '.git/hooks') {
  return readdirSync(join(repository.path, folder)).map((name) => {
    const path = join(repository.path, folder, name);
    const stats = lstatSync(path);
    return [
      name,
      stats.mode,
      stats.isSymbolicLink() ? readlinkSync(path) : stats.isFile() && readFileSync(path, 'latin1'),
    ];
  });
}

/** Installs twice, runs `whileInstalled`, uninstalls, and finds everything as it was. */
function roundTrip(repository, whileInstalled, folder = '.git/hooks') {
  const before = contents(repository, folder);
  succeeded(repository.footgun(['install']));
  const installed = contents(repository, folder);
  assert.match(succeeded(repository.footgun(['install'])).stderr, /already/);
  assert.deepEqual(contents(repository, folder), installed);
  whileInstalled();
  succeeded(repository.footgun(['uninstall']));
  assert.deepEqual(contents(repository, folder), before);
  assert.deepEqual(
    readdirSync(join(repository.path, '.git')).filter((name) => /footgun|^hooks\./.test(name)),
    [],
  );
}

test('a repository with no hook', () => {
  const repository = legacyRepository();
  roundTrip(repository, () => assertGuarded(repository));
  assert.equal(tryCommit(repository, { 'app.py': BUGGY }).committed, true);
  assert.match(succeeded(repository.footgun(['uninstall'])).stderr, /nothing was changed/);
});

// Each prints the name that it runs under and a file from its own folder, and fails if there is a veto.
const SHELL = 'echo "ran $(basename "$0") $(cat "$(dirname "$0")/note")"; test ! -e veto';
const NODE = `#!/usr/bin/env node
const { basename, dirname } = require('path'), fs = require('fs'), self = process.argv[1];
console.log('ran', basename(self), fs.readFileSync(dirname(self) + '/note', 'utf8'));
process.exit(fs.existsSync('veto') ? 1 : 0);`;

const EXISTING_HOOKS = {
  'exits early': `#!/bin/sh\n${SHELL}\nexit\n`,
  'ends in exec': `#!/bin/sh -eu\n${SHELL.replace('; test', '; exec test')}\n`,
  'runs only as the main script': `#!/usr/bin/env bash\nif [[ \${BASH_SOURCE[0]} == "$0" ]]; then ${SHELL}; fi`,
  'has no shebang': `${SHELL}\n`,
  'is not UTF-8': Buffer.from(`#!/bin/sh\n# caf\xe9\n${SHELL}\n`, 'latin1'),
  'is in another language': NODE,
  'only starts as shell': `#!/bin/sh\n':' //; exec node "$0"\n${NODE.slice(NODE.indexOf('\n'))}`,
  'is a link to a dispatcher': undefined,
};

for (const [what, script] of Object.entries(EXISTING_HOOKS)) {
  test(`an existing hook that ${what} runs once, can still block, and is restored`, () => {
    const repository = legacyRepository().write({ '.git/hooks/note': 'beside' });
    withScripts(repository, script ? { [HOOK]: script } : { '.git/hooks/dispatch': `#!/bin/sh\n${SHELL}\n` }, 0o750);
    if (!script) symlinkSync('dispatch', join(repository.path, HOOK));
    roundTrip(repository, () => {
      assertGuarded(repository);
      const { committed, output } = tryCommit(repository, { veto: '', 'app.py': `${CLEAN}\n` });
      assert.equal(committed, false);
      assert.deepEqual(output.match(/^ran .*/gm), ['ran pre-commit beside']);
    });
  });
}

test('what an existing hook stages is checked', () => {
  const repository = withScripts(legacyRepository(), { [HOOK]: '#!/bin/sh\ncp clean app.py && git add app.py\n' });
  succeeded(repository.footgun(['install']));
  assert.equal(tryCommit(repository, { clean: CLEAN, 'app.py': BUGGY }).committed, true);
});

test('what a hook that was set aside writes beside itself is kept', () => {
  const script = `#!/usr/bin/env node\nrequire('fs').appendFileSync(process.argv[1] + '.log', 'x');`;
  const repository = withScripts(legacyRepository(), { [HOOK]: script });
  succeeded(repository.footgun(['install']));
  assertGuarded(repository);
  assert.equal(repository.read(`${HOOK}.log`), 'xx');
});

test('a hook that is not executable, or a broken link, stays switched off', () => {
  const disabled = withScripts(legacyRepository(), { [HOOK]: '#!/bin/sh\nexit 1\n' }, 0o644);
  roundTrip(disabled, () => assertGuarded(disabled));
  const broken = legacyRepository();
  symlinkSync('nowhere', join(broken.path, HOOK));
  roundTrip(broken, () => assertGuarded(broken));
});

test('lines added after the install run, and outlive the uninstall', () => {
  const repository = legacyRepository();
  succeeded(repository.footgun(['install']));
  repository.write({ [HOOK]: `${repository.read(HOOK)}echo added; exit 0\n` });
  assert.match(tryCommit(repository, { 'app.py': BUGGY }).output, /^added\n[^]*B006/);
  succeeded(repository.footgun(['uninstall']));
  assert.equal(repository.read(HOOK), '#!/bin/sh\necho added; exit 0\n');
});

test('it refuses what would overwrite a hook, or a block that it does not know', () => {
  const repository = withScripts(legacyRepository(), { [HOOK]: NODE });
  succeeded(repository.footgun(['install']));
  const installed = repository.read(HOOK);
  for (const [command, script] of [
    ['uninstall', `${installed}echo mine\n`],
    ['install', `${NODE}// newer`],
    ['install', installed.replace('format 1', 'format 2')],
    ['uninstall', installed.replace(/^# <<<.*/m, '')],
  ]) {
    const before = contents(repository.write({ [HOOK]: script }));
    assert.equal(repository.footgun([command]).status, 2);
    assert.deepEqual(contents(repository), before);
  }
});

test('a committed hooks folder gets no path of this machine', () => {
  const repository = withScripts(legacyRepository(), { 'tools/hooks/pre-commit': '#!/bin/sh\nexit 0\n' }).commit();
  repository.git('config', 'core.hooksPath', 'tools/hooks');
  succeeded(repository.footgun(['install'], { cwd: 'tools' }));
  assert.ok(![PROJECT, process.execPath].some((path) => repository.read('tools/hooks/pre-commit').includes(path)));
  assertGuarded(repository);
});

test('a link in the working tree cannot send the hook elsewhere', () => {
  const [repository, outside] = [legacyRepository(), new Folder()];
  symlinkSync(outside.path, join(repository.path, 'tools'));
  repository.git('config', 'core.hooksPath', 'tools/hooks');
  const { status, stderr } = repository.footgun(['install']);
  assert.deepEqual([status, readdirSync(outside.path)], [2, []]);
  assert.match(stderr, /symbolic link/);
});

test('a global hooks folder runs Footgun only where it was installed', () => {
  const home = withScripts(new Folder(), { 'hooks/pre-commit': '#!/bin/sh\necho shared\n' });
  const env = {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'core.hooksPath',
    GIT_CONFIG_VALUE_0: join(home.path, 'hooks'),
  };
  const before = contents(home, 'hooks');
  const [first, second, bystander] = [legacyRepository(), legacyRepository(), legacyRepository()];
  for (const repository of [first, second]) succeeded(repository.footgun(['install'], { env }));
  const unguarded = tryCommit(bystander, { 'app.py': BUGGY }, { env });
  assert.equal(unguarded.committed, true);
  assert.match(unguarded.output, /^shared$/m);
  succeeded(first.footgun(['uninstall'], { env }));
  assert.equal(tryCommit(first, { 'app.py': BUGGY }, { env }).committed, true);
  assertGuarded(second, { env });
  succeeded(second.footgun(['uninstall'], { env }));
  assert.deepEqual(contents(home, 'hooks'), before);
});

test('installing in a linked worktree guards every worktree', () => {
  const main = legacyRepository();
  const linked = new Repository();
  main.git('worktree', 'add', '-q', '-b', 'linked', linked.path);
  succeeded(linked.footgun(['install']));
  assertGuarded(linked);
  assertGuarded(main);
});

test('the hook needs neither Node nor Footgun on PATH, and fails once Footgun is gone', () => {
  const dist = join(new Folder().path, `it's "$(odd)" \`here\` é`, 'dist');
  cpSync(join(PROJECT, 'dist'), dist, { recursive: true });
  const repository = legacyRepository();
  succeeded(repository.run(process.execPath, [join(dist, 'footgun.cjs'), 'install']));
  const env = { ...ANY_PARSER, PATH: pathOfOnly('git') };
  assertGuarded(repository, { env });
  rmSync(dist, { recursive: true });
  const { committed, output } = tryCommit(repository, { 'app.py': `${CLEAN}\n` }, { env });
  assert.equal(committed, false);
  assert.match(output, /footgun: not found/);
});

for (const [file, example] of [
  ['.pre-commit-config.yaml', 'pre-commit-config.yaml'],
  ['lefthook.yml', 'lefthook.yml'],
]) {
  test(`with ${file}, it prints the example's lines and writes nothing`, () => {
    const repository = legacyRepository({ [file]: '# - id: footgun\n' });
    const { stdout } = succeeded(repository.footgun(['install']));
    assert.match(stdout, /footgun/);
    assert.ok(new Folder(PROJECT).read(`examples/setups/${example}`).endsWith(stdout));
    assert.ok(!existsSync(join(repository.path, HOOK)));
    assert.equal(repository.write({ [file]: setup(example) }).footgun(['install']).stdout, '');
  });
}

test('outside a repository, or with hooks switched off, it says why it cannot install', () => {
  const outside = new Folder().footgun(['install']);
  assert.equal(outside.status, 2);
  assert.match(outside.stderr, /repository/);
  const repository = legacyRepository();
  repository.git('config', 'core.hooksPath', '/dev/null');
  const off = repository.footgun(['install']);
  assert.equal(off.status, 2);
  assert.match(off.stderr, /core\.hooksPath/);
});

test('hooks/pre-commit works as a link and as a copy, and fails when Footgun is missing', () => {
  const script = join(PROJECT, 'hooks', 'pre-commit');
  const linked = legacyRepository();
  symlinkSync(script, join(linked.path, HOOK));
  assertGuarded(linked);

  const copied = legacyRepository();
  cpSync(script, join(copied.path, HOOK));
  const env = { PATH: pathOfOnly('git', 'node', 'dirname') };
  const missing = tryCommit(copied, { 'app.py': CLEAN }, { env });
  assert.equal(missing.committed, false);
  assert.match(missing.output, /footgun: not found/);
  symlinkSync(join(PROJECT, 'dist', 'footgun.cjs'), join(env.PATH, 'footgun'));
  assertGuarded(copied, { env });
});
