import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkChange } from '../support/changes.ts';
import { Repository } from '../support/repository.ts';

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

const latin1 = (text) => Buffer.from(`# café\n${text}`, 'latin1');

for (const [what, name, before, after, status] of [
  ['in a file that could not be decoded', 'a.py', latin1('A = 1\n'), latin1(conflict('A')), 1],
  ['that are old in such a file', 'a.py', latin1(conflict('A')), latin1(`B = 1\n${conflict('A')}`), 0],
  ['that only underline a heading there', 'a.py', latin1('A = 1\n'), latin1('"""\nHeading\n=======\n"""\n'), 0],
  ['in a notebook that was no JSON', 'a.ipynb', '{,\n', `{,\n${conflict('A')}`, 1],
]) {
  test(`conflict markers ${what}`, () => {
    const run = Repository.create({ [name]: before })
      .stage({ [name]: after })
      .footgun();
    assert.equal(run.status, status);
    if (status === 1) assert.match(run.stdout, /E902.*line 2 holds a conflict marker/);
    else assert.match(run.stderr, /was not fully checked/);
  });
}
