// A package manager keeps each version in a folder of its own, and an upgrade removes that. Its links last.
import { realpathSync, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join } from 'node:path';

function realFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? realpathSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Ways to start Node, best first: this very one, links to it, then the shims and other versions on `PATH`. */
export function nodePaths(): string[] {
  const { execPath, env } = process;
  const folders = (env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder));
  const found = folders.map((folder) => join(folder, basename(execPath))).filter(realFile);
  return [...new Set([execPath, ...found.filter((path) => realFile(path) === realFile(execPath)), ...found])];
}

/** Ways to Footgun's executable: its own path, then the link that it was started by. */
export function scriptPaths(executable: string): string[] {
  const started = process.argv[1];
  return [...new Set([executable, ...(started && realFile(started) === realFile(executable) ? [started] : [])])];
}
