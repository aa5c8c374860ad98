import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';

const conflict = (name) => `<<<<<<< HEAD\n${name} = 1\n=======\n${name} = 2\n>>>>>>> side\n`;
const MAGIC = '%load_ext autoreload\n';

for (const [what, before, after, reported] of [
  ['in a file that did not parse', `${MAGIC}A = 1\n`, MAGIC + conflict('A'), ['a.py:2 E999 introduced']],
  ['below an unclosed bracket', 'f(\nA = 1\n', `f(\n${conflict('A')}`, ['a.py:2 E999 introduced']],
  ['left half resolved', `${MAGIC}A = 1\n`, `${MAGIC}A = 1\n>>>>>>> side\n`, ['a.py:3 E999 introduced']],
  ['below old ones', conflict('A'), conflict('A') + conflict('B'), ['a.py:1 E999 introduced']],
  ['that are old', conflict('A'), `${conflict('A')}B = 1\n`, []],
  ['inside a string', MAGIC, `${MAGIC}HELP = """\n${conflict('A')}"""\n`, []],
]) {
  test(`conflict markers ${what}`, async () => {
    assert.deepEqual((await checkChange({ 'a.py': before }, { 'a.py': after })).brief, reported);
  });
}
