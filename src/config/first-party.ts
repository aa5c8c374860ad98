import type { SettingsFiles } from './files.ts';

/** The names under which the Python files and the folders in these folders can be imported. */
export function modulesIn(folders: readonly string[], files: SettingsFiles): string[] {
  return folders
    .flatMap((folder) => [...files.list(folder)])
    .flatMap(([name, kind]) => (kind === 'file' ? /^([^.]+)\.pyi?$/ : /^([^.]+)$/).exec(name)?.[1] ?? []);
}
