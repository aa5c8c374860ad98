import { posix } from 'node:path';
import type { LayeredSnapshot } from '../workspace/snapshots/layered-snapshot.ts';
import type { Tool } from './adapter.ts';
import { settingsBytes } from './snapshots/contents.ts';

/** A folder that a tool is run for. */
export interface ToolProject {
  /** From the root, which is `.`. */
  readonly folder: string;
  /** The file that holds the tool's settings, and its text. */
  readonly settingsPath?: string;
  readonly settings: string;
}

/** Gives a file's project: the nearest folder with the tool's settings, or else the outermost with a `pyproject.toml`. */
export function projectFinder(tool: Tool, snapshot: LayeredSnapshot, root: string): (path: string) => ToolProject {
  const known = new Map<string, ToolProject | undefined>();
  const read = (path: string): string | undefined => {
    const bytes = settingsBytes(snapshot, root, path);
    return bytes && Buffer.from(bytes).toString();
  };
  function find(folder: string): ToolProject | undefined {
    for (const [name, marker] of Object.entries(tool.settingsFiles)) {
      const settingsPath = posix.join(folder, name);
      const settings = read(settingsPath);
      if (settings !== undefined && marker.test(settings)) return { folder, settingsPath, settings };
    }
    const outer = folder === '.' ? undefined : projectOf(posix.dirname(folder));
    return outer ?? (read(posix.join(folder, 'pyproject.toml')) === undefined ? undefined : { folder, settings: '' });
  }
  function projectOf(folder: string): ToolProject | undefined {
    if (!known.has(folder)) known.set(folder, find(folder));
    return known.get(folder);
  }
  const whole = { folder: '.', settings: '' };
  return (path) => projectOf(posix.dirname(path)) ?? whole;
}
