import { IMPERATIVE_MAPPERS } from '../python/knowledge/idioms.ts';
import type { PyClass } from './class.ts';
import type { Project } from './project.ts';

const MAPPING = new RegExp(String.raw`\b(?:${IMPERATIVE_MAPPERS.join('|')})\(\s*(?:\w+\.)*(\w+)`, 'g');

/** Some file has a library add to the class after its statement. It searches the project, so ask last. */
export function isMappedImperatively({ lineage }: PyClass, { snapshot }: Project): boolean {
  const texts = snapshot.search(IMPERATIVE_MAPPERS).map((path) => snapshot.read(path) ?? '');
  const mapped = new Set(texts.flatMap((text) => Array.from(text.matchAll(MAPPING), ([, name]) => name)));
  return lineage.some(({ name, module }) => !module.isStandard && mapped.has(name));
}
