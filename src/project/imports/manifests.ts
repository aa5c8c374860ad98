import { posix } from 'node:path';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { memoize } from '../memo.ts';
import { childOf, foldersAround } from '../../workspace/relative-paths.ts';
import { parseToml, type Pyproject, readPyproject, valuesAt } from './pyproject.ts';

const REQUIREMENTS_FILE = /requirements.*\.(?:txt|in)$|^environment\.ya?ml$/;
/** A name at the start of a line, or of an item of a YAML list. */
const LISTED_NAME = /^[ \t]*(?:- )?["']?([a-z\d][\w.-]*)/gim;
const QUOTED_REQUIREMENT = /["']([a-z\d][\w.-]*) *(?:["'[;@<>]|[=~!]=)/gi;
/** In setup.py, from a name such as `install_requires` up to the next assignment or keyword argument. */
const REQUIREMENTS_IN_SETUP = /(?:requir|depend|deps|extra)\w*\s*\+?=(?:(?!\b\w+\s*=[^=])[^]){1,5000}/gi;
/** In setup.cfg, the value of `install_requires` and its like, and the section of extras. */
const REQUIREMENTS_IN_INI =
  /^\w+_requires?[ \t]*=(.*(?:\r?\n[ \t].*)*)|^\[options\.extras_require\]((?:\r?\n(?!\[).*)*)/gm;
/** `package_dir={"": "lib"}` in setup.py, and its form in setup.cfg. */
const PACKAGE_DIR = /\bpackage_dir\s*=\s*(?:\{\s*(?:""|'')\s*:\s*["']|=[ \t]*)([\w./-]+)/;
const PYTHON_REQUIRES = /\bpython_requires\s*=\s*["']?([^"'\r\n]+)/;
const LOWER_BOUND = /(?:^|[,|])\s*(?:[>~=]=|[>^~])?\s*3\.(\d+)/g;

/** A distribution's name and its module's often differ only in case, in separators and in a mention of Python. */
export function comparableName(name: string): string {
  return name
    .toLowerCase()
    .replace(/^py(?:thon)?(?=.{3})|[-_.](?:py|python|binary)$/g, '')
    .replace(/[-_.]/g, '');
}

function lowest(text: string | undefined, pattern: RegExp): number | undefined {
  const minors = Array.from(text?.matchAll(pattern) ?? [], ([, minor]) => Number(minor));
  return minors.length > 0 ? Math.min(...minors) : undefined;
}

/** What the packaging files around a module declare. */
export class Manifests {
  readonly #snapshot: Snapshot;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  readonly pyprojectIn = memoize((folder: string): Pyproject | undefined => {
    const text = this.#read(folder, 'pyproject.toml');
    return text === undefined ? undefined : readPyproject(text);
  });

  /** The folders that a project's files name as the home of its packages. */
  sourceFoldersOf(folder: string): string[] {
    const declared = [...(this.pyprojectIn(folder)?.sourceFolders ?? []), PACKAGE_DIR.exec(this.#setupIn(folder))?.[1]];
    return declared
      .flatMap((each) => (each === undefined ? [] : posix.join(folder || '.', each).replace(/^\.\/?$|\/$/, '')))
      .filter((each) => !each.startsWith('..'));
  }

  /** A project around this file depends on a distribution that is named like the dotted module. */
  declaresDependency(path: string, module: string): boolean {
    const name = comparableName(module);
    return foldersAround(path).some((folder) => this.#dependenciesIn(folder).has(name));
  }

  /** The top-level package that holds this file has the name of a project around it. */
  isNamedAfterProject(path: string, name: string): boolean {
    return foldersAround(path).some(
      (folder) => comparableName(this.pyprojectIn(folder)?.name ?? '') === comparableName(name),
    );
  }

  /** A project around this file has a dependency that it did not have `before`. */
  addsDependencyTo(before: Manifests, path: string): boolean {
    return foldersAround(path).some((folder) =>
      [...this.#dependenciesIn(folder)].some((name) => !before.#dependenciesIn(folder).has(name)),
    );
  }

  /** The oldest Python that the file's project supports, as the `12` of 3.12. Undefined where it does not say. */
  oldestPythonMinor(path: string): number | undefined {
    for (const folder of foldersAround(path)) {
      const minor = this.#oldestIn(folder);
      if (minor !== undefined) return minor;
    }
    return undefined;
  }

  readonly #oldestIn = memoize((folder: string): number | undefined => {
    const required = this.pyprojectIn(folder)?.requiresPython ?? PYTHON_REQUIRES.exec(this.#setupIn(folder))?.[1];
    return lowest(required, LOWER_BOUND) ?? lowest(this.#read(folder, '.python-version'), /^[a-z@-]*3\.(\d+)/gm);
  });

  readonly #dependenciesIn = memoize((folder: string): ReadonlySet<string> => {
    const pyproject = this.pyprojectIn(folder);
    const entries = this.#snapshot.list(folder);
    const pipfile = parseToml(this.#read(folder, 'Pipfile') ?? '');
    const listFolder = childOf(folder, 'requirements');
    const lists = [
      ...(pyproject?.requirements ?? []),
      ...['packages', 'dev-packages'].flatMap((key) =>
        valuesAt(pipfile, key).flatMap((table) => Object.keys(table ?? {})),
      ),
      ...[...(this.#read(folder, 'setup.cfg') ?? '').matchAll(REQUIREMENTS_IN_INI)].map(([, value, extras]) =>
        (value ?? extras!).replace(/^[\w-]+[ \t]*=/gm, '').replaceAll(';', '\n'),
      ),
      ...[...entries.keys()].map((name) => REQUIREMENTS_FILE.test(name) && this.#read(folder, name)),
      ...[...(entries.has('requirements') ? this.#snapshot.list(listFolder).keys() : [])].map(
        (name) => /\.(?:txt|in)$/.test(name) && this.#read(listFolder, name),
      ),
    ];
    const setup = this.#read(folder, 'setup.py')?.match(REQUIREMENTS_IN_SETUP)?.join('\n') ?? '';
    const matches = [...lists.filter(Boolean).join('\n').matchAll(LISTED_NAME), ...setup.matchAll(QUOTED_REQUIREMENT)];
    const names = new Set(matches.map(([, name]) => comparableName(name!)));
    // An extra may require the project's other extras.
    if (pyproject?.name) names.delete(comparableName(pyproject.name));
    return names;
  });

  readonly #setupIn = memoize((folder: string): string =>
    ['setup.py', 'setup.cfg'].map((name) => this.#read(folder, name) ?? '').join('\n'),
  );

  #read(folder: string, name: string): string | undefined {
    return this.#snapshot.list(folder).get(name) === 'file' ? this.#snapshot.read(childOf(folder, name)) : undefined;
  }
}
