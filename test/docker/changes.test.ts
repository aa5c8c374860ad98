import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Repository } from '../support/repository.ts';

const BUFFERED = 'FROM python:3.13\nCOPY . .\nCMD ["python", \\\n  "app.py"]\n';
const UNBUFFERED = BUFFERED.replace('COPY', 'ENV PYTHONUNBUFFERED=1\nCOPY');

const EDITS = {
  'dropping `-u`': [BUFFERED.replace('"app', '"-u", "app'), BUFFERED, ['Dockerfile:3 FG701 introduced']],
  'removing the variable': [UNBUFFERED, BUFFERED, ['Dockerfile:3 FG701 caused']],
  'editing the command on its second line': [BUFFERED, BUFFERED.replace('app', 'main'), ['Dockerfile:3 FG701 touched']],
  'editing another instruction': [BUFFERED, BUFFERED.replace('COPY', 'WORKDIR /app\nCOPY'), []],
  'joining the lines of the command': [BUFFERED, BUFFERED.replace('\\\n  ', ''), []],
  'changing the line endings': [BUFFERED, BUFFERED.replaceAll('\n', '\r\n'), []],
};
for (const [edit, [before, after, expected]] of Object.entries(EDITS)) {
  test(`blame for ${edit}`, () => {
    assert.deepEqual(Repository.create({ Dockerfile: before }).stage({ Dockerfile: after }).check().brief, expected);
  });
}

test('each kind of name is checked, with a BOM and CRLF too, and the warning does not block', () => {
  const { brief, status } = Repository.create()
    .stage({
      Containerfile: `\uFEFF${BUFFERED.replaceAll('\n', '\r\n')}`,
      'Dockerfile.dev': `\uFEFF# escape=\`\n${BUFFERED.replace('\\', '`')}`,
      'Dockerfile.md': BUFFERED,
      'deploy/api.dockerfile': BUFFERED,
    })
    .check();
  const places = ['Containerfile:3', 'Dockerfile.dev:4', 'deploy/api.dockerfile:3'];
  assert.deepEqual(
    brief,
    places.map((place) => `${place} FG701 introduced`),
  );
  assert.equal(status, 0);
});
