import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The Python files below a folder, less those that are installed into a standard library. */
export function pythonFiles(folder: string, names = /\.py$/): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'site-packages' ? [] : pythonFiles(path, names);
    return entry.isFile() && names.test(entry.name) ? [path] : [];
  });
}
