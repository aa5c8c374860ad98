// macOS and Windows open a file under many spellings of its name, while git knows it by one.
import { statSync } from 'node:fs';
import { diskPath } from './git/paths.ts';

function folded(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

function identityOf(root: string, path: string): string | undefined {
  try {
    const { dev, ino } = statSync(diskPath(root, path), { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/**
 * Gives the spellings that a path has among `known`, which are from the root. One that differs in case or Unicode form
 * counts only if the disk shows that both name one file or folder.
 */
export function spellingsAmong(root: string, known: Iterable<string>): (path: string) => string[] {
  const alike = new Map<string, string[]>();
  for (const path of new Set(known)) if (!alike.get(folded(path))?.push(path)) alike.set(folded(path), [path]);
  const isSameFile = (path: string, other: string): boolean => {
    const identity = identityOf(root, path);
    return identity !== undefined && identity === identityOf(root, other);
  };
  return (path) => alike.get(folded(path))?.filter((other) => other === path || isSameFile(path, other)) ?? [];
}
