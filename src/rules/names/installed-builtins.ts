import { memoizePer } from '../../project/memo.ts';
import type { Project } from '../../project/project.ts';
import { GETTEXT_BUILTINS } from '../../python/knowledge/idioms.ts';

/** `builtins.x = …`, `setattr(builtins, "x", …)` and `builtins.__dict__["x"] = …`. */
const STORE =
  /\b_*builtins_*(?:\.(\w+)|(?:\.__dict__)?\[["'](\w+)["']\])[ \t]*=(?!=)|(?<![.\w])setattr\(\s*_*builtins_*,\s*["'](\w+)/g;
/** `gettext.install(…)`, or that method of a translation, with its arguments. */
const INSTALL = /^[^#\n]*\.install\((.*)/gm;
const IMPORTS_GETTEXT = /^[ \t]*(?:import|from) .*\bgettext\b/m;

/** The names that this code puts among the builtins. */
function builtinsInstalledBy(text: string): string[] {
  const stored = [...text.matchAll(STORE)].map(([, attribute, key, named]) => (attribute ?? key ?? named)!);
  const installs = IMPORTS_GETTEXT.test(text) ? [...text.matchAll(INSTALL)] : [];
  const translating = installs.flatMap(([, rest]) =>
    [...GETTEXT_BUILTINS].filter((name) => name === '_' || new RegExp(`["']${name}["']`).test(rest!)),
  );
  return [...stored, ...translating];
}

const installedBy = memoizePer((path: string, { snapshot }: Project) => builtinsInstalledBy(snapshot.read(path) ?? ''));

/** Some module of the project puts the name among the builtins. This searches every file, so ask last. */
export function isInstalledByProject(name: string, project: Project): boolean {
  // The other questions about an undefined name search for the same word. Only `gettext` installs one unspelt.
  const words = /^_$|gettext$/.test(name) ? ['builtins', '__builtins__', 'gettext'] : [name];
  return project.snapshot.search(words).some((path) => installedBy(path, project).includes(name));
}
