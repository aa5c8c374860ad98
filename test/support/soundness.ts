// What must hold for any input at all.
import assert from 'node:assert/strict';
import { analyze } from '../../src/engine/analysis/analyze.ts';
import { fixText } from '../../src/fix/fixer.ts';
import { loadParser } from '../../src/python/syntax/parser.ts';
import { parser, settingsFor } from './analysis.ts';
import { mutate } from './mutations.ts';

const settings = { ...(await settingsFor('ALL')), unsafeFixes: true };

const COMMENTS = [
  'noqa',
  'noqa: F401, B006',
  'noqa:',
  'footgun: noqa',
  'ruff: disable[F821]',
  'ruff: ignore[F841',
  '\u202E',
];
const RESAVES = [
  (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  (text) => Buffer.from(text.replaceAll('\n', '\r')),
  (text) => Buffer.from(`\uFEFF${text.trimEnd()}`),
  (text) => Buffer.from(`# coding: latin-1\n${text}`, 'latin1'),
  (text) => Buffer.from(text.replaceAll('    ', '\t').replaceAll('" ', '😀" ')),
  (text, draw) => Buffer.from(text).map((byte) => (draw(text.length) === 0 ? draw(256) : byte)),
];

function addComment(text, draw) {
  const lines = text.split('\n');
  lines[draw(lines.length)] += `  # ${COMMENTS[draw(COMMENTS.length)]}`;
  return lines.join('\n');
}

/** The text after a few slips and comments, saved in one of many ways. */
export function disturb(text, draw) {
  let result = text;
  for (let edits = draw(3); edits >= 0; edits--) result = (draw(3) === 0 ? addComment : mutate)(result, draw);
  return RESAVES[draw(2 * RESAVES.length)]?.(result, draw) ?? Buffer.from(result);
}

function assertInside(source, { code, at, related = [], fix, line, column, endLine, endColumn }) {
  for (const { start, end } of [at, ...related, ...(fix?.edits ?? [])]) {
    assert.ok(0 <= start && start <= end && end <= source.text.length, `${code} has a span outside the file`);
  }
  for (const [row, cell] of [
    [line, column],
    [endLine, endColumn],
  ]) {
    const width = Array.from(source.lineText(row)).length;
    assert.ok(
      row >= 1 && row <= source.lineCount && cell >= 1 && cell <= width + 1,
      `${code} has a column outside its line`,
    );
  }
}

/** Nothing crashes, positions lie in the file, and each fix can be applied. Returns the status. */
export async function assertSound(content, path = 'module.py') {
  const { source, analysis } = await analyze({ path, content, settings }, parser);
  for (const { code, detail } of analysis.crashes) assert.fail(`${code} crashed: ${detail}`);
  for (const diagnostic of analysis.diagnostics) assertInside(source, diagnostic);
  if (analysis.diagnostics.some(({ fix }) => fix)) {
    const { refused, settled } = await fixText({ path, text: source.text, settings });
    assert.ok(settled, 'the fixes never end');
    for (const { code } of refused) assert.fail(`the fix for ${code} breaks the file`);
  }
  return analysis.status;
}

/** Throws where there is no native parser. Returns the status. */
export async function assertBackEndsAgree(content, path = 'module.py') {
  const [native, wasm] = await Promise.all(
    ['native', 'wasm'].map(
      async (name) => (await analyze({ path, content, settings }, await loadParser(name))).analysis,
    ),
  );
  assert.deepEqual(wasm, native, 'the back ends disagree');
  return native.status;
}
