// The tools here are shell scripts that misbehave. `test/ecosystem` runs the real ones.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { ENV, Folder, FOOTGUN, Repository } from '../support/repository.ts';

function withScripts(folder, scripts) {
  for (const [name, script] of Object.entries(scripts)) {
    chmodSync(join(folder.write({ [name]: `#!/bin/sh\n${script}\n` }).path, name), 0o755);
  }
  return folder;
}

/** Only these scripts can be found, besides git and `sleep`. */
function environmentOf(scripts) {
  const folder = withScripts(new Folder(), scripts);
  for (const name of ['git', 'sleep']) {
    symlinkSync(folder.run('sh', ['-c', `command -v ${name}`]).stdout.trim(), join(folder.path, name));
  }
  return { PATH: folder.path, TMPDIR: new Folder().path, VIRTUAL_ENV: '', CONDA_PREFIX: '' };
}

const changed = () => Repository.create({ 'a.py': 'A = 1\n' }).stage({ 'a.py': 'A = 1\nprint(nope)\n' });

test("a tool that fails is exit status 2 with its own words, and Footgun's findings are still shown", () => {
  const env = environmentOf({
    ruff: 'case $1 in check) echo "[{}]";; esac',
    ty: 'echo "out of luck" >&2; exit 101',
    mypy: 'kill -KILL $$',
  });
  const { status, stdout, stderr } = changed().footgun(['--with', 'ruff,ruff-format,ty,mypy,pyright'], { env });
  assert.equal(status, 2);
  assert.match(stdout, /F821[^]*The check is incomplete/);
  assert.match(stderr, /ruff could not check the code: .*no report that can be read:\n {2}\[\{\}\]/);
  assert.match(stderr, /ruff-format could not check the code: it printed other code/);
  assert.match(stderr, /ty could not check the code: it exited with status 101:\n {2}out of luck/);
  assert.match(stderr, /mypy could not check the code: it was killed by SIGKILL/);
  assert.match(stderr, /pyright could not check the code: `pyright` is not installed/);
  assert.deepEqual(readdirSync(env.TMPDIR), []);
});

test('only the names of tools are taken', () => {
  const repository = changed();
  assert.match(repository.footgun(['--with', 'ruff --fix']).stderr, /unknown tool `--fix`/);
  assert.match(repository.write({ 'footgun.toml': 'with = ["./ruff"]\n' }).footgun().stderr, /unknown value `.\/ruff`/);
});

test("the project's own `.venv` is used, but no program that the repository supplies", () => {
  const script = 'echo "it ran" >&2; exit 2';
  const repository = withScripts(changed(), { '.venv/bin/ruff': script, ruff: script });
  const env = environmentOf({});
  env.PATH += `${delimiter}.${delimiter}`;
  assert.match(repository.footgun(['--with', 'ruff'], { env }).stderr, /it ran/);
  repository.git('add', '--force', '.venv');
  assert.match(
    repository.footgun(['--with', 'ruff'], { env }).stderr,
    /is not installed.*may have come with the project/,
  );
});

test('a signal ends the tool and removes the snapshot', async () => {
  const marks = new Folder();
  const env = environmentOf({ ty: `echo $$ > "${marks.path}/pid"; exec sleep 600` });
  const child = spawn(process.execPath, [FOOTGUN, '--with', 'ty'], { cwd: changed().path, env: { ...ENV, ...env } });
  while (child.exitCode === null && !(existsSync(join(marks.path, 'pid')) && marks.read('pid'))) await setTimeout(20);
  assert.equal(readdirSync(env.TMPDIR).length, 1);
  child.kill('SIGTERM');
  assert.deepEqual(await once(child, 'exit'), [null, 'SIGTERM']);
  assert.deepEqual(readdirSync(env.TMPDIR), []);
  // With no parent left to collect it, it may linger as a zombie.
  const state = () => marks.run('ps', ['-o', 'stat=', '-p', marks.read('pid').trim()]).stdout.trim();
  for (let tries = 0; tries < 100 && /^[^Z]/.test(state()); tries++) await setTimeout(50);
  assert.match(state(), /^$|^Z/);
});

test('a line or a path in a message does not make an old finding new, and each format names the tool', () => {
  const ty = `n=0; while read -r line; do n=$((n + 1)); case $line in *BAD*) printf '%s{"check_name": "bad", "severity": "major",
    "description": "see \`%s\` at line %s", "location": {"path": "a.py", "positions": {"begin": {"line": %s, "column": 1},
    "end": {"line": %s, "column": 4}}}}' "\${comma:-[}" "$PWD/a.py" $n $n $n; comma=,;; esac; done < a.py; echo ]; exit 1`;
  const env = environmentOf({ ty });
  const repository = Repository.create({ 'a.py': 'BAD = 1\n' }).stage({ 'a.py': 'A = 1\nBAD = 1\nBAD2 = 2\n' });
  const { findings, summary } = repository.check(['--with', 'ty'], { env });
  assert.deepEqual(
    findings.map(({ tool, message }) => [tool, message]),
    [['ty', 'see `a.py` at line 3']],
  );
  assert.equal(summary.hidden, 1);
  for (const [format, named] of [
    ['concise', /\(ty\)/],
    ['sarif', /"tool": "ty"/],
    ['gitlab', /"tool": "ty"/],
  ]) {
    assert.match(repository.footgun(['--with', 'ty', '--output-format', format], { env }).stdout, named);
  }
});
