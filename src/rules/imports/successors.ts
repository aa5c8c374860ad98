// Where a name or a module that is gone has most likely gone to.
import { stemOf } from '../../workspace/relative-paths.ts';
import type { PyModule } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import { nearest } from '../../suggest.ts';
import { memoizePer } from '../../project/memo.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';

/** A name that many modules define says nothing about where one went. */
const MAX_HOMES = 10;

function ownNames(module: PyModule | undefined): string[] {
  return [...new Set(module?.summary.definitions.flatMap(({ name, kind }) => (kind === 'import' ? [] : name)))];
}

/** The files whose top-level code defines the name. */
const homesOf = memoizePer((name: string, snapshot: Snapshot): readonly string[] => {
  const definition = new RegExp(String.raw`^(?:(?:(?:async )?def|class) ${name}\b|${name} *(?::|=(?!=)))`, 'm');
  return snapshot.search([name]).filter((path) => path.endsWith('.py') && definition.test(snapshot.read(path) ?? ''));
});

/** The new file that holds most of what the module at `oldPath` defined. */
export function successorOf(oldPath: string, project: Project): string | undefined {
  const names = ownNames(project.previous?.moduleAt(oldPath)).filter((name) => !name.startsWith('__'));
  const [longest] = names.toSorted((first, second) => second.length - first.length);
  const fresh = longest
    ? homesOf(longest, project.snapshot).filter((path) => project.previous!.snapshot.read(path) === undefined)
    : [];
  const holdsMost = (path: string): boolean =>
    names.filter((name) => project.moduleAt(path)?.definitions.has(name)).length * 2 > names.length;
  return fresh.find((path) => stemOf(path) === stemOf(oldPath)) ?? fresh.slice(0, MAX_HOMES).find(holdsMost);
}

/** What to use in place of a name that the module lacks. */
export function adviceOnName(module: PyModule, name: string, project: Project): string {
  if (module.definitions.get(name)?.every((each) => each.isSkippedOnImport))
    return 'take it from where it is defined, or move it out of its `if`';
  const homes = module.isStandard ? [] : homesOf(name, project.snapshot);
  const isNewHome = (path: string): boolean =>
    project.previous?.moduleAt(path)?.definitions.has(name) !== true ||
    project.previous.moduleAt(path)!.definitions.get(name)![0]!.kind === 'import';
  const wasHere = module.previous?.definitions.has(name) === true;
  const moved = wasHere && homes.length <= MAX_HOMES ? homes.find(isNewHome) : undefined;
  if (moved) return `it is in \`${project.imports.moduleName(moved)}\` now`;
  const added = wasHere ? ownNames(module).filter((each) => !module.previous!.definitions.has(each)) : [];
  const near = added.length === 1 ? added[0] : (nearest(name, added) ?? nearest(name, module.definitions.keys()));
  if (homes.length === 1 && added.length !== 1) return `take it from \`${project.imports.moduleName(homes[0]!)}\``;
  if (near) return `did you mean \`${near}\`?`;
  return wasHere ? 'put it back, or stop using it here' : 'use a name that the module has';
}
