import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const PYTHON = process.platform === 'win32' ? 'python' : 'python3';

/** Options for a test that runs Python 3.`minor` or later. Without it the test is skipped, except in CI, where it fails. */
export function needsPython(minor = 8) {
  const { status } = spawnSync(PYTHON, ['-c', `import sys; sys.exit(sys.version_info < (3, ${minor}))`]);
  return { skip: status !== 0 && !process.env.CI && `needs ${PYTHON} 3.${minor} or later` };
}

/** Runs `source` as `main.py` in a fresh folder that also holds `files`. An `env` entry of `undefined` unsets it. */
export function runPython(source, { input = '', args = [], env = {}, files = {} } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'footgun-python-'));
  try {
    for (const [path, content] of Object.entries({ ...files, 'main.py': source })) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), content);
    }
    const run = spawnSync(PYTHON, ['-B', 'main.py', ...args], {
      cwd,
      input,
      env: { ...process.env, PYTHONIOENCODING: 'utf-8', PYTHON_COLORS: '0', ...env },
      encoding: 'utf8',
      timeout: 120_000,
    });
    assert.ifError(run.error);
    const [stdout, stderr] = [run.stdout, run.stderr].map((text) => text.replaceAll('\r\n', '\n'));
    return { status: run.status, stdout, stderr };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
