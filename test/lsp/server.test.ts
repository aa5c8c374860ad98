import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { BUGGY, LEGACY, legacyRepository } from '../support/commits.ts';
import { brief, Editor } from '../support/editor.ts';
import { Folder, PROJECT, Repository } from '../support/repository.ts';

const at = (line, character) => ({ line, character });
const span = (line, start, end = start) => ({ start: at(line, start), end: at(line, end) });

/** An editor that is stopped after the test, whose server must have logged no error. */
async function editorIn(context, folder, capabilities = {}) {
  const editor = new Editor(folder.path);
  await editor.start(capabilities);
  context.after(async () => assert.deepEqual([await editor.stop(), editor.log], [0, '']));
  return editor;
}

const shown = async (editor, name = 'app.py') => brief(await editor.diagnostics(name));
const comesToShow = (editor, expected, name = 'app.py') =>
  editor.diagnostics(name, (diagnostics) => isDeepStrictEqual(brief(diagnostics), expected));
const actions = (editor, range, name = 'app.py', only = undefined) =>
  editor.request(name, 'codeAction', { range, context: { diagnostics: [], only } });

test('old findings are hints, and what would block is an error until it is committed', async (t) => {
  const repository = legacyRepository();
  const editor = await editorIn(t, repository);
  assert.deepEqual(await shown(editor.open('app.py', LEGACY)), ['1 B006 hint']);
  assert.deepEqual(await shown(editor.edit('app.py', BUGGY)), ['1 B006 hint', '6 B006 error']);
  repository.commit({ 'app.py': BUGGY });
  await comesToShow(editor, ['1 B006 hint', '6 B006 hint']);
  repository.git('reset', '--soft', 'HEAD~');
  await comesToShow(editor, ['1 B006 hint', '6 B006 error']);
  assert.deepEqual(await shown(editor.notify('app.py', 'didClose')), []);
});

test('it blames an edit as the hook does', async (t) => {
  const old = `import os\n\n\n${LEGACY}\n\nprint(os.sep)\n`;
  const repository = legacyRepository({ 'app.py': old });
  const editor = await editorIn(t, repository);
  editor.open('app.py', old);
  for (const [text, expected] of [
    [`# A comment\n${old}`, ['5 B006 hint']],
    [old.replaceAll('\n', '\r\n'), ['4 B006 hint']],
    [old.replace('items=[]', '\n    items=[],\n'), ['5 B006 hint']],
    [old.replace('items=[]', 'items=[], more=1'), ['4 B006 warning']],
    [old.replace('items=[]', 'items=[1]'), ['4 B006 error']],
    [old.replace('os.sep', '"/"'), ['1 F401 error', '4 B006 hint']],
  ]) {
    assert.deepEqual(await shown(editor.edit('app.py', text)), expected);
    const reported = repository.stage({ 'app.py': text }).check().findings;
    assert.deepEqual(
      reported.map(({ line, code, severity }) => `${line} ${code} ${severity}`),
      expected.filter((each) => !each.endsWith('hint')),
    );
  }
  assert.match((await editor.diagnostics('app.py'))[0].message, /this line did not change, but/);
});

test('old findings stay hints in a renamed file, and in code moved from another', async (t) => {
  const rest = 'def other():\n    return 1\n';
  const docker = 'FROM python:3.12\nCMD ["python", "app.py"]\n';
  const repository = legacyRepository({ 'app.py': `${LEGACY}\n\n${rest}`, Dockerfile: docker });
  repository.git('mv', 'Dockerfile', 'web.Dockerfile');
  const editor = await editorIn(t, repository);
  assert.deepEqual(await shown(editor.open('web.Dockerfile', docker, 'dockerfile'), 'web.Dockerfile'), [
    '2 FG701 hint',
  ]);

  assert.deepEqual(await shown(editor.open('new.py', LEGACY), 'new.py'), ['1 B006 error']);
  editor.open('app.py', rest).edit('new.py', `\n${LEGACY}`);
  assert.deepEqual(await shown(editor, 'new.py'), ['2 B006 hint']);
  editor.notify('app.py', 'didClose').edit('new.py', LEGACY);
  assert.deepEqual(await shown(editor, 'new.py'), ['1 B006 error']);
  repository.write({ 'app.py': rest });
  await comesToShow(editor.notify('new.py', 'didSave'), ['1 B006 hint'], 'new.py');
});

test("during a merge, the other branch's findings are old", async (t) => {
  const repository = legacyRepository();
  repository.git('switch', '-qc', 'theirs');
  repository.commit({ 'app.py': BUGGY }).git('switch', '-q', 'main');
  repository.git('merge', '--no-ff', '--no-commit', 'theirs');
  const editor = await editorIn(t, repository);
  assert.deepEqual(await shown(editor.open('app.py', BUGGY)), ['1 B006 hint', '6 B006 hint']);
});

