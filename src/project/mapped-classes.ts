import { IMPERATIVE_MAPPERS } from '../python/knowledge/idioms.ts';
import type { PyClass } from './class.ts';
import type { Project } from './project.ts';

const MAPPING = new RegExp(String.raw`\b(?:${IMPERATIVE_MAPPERS.join('|')})\(\s*(?:\w+\.)*(\w+)`, 'g');

const known = new WeakMap<Project, ReadonlySet<string | undefined>>();

function mappedNames({ snapshot }: Project): Set<string | undefined> {
  const inFile = (path: string): (string | undefined)[] =>
    Array.from((snapshot.read(path) ?? '').matchAll(MAPPING), ([, name]) => name);
  return new Set(snapshot.search(IMPERATIVE_MAPPERS).flatMap(inFile));
}

/** Some file has a library add to the class after its statement. It searches the project, so ask last. */
export function isMappedImperatively({ lineage }: PyClass, project: Project): boolean {
  const mapped = known.get(project) ?? known.set(project, mappedNames(project)).get(project)!;
  return lineage.some(({ name, module }) => !module.isStandard && mapped.has(name));
}
