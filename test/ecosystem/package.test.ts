import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { assertGuarded, BUGGY, legacyRepository, succeeded } from '../support/commits.ts';
import { needsProgram } from '../support/needs.ts';
import { NPM_WITHOUT_NATIVE, pathOfOnly, release, tarball } from '../support/release.ts';
import { Folder, PROJECT } from '../support/repository.ts';

const packed = tarball();

/** Installs globally, under a prefix that is not on PATH, and guards a repository with it. */
function assertInstalls(args, env) {
  const prefix = join(new Folder().path, `it's a "prefix"`);
  succeeded(new Folder().run('npm', ['install', '--global', '--prefix', prefix, ...args], { env }));
  const footgun = join(prefix, 'bin', 'footgun');
  const repository = legacyRepository();
  succeeded(repository.run(footgun, ['install']));
  assertGuarded(repository);
  return (parser) => repository.run(footgun, ['app.py'], { env: { FOOTGUN_PARSER: parser } });
}

test('the tarball holds only what runs', () => {
  const files = succeeded(new Folder().run('tar', ['-tzf', packed]))
    .stdout.trim()
    .split('\n');
  const names = files.map((file) => file.replace(/^package\//, ''));
  const needed =
    /^(dist\/.+\.(c?js|wasm|bin|d\.ts|txt)|hooks\/pre-commit|package\.json|footgun\.schema\.json|README\.md|LICENSE.*)$/;
  assert.deepEqual(
    names.filter((name) => !needed.test(name)),
    [],
  );
  for (const name of ['dist/footgun.cjs', 'dist/index.d.ts', 'footgun.schema.json', 'hooks/pre-commit'])
    assert.ok(names.includes(name), name);
  assert.equal(names.filter((name) => name.endsWith('.wasm')).length, 2);
});

test('the package has no script that an installer would run, and no required dependency', () => {
  const { scripts, dependencies, workspaces } = JSON.parse(release().repository.read('package.json'));
  assert.deepEqual(
    Object.keys(scripts).filter((name) => /^(build|prepare|prepack|(pre|post)?install)$/.test(name)),
    [],
  );
  assert.deepEqual([dependencies, workspaces], [undefined, undefined]);
});

test('from a git URL', () => {
  assertInstalls(['--install-links', `git+${release().url}`], NPM_WITHOUT_NATIVE);
});

test('from a tarball, with --ignore-scripts', () => {
  assertInstalls(['--ignore-scripts', packed], {});
});

test('from a tarball, with no C++ compiler and no Python', () => {
  const check = assertInstalls([packed], { PATH: pathOfOnly('node', 'npm', 'sh', 'env') });
  assert.equal(check('wasm').status, 1);
});

test('from a tarball, with the native parser, which finds the same', needsProgram('c++'), () => {
  // Node's own headers, so that node-gyp need not download them.
  const nodedir = dirname(dirname(process.execPath));
  const env = existsSync(join(nodedir, 'include', 'node')) ? { npm_config_nodedir: nodedir } : {};
  const check = assertInstalls([packed], env);
  const native = check('native');
  assert.equal(native.status, 1, native.stderr);
  assert.equal(native.stdout, check('wasm').stdout);
});

test('the library and its types work from the installed package', () => {
  const project = new Folder().write({
    'package.json': '{ "type": "module", "private": true }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext', target: 'es2023', types: [] },
    }),
    'main.ts': `
      import { checkRepository, checkSource, FootgunError, type Finding, type Result } from 'footgun';
      const inSource: Result = await checkSource('breakpoint()\\n');
      const inRepository: readonly Finding[] = (await checkRepository({ cwd: ${JSON.stringify(legacyRepository().stage({ 'app.py': BUGGY }).path)} })).findings;
      // @ts-expect-error: the types are real ones, not any.
      const refused = await checkRepository({ mode: 'sideways' }).catch((error) => error instanceof FootgunError);
      console.log(inSource.findings[0]?.code, inRepository.map(({ line, reason }) => line + reason).join(), refused);`,
    'main.cjs': `require('footgun').checkSource('breakpoint()\\n').then(({ findings }) => console.log(findings[0].code));`,
  });
  succeeded(project.run('npm', ['install', packed], { env: NPM_WITHOUT_NATIVE }));
  succeeded(project.run(join(PROJECT, 'node_modules', '.bin', 'tsc')));
  assert.equal(succeeded(project.run(process.execPath, ['main.js'])).stdout, 'T100 6introduced true\n');
  assert.equal(succeeded(project.run(process.execPath, ['main.cjs'])).stdout, 'T100\n');
});
