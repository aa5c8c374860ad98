import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blameFiles, brief } from './support.ts';

const OLD = 'import os\ndef add(cart=[]):\n    save(cart)\n';
const LATIN_1 = (text) => Buffer.from(`# café\n${text}`, 'latin1');

const CASES = {
  'LF becomes CRLF': [OLD, OLD.replaceAll('\n', '\r\n'), ['1 F401 carried', '2 B006 carried']],
  'lone CRs become LF': [OLD.replaceAll('\n', '\r'), OLD, ['1 F401 carried', '2 B006 carried']],
  'a final newline is added': ['import os', 'import os\n', ['1 F401 carried']],
  'a byte-order mark is added': [OLD, `\ufeff${OLD}`, ['1 F401 carried', '2 B006 existing']],
  'a lone CR above shifts the lines of Python but not those of git': [
    'load()\rload()\rload()\nimport os\n',
    'load()\rload()\rload()\nimport os\nimport sys\n',
    ['4 F401 existing', '5 F401 introduced'],
  ],
  'a file of lone CRs is one line to git': [
    'import os\rload()\r',
    'import os\rload()\rimport sys\r',
    ['1 F401 carried', '3 F401 introduced'],
  ],
  'a form feed and U+2028 end no line': [
    '\f\nsave("\u2028")\nimport os\n',
    '\f\nsave("\u2028")\nimport os\nimport sys\n',
    ['3 F401 existing', '4 F401 introduced'],
  ],
  'a file becomes unreadable below its first line': [
    OLD,
    Buffer.concat([Buffer.from(OLD), LATIN_1('')]),
    ['1 E902 introduced'],
  ],
  'an unreadable file is edited': [LATIN_1(OLD), LATIN_1(`${OLD}load()\n`), ['1 E902 existing']],
  'an unreadable file gains its declaration': [
    LATIN_1(OLD),
    LATIN_1(`# coding: latin-1\n${OLD}import sys\n`),
    ['3 F401 existing', '4 B006 existing', '6 F401 introduced'],
  ],
};

for (const [name, [before, after, expected]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.deepEqual(
      (await blameFiles([{ before, after }])).map(brief),
      expected.map((finding) => `m.py:${finding}`),
    );
  });
}
