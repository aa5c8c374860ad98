import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readDockerfile } from '../../src/docker/instructions.ts';
import { SourceText } from '../../src/text/source-text.ts';
import { linesOf } from '../support/rules.ts';

const read = (text) =>
  readDockerfile(new SourceText(text)).instructions.map(
    ({ keyword, text }) => `${keyword} ${text.replace(/\s+/g, ' ')}`,
  );

const READINGS = {
  'keywords in any case and after spaces': ['from a\n\t Cmd  b\n', ['FROM a', 'CMD b']],
  'comments and blank lines in a continuation': ['RUN a \\\n# b \\\n\n  c\n', ['RUN a c']],
  'spaces after the backslash': ['RUN a \\  \n b\nCMD c', ['RUN a b', 'CMD c']],
  'a word split by a continuation': ['CMD pyt\\\nhon\n', ['CMD python']],
  'a continuation at the end of the file': ['CMD a \\', ['CMD a']],
  'a comment that ends in a backslash': ['# a \\\nCMD b\n', ['CMD b']],
  'a hash in the arguments': ['RUN a # b\n', ['RUN a # b']],
  'the escape directive': ['# syntax=x\n# escape=`\nRUN a\\\nCMD b `\n c\n', ['RUN a\\', 'CMD b c']],
  'an escape directive that comes too late': ['\n# escape=`\nRUN a `\nCMD b\n', ['RUN a `', 'CMD b']],
  'two heredocs': ['COPY <<A <<-"B" /\nCMD a\nA\nCMD b\n\tB\nCMD c\n', ['COPY <<A <<-"B" /', 'CMD c']],
  'a heredoc that never ends': ['RUN <<A\nCMD a\n', ['RUN <<A']],
  'marks that open no heredoc': [
    'RUN echo " <<A " <<<b $((1<<2))\nCMD a\n',
    ['RUN echo " <<A " <<<b $((1<<2))', 'CMD a'],
  ],
};
for (const [title, [text, expected]] of Object.entries(READINGS)) {
  test(`reads ${title}`, () => {
    assert.deepEqual(read(text), expected);
    assert.deepEqual(read(text.replaceAll('\n', '\r\n')), expected);
  });
}

test('no layout changes the instructions', () => {
  const gap = fc.constantFrom(' ', '\t', ' \\\n', ' \\ \n  ', ' \\\n# CMD x\n', ' \\\n\n\t');
  const word = fc.constantFrom('python', 'a=b', '["x",', '"y"]', '&&', 'FROM', '$HOME');
  const instruction = fc.record({
    lead: fc.constantFrom('', '  ', '\n', '# note \\\n'),
    keyword: fc.mixedCase(fc.constantFrom('from', 'env', 'run', 'cmd', 'entrypoint')),
    words: fc.array(fc.tuple(gap, word), { minLength: 1, maxLength: 4 }),
  });
  const property = fc.property(fc.array(instruction), fc.constantFrom('\n', '\r\n'), (instructions, newline) => {
    const text = instructions.map(({ lead, keyword, words }) => lead + keyword + words.flat().join('')).join('\n');
    assert.deepEqual(
      read(text.replaceAll('\n', newline)),
      instructions.map(({ keyword, words }) => [keyword.toUpperCase(), ...words.map(([, each]) => each)].join(' ')),
    );
  });
  fc.assert(property, { seed: 701, numRuns: 500 });
});

test('any text gives ordered instructions inside it, and at most one finding', async () => {
  const piece = fc.constantFrom(
    ...'FROM |CMD |ENTRYPOINT |ENV |RUN |python |sh -c | AS a|a|<<a|# escape=`|${|}|\0|\u2028'.split('|'),
    ...'\n\n\r\\`"\'[],=&;( #',
  );
  const property = fc.asyncProperty(fc.array(piece, { size: 'medium' }), async (pieces) => {
    const text = pieces.join('');
    const { instructions } = readDockerfile(new SourceText(text));
    const offsets = [0, ...instructions.flatMap(({ start, end }) => [start, end]), text.length];
    assert.deepEqual(
      offsets,
      offsets.toSorted((a, b) => a - b),
    );
    assert.ok((await linesOf(text, 'FG701', { path: 'Dockerfile' })).length <= 1);
  });
  await fc.assert(property, { seed: 701, numRuns: 1000 });
});