test('an edit that closes an import cycle is an error, as it is at the commit', async (t) => {
  const closing = 'from b import B\n\nA = B\n';
  const repository = Repository.create({ 'a.py': 'A = 1\n', 'b.py': 'from a import A\n\nB = A\n' });
  const editor = await editorIn(t, repository);
  assert.deepEqual(brief(await editor.open('a.py', closing).diagnostics('a.py')), ['1 FG502 error']);
  assert.deepEqual(repository.stage({ 'a.py': closing }).check().brief, ['a.py:1 FG502 introduced']);
  repository.commit();
  await editor
    .edit('a.py', `${closing}C = 1\n`)
    .diagnostics('a.py', (all) => all.every(({ severity }) => severity > 1));
});

test('each document is checked by the place where it lies', async (t) => {
  const repository = legacyRepository({
    '.gitignore': 'ignored/\n',
    'footgun.toml': 'exclude = ["vendor"]\n',
    'a b/é #1.py': LEGACY,
  });
  const link = join(new Folder().path, 'link');
  symlinkSync(repository.path, link);
  const editor = await editorIn(t, new Folder(link));
  const elsewhere = (folder) => `file://${folder.path}/app.py`;
  for (const [name, expected, language] of [
    ['a b/é #1.py', ['1 B006 hint']],
    ['not/yet/saved.py', ['1 B006 error']],
    ['ignored/app.py', ['1 B006 hint']],
    ['vendor/app.py', []],
    ['SConstruct', ['1 B006 hint']],
    ['notes.md', [], 'markdown'],
    [elsewhere(new Folder()), ['1 B006 error']],
    [elsewhere(Repository.create()), ['1 B006 error']],
    [elsewhere(legacyRepository()), ['1 B006 hint']],
    ['untitled:Untitled-1', ['1 B006 error']],
  ]) {
    assert.deepEqual(await shown(editor.open(name, LEGACY, language), name), expected, name);
  }
  assert.equal(await editor.open('git:/app.py', LEGACY).request('git:/app.py', 'hover', { position: at(0, 14) }), null);
});

test('positions count UTF-16 units, under any line ending and after a byte-order mark', async (t) => {
  const editor = await editorIn(t, new Folder());
  editor.open('app.py', '');
  for (const [before, line] of [
    ['', 0],
    ['\uFEFF', 0],
    ['\uFEFF\r\n', 1],
    ['\r\r', 2],
    ['"\u2028\f"\n', 1],
  ]) {
    const [{ range }] = await editor.edit('app.py', `${before}print("😀é", missing)\n`).diagnostics('app.py');
    const start = 13 + (before === '\uFEFF' ? 1 : 0);
    assert.deepEqual(range, span(line, start, start + 'missing'.length), JSON.stringify(before));
  }
  assert.deepEqual(await shown(editor.edit('app.py', 'len', span(1, 13, 20))), []);
});

test('a quick fix mends the finding, and says when it is unsafe', async (t) => {
  const editor = await editorIn(t, legacyRepository(), { workspace: { workspaceEdit: { documentChanges: true } } });
  editor.open('app.py', BUGGY).edit('app.py', `${BUGGY}print("😀", len is 1)\n`);
  const [safe] = await actions(editor, span(8, 0));
  assert.deepEqual([safe.isPreferred, safe.edit.documentChanges[0].textDocument.version], [true, 2]);
  assert.ok(editor.apply('app.py', safe).text('app.py').endsWith('print("😀", len == 1)\n'));

  const [unsafe] = await actions(editor, span(5, 13));
  assert.match(unsafe.title, /^B006: .* \(unsafe\)$/);
  assert.deepEqual(await shown(editor.apply('app.py', unsafe)), ['1 B006 hint']);
  assert.deepEqual(await actions(editor, span(1, 0)), []);
  assert.deepEqual(await actions(editor, span(0, 0), 'app.py', ['source.organizeImports']), []);
});

test('removing an import is unsafe where another file takes it from there', async (t) => {
  const repository = Repository.create({ 'app.py': '', 'user.py': 'from app import sep\n\nprint(sep)\n' });
  const editor = await editorIn(t, repository);
  editor.open('app.py', 'from os import sep\nfrom sys import argv\n');
  const [[needed], [unneeded]] = [await actions(editor, span(0, 16)), await actions(editor, span(1, 17))];
  assert.deepEqual([needed.title, needed.isPreferred], ['F401: Remove the import (unsafe: user.py needs it)', false]);
  assert.deepEqual([unneeded.title, unneeded.isPreferred], ['F401: Remove the import', true]);
});

