import { relative, sep } from 'node:path';
import { ROOT } from './paths.js';

/** The name of the package that a file belongs to, and its folder from the root. Our own files have none. */
export function packageOf(file) {
  const parts = relative(ROOT, file).split(sep);
  const start = parts.lastIndexOf('node_modules') + 1;
  if (start === 0) return undefined;
  const end = start + (parts[start].startsWith('@') ? 2 : 1);
  return { name: parts.slice(start, end).join('/'), folder: parts.slice(0, end).join('/') };
}
