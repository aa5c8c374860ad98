// Finds the project's own tools and its virtual environment.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { UserError } from '../errors.ts';
import { splitFields } from '../workspace/git/paths.ts';
import { type Environment, GitMissingError, tryGitSync } from '../workspace/git/process.ts';
import { placeAt } from '../workspace/git/repository.ts';

const IS_WINDOWS = process.platform === 'win32';
export const PROGRAMS_FOLDER = IS_WINDOWS ? 'Scripts' : 'bin';
export const PYTHON_NAMES = ['python', 'python3'];

/** pre-commit and prek activate the hook's own environment, which has none of the project's packages. */
const HOOK_ENVIRONMENT = /[\\/](?:py_env-[^\\/]*|hooks[\\/]python-[^\\/]*)$/;
/** These would change a tool's output or where it goes, or lead its plug-ins to the commit under way. */
const STEERING =
  /^(?:PATH|GIT_(?:DIR|WORK_TREE|INDEX_FILE)|RUFF_OUTPUT_FILE|GITHUB_ACTIONS|CI_PROJECT_DIR|\w*FORCE_COLOR|CLICOLOR_FORCE)$/i;

/** A relative entry would let the repository supply the program. */
function searchPath(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
}

function isExecutable(path: string): boolean {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findExecutable(names: readonly string[], folders: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => names.map((name) => join(folder, IS_WINDOWS ? `${name}.exe` : name)))
    .find(isExecutable);
}

/** Only git can tell that the user made an environment, and that it did not come with a clone or an archive. */
function isUsersOwn(folder: string): boolean {
  try {
    const { status, stdout } = tryGitSync(placeAt(folder), ['ls-files', '-z', '--', ':(icase).venv']);
    return status === 0 && splitFields(stdout).every((path) => /^\.venv\/\.git(?:keep|ignore)$/.test(path));
  } catch (error) {
    if (error instanceof GitMissingError) return false;
    throw error;
  }
}

/** Where the tools and the packages of one project are installed. */
export class ProjectEnvironment {
  /** The virtual environment that holds the project's packages, if it has one. */
  readonly prefix: string | undefined;
  readonly #folders: readonly string[];
  readonly #distrusted: string | undefined;

  /** Both are absolute. */
  constructor(root: string, home: string) {
    let folder = home;
    while (folder.length > root.length && !existsSync(join(folder, '.venv'))) folder = dirname(folder);
    const local = existsSync(join(folder, '.venv')) ? join(folder, '.venv') : undefined;
    this.#distrusted = local && !isUsersOwn(folder) ? local : undefined;
    const { VIRTUAL_ENV: active = '', CONDA_PREFIX: conda = '' } = process.env;
    const prefixes = [HOOK_ENVIRONMENT.test(active) ? '' : active, (!this.#distrusted && local) || '', conda];
    const usable = prefixes.filter((prefix) => isAbsolute(prefix));
    this.prefix = usable.find((prefix) => findExecutable(PYTHON_NAMES, [join(prefix, PROGRAMS_FOLDER), prefix]));
    this.#folders = [...new Set([...usable.map((prefix) => join(prefix, PROGRAMS_FOLDER)), ...searchPath()])];
  }

  find(names: readonly string[]): string {
    const found = findExecutable(names, this.#folders);
    if (found) return found;
    const why = this.#distrusted && `; ${this.#distrusted} may have come with the project, so activate it to use it`;
    throw new UserError(`\`${names[0]}\` is not installed in the project's virtual environment or on PATH${why ?? ''}`);
  }

  /** The interpreter of the environment, or else the one that a tool at `program` is likely to take. */
  python(program: string): string | undefined {
    const folders = this.prefix
      ? [join(this.prefix, PROGRAMS_FOLDER), this.prefix]
      : [dirname(program), ...this.#folders];
    return findExecutable(PYTHON_NAMES, folders);
  }

  get variables(): Environment {
    return {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !STEERING.test(name))),
      PATH: this.#folders.join(delimiter),
      NO_COLOR: '1',
      PYTHONDONTWRITEBYTECODE: '1',
      PYTHONIOENCODING: 'utf-8',
    };
  }
}
