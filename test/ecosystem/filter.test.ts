import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { needsPython } from '../support/python.ts';
import { pathWith } from '../support/release.ts';
import { Folder, FOOTGUN, Repository } from '../support/repository.ts';
import { checkers, nodeTools } from '../support/tools.ts';

const needs = needsPython();
const env = {
  PATH: !needs.skip && pathWith(checkers(), join(nodeTools('pyright', ['pyright']), '.bin')),
  MYPY_CACHE_DIR: new Folder().path,
  RUFF_NO_CACHE: 'true',
};

const OLD = `from typing import Protocol


class Named(Protocol):
    def name(self, style: int) -> str: ...


class Wrong:
    def name(self, style: str) -> int:
        return len(style)


old: Named = Wrong() or print(old_unknown)
options = dict(
    first=1,
    second=2,
)
`;
const NEW = `${OLD}new: Named = Wrong()\nprint("é😀", new_unknown)\n`;
const PATH = 'my pkg/app.py';

/** Pipes the tool into the filter, in a real shell. */
function pipe(repository, tool) {
  const command = `${tool} | "$0" "$1" filter --output-format json`;
  const result = repository.run('sh', ['-c', command, process.execPath, FOOTGUN], { env });
  const findings = result.stdout ? JSON.parse(result.stdout).findings : [];
  return { ...result, findings, brief: findings.map(({ path, line, code }) => `${path}:${line} ${code}`) };
}

const MYPY = ['18 assignment', '19 name-defined'];
const RUFF = 'ruff check --select F,C4';

for (const [tool, expected] of [
  [`mypy "${PATH}"`, MYPY],
  [`mypy --pretty --show-error-context --show-error-end --show-absolute-path "${PATH}"`, MYPY],
  [`MYPY_FORCE_COLOR=1 TERM=xterm mypy --no-error-summary "${PATH}"`, MYPY],
  ['pyright', ['18 reportAssignmentType', '19 reportUndefinedVariable']],
  ['ty check', ['18 invalid-assignment', '19 unresolved-reference']],
  ['pyrefly check --preset default', ['18 bad-assignment', '19 unknown-name']],
  [RUFF, ['19 F821']],
  [`FORCE_COLOR=1 ${RUFF}`, ['19 F821']],
  [`${RUFF} --output-format concise`, ['19 F821']],
  [`${RUFF} --output-format pylint`, ['19 F821']],
]) {
  test(tool, needs, () => {
    const repository = Repository.create({ [PATH]: OLD }).write({ [PATH]: `${OLD}fine = 1\n` });
    const legacy = pipe(repository, `${tool} 2>&1`);
    assert.equal(legacy.status, 0, legacy.stderr);
    assert.ok(JSON.parse(legacy.stdout).summary.hidden > 0);

    const { status, stderr, brief } = pipe(repository.write({ [PATH]: NEW }), tool);
    assert.deepEqual([status, brief], [1, expected.map((each) => `${PATH}:${each}`)], stderr);
  });
}

test('continuation lines stay with their finding', needs, () => {
  const repository = Repository.create({ [PATH]: OLD }).write({ [PATH]: NEW });
  assert.match(pipe(repository, `mypy "${PATH}"`).findings[0].help, /Expected:\n.*style: int/);
  assert.match(pipe(repository, 'pyright').findings[0].help, /incompatible with protocol "Named"/);
});

test("an edit inside a site of several lines keeps Ruff's finding", needs, () => {
  const repository = Repository.create({ [PATH]: OLD }).write({ [PATH]: OLD.replace('second=2', 'second=3') });
  assert.deepEqual(pipe(repository, RUFF).brief, [`${PATH}:14 C408`]);
});

test("each tool's clean run passes", needs, () => {
  const repository = Repository.create({ 'app.py': 'LIMIT = 1\n' });
  for (const tool of ['mypy app.py', 'pyright', 'ruff check'])
    assert.equal(pipe(repository, `${tool} 2>&1`).status, 0, tool);
});

test("each tool's failure is exit status 2, with or without its standard error", needs, () => {
  const repository = Repository.create({ 'app.py': 'LIMIT = 1\n', 'broken.py': 'def (:\n', 'bad.toml': '[[[' });
  for (const tool of [
    'mypy missing.py',
    'mypy app.py broken.py',
    'mypy --no-error-summary app.py broken.py',
    'pyright missing.py',
    'ruff check --config bad.toml',
    'ruff check missing.py',
    'ruff check --output-format json broken.py',
    'no-such-tool',
  ]) {
    for (const command of [tool, `${tool} 2>&1`]) assert.equal(pipe(repository, command).status, 2, command);
  }
  // With settings that it cannot read, Pyright prints a clean summary, and only its standard error tells.
  assert.equal(pipe(repository, 'pyright --project bad.toml 2>&1').status, 2);
});
