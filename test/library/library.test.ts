import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from '../../dist/index.js';
import { BUGGY, legacyRepository } from '../support/commits.ts';
import { ENV, Folder } from '../support/repository.ts';

const { checkRepository, checkSource, FootgunError } = library;
const brief = ({ findings }) => findings.map(({ path, line, code, reason }) => `${path}:${line} ${code} ${reason}`);
process.env = { ...ENV };

test('the exports are these and no others', () => {
  assert.deepEqual(Object.keys(library), ['FootgunError', 'checkRepository', 'checkSource']);
});

test('checkSource finds what the command finds in that file', async () => {
  const source = '\uFEFFx = "😀"; breakpoint()\r\nimport os\r\n';
  const { findings, summary } = new Folder().write({ 'app.py': source }).check(['app.py']);
  assert.equal(findings.length, 2);
  for (const content of [source, Buffer.from(source)]) {
    assert.deepEqual(await checkSource(content, { path: 'app.py' }), { findings, summary, blocked: true, notices: [] });
  }
});

test('checkSource takes rules, strictness and a name', async () => {
  const source = 'import os\nbreakpoint()\n';
  assert.deepEqual(brief(await checkSource(source, { select: ['F'] })), ['source.py:1 F401 existing']);
  assert.deepEqual(brief(await checkSource(source, { ignore: ['unused-import'] })), ['source.py:2 T100 existing']);
  const dockerfile = 'FROM python:3.12\nCMD ["python", "app.py"]\n';
  assert.equal((await checkSource(dockerfile, { path: 'Dockerfile' })).blocked, false);
  assert.equal((await checkSource(dockerfile, { path: 'Dockerfile', strict: true })).blocked, true);
});

test('source that does not parse, decode or fit is a finding', async () => {
  const codes = async (source) => (await checkSource(source)).findings.map(({ code }) => code);
  assert.deepEqual(await codes('def (:\n'), ['E999']);
  assert.deepEqual(await codes(Buffer.from('x = "caf\xe9"\n', 'latin1')), ['E902']);
  assert.deepEqual(await codes('x = 1\n'.repeat(3_000_000)), ['E902']);
  assert.deepEqual(await codes(`total = 1${' + 1'.repeat(900)}\nbreakpoint()\n`), ['T100']);
});

test('checkRepository has every mode of the command', async () => {
  const repository = legacyRepository().write({ 'app.py': BUGGY });
  const check = (options) => checkRepository({ cwd: repository.path, ...options });
  const added = ['app.py:6 B006 introduced'];

  const unstaged = await check();
  assert.deepEqual([unstaged.summary.files, unstaged.blocked, unstaged.notices.length], [0, false, 1]);
  assert.deepEqual(brief(await check({ mode: 'worktree' })), added);
  repository.stage({ 'other.py': 'breakpoint()\n' });
  assert.deepEqual(brief(await check({ paths: ['app.py'] })), added);
  assert.deepEqual((await check()).findings, repository.check().findings);
  repository.commit().commit({ 'footgun.toml': 'ignore = ["T100"]\n' });
  assert.deepEqual(brief(await check({ base: 'HEAD~2', head: 'HEAD~1' })), added);
  assert.equal((await check({ base: 'HEAD~2', scope: 'files' })).findings.length, 2);
  assert.equal((await check({ mode: 'files', isolated: true })).findings.length, 3);
});

test('a check that cannot be made rejects, and never looks clean', async () => {
  const cwd = legacyRepository().path;
  for (const [call, message] of [
    [() => checkRepository({ cwd: new Folder().path }), /repository/],
    [() => checkRepository({ cwd: `${cwd}/missing` }), /missing/],
    [() => checkRepository({ cwd, base: 'nowhere' }), /nowhere/],
    [() => checkRepository({ cwd, bse: 'main' }), /unknown option `bse`/],
    [() => checkRepository({ cwd, mode: 'staged', base: 'main' }), /takes no `base`/],
    [() => checkRepository({ cwd, mode: 'range' }), /needs a `base`/],
    [() => checkRepository({ cwd, head: 'main' }), /takes no `head`/],
    [() => checkRepository(cwd), /must be an object/],
    [() => checkSource('', { select: 'F401' }), /an array of strings/],
    [() => checkSource('', { select: ['F4O1'] }), /unknown rule/],
    [() => checkSource(undefined), /a string or bytes/],
  ]) {
    await assert.rejects(call, (error) => error instanceof FootgunError && message.test(error.message), String(call));
  }
});
