import type { Project } from './project.ts';

export interface Dependants {
  readonly paths: readonly string[];
  readonly names: readonly string[];
}

/** The files that name a module whose definitions the change has edited or removed. */
export function findDependants(
  { snapshot, previous }: Project,
  changes: readonly { readonly oldPath?: string | undefined; readonly path?: string | undefined }[],
): Dependants {
  const headers = (text = ''): string => text.match(/^\S.*|^\s*(?:async )?def .*/gm)?.join('\n') ?? '';
  const names = changes.flatMap(({ oldPath, path }) => {
    if (oldPath === undefined) return [];
    if (path === oldPath && headers(snapshot.read(path)) === headers(previous?.snapshot.read(oldPath))) return [];
    return /(\w+)(?:\/__init__)?\.pyi?$/.exec(oldPath)?.[1] ?? [];
  });
  return { names, paths: names.length > 0 ? snapshot.search(names) : [] };
}
