import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { succeeded } from '../support/commits.ts';
import { needsPython } from '../support/python.ts';
import { pathWith } from '../support/release.ts';
import { FOOTGUN, Folder, Repository } from '../support/repository.ts';
import { nodeTools, pythonTools } from '../support/tools.ts';

const FIX = `node ${FOOTGUN} --fix --stage`;
const BODY = Array.from({ length: 12 }, (_, n) => `V${n} = ${n}\n`).join('');

const framework = (program) => ({
  needs: needsPython(),
  bin: () => pythonTools(program, [program]),
  hook: `${program} install`,
  settings: {
    '.pre-commit-config.yaml': `repos:
- repo: local
  hooks:
  - {id: footgun, name: footgun, language: system, entry: "${FIX}", pass_filenames: false, always_run: true}
`,
  },
});

const stagedRunner = (program, version) => ({
  bin: () => join(nodeTools(program, [`${program}@${version}`]), '.bin'),
  hook: `printf '#!/bin/sh\\nexec ${program}\\n' >.git/hooks/pre-commit && chmod +x .git/hooks/pre-commit`,
  settings: { 'package.json': JSON.stringify({ [program]: { '*.py': `${FIX} --staged` } }) },
  stages: true,
});

const MANAGERS = {
  'pre-commit': framework('pre-commit'),
  prek: framework('prek'),
  lefthook: {
    bin: () => join(nodeTools('lefthook', ['lefthook']), '.bin'),
    hook: 'lefthook install',
    settings: { 'lefthook.yml': `pre-commit:\n  commands:\n    footgun:\n      run: ${FIX}\n` },
    stages: true,
  },
  'lint-staged': stagedRunner('lint-staged', 16),
  'nano-staged': stagedRunner('nano-staged', 0.8),
};

for (const [name, { needs = {}, bin, hook, settings, stages }] of Object.entries(MANAGERS)) {
  describe(name, needs, () => {
    /** Commits `staged` while the working files hold `unstaged` over it. */
    function commit(staged, unstaged, isLinked = false) {
      const home = new Folder().path;
      const env = { PATH: pathWith(bin()), PRE_COMMIT_HOME: home, PREK_HOME: home };
      const main = Repository.create({ ...settings, 'a.py': BODY, 'b.py': BODY, 'notes.txt': 'old\n' });
      succeeded(main.run('sh', ['-c', hook], { env }));
      const repository = isLinked ? new Repository() : main;
      if (isLinked) main.git('worktree', 'add', '-q', '-b', 'linked', repository.path);
      const { status, stdout, stderr } = repository
        .stage(staged)
        .write(unstaged)
        .run('git', ['commit', '-m', 'Change'], { env });
      return { repository, status, output: stdout + stderr };
    }

    function assertNothingLost(staged, unstaged, isLinked) {
      const { repository, status, output } = commit(staged, unstaged, isLinked);
      assert.notEqual(status, 0, output);
      for (const [path, text] of Object.entries(unstaged)) assert.equal(repository.read(path), text, output);
      for (const [path, text] of Object.entries(staged)) assert.equal(`${repository.git('show', `:${path}`)}\n`, text);
      return output;
    }

    const staged = { 'a.py': `import os\n${BODY}W = 1\n` };

    test('an unstaged edit of the line to fix stays, and so does one in another file', () => {
      assertNothingLost(staged, { 'a.py': `import os, sys\n${BODY}W = 1\nMINE = 1\n`, 'notes.txt': 'old\nmine\n' });
    });

    test('an import that only a hidden line uses is kept', () => {
      const output = assertNothingLost(staged, { 'a.py': `${staged['a.py']}print(os.sep)\n` });
      assert.match(output, /an unstaged line uses that name|has put unstaged edits aside/);
    });

    test('so it is in a linked worktree', () => {
      assertNothingLost(staged, { 'a.py': `${staged['a.py']}print(os.sep)\n` }, true);
    });

    test('an import that a hidden line of another file takes is kept', () => {
      const partly = `${BODY}W = 1\n`;
      assertNothingLost(
        { ...staged, 'b.py': partly },
        { ...staged, 'b.py': `${partly}from a import os\n\nprint(os.sep)\n` },
      );
    });

    test('with nothing hidden, the fix is made', () => {
      const { repository, status, output } = commit(staged, {});
      assert.equal(repository.read('a.py'), `${BODY}W = 1\n`, output);
      assert.equal(status === 0, stages === true, output);
    });
  });
}
