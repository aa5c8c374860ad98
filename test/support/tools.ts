// Installs other people's tools into the ignored .cache/, once for each list of packages.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENV, PROJECT } from './repository.ts';

const LOCK_PATIENCE_MS = 15 * 60 * 1000;

/** Test files run in parallel processes, so the first to ask installs and the others wait. */
function installed(name, packages, install) {
  const hash = createHash('sha256').update(packages.join(' ')).digest('hex').slice(0, 8);
  const folder = join(PROJECT, '.cache', `${name}-${hash}`);
  const [done, lock] = [join(folder, '.installed'), `${folder}.lock`];
  const deadline = Date.now() + LOCK_PATIENCE_MS;
  while (!existsSync(done)) {
    if (mkdirSync(lock, { recursive: true }) === undefined) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for another install. Remove ${lock} and try again.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      continue;
    }
    try {
      if (existsSync(done)) break;
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
      install(folder, (command, ...args) => execFileSync(command, args, { cwd: folder, env: ENV, stdio: 'pipe' }));
      writeFileSync(done, '');
    } finally {
      rmSync(lock, { recursive: true });
    }
  }
  return folder;
}

/** Installs PyPI packages into a virtual environment, and returns the folder of their executables. */
export function pythonTools(name, requirements) {
  const environment = installed(name, requirements, (folder, run) => {
    run('python3', '-m', 'venv', folder);
    run(join(folder, 'bin', 'pip'), 'install', '--quiet', ...requirements);
  });
  return join(environment, 'bin');
}

/** The checkers that `--with` runs and `footgun filter` reads, as the folder of their executables. */
export function checkers() {
  return pythonTools('checkers', ['basedpyright', 'mypy', 'pyrefly', 'ruff', 'ty']);
}

/** Installs npm packages, and returns their node_modules folder. */
export function nodeTools(name, packages) {
  const project = installed(name, packages, (folder, run) => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    run('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...packages);
  });
  return join(project, 'node_modules');
}
