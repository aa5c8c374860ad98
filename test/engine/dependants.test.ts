import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from '../../src/report/render.ts';
import { MAX_FILE_BYTES } from '../../src/workspace/documents/decode.ts';
import { checkChange } from '../support/changes.ts';
import { brief, Editor } from '../support/editor.ts';
import { Repository } from '../support/repository.ts';
import { buggy, spyOnGit } from '../support/scenes.ts';

const USERS = 'def create_user(name, email):\n    return name, email\n';
const RENAMED = { 'app/users.py': USERS.replaceAll('email', 'mail') };
const CALL = 'create_user("ann", email="a@b.c")';
const VIEWS = `from app.users import create_user\n\n${CALL}\n`;
const PROJECT = { 'app/__init__.py': '', 'app/users.py': USERS, 'app/views.py': `${VIEWS}\n\n${buggy('old')}` };
const BROKEN = ['app/views.py:3 FG205 caused'];
const CAUSE = /app\/users\.py:1 renamed (?:it|`email`) to `mail`/;

test('an edit is blamed for the untouched file that it breaks, in every mode', () => {
  const repository = Repository.create(PROJECT).write(RENAMED);
  assert.deepEqual(repository.check(['--worktree']).brief, BROKEN);
  assert.deepEqual(repository.stage().write({ 'app/views.py': '' }).check().brief, BROKEN);
  repository.git('commit', '-qm', 'Rename');
  assert.deepEqual(repository.check(['--base', 'HEAD~', 'app/users.py']).brief, BROKEN);
  assert.deepEqual(repository.check(['--base', 'HEAD~', '--no-cross-file']).brief, []);
});

test("a dependant's old findings are neither shown nor counted", async () => {
  for (const scope of ['changed', 'files']) {
    const { brief: found, files, hidden } = await checkChange(PROJECT, RENAMED, { scope });
    assert.deepEqual([found, files, hidden], [BROKEN, 1, 0]);
  }
  assert.deepEqual((await checkChange(PROJECT, RENAMED, { scope: 'lines' })).brief, []);
  const again = { 'app/users.py': USERS.replaceAll('email', 'address') };
  assert.deepEqual((await checkChange({ ...PROJECT, ...RENAMED }, again)).brief, []);
});

test('a dependant obeys its own settings', async () => {
  for (const settings of [
    'exclude = ["views.py"]',
    'per-file-ignores = { "views.py" = ["FG205"] }',
    'cross-file = false',
  ]) {
    assert.deepEqual((await checkChange({ ...PROJECT, 'footgun.toml': settings }, RENAMED)).brief, [], settings);
  }
  assert.deepEqual(
    (await checkChange({ ...PROJECT, 'footgun.toml': 'exclude = ["users.py"]' }, RENAMED)).brief,
    BROKEN,
  );
});

test('a dependant that does not parse is named in a notice', async () => {
  const { findings, notices } = await checkChange({ ...PROJECT, 'app/views.py': `${VIEWS}def (:\n` }, RENAMED);
  assert.deepEqual(findings, []);
  assert.match(notices.join(), /may have been missed in app\/views\.py/);
});

test('a dependant that is too large or cannot be decoded is named in a notice, and other such files are not', () => {
  const repository = Repository.create({
    ...PROJECT,
    'app/huge.py': VIEWS + '#'.repeat(MAX_FILE_BYTES),
    'app/garbled.py': Buffer.from(`${VIEWS}"\xff"\n`, 'latin1'),
    'app/unrelated.py': Buffer.from('"\xff"\n', 'latin1'),
  });
  const { brief: found, stderr } = repository.stage(RENAMED).check();
  assert.deepEqual(found, BROKEN);
  assert.match(stderr, /missed in app\/garbled\.py, app\/huge\.py, which/);
});

test('an edit to code that nests very deeply hides no other edit', () => {
  const deep = (name) => `${name} = 1${' + 1'.repeat(20_000)}\n`;
  const repository = Repository.create({ ...PROJECT, 'app/deep.py': deep('A') });
  assert.deepEqual(
    repository.stage({ ...RENAMED, 'app/deep.py': deep('B') }).check(['--select', 'FG205']).brief,
    BROKEN,
  );
});

test('deleting or renaming a module counts', () => {
  const repository = Repository.create(PROJECT);
  repository.git('mv', 'app/users.py', 'app/people.py');
  const [moved] = repository.check().findings;
  assert.deepEqual([moved.path, moved.cause.message], ['app/views.py', 'app/users.py was renamed to app/people.py']);
  repository.git('rm', '-qf', 'app/people.py');
  const { status, findings, summary } = repository.check();
  assert.deepEqual([status, findings[0].cause.message, summary.files], [1, 'app/users.py was deleted', 0]);
});

