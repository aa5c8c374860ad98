/** A module's path from the root without `.py` or `/__init__.py`: `src/shop/cart`. The root itself is `''`. */
export type ModuleId = string;

export function idOfPath(path: string): ModuleId {
  return path.replace(/(?:^|\/)__init__\.py$|\.py$/, '');
}

export function childOf(id: ModuleId, dottedName: string): ModuleId {
  const path = dottedName.replaceAll('.', '/');
  return id && path ? `${id}/${path}` : id || path;
}

export function parentOf(id: ModuleId): ModuleId {
  return id.slice(0, Math.max(0, id.lastIndexOf('/')));
}

export function baseNameOf(id: ModuleId): string {
  return id.slice(id.lastIndexOf('/') + 1);
}

/** The folders around a module, outermost first, without the root. */
export function ancestorsOf(id: ModuleId): ModuleId[] {
  const folders: ModuleId[] = [];
  for (let end = id.indexOf('/'); end >= 0; end = id.indexOf('/', end + 1)) folders.push(id.slice(0, end));
  return folders;
}

export function isWithin(id: ModuleId, folder: ModuleId): boolean {
  return folder === '' || id.startsWith(`${folder}/`);
}
