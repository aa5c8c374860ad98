// Renames a parameter that thousands of files use, and measures the check of that commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const count = Number(process.argv[2] ?? 4000);
const FOOTGUN = join(import.meta.dirname, '..', '..', 'dist', 'footgun.cjs');
const CLASSES = 14;
const folder = mkdtempSync(join(tmpdir(), 'footgun-dependants-'));

function write(path: string, text: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function git(...args: string[]): void {
  execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
    cwd: folder,
  });
}

function dependant(index: number): string {
  const classes = Array.from(
    { length: CLASSES },
    (_, each) => `
class Thing${each}:
    def __init__(self, size: int):
        self.size = size

    def grow(self, by):
        total = self.size + by
        for step in range(by):
            total += step * ${index}
        return total
`,
  );
  return `from app.users import create_user\n\n${classes.join('\n')}\n\ndef sign_up():\n    return create_user("ann", email="a@b.c")\n`;
}

try {
  const users = 'def create_user(name, email):\n    return name, email\n';
  write('app/users.py', users);
  for (let index = 0; index < count; index++) write(`app/part${index % 80}/module${index}.py`, dependant(index));
  git('init', '-q');
  git('add', '-A');
  git('commit', '-qm', 'Start');
  write('app/users.py', users.replaceAll('email', 'mail'));
  git('add', '-A');
  const report =
    "if (require('node:worker_threads').isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));";
  write('usage.cjs', report);
  const { stdout, stderr } = spawnSync(process.execPath, ['--require', './usage.cjs', FOOTGUN], {
    cwd: folder,
    encoding: 'utf8',
  });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  const lines = count * dependant(0).split('\n').length;
  console.log(stdout);
  console.log(
    `${count} dependants, ${lines} lines: ${Math.round(maxRSS / 1024)} MB, ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of CPU`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
