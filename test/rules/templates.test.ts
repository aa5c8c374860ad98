// The two template parsers against Python, on every short text over their special characters.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseBraceTemplate, positionalCount } from '../../src/rules/strings/brace-template.ts';
import { parsePercentTemplate } from '../../src/rules/strings/percent-template.ts';
import { needsPython, runPython } from '../support/python.ts';

function textsOf(pieces, length) {
  return length === 0 ? [''] : textsOf(pieces, length - 1).flatMap((text) => pieces.map((piece) => text + piece));
}

/** For each text, the fewest values with which Python fills it, or null. */
function countsInPython(texts, fill) {
  const program = `
import json, sys

def count(text):
    for size in range(8):
        values = (1,) * size
        try:
            ${fill}
            return size
        except (TypeError, ValueError, LookupError, AttributeError):
            pass

print(json.dumps([count(text) for text in json.load(sys.stdin)]))
`;
  return JSON.parse(runPython(program, { input: JSON.stringify(texts) }).stdout);
}

test('`%` takes as many values as Python gives it', needsPython(8), () => {
  const texts = textsOf(['%', 's', '*', '.', '0', '2', ' ', 'l', 'y'], 4);
  const counts = countsInPython(texts, 'text % values');
  texts.forEach((text, index) => assert.equal(parsePercentTemplate(text)?.count ?? null, counts[index], text));
});

test('`format` takes as many values as Python gives it', needsPython(8), () => {
  const texts = textsOf(['{', '}', '{}', '1', ':', '!r', '.real'], 5);
  const counts = countsInPython(texts, 'text.format(*values)');
  const filled = texts.filter((_, index) => counts[index] !== null);
  assert.ok(filled.length > 1000);
  for (const text of filled) assert.ok(parseBraceTemplate(text), text);
  assert.deepEqual(
    filled.map(positionalCount),
    counts.filter((count) => count !== null),
  );
});
