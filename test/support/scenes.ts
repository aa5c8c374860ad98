import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { FOOTGUN, Repository } from './repository.ts';

export const clean = (name) => `def ${name}(items):\n    return len(items) + len('${name}')\n`;
/** B006 on its first line. */
export const buggy = (name) => `def ${name}(item, seen=[]):\n    seen.append(item)\n    return seen\n`;
export const moduleOf = (...parts) => parts.join('\n\n');

/** Old findings on lines 5 (B006) and 13 (E722). */
export const LEGACY = moduleOf(
  clean('count'),
  buggy('remember'),
  'def parse(text):\n    try:\n        return int(text)\n    except:\n        return 0\n',
  clean('total'),
);

/** Makes Footgun the repository's hook. `before` is shell code that runs first. */
export function withHook(repository, { before = '', name = 'pre-commit' } = {}) {
  const script = `#!/bin/sh\n${before}\nexec "$TEST_NODE" "$TEST_FOOTGUN" --output-format json >"$TEST_REPORT"\n`;
  repository.write({ [`.git/hooks/${name}`]: script });
  chmodSync(join(repository.path, '.git', 'hooks', name), 0o755);
  return repository;
}

export function hooked(files = undefined, initArgs = []) {
  return withHook(Repository.create(files, initArgs));
}

/** Runs a git command that calls the hook. Returns the hook's findings, having checked that git obeyed them. */
export function throughHook(repository, args = ['commit', '-m', 'Try'], { env = {}, cwd = '.' } = {}) {
  const reports = new Repository();
  const head = () => repository.run('git', ['rev-parse', 'HEAD']).stdout;
  const before = head();
  const variables = { TEST_NODE: process.execPath, TEST_FOOTGUN: FOOTGUN, TEST_REPORT: join(reports.path, 'report') };
  const { status, stderr } = repository.run('git', args, { cwd, env: { ...variables, GIT_EDITOR: 'true', ...env } });
  assert.notEqual(reports.read('report'), '', stderr);
  const { findings } = JSON.parse(reports.read('report'));
  const blocked = findings.some(({ severity }) => severity === 'error');
  assert.equal(status !== 0, blocked, stderr);
  assert.equal(head() === before, blocked);
  return findings.map(({ path, line, code, reason }) => `${path}:${line} ${code} ${reason}`);
}

/** Exit status 2, nothing that looks like a result, and a short message without a stack trace. */
export function assertRefused({ status, stdout, stderr }, ...patterns) {
  assert.equal(status, 2, stdout + stderr);
  assert.equal(stdout, '');
  assert.ok(stderr.trimEnd().split('\n').length <= 2, stderr);
  for (const pattern of patterns) assert.match(stderr, pattern);
}

/** A folder for `PATH` whose `git` logs each command to the file `log` there, runs `before`, and then the real git. */
export function spyOnGit(before = '') {
  const folder = new Repository();
  const real = folder.run('sh', ['-c', 'command -v git']).stdout.trim();
  folder.write({ git: `#!/bin/sh\necho "$*" >>'${folder.path}/log'\n${before}\nexec '${real}' "$@"\n`, log: '' });
  chmodSync(join(folder.path, 'git'), 0o755);
  return {
    env: { PATH: `${folder.path}:${process.env.PATH}` },
    commands: () => folder.read('log').trimEnd().split('\n'),
  };
}
