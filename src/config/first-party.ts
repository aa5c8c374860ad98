import { readdirSync, statSync } from 'node:fs';

/** The names under which the Python files and the folders in these folders can be imported. */
export function modulesIn(folders: readonly string[]): string[] {
  return folders
    .filter((folder) => statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    .flatMap((folder) => readdirSync(folder, { withFileTypes: true }))
    .flatMap((entry) => (entry.isFile() ? /^([^.]+)\.pyi?$/ : /^([^.]+)$/).exec(entry.name)?.[1] ?? []);
}
