import assert from 'node:assert/strict';
import { test } from 'node:test';
import { succeeded } from '../support/commits.ts';
import { Folder, Repository } from '../support/repository.ts';
import { buggy } from '../support/scenes.ts';

test('braces in a SARIF message are no placeholders', () => {
  const folder = new Folder().write({ 'a.py': 'def f(a={}):\n    a[1] = 2\n' });
  const [{ message }] = JSON.parse(folder.footgun(['a.py', '--output-format', 'sarif']).stdout).runs[0].results;
  assert.match(message.text, /a = \{\{\}\}/);
  assert.doesNotMatch(message.text.replace(/\{\{|\}\}/g, ''), /[{}]/);
});

test('an annotation names its file as git does', () => {
  const names = ['no\u00a0break.py', 'joined\u200d.py', 'apart\u200c.py', 'heart\u2764\ufe0f.py', 'thin\u202f.py'];
  const repository = Repository.create().stage(Object.fromEntries(names.map((name) => [name, buggy('a')])));
  const { stdout } = repository.footgun(['--output-format', 'github']);
  assert.deepEqual(stdout.match(/(?<=^::error file=)[^,]+/gm).sort(), names.sort());
});

for (const command of ['::error::from the source', '  ::add-mask::x', 'see ##[error]this']) {
  test(`on GitHub Actions, ${JSON.stringify(command)} in a patch stays text, and the patch applies`, () => {
    const rest = `H = """\n${command}\n"""\n`;
    const repository = Repository.create().stage({ 'a.py': `import os\n${rest}` });
    const { stdout } = repository.footgun(['--diff'], { env: { GITHUB_ACTIONS: 'true' } });
    assert.match(stdout, /^::stop-commands::([\w-]{30,})\n[^]*\n::\1::\n$/);
    succeeded(repository.run('git', ['apply'], { input: stdout }));
    assert.equal(repository.read('a.py'), rest);
  });
}

test('a patch that holds no command is printed bare', () => {
  const repository = Repository.create().stage({ 'a.py': 'import os\nB = "ab"[::-1]\n' });
  assert.equal(
    repository.footgun(['--diff'], { env: { GITHUB_ACTIONS: 'true' } }).stdout,
    repository.footgun(['--diff']).stdout,
  );
});
