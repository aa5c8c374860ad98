import assert from 'node:assert/strict';
import { test } from 'node:test';
import { combineParents } from '../../src/blame/blame.ts';
import { blameFiles, brief } from './support.ts';

/** The parents, the merged file and its findings. */
const MERGES = {
  'what either branch brought is old': [
    ['import os\nload()\n', 'load()\nimport sys\n'],
    'import os\nload()\nimport sys\n',
    ['1 F401 existing', '3 F401 existing'],
  ],
  'a bug written in the resolution is new': [['load()\n', 'save()\n'], 'breakpoint()\n', ['1 T100 introduced']],
  'two clean branches cause a finding together': [
    ['import os\nsave(os.sep)\nload()\n', 'load()\n'],
    'save(os.sep)\nload()\n',
    ['1 F821 caused: `os` was defined on the line removed at 1'],
  ],
  'an old finding on a line that both branches edited is not new': [
    ['def add(a, cart=[]): save(cart)\n', 'def add(b, cart=[]): save(cart)\n'],
    'def add(a, b, cart=[]): save(cart)\n',
    ['1 B006 carried'],
  ],
  'a file that equals one parent of three is old': [
    ['load()\n', 'save()\n', 'import os\n'],
    'import os\n',
    ['1 F401 existing'],
  ],
};

for (const [name, [parents, after, expected]] of Object.entries(MERGES)) {
  test(name, async () => {
    const perParent = await Promise.all(
      parents.map((before) => (before === after ? [] : blameFiles([{ before, after }]))),
    );
    assert.deepEqual(
      combineParents(perParent).map(brief),
      expected.map((finding) => `m.py:${finding}`),
    );
  });
}

test('one parent is no merge', async () => {
  const findings = await blameFiles([{ before: 'save(a == None)\n', after: 'save(a == None, b)\n' }]);
  assert.deepEqual(combineParents([findings]).map(brief), ['m.py:1 E711 touched']);
});
