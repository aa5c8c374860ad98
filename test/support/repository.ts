import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const FOOTGUN = join(PROJECT, 'dist', 'footgun.cjs');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'footgun-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
writeFileSync(
  join(scratch, 'gitconfig'),
  '[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n',
);

/** The caller's environment, less whatever would steer git or Footgun. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GIT_(?!SSL)|GITHUB_|GITLAB_|CI_|PRE_COMMIT|COLUMNS$|NODE_TEST|(NO|FORCE)_COLOR$)/.test(name),
    ),
  ),
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CEILING_DIRECTORIES: scratch,
};

/** A scratch folder, removed when the test process ends. */
export class Folder {
  path;

  constructor(path = mkdtempSync(join(scratch, 'folder-'))) {
    this.path = path;
  }

  /** Writes `{ 'a/b.py': text or bytes }`. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content);
    }
    return this;
  }

  read(name, encoding = 'utf8') {
    return readFileSync(join(this.path, name), encoding);
  }

  /** Returns `{ status, stdout, stderr }`. */
  run(command, args = [], { cwd = '.', env = {}, input = undefined } = {}) {
    const options = {
      cwd: join(this.path, cwd),
      env: { ...ENV, ...env },
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
    };
    const result = spawnSync(command, args, options);
    if (result.error) throw result.error;
    return result;
  }

  footgun(args = [], options = {}) {
    return this.run(process.execPath, [FOOTGUN, ...args], options);
  }

  /** Runs Footgun for its JSON. `brief` has one `path:line CODE reason` for each finding. */
  check(args = [], options = {}) {
    const result = this.footgun(['--output-format', 'json', ...args], options);
    if (result.status === 2) throw new Error(`footgun could not check: ${result.stderr}`);
    const report = JSON.parse(result.stdout);
    const brief = report.findings.map(({ path, line, code, reason }) => `${path}:${line} ${code} ${reason}`);
    return { ...result, ...report, brief };
  }
}

export class Repository extends Folder {
  /** A new repository, with `files` as its first commit if any are given. */
  static create(files = undefined, initArgs = []) {
    const repository = new Repository();
    repository.git('init', '-q', ...initArgs);
    return files ? repository.commit(files) : repository;
  }

  /** Runs git, which must succeed, and returns its output. */
  git(...args) {
    const { status, stdout, stderr } = this.run('git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}${stdout}`);
    return stdout.trimEnd();
  }

  /** Writes the files, then stages everything. */
  stage(files = {}) {
    this.write(files).git('add', '-A');
    return this;
  }

  commit(files = {}, message = 'Change') {
    this.stage(files).git('commit', '-q', '--no-verify', '--allow-empty', '-m', message);
    return this;
  }
}
