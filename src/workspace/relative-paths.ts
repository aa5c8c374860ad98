// Paths within a snapshot: relative to the root, with `/`. The root itself is `''`.

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function childOf(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}

/** The folders around a path, from its own out to the root. */
export function foldersAround(path: string): string[] {
  const folders: string[] = [];
  for (let folder = path; folder;) folders.push((folder = parentOf(folder)));
  return folders;
}

/** The last part of a module's dotted name: `cart` for `shop/cart.py` and for `shop/cart/__init__.py`. */
export function stemOf(path: string): string {
  return baseNameOf(path.replace(/(?:(?:^|\/)__init__)?\.py[iw]?$/, ''));
}