test("a moved file's old side finds its imports from its old place", async () => {
  const before = { ...PROJECT, 'app/views.py': VIEWS.replace('app.users', '.users'), 'web/__init__.py': '' };
  const moved = { 'app/views.py': null, 'web/views.py': before['app/views.py'] };
  assert.deepEqual((await checkChange(before, moved)).brief, ['web/views.py:1 FG801 caused']);
  const all = { ...moved, 'app/users.py': null, 'web/users.py': RENAMED['app/users.py'] };
  assert.deepEqual((await checkChange({ ...before, ...RENAMED }, all)).brief, []);
});

test('a merge is blamed where one side breaks a use that the other adds, and only there', () => {
  for (const [views, expected] of [
    [VIEWS, BROKEN],
    [VIEWS.replace('email', 'mistake'), []],
  ]) {
    const repository = Repository.create({ 'app/__init__.py': '', 'app/users.py': USERS });
    repository.git('switch', '-qc', 'side');
    repository.commit({ 'app/views.py': views }).git('switch', '-q', 'main');
    repository.commit(RENAMED).git('merge', '--no-commit', '--no-ff', 'side');
    assert.deepEqual(repository.check().brief, expected);
  }
});

test('an edit that no other file can see searches nothing', () => {
  const repository = Repository.create(PROJECT).stage({ 'app/users.py': `${USERS}\n\n# The end\n` });
  const spy = spyOnGit();
  assert.deepEqual(repository.check([], { env: spy.env }).brief, []);
  assert.deepEqual(
    spy.commands().filter((command) => / grep /.test(command)),
    [],
  );
});

test('a search that fails is no pass', () => {
  const { env } = spyOnGit('case "$*" in *" grep "*) exit 128;; esac');
  const { status, stderr } = Repository.create(PROJECT).stage(RENAMED).footgun([], { env });
  assert.deepEqual([status, /git grep failed/.test(stderr)], [2, true]);
});

test('every format points to the edit, and the text tells many uses as one problem', async () => {
  const others = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`app/web${n}.py`, VIEWS]));
  const result = await checkChange({ ...PROJECT, ...others }, RENAMED);
  const shown = (format) => render(result, { format, cwd: result.root });
  for (const format of ['concise', 'json', 'github', 'gitlab', 'sarif'])
    assert.match(await shown(format), CAUSE, format);
  const text = await shown('text');
  assert.equal(text.match(/^error/gm).length, 1);
  assert.match(text, /^1 - def create_user\(name, email\):\n1 \+ def create_user\(name, mail\):$/m);
  assert.match(text, /12 more uses\n.*app\/web0\.py:3:\d+\n[^]*and 2 more[^]*Found 13 errors/);
  const [{ relatedLocations }] = JSON.parse(await shown('sarif')).runs[0].results;
  assert.equal(relatedLocations.at(-1).physicalLocation.artifactLocation.uri, 'app/users.py');
});

test('the editor shows what an unsaved edit breaks in other files, open or not', async (t) => {
  const editor = new Editor(Repository.create({ ...PROJECT, 'app/views.py': VIEWS, 'app/web.py': VIEWS }).path);
  await editor.start();
  t.after(async () => assert.deepEqual([await editor.stop(), editor.log], [0, '']));
  await editor.open('app/web.py', VIEWS).open('app/users.py', USERS).diagnostics('app/web.py');
  editor.edit('app/users.py', RENAMED['app/users.py']);
  for (const name of ['app/views.py', 'app/web.py']) {
    const found = await editor.diagnostics(name, (all) => all.length > 0);
    assert.deepEqual(brief(found), ['3 FG205 error']);
    assert.match(found[0].message, CAUSE);
    assert.equal(found[0].relatedInformation.at(-1).location.uri, editor.uri('app/users.py'));
  }
  editor.edit('app/users.py', USERS);
  for (const name of ['app/views.py', 'app/web.py']) await editor.diagnostics(name, (all) => all.length === 0);
});

test('a module that a sparse checkout leaves off the disk is not missing', () => {
  const repository = Repository.create({
    ...PROJECT,
    'app/web/__init__.py': '',
    'app/web/views.py': 'import app.api.users\n\nprint(app)\n',
    'app/api/users.py': '',
  });
  repository.git('sparse-checkout', 'set', 'app/web');
  assert.deepEqual(repository.check(['--all', '--select', 'FG801']).brief, []);
  repository.git('sparse-checkout', 'disable');
  repository.git('rm', '-rq', 'app/api');
  assert.deepEqual(repository.check(['--all', '--select', 'FG801']).brief, ['app/web/views.py:1 FG801 existing']);
});

test('committed settings count where they are not on disk', () => {
  const repository = Repository.create({ 'in/a.py': '', 'out/footgun.toml': 'ignore = ["B006"]\n' });
  repository.commit({ 'out/b.py': buggy('waived') }).git('sparse-checkout', 'set', 'in');
  assert.deepEqual(repository.check(['--base', 'HEAD~']).brief, []);
});
