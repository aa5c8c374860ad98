import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Folder, Repository } from '../support/repository.ts';

const BUG = 'breakpoint()\n';

test('each staged file answers to the settings nearest to it', () => {
  const repository = Repository.create().stage({
    'pyproject.toml': '[tool.footgun]\nexclude = ["vendor"]\nbuiltins = ["_"]\nseverity = { T100 = "warning" }',
    'a.py': `${BUG}_("text")\n`,
    'vendor/a.py': BUG,
    'quiet/footgun.toml': 'ignore = ["debugger"]',
    'quiet/a.py': BUG,
  });
  const { status, brief } = repository.check([], { cwd: 'quiet' });
  assert.deepEqual([status, brief], [0, ['a.py:1 T100 introduced']]);
  assert.equal(repository.footgun(['--strict']).status, 1);
  assert.deepEqual(repository.check(['vendor/a.py']).brief, ['vendor/a.py:1 T100 existing']);
  assert.equal(repository.check(['--isolated']).findings.length, 4);
});

test('scope and strict come from the file, unless a flag says otherwise', () => {
  const settings = 'scope = "files"\nstrict = true\nseverity = { ALL = "warning" }';
  const repository = Repository.create({ 'footgun.toml': settings, 'a.py': BUG }).stage({ 'a.py': `${BUG}x = 1\n` });
  const statuses = [[], ['--scope', 'changed'], ['--no-strict']].map((flags) => repository.footgun(flags).status);
  assert.deepEqual(statuses, [1, 0, 0]);
});

test('a faulty settings file stops the run with its place and the near match', () => {
  const { status, stdout, stderr } = Repository.create()
    .stage({ 'app/footgun.toml': '\nselct = ["F"]', 'app/a.py': '' })
    .footgun();
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /app.footgun\.toml:2: unknown key `selct`\s+Did you mean `select`\?\n$/);
});

test('--show-settings says where each value comes from', () => {
  const folder = new Folder().write({
    'footgun.toml': 'strict = true\nunfixable = ["F632"]\nper-file-ignores = { "app/*" = ["T100"] }',
    'app/footgun.toml': 'extend = "../footgun.toml"\nseverity = { F401 = "warning" }\nexclude = ["a.py"]',
    'app/a.py': '',
  });
  const { status, stdout } = folder.footgun(['--show-settings', 'app/a.py', '--ignore', 'B006']);
  assert.equal(status, 0);
  for (const line of [
    /^Read from: app.footgun\.toml, which extends footgun\.toml$/m,
    /^Excluded: yes, by "a\.py" in app.footgun\.toml$/m,
    /strict = true +footgun\.toml$/m,
    /scope = "changed" +default$/m,
    /cross-file = true +default$/m,
    /B006 .* off +the command line$/m,
    /F401 .* warning +default; severity from app.footgun\.toml$/m,
    /F632 .* error +default; unfixable$/m,
    /T100 .* off +per-file-ignores "app\/\*" in footgun\.toml$/m,
  ]) {
    assert.match(stdout, line);
  }
  assert.equal(folder.footgun(['--show-settings', 'gone.py']).status, 2);
});
