import type { Snapshot } from '../../workspace/snapshot.ts';
import { memoize } from '../memo.ts';
import type { Manifests } from './manifests.ts';
import { baseNameOf, childOf, foldersAround, isWithin, parentOf } from '../../workspace/relative-paths.ts';

/** A folder that may be on `sys.path`. */
export interface Root {
  readonly folder: string;
  /** Only its place suggests so: it holds the importer, and may as well be a namespace package. */
  readonly isGuessed: boolean;
}

const PROJECT_FILES = ['pyproject.toml', 'manage.py'];
/** A package may hold a file of such a name for reasons of its own. */
const WEAK_PROJECT_FILES = ['setup.py', 'setup.cfg', 'requirements.txt', 'Pipfile'];
/** Deep enough for `libs/partners/openai`. */
const MEMBER_DEPTH = 3;
/** Projects below these are not installed beside the others. */
const NO_MEMBERS =
  /^(?:\..*|node_modules|site-packages|venv|build|dist|tests?|testing|testdata|fixtures|docs?|examples?|samples?|templates?)$/;

/** Finds the folders from which a file's absolute imports may be served. */
export class Roots {
  /** The `src` setting names other folders than its default, a project's own and its `src`. */
  readonly areConfigured: boolean;
  readonly #snapshot: Snapshot;
  readonly #manifests: Manifests;
  readonly #src: readonly string[];
  #members: readonly string[] | undefined;

  constructor(snapshot: Snapshot, manifests: Manifests, src: readonly string[]) {
    this.#snapshot = snapshot;
    this.#manifests = manifests;
    this.#src = src;
    this.areConfigured = src.length !== 2 || src[1] !== childOf(src[0]!, 'src');
  }

  isPackage(folder: string): boolean {
    return this.#snapshot.list(folder).has('__init__.py');
  }

  /** For the files in this folder, the nearest first. */
  readonly around = memoize((folder: string): readonly Root[] => {
    const folders = [folder, ...foldersAround(folder)];
    const declared = new Set(
      this.areConfigured
        ? this.#src
        : [...folders.flatMap((each) => (this.#isProject(each) ? this.#rootsOfProject(each) : [])), ...this.#src],
    );
    const guessed = folders.filter((each) => !declared.has(each) && !this.isPackage(each));
    const isStray = (each: string): boolean =>
      !this.areConfigured && this.isPackage(each) && !this.#snapshot.list(each).has('manage.py');
    return [
      ...Array.from(declared, (each) => ({ folder: each, isGuessed: isStray(each) })),
      ...guessed.map((each) => ({ folder: each, isGuessed: true })),
    ];
  });

  /** The roots of all the repository's projects, which a monorepo installs side by side. */
  ofMembers(): readonly string[] {
    this.#members ??= this.areConfigured ? [] : this.#projectsBelow('', MEMBER_DEPTH).flatMap(this.#rootsOfProject);
    return this.#members;
  }

  /** The root from which the file most likely takes its dotted name. */
  ownRoot(path: string): string {
    const declared = this.around(parentOf(path)).flatMap(({ folder, isGuessed }) =>
      !isGuessed && isWithin(path, folder) ? folder : [],
    );
    const nearest = declared.reduce((best, folder) => (folder.length > best.length ? folder : best), '');
    if (declared.length > 0 && (this.areConfigured || baseNameOf(nearest) === 'src')) return nearest;
    const top = foldersAround(path).findLast((folder) => folder.length > nearest.length && this.isPackage(folder));
    return top === undefined ? nearest : parentOf(top);
  }

  #isProject(folder: string): boolean {
    const entries = this.#snapshot.list(folder);
    if (folder === '' || PROJECT_FILES.some((name) => entries.has(name))) return true;
    return !this.isPackage(folder) && WEAK_PROJECT_FILES.some((name) => entries.has(name));
  }

  readonly #rootsOfProject = memoize((folder: string): string[] => [
    ...this.#manifests.sourceFoldersOf(folder),
    folder,
    ...(this.#snapshot.list(folder).get('src') === 'folder' ? [childOf(folder, 'src')] : []),
  ]);

  #projectsBelow(folder: string, depth: number): string[] {
    return [...this.#snapshot.list(folder)].flatMap(([name, kind]) => {
      const child = childOf(folder, name);
      if (kind !== 'folder' || NO_MEMBERS.test(name)) return [];
      if (this.#isProject(child)) return child;
      return depth > 1 && !this.isPackage(child) ? this.#projectsBelow(child, depth - 1) : [];
    });
  }
}
