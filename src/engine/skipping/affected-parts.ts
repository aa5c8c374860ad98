// Follows a change from the parts that it edits to those that it may affect, by the names that they share.
import { namesDrawingOn } from '../../project/dependants/receivers.ts';
import type { PyModule } from '../../project/module.ts';
import { importedName } from '../../python/model/imports.ts';
import { walk } from '../../python/tree.ts';
import type { PartsOfFile } from './edited-parts.ts';
import { memberName, membersIn, nameBoundBy, namesBoundBy, namesStoredIn, type Part, wordsIn } from './parts.ts';

const SPECIAL_MEMBER = /^\.__(?!init__)\w+__$/;

/** Not a method that is only called. A name in quotes may be asked about with `hasattr`. */
const OWN_ATTRIBUTE = /(?<=\b(?:self|cls)\.)\w+\b(?!\()|(?<=attr\([\w.]{1,100},\s{0,100}["'])\w+/g;

function isImport({ node }: Part): boolean {
  return node.kind === 'Import' || node.kind === 'ImportFrom';
}

function bindsAny(part: Part, names: ReadonlySet<string>): boolean {
  return namesBoundBy(part).some((name) => names.has(name));
}

/** A class's body reads its members by their bare names. */
function mentionsOf({ node, owner, text }: Part): Set<string> {
  const words = wordsIn(node.kind === 'ClassDef' ? text.replace(/\bclass\s+[^\s(:[]+/, '') : text);
  const header = node.kind === 'FunctionDef' ? wordsIn(text.slice(0, text.length - node.end + node.headerEnd)) : words;
  return new Set([...words, ...membersIn(text), ...(owner ? header.map(memberName) : [])]);
}

/** Of an edited import, only the names that it binds on one side alone. What a function gives is compared apart. */
export function namesEditedIn({ edited }: PartsOfFile): string[] {
  const imports = new Map<string, string>();
  for (const { node } of edited.filter(isImport)) {
    walk(node, (alias) => {
      const name = nameBoundBy(alias);
      const key = alias.kind === 'Alias' && name && `${importedName(alias)} ${name}`;
      if (key && !imports.delete(key)) imports.set(key, name);
    });
  }
  const others = edited.filter((part) => !isImport(part) && part.node.kind !== 'FunctionDef');
  return [...imports.values(), ...others.flatMap(namesBoundBy)];
}

/** Within a file, rules read the body of what is called, and judge one use of a variable by the others. */
function namesSharedWithEdits({ kept, edited, editedText }: PartsOfFile): string[] {
  if (edited.length === 0) return [];
  const variables = new Set([...kept.keys()].filter(({ node }) => node.kind.endsWith('Assign')).flatMap(namesBoundBy));
  return [
    ...edited.filter((part) => !isImport(part)).flatMap(namesBoundBy),
    ...namesStoredIn(editedText),
    ...(editedText.match(OWN_ATTRIBUTE) ?? []).map(memberName),
    ...[...wordsIn(editedText), ...membersIn(editedText)].filter((name) => variables.has(name)),
  ];
}

/** Whatever the file's own definitions make of a changed name has changed too. A global is its module's attribute. */
function spread(changed: readonly string[], module: PyModule): Set<string> {
  const derived = namesDrawingOn(
    changed.map((name) => name.replace('.', '')),
    module,
  ).map((name) => (module.definitions.has(name) ? name : memberName(name)));
  return new Set([...changed, ...derived].flatMap((name) => (name.startsWith('.') ? name : [name, memberName(name)])));
}

/** What a change alters for every file. */
export interface SharedChange {
  readonly names: readonly string[];
  /** The last names of the modules and packages that have come or gone. */
  readonly modules: ReadonlySet<string>;
}

/** The file's unchanged parts whose findings may differ between the two sides. */
export function affectedParts(file: PartsOfFile, module: PyModule, { names, modules }: SharedChange): Set<Part> {
  const mentions = new Map(Array.from(file.kept.keys(), (part) => [part, mentionsOf(part)]));
  const mentioned = new Set([...mentions].flatMap(([part, each]) => [...each, ...namesBoundBy(part)]));
  const usesAny = (part: Part, wanted: ReadonlySet<string>): boolean =>
    wanted.size > 0 && [...mentions.get(part)!].some((name) => wanted.has(name));
  const fromMovedModules = [...mentions.keys()].filter(
    (part) => /\bimport\b/.test(part.text) && usesAny(part, modules),
  );
  const changed = spread(
    [...names, ...modules, ...namesEditedIn(file), ...fromMovedModules.flatMap(namesBoundBy)].filter(
      (name) => mentioned.has(name) || mentioned.has(memberName(name)),
    ),
    module,
  );
  const shared = new Set(namesSharedWithEdits(file));
  // Rules judge a definition by its uses.
  const usedByEdits = new Set(file.edited.flatMap((part) => [...mentionsOf(part)]));

  const reshaped = new Set<Part | undefined>();
  for (const part of file.edited) {
    if (part.node.kind === 'ClassDef') reshaped.add(part);
    if (part.owner && namesBoundBy(part).some((name) => SPECIAL_MEMBER.test(name))) reshaped.add(part.owner);
  }
  for (const [part, old] of file.kept) {
    if (part.node.kind === 'ClassDef' && (reshaped.has(old) || usesAny(part, changed) || bindsAny(part, changed)))
      reshaped.add(part);
  }
  return new Set(
    [...mentions.keys()].filter(
      (part) =>
        reshaped.has(part.owner) ||
        usesAny(part, changed) ||
        usesAny(part, shared) ||
        bindsAny(part, usedByEdits) ||
        bindsAny(part, changed) ||
        // Any statement that is put before it breaks it.
        part.text.startsWith('from __future__'),
    ),
  );
}
