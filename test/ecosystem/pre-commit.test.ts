import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import {
  assertGuarded,
  assertNewBugOnly,
  BUGGY,
  CLEAN,
  LEGACY,
  legacyRepository,
  succeeded,
  tryCommit,
} from '../support/commits.ts';
import { needsPython } from '../support/python.ts';
import { NPM_WITHOUT_NATIVE, pathWith, setup } from '../support/release.ts';
import { Folder, Repository } from '../support/repository.ts';
import { pythonTools } from '../support/tools.ts';

const FRAMEWORKS = [
  { program: 'pre-commit', requirement: 'pre-commit' },
  // The oldest that the manifest allows.
  { program: 'pre-commit', requirement: 'pre-commit==3.2.0' },
  { program: 'prek', requirement: 'prek' },
];

for (const { program, requirement } of FRAMEWORKS) {
  describe(requirement, needsPython(), () => {
    const home = new Folder().path;

    function project(id = 'footgun', installArgs = []) {
      const bin = pythonTools(program, [requirement]);
      const env = { ...NPM_WITHOUT_NATIVE, PATH: pathWith(bin), PRE_COMMIT_HOME: home, PREK_HOME: home };
      // Without `system`, a Node under the home folder makes the framework download another.
      const settings = setup('pre-commit-config.yaml').replace(
        'id: footgun',
        `id: ${id}\n        language_version: system`,
      );
      const repository = legacyRepository({ '.pre-commit-config.yaml': settings });
      const framework = (...args) => repository.run(join(bin, program), args, { env });
      succeeded(framework('install', ...installArgs));
      return { repository, env, framework };
    }

    test('blocks a new bug on git commit, and lets legacy code through', () => {
      const { repository, env } = project();
      assertGuarded(repository, { env });
    });

    test('a renamed legacy file passes, and so does a commit that only deletes', () => {
      const { repository, env } = project();
      repository.git('mv', 'app.py', 'moved.py');
      assert.equal(tryCommit(repository, {}, { env }).committed, true);
      repository.git('rm', '-q', 'moved.py');
      assert.equal(tryCommit(repository, {}, { env }).committed, true);
    });

    test('checks scripts and Dockerfiles, and shows the warnings of a commit that passes', () => {
      const { repository, env } = project();
      repository.stage({ Dockerfile: 'FROM python:3.12\nCMD ["python", "app.py"]\n' });
      const warned = tryCommit(repository, {}, { env });
      assert.equal(warned.committed, true, warned.output);
      assert.match(warned.output, /FG701/);
      repository.stage({ deploy: '#!/usr/bin/env python3\nbreakpoint()\n' });
      const blocked = tryCommit(repository, {}, { env });
      assert.equal(blocked.committed, false);
      assert.match(blocked.output, /T100/);
    });

    test('--from-ref and --to-ref check that range', () => {
      const { repository, framework } = project();
      repository.commit({ 'app.py': BUGGY }).commit({ 'app.py': `${BUGGY}\n\nLIMIT = 1\n` });
      const buggy = framework('run', '--from-ref', 'HEAD~2', '--to-ref', 'HEAD~1');
      assert.equal(buggy.status, 1);
      assertNewBugOnly(buggy.stdout);
      succeeded(framework('run', '--from-ref', 'HEAD~1', '--to-ref', 'HEAD'));
    });

    test('checks the commits of a push', () => {
      const { repository, env } = project('footgun', ['--hook-type', 'pre-push']);
      repository.git('remote', 'add', 'origin', Repository.create(undefined, ['--bare']).path);
      repository.git('push', '-q', '--no-verify', 'origin', 'main');
      const push = (source) => repository.commit({ 'app.py': source }).run('git', ['push', 'origin', 'main'], { env });
      const buggy = push(BUGGY);
      assert.notEqual(buggy.status, 0);
      assertNewBugOnly(buggy.stdout + buggy.stderr);
      succeeded(push(CLEAN));
    });

    test("a push is not blamed for a bug that it merges from the remote's main branch", () => {
      const { repository, env } = project('footgun', ['--hook-type', 'pre-push']);
      repository.git('remote', 'add', 'origin', Repository.create(undefined, ['--bare']).path);
      repository.git('checkout', '-qb', 'topic');
      repository.commit({ 'mine.py': 'SIZE = 1\n' }).git('checkout', '-q', 'main');
      repository.commit({ 'app.py': BUGGY }).git('push', '-q', '--no-verify', 'origin', 'main', 'topic');
      repository.git('checkout', '-q', 'topic');
      repository.git('merge', '--no-edit', 'main');
      succeeded(repository.run('git', ['push', 'origin', 'topic'], { env }));
    });

    test('--all-files says that nothing was checked, and names the hook for that', () => {
      assert.match(project().framework('run', '--all-files').stdout, /footgun-all/);
    });

    test('--all-files in a pull request checks the pull request', () => {
      const { repository, env } = project();
      repository.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
      const options = { env: { ...env, GITHUB_BASE_REF: 'main' } };
      const { status, stdout } = repository.commit({ 'app.py': BUGGY }).run(program, ['run', '--all-files'], options);
      assert.equal(status, 1);
      assertNewBugOnly(stdout);
    });

    test('footgun-all reports old findings too', () => {
      const { repository, framework, env } = project('footgun-all');
      const all = framework('run', '--all-files');
      assert.equal(all.status, 1);
      assert.match(all.stdout, /app\.py:1\b/);
      assert.equal(tryCommit(repository, { 'app.py': `${LEGACY}\n\nLIMIT = 1\n` }, { env }).committed, false);
      assert.equal(tryCommit(repository, { 'app.py': 'LIMIT = 1\n' }, { env }).committed, true);
    });

    test('footgun install leaves its hook alone', () => {
      const { repository } = project();
      const hook = repository.read('.git/hooks/pre-commit');
      assert.match(succeeded(repository.footgun(['install'])).stderr, /lists Footgun already\.\n/);
      assert.equal(repository.read('.git/hooks/pre-commit'), hook);
    });
  });
}
