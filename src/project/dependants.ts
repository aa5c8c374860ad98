// Finds the untouched files that a change may have broken.
import type { PyClass } from './class.ts';
import { type NameChange, changesBetween, type GlobalChange, type MemberChange } from './dependants/changes.ts';
import { Importers, wordPattern } from './dependants/importers.ts';
import { filesThatMayHold } from './dependants/receivers.ts';
import { lastNameOf } from './dependants/terms.ts';
import { childOf, foldersAround, stemOf } from '../workspace/relative-paths.ts';
import type { Project } from './project.ts';

/** A new file has no `oldPath`, and a deleted one no `path`. */
export interface ChangedFile {
  readonly oldPath?: string | undefined;
  readonly path?: string | undefined;
}

export interface Dependants {
  /** The files, besides the changed ones, whose findings may differ from before. Sorted. */
  readonly paths: readonly string[];
  /** The changed names that other files can see, and those that pass them on. A member's starts with a dot. */
  readonly changedNames: readonly string[];
}

/** These may name a function as an entry point. */
const MANIFESTS = ['pyproject.toml', 'setup.cfg'];
const IDENTIFIER = /^[\w\u0080-\uffff]+$/;

function changesIn({ oldPath, path }: ChangedFile, project: Project, previous: Project): NameChange[] {
  if (!oldPath?.endsWith('.py')) return [];
  if (path === oldPath && project.snapshot.read(path) === previous.snapshot.read(path)) return [];
  // A module that has become a package is still the same module.
  const successor = project.imports.sourceAt(oldPath.replace(/(?:^|\/)__init__\.py$|\.py$/, ''));
  const [before, after] = [previous.moduleAt(oldPath), successor && project.moduleAt(successor)];
  if (successor === undefined)
    return before ? [...changesBetween(before, undefined)] : [{ kind: 'module', path: oldPath }];
  return before && after ? [...changesBetween(before, after)] : [];
}

function wordOf(change: NameChange): string {
  return change.kind === 'module' ? stemOf(change.path) : change.name;
}

function keyOf(change: NameChange): string {
  if (change.kind === 'member') return `${change.owner.qualifiedName} ${change.name} ${change.concernsOverridesOnly}`;
  return change.kind === 'module' ? change.path : `${change.path} ${change.name} ${change.use} ${change.keepsResult}`;
}

/** The names under which a file passes a changed one on: its aliases, subclasses and thin wrappers. */
function derivedChanges(path: string, change: GlobalChange, previous: Project): NameChange[] {
  const text = previous.snapshot.read(path) ?? '';
  const { name } = change;
  const wrapping = wordPattern([name], String.raw`\breturn (?:await )?[\w.]*`, '\\(');
  const hints = [
    wordPattern([name], '', String.raw`\s+as\b`),
    wordPattern([name], String.raw`(?:\n\w+ *= *[\w.]*|\bclass \w+(?:\[.*\])?\([^)]*)`, '(?!\\()'),
    ...(change.keepsResult ? [] : [wrapping]),
  ];
  const module = hints.some((hint) => hint.test(text)) ? previous.moduleAt(path) : undefined;
  return (module?.summary.definitions ?? []).flatMap(({ name: derived, value }): NameChange | [] => {
    const passesOn =
      value?.kind === 'function'
        ? !change.keepsResult && !value.summary.returns && module!.functionOf(value.summary).mentions(wrapping)
        : (value?.kind === 'class' ? value.summary.bases : [value]).some((term) => lastNameOf(term) === name);
    return passesOn && (derived !== name || value?.kind === 'class') ? { ...change, path, name: derived } : [];
  });
}

function usersOfMembers(
  changes: readonly MemberChange[],
  candidates: readonly string[],
  previous: Project,
): readonly string[] {
  if (changes.length === 0) return [];
  const uses = changes.map(({ name, concernsOverridesOnly }) =>
    wordPattern([name], concernsOverridesOnly ? 'def ' : String.raw`(?:\.\s*|def |["'])`),
  );
  const users = candidates.filter((path) => {
    const text = previous.snapshot.read(path) ?? '';
    return uses.some((use) => use.test(text));
  });
  return filesThatMayHold([...new Set<PyClass>(changes.map(({ owner }) => owner))], users, previous);
}

function manifestsThatName(change: NameChange, { snapshot }: Project): string[] {
  const path = change.kind === 'member' ? change.owner.module.path! : change.path;
  const mention = wordPattern([wordOf(change)], '[.:]', '');
  return foldersAround(path)
    .flatMap((folder) => MANIFESTS.flatMap((name) => (snapshot.list(folder).has(name) ? childOf(folder, name) : [])))
    .filter((manifest) => {
      const text = snapshot.read(manifest) ?? '';
      return mention.test(text) || (change.kind === 'module' && wordPattern([wordOf(change)], '', '[.:]').test(text));
    });
}

export function findDependants(project: Project, files: readonly ChangedFile[]): Dependants {
  const { previous } = project;
  if (!previous) return { paths: [], changedNames: [] };
  const changed = new Set(files.flatMap(({ oldPath, path }) => [oldPath, path]));
  const importers = new Importers(previous);
  const dependants = new Set<string>();
  const known = new Map<string, string>();
  const holdersOf = (words: readonly string[]): string[] =>
    [...project.snapshot.search(words), ...project.snapshot.searchNotebooks(words)].filter(
      (path) => !changed.has(path),
    );
  const isNew = (change: NameChange): boolean =>
    IDENTIFIER.test(wordOf(change)) &&
    !known.has(keyOf(change)) &&
    Boolean(known.set(keyOf(change), `${change.kind === 'member' ? '.' : ''}${wordOf(change)}`));

  for (let due = files.flatMap((file) => changesIn(file, project, previous)).filter(isNew); due.length > 0;) {
    // The snapshot remembers this one search for each of its words.
    const candidates = holdersOf([...new Set(due.map(wordOf))]);
    const derived: NameChange[] = [];
    for (const change of due) {
      for (const path of manifestsThatName(change, project)) dependants.add(path);
      if (change.kind === 'member') continue;
      const word = wordPattern([wordOf(change)]);
      const isUser = (path: string): boolean => {
        const text = previous.snapshot.read(path) ?? '';
        if (!text.includes(wordOf(change)) || !word.test(text)) return false;
        if (change.kind === 'module') return importers.mayUseModule(path, change.path);
        return importers.mayTake(path, change.name, change.path);
      };
      const users = holdersOf([wordOf(change)]).filter(isUser);
      const use = change.kind === 'global' ? change.use : undefined;
      for (const path of users) if (!use || use.test(previous.snapshot.read(path) ?? '')) dependants.add(path);
      if (change.kind !== 'global') continue;
      const edited = files.flatMap(({ oldPath }) => (oldPath && isUser(oldPath) ? oldPath : []));
      for (const path of new Set([change.path, ...users, ...edited]))
        derived.push(...derivedChanges(path, change, previous));
    }
    const members = due.filter((change) => change.kind === 'member');
    for (const path of usersOfMembers(
      members,
      candidates.filter((each) => !dependants.has(each)),
      previous,
    ))
      dependants.add(path);
    due = derived.filter(isNew);
  }
  return {
    paths: [...dependants].filter((path) => !changed.has(path)).sort(),
    changedNames: [...new Set(known.values())],
  };
}
