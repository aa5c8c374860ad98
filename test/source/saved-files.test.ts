// Files as people save them, through the real command in every mode.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { Repository } from '../support/repository.ts';

const OLD = '#\ndef old(items=[]):\n    items.append("ab")\n\n\ndef greet(file):\n    print("ab", file)\n';
const NEW = `${OLD}    print("ab", missing)\n`;

/** Each keeps every line and column. */
const declared = (codec, sample) => (text) =>
  iconv.encode(text.replace('#', `# coding: ${codec}`).replaceAll('ab', sample), codec);
const FORMS = {
  plain: (text) => text,
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  mixed: (text) => text.replace('#\n', '#\r').replaceAll(':\n', ':\r\n'),
  unterminated: (text) => text.trimEnd(),
  formfeed: (text) => text.replace('\n\n\n', '\n\f\n\n').replaceAll('", ', '",\f'),
  separators: (text) => text.replaceAll('ab', '\u2028\u0085'),
  emoji: (text) => text.replaceAll('ab', '😀🎉'),
  nfkc: (text) => text.replace('(file)', '(ﬁle)'),
  latin1: declared('latin-1', 'éß'),
  cp1251: declared('windows-1251', 'да'),
  sjis: declared('shift_jis', '表示'),
  big5: declared('big5', '許功'),
};

const filesOf = (text) => Object.fromEntries(Object.entries(FORMS).map(([name, form]) => [`${name}.py`, form(text)]));

function assertEachHas(repository, args, places) {
  const { findings } = repository.check(['--select', 'B006,F821', ...args]);
  for (const name of Object.keys(FORMS)) {
    const own = findings.filter(({ path }) => path === `${name}.py`);
    assert.deepEqual(
      own.map(({ code, line, column, endColumn }) => `${code} ${line}:${column}-${endColumn}`),
      places,
      `${name} ${args}`,
    );
  }
}

test('each form gives the findings of its plain twin, in every mode', () => {
  const [old, added] = ['B006 2:15-17', 'F821 8:17-24'];
  const repository = Repository.create(filesOf(OLD)).write(filesOf(NEW));
  assertEachHas(repository, ['--all'], [old, added]);
  assertEachHas(repository, ['--worktree'], [added]);
  assertEachHas(repository.stage(), [], [added]);
  assertEachHas(repository.commit(), ['--base', 'HEAD~'], [added]);
});

test('saving a file in another form brings no finding', () => {
  const plain = Object.fromEntries(Object.keys(FORMS).map((name) => [`${name}.py`, OLD]));
  assertEachHas(Repository.create(plain).stage(filesOf(OLD)), [], []);
});

const BROKEN = {
  'latin1.py': (text) => Buffer.from(`"é"\n${text}`, 'latin1'),
  'nul.py': (text) => `"\0"\n${text}`,
  'python2.py': (text) => `${text}print "a"\n`,
  'unknown.py': (text) => `# coding: utf-42\n${text}`,
  'utf16.py': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};
const brokenFiles = (text) => Object.fromEntries(Object.entries(BROKEN).map(([name, form]) => [name, form(text)]));

test('a file that Python refuses blocks when it is new, and is only named when it was refused before', () => {
  const repository = Repository.create().stage(brokenFiles(OLD));
  assert.deepEqual(
    repository.check().findings.map(({ code }) => code),
    ['E902', 'E902', 'E999', 'E902', 'E902'],
  );
  const { status, stderr } = repository.commit().stage(brokenFiles(NEW)).footgun();
  assert.equal(status, 0);
  for (const name of Object.keys(BROKEN)) assert.ok(stderr.includes(name), stderr);
});

test('a Git LFS pointer is skipped with a word', () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 12345\n`;
  const { status, stderr } = Repository.create().stage({ 'data.py': pointer }).footgun();
  assert.equal(status, 0);
  assert.match(stderr, /data\.py.*LFS/);
});
