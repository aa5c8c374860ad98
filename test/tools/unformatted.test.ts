import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Rewrite } from '../../src/fix/edits.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { offsetAt } from '../../src/text/columns.ts';
import { SourceText } from '../../src/text/source-text.ts';
import { unformattedParts } from '../../src/tools/unformatted.ts';

const parser = await loadParser();

/** For each part, its line and the text with that part alone formatted. */
function partsOf(text, formatted) {
  const source = new SourceText(text);
  const offsetOf = (point) => offsetAt(source, point, 'code point');
  return unformattedParts(source, parser.parse(text), formatted, parser)?.map(({ start, edits }) => [
    start.line,
    new Rewrite(text, [
      { edits: edits.map((edit) => ({ ...edit, start: offsetOf(edit.start), end: offsetOf(edit.end) })) },
    ]).text,
  ]);
}

test('each statement, comment and gap is a part of its own', () => {
  assert.deepEqual(partsOf('a=1\nb=2\n#c\n@d\ndef f(): ...', 'a = 1\nb = 2\n\n\n# c\n@d\ndef f(): ...\n'), [
    [1, 'a = 1\nb=2\n#c\n@d\ndef f(): ...'],
    [2, 'a=1\nb = 2\n#c\n@d\ndef f(): ...'],
    [3, 'a=1\nb=2\n\n\n# c\n@d\ndef f(): ...'],
    [5, 'a=1\nb=2\n#c\n@d\ndef f(): ...\n'],
  ]);
});

test('the brackets of one statement go together', () => {
  assert.deepEqual(partsOf('a = ((\n    1,\n))\nb = 2; c = 3\n', 'a = (\n    1,\n)\nb = 2\nc = 3\n'), [
    [1, 'a = (\n    1,\n)\nb = 2; c = 3\n'],
    [4, 'a = ((\n    1,\n))\nb = 2\nc = 3\n'],
  ]);
});

test('a statement is indented anew with the rest of its top-level statement', () => {
  const whole = 'if a:\n    b\n    c\nif d:\n  e\n';
  const parts = partsOf('if a:\n  b\n  c\nif d:\n  e\n', 'if a:\n    b\n    c\nif d:\n    e\n');
  assert.deepEqual(parts.slice(0, 2), [
    [2, whole],
    [3, whole],
  ]);
});

test("line endings are no difference, and a fix keeps the file's", () => {
  assert.deepEqual(partsOf('a = 1\r\nb=2\r\n', 'a = 1\nb = 2\n'), [[2, 'a = 1\r\nb = 2\r\n']]);
});

test('other code is no formatting', () => {
  assert.equal(partsOf('a = 1\n', ''), undefined);
});
