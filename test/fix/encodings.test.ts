import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { Folder, Repository } from '../support/repository.ts';

const BEFORE = 'import os\ndef f(x, items=[]):\n    print("TEXT", x is 1)\n    return items\n';
const AFTER =
  'def f(x, items=None):\n    if items is None:\n        items = []\n    print("TEXT", x == 1)\n    return items\n';

const declared = (codec, sample) => (text) =>
  iconv.encode(`# coding: ${codec}\n${text.replace('TEXT', sample)}`, codec);
const FORMS = {
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  cr: (text) => text.replaceAll('\n', '\r'),
  mixed: (text) => text.replace('1)\n', '1)\r\n'),
  unterminated: (text) => text.trimEnd(),
  tabs: (text) => text.replaceAll('    ', '\t'),
  narrow: (text) => text.replaceAll('    ', '  '),
  formfeed: (text) => `\f\n${text}`,
  unicode: (text) => text.replace('TEXT', '😀\u2028é'),
  latin1: declared('latin-1', 'café'),
  cp1252: declared('cp1252', '€'),
  koi8: declared('koi8-r', 'привет'),
  sjis: declared('shift_jis', '表示'),
  euc: declared('euc-kr', '한글'),
  gbk: declared('gbk', '中文'),
  big5: declared('big5', '許功'),
};

test('each form of a file survives a fix, on disk and in the index', () => {
  const filesOf = (text) => Object.fromEntries(Object.entries(FORMS).map(([name, form]) => [`${name}.py`, form(text)]));
  const repository = Repository.create().stage(filesOf(BEFORE));
  const { status, stderr } = repository.footgun(['--fix', '--unsafe-fixes', '--stage']);
  assert.equal(status, 0, stderr);
  for (const [name, content] of Object.entries(filesOf(AFTER))) {
    assert.equal(repository.read(name, 'latin1'), Buffer.from(content).toString('latin1'), name);
  }
  assert.equal(repository.git('diff', '--name-only'), '');
});

test('a fix that would change how the other bytes are read or written is not made', () => {
  const files = {
    'moved.py': Buffer.from('import os\n# coding: latin-1\nprint("é")\n'),
    'twin.py': Buffer.from('# coding: cp932\nimport os\nprint("\x87\x90")\n', 'latin1'),
  };
  const folder = new Folder().write(files);
  const { status, stderr } = folder.footgun(['--fix', '--all']);
  assert.equal(status, 1);
  assert.match(stderr, /moved\.py: not fixed[^]*twin\.py: not fixed/);
  for (const [name, bytes] of Object.entries(files)) assert.deepEqual(folder.read(name, null), bytes);
});
