// Fixes copies of real packages with every rule on, and checks that nothing broke. Exits with 1 if something did.
// Usage: node --import tsx bench/fixes/run.ts [FOLDER...]
// Without folders it takes packages from PyPI, and runs their own tests too.
import { cpSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Folder, PROJECT } from '../../test/support/repository.ts';
import { pythonTools } from '../../test/support/tools.ts';

/** By the folder that each installs. These ship their tests, and have old code to fix. */
const PACKAGES = {
  bs4: 'beautifulsoup4==4.12.3',
  genshi: 'genshi==0.7.9',
  mpmath: 'mpmath==1.3.0',
  passlib: 'passlib==1.7.4',
  pyflakes: 'pyflakes==3.2.0',
  simplejson: 'simplejson==3.19.3',
  toolz: 'toolz==1.0.0',
};
const FIX = ['--all', '--isolated', '--select', 'ALL', '--fix', '--output-format', 'concise'];

function copyOf(source) {
  const folder = new Folder();
  cpSync(source, join(folder.path, basename(source)), { recursive: true, filter: (path) => !path.endsWith('.pyc') });
  return folder;
}

function compiling(folder) {
  const { status, stdout, stderr } = folder.run('python3', [join(PROJECT, 'bench', 'fixes', 'compiling.py')]);
  if (status !== 0) throw new Error(stderr);
  return new Set(stdout.split('\n').filter(Boolean));
}

function passing(folder, pytest) {
  const { stdout } = folder.run(pytest, ['-rp', '--tb=no', '--continue-on-collection-errors'], {
    env: { PYTHONPATH: folder.path, PYTHONDONTWRITEBYTECODE: '1', PASSLIB_TEST_MODE: 'quick' },
  });
  return new Set(stdout.match(/(?<=^PASSED ).*/gm));
}

/** How many findings were fixed, and what Footgun would not or could not fix. */
function fix(folder, ...flags) {
  const { status, stderr } = folder.footgun([...FIX, ...flags]);
  if (status === 2) throw new Error(stderr);
  return {
    count: Number(/^footgun: fixed (\d+)/m.exec(stderr)?.[1] ?? 0),
    skipped: stderr.match(/.*(?:skipped the fix|not fixed).*/g) ?? [],
  };
}

function lost(before, after) {
  return [...before].filter((each) => !after.has(each));
}

function measure(source, pytest) {
  const folder = copyOf(source);
  const compiled = compiling(folder);
  const passed = pytest && passing(folder, pytest);
  if (passed?.size === 0) throw new Error(`None of the tests of ${source} passes to begin with`);
  const safe = fix(folder);
  const failing = passed ? lost(passed, passing(folder, pytest)) : [];
  const unsafe = fix(folder, '--unsafe-fixes');
  const broken = lost(compiled, compiling(folder));
  const again = fix(folder, '--unsafe-fixes');

  for (const line of [...failing.slice(0, 5), ...broken, ...again.skipped.slice(0, 3)])
    console.error(`${basename(source)}: ${line}`);
  if (failing.length + broken.length + again.count > 0) process.exitCode = 1;
  return {
    files: compiled.size,
    'safe fixes': safe.count,
    ...(passed && { tests: passed.size, 'now failing': failing.length }),
    'unsafe fixes': unsafe.count,
    skipped: again.skipped.length,
    'not compiling': broken.length,
    'second run': again.count,
  };
}

function installedPackages() {
  const bin = pythonTools('fixes-corpus', ['pytest==8.3.5', ...Object.values(PACKAGES)]);
  const lib = join(bin, '..', 'lib');
  const site = join(lib, readdirSync(lib)[0], 'site-packages');
  return Object.keys(PACKAGES).map((name) => [join(site, name), join(bin, 'pytest')]);
}

const folders = process.argv.slice(2).map((folder) => [resolve(folder)]);
const subjects = folders.length > 0 ? folders : installedPackages();
console.table(Object.fromEntries(subjects.map(([source, pytest]) => [basename(source), measure(source, pytest)])));