test('suppressing leaves a comment that the hook honours', async (t) => {
  const folder = new Folder();
  const editor = await editorIn(t, folder);
  for (const [name, text, line, expected] of [
    ['a.py', 'breakpoint()\r\n', 0, 'breakpoint()  # noqa: T100 - TODO: say why\r\n'],
    ['b.py', 'import os  # noqa: E501 long\n', 0, 'import os  # noqa: E501, F401 long\n'],
    ['c.py', 'print(gone, """\n""")\n', 0, 'print(gone, """\n""")  # noqa: F821 - TODO: say why\n'],
    [
      'Dockerfile',
      'FROM python\nCMD python a.py\n',
      1,
      'FROM python\n# noqa: FG701 - TODO: say why\nCMD python a.py\n',
    ],
  ]) {
    const suppress = (await actions(editor.open(name, text), span(line, 0), name)).at(-1);
    assert.match(suppress.title, /Suppress with a reason/);
    assert.deepEqual(await shown(editor.apply(name, suppress), name), []);
    assert.equal(editor.text(name), expected);
    assert.deepEqual(folder.write({ [name]: expected }).check([name]).findings, []);
  }
  assert.deepEqual(await actions(editor.open('d.py', 'def (:\n'), span(0, 0), 'd.py'), []);
});

test('hover explains the rule at a finding, or in a suppression comment', async (t) => {
  const editor = await editorIn(t, new Folder(), { textDocument: { hover: { contentFormat: ['markdown'] } } });
  editor.open('app.py', `${LEGACY}import os  # noqa: F401\n`);
  const hover = (position) => editor.request('app.py', 'hover', { position });
  const { contents, range } = await hover(at(0, 14));
  assert.match(contents.value, /^## B006 mutable-argument-default\n[^]*```python/);
  assert.deepEqual([contents.kind, range], ['markdown', span(0, 14, 16)]);
  assert.match((await hover(at(3, 20))).contents.value, /^## F401/);
  assert.equal(await hover(at(1, 6)), null);
  assert.equal(await hover(at(99, 0)), null);
});

test('settings are reloaded unasked, and faulty ones never look clean', async (t) => {
  const repository = legacyRepository({ 'footgun.toml': 'extend = "base.toml"\n', 'base.toml': '' });
  const editor = await editorIn(t, repository);
  assert.deepEqual(await shown(editor.open('app.py', BUGGY)), ['1 B006 hint', '6 B006 error']);
  repository.write({ 'base.toml': 'scope = "files"\n[severity]\nB006 = "warning"\n' });
  await comesToShow(editor, ['1 B006 warning', '6 B006 warning']);
  repository.write({ 'base.toml': 'selct = []\n' });
  assert.match((await comesToShow(editor, ['1 - error']))[0].message, /^Not checked: base\.toml[^]*`select`/);
  rmSync(join(repository.path, 'footgun.toml'));
  await comesToShow(editor, ['1 B006 hint', '6 B006 error']);
});

test('every prefix of a file, as it is typed, gets diagnostics inside the text', async (t) => {
  const source = `${new Folder(PROJECT).read('examples/shop/buggy/shop/cart.py')}print(f"{cart!r:>{3}} 😀")\n`;
  const editor = await editorIn(t, legacyRepository({ 'app.py': source }));
  editor.open('app.py', '');
  let unparsable = 0;
  for (let length = 1; length <= source.length; length += 3) {
    const lines = source.slice(0, length).split('\n');
    for (const { code, range } of await editor.edit('app.py', lines.join('\n')).diagnostics('app.py')) {
      assert.ok(code && range.end.character <= lines[range.end.line].length, lines.at(-1));
      if (code === 'E999') unparsable++;
    }
  }
  assert.ok(unparsable > 50);
});

test('a burst of edits ends with the diagnostics of the last', async (t) => {
  const editor = await editorIn(t, legacyRepository());
  editor.open('app.py', LEGACY);
  for (const [index, letter] of [...'breakpoint()'].entries()) editor.edit('app.py', letter, span(3, index));
  assert.deepEqual(await shown(editor), ['1 B006 hint', '4 T100 error']);
});

test('very long, deep or faulty text is answered', async (t) => {
  const editor = await editorIn(t, new Folder());
  assert.deepEqual(await shown(editor.open('app.py', 'x = 1\n'.repeat(3_000_000))), ['1 E902 error']);
  assert.deepEqual(await shown(editor.edit('app.py', `x = 1${' + 1'.repeat(900)}\nbreakpoint()\n`)), ['2 T100 error']);
  const many = await editor.edit('app.py', 'breakpoint()\n'.repeat(1200)).diagnostics('app.py');
  assert.deepEqual([many.length, many[0].message], [1001, '200 more findings are not shown']);
});

test('the server ends with 1 when its editor goes away without a shutdown', async () => {
  const editor = new Editor(new Folder().path, { args: ['--stdio'] });
  assert.equal((await editor.start()).capabilities.positionEncoding, 'utf-16');
  editor.server.stdin.end();
  assert.deepEqual(await once(editor.server, 'exit'), [1, null]);
});
