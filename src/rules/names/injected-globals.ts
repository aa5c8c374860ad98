import { parentOf } from '../../workspace/relative-paths.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Context } from '../rule.ts';

/** One other module that reads an unbound name may share a slip. More show a convention. */
const MIN_SIBLINGS = 2;

/** A loader sets the name on the modules of this folder, as on plug-ins, and they read it without binding it. */
export function isInjectedByLoader(name: string, context: Context): boolean {
  const { project, path } = context;
  const folder = parentOf(path);
  if (/\W/.test(name)) return false;
  const read = new RegExp(String.raw`(?<![\w."'\x60])${name}\.\w`);
  const bound = new RegExp(
    String.raw`(?<![\w.])${name}\s*=(?!=)|\b(?:import|def|class|as|for)\b.*\b${name}\b|^\s+${name}\s*(?:,?\s*$|:)`,
    'm',
  );
  const siblings = project.snapshot.search([name]).filter((other) => {
    const text = other !== path && parentOf(other) === folder ? (project.snapshot.read(other) ?? '') : '';
    return read.test(text) && !bound.test(text);
  });
  if (siblings.length < MIN_SIBLINGS || !mentionsOf(name, project).isStoredOnOthers) return false;
  // A name that the module itself had before the change came from no loader.
  return !context.types.module.previous?.definitions.has(name);
}
