// Runs the test files under the given paths, or every suite that needs nothing from a registry.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

const INSTALLS_TOOLS = join('test', 'ecosystem');

function testFiles(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => join(path, name))
    .sort();
}

const paths = process.argv.slice(2);
const files =
  paths.length > 0 ? paths.flatMap(testFiles) : testFiles('test').filter((file) => !file.startsWith(INSTALLS_TOOLS));
if (files.length === 0) throw new Error(`No test files under ${paths.join(', ')}`);

// Node would leave one core idle, which on two doubles the time.
const options = ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
const run = spawnSync(process.execPath, ['--import', 'tsx', ...options, ...files], {
  stdio: 'inherit',
});
process.exitCode = run.status ?? 1;
