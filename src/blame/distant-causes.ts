// Names the edit in another file that broke a finding's code.
import type { Dependency } from '../rules/rule.ts';
import type { Diagnostic } from './diagnostic.ts';
import {
  type DefiningSide,
  type DefinitionLine,
  type EditedFile,
  lastPartOf,
  ownerOf,
  sidesOf,
} from './edited-file.ts';
import { withoutFormatting } from '../text/formatting.ts';
import type { Cause } from './types.ts';

/** Past this many edited files, none is searched for a name that no rule pointed to. */
const MAX_SEARCHED_FILES = 50;

interface FileSides {
  readonly file: EditedFile;
  readonly path: string;
  readonly removed: DefiningSide;
  readonly added: DefiningSide;
  /** By the name of a definition that is gone, as far as that has been worked out. */
  readonly successors: Map<string, DefinitionLine | undefined>;
}

function quoted(name: string): string {
  return `\`${lastPartOf(name)}\``;
}

/** The edit at a line of the new side, with the line that stood there. */
function atAdded({ path, removed, added }: FileSides, line: number, what: string, oldLine?: number): Cause {
  const wasEdited = oldLine !== undefined && removed.hunkAt(oldLine) !== undefined;
  return {
    message: `${path}:${line} ${what}`,
    path,
    edit: { kind: 'added', line, text: added.text(line) },
    ...(wasEdited && { replaced: { line: oldLine, text: removed.text(oldLine) } }),
  };
}

function atRemoved({ path, removed }: FileSides, line: number, what: string): Cause {
  return { message: `${path}:${line} ${what}`, path, edit: { kind: 'removed', line, text: removed.text(line) } };
}

/** What took a definition's place: as many of its kind went as came, in the same hunk. */
function successorOf({ removed, added, successors }: FileSides, old: DefinitionLine): DefinitionLine | undefined {
  const [gone, fresh] = [removed, added].map((side) => side.editedBeside(old, removed.hunkAt(old.line)));
  if (!successors.has(old.name)) {
    const was = gone!.filter(({ name }) => !added.definitions.has(name));
    const is = fresh!.filter(({ name }) => !removed.definitions.has(name));
    for (const [index, { name }] of was.entries())
      successors.set(name, was.length === is.length ? is[index] : undefined);
  }
  return successors.get(old.name);
}

function codeOf(side: DefiningSide, hunk: number): string {
  return withoutFormatting(
    side
      .linesAt(hunk)
      .map(({ text }) => text)
      .join(''),
  );
}

export class DistantCauses {
  readonly #files: readonly EditedFile[];
  readonly #byPath = new Map<string | undefined, EditedFile>();
  readonly #sides = new Map<EditedFile, FileSides>();
  readonly #known = new Map<string, Cause | undefined>();

  constructor(files: readonly EditedFile[]) {
    this.#files = files;
    for (const file of files) this.#byPath.set(file.oldPath, file);
    for (const file of files) this.#byPath.set(file.path, file);
  }

  /** The edit that removed, renamed or redeclared what the finding depends on. */
  definitionEdit({ dependsOn, message }: Diagnostic): Cause | undefined {
    return (
      dependsOn &&
      this.#remember(['definition', dependsOn.path, dependsOn.name, message], () => this.#explain(dependsOn, message))
    );
  }

  /** An edit inside what the finding depends on, or at a place that it points to. */
  innerEdit({ dependsOn, related = [] }: Diagnostic): Cause | undefined {
    const places = related.flatMap(({ path, start }): Dependency | [] => {
      const file = path === undefined ? undefined : this.#byPath.get(path);
      const line = file?.after()?.gitLineAt(start);
      return file && line ? { path: path!, name: this.#sidesOf(file).added.statementAt(line)?.scope ?? '' } : [];
    });
    for (const { path, name } of dependsOn ? [dependsOn, ...places] : places) {
      const file = this.#byPath.get(path);
      const cause = file && this.#remember(['inner', path, name], () => this.#editWithin(this.#sidesOf(file), name));
      if (cause) return cause;
    }
    return undefined;
  }

  /** With no lead from the rule: the one edit to a definition that the message names, or else the only edited file. */
  likelyEdit({ message }: Diagnostic, ownPath: string): Cause | undefined {
    const others = this.#files.length > MAX_SEARCHED_FILES ? [] : this.#files.filter(({ path }) => path !== ownPath);
    return this.#remember(['likely', message, this.#byPath.has(ownPath) ? ownPath : ''], () => {
      const words = new Set(
        message
          .match(/`[^`]*`|"[^"]*"/g)
          ?.join()
          .match(/\p{ID_Continue}+/gu),
      );
      const causes = others.flatMap((file) => {
        const sides = this.#sidesOf(file);
        const named = [...words].filter((name) => sides.removed.definitions.has(name));
        return named.flatMap((name) => this.#explain({ path: file.oldPath!, name }, message) ?? []);
      });
      if (causes.length === 1) return causes[0];
      const only = others.length === 1 ? others[0]! : undefined;
      return only && (this.#fileEdit(only, only.oldPath ?? only.path!) ?? this.#editWithin(this.#sidesOf(only), ''));
    });
  }

  #remember(parts: readonly string[], compute: () => Cause | undefined): Cause | undefined {
    const key = parts.join('\0');
    if (!this.#known.has(key)) this.#known.set(key, compute());
    return this.#known.get(key);
  }

  #sidesOf(file: EditedFile): FileSides {
    if (!this.#sides.has(file))
      this.#sides.set(file, { file, path: (file.path ?? file.oldPath)!, successors: new Map(), ...sidesOf(file) });
    return this.#sides.get(file)!;
  }

  #fileEdit({ oldPath, path }: EditedFile, wanted: string): Cause | undefined {
    if (path === undefined) return { message: `${oldPath} was deleted`, path: oldPath! };
    if (oldPath === undefined) return { message: `${path} was added`, path };
    return wanted === path ? undefined : { message: `${oldPath} was renamed to ${path}`, path: oldPath };
  }

  #explain({ path, name }: Dependency, message: string): Cause | undefined {
    const file = this.#byPath.get(path);
    if (!file) return undefined;
    const whole = this.#fileEdit(file, path);
    if (whole) return whole;
    const sides = this.#sidesOf(file);
    const { removed, added } = sides;
    const [old, now] = [removed.definitions.get(name), added.definitions.get(name)];
    if (old && now) return this.#redeclaration(sides, old, now, message);
    if (now) return atAdded(sides, now.line, `added ${quoted(name)}`, removed.definitions.get(ownerOf(name))?.line);
    const owner = ownerOf(name);
    if (old && (owner === '' || added.definitions.has(owner))) return this.#loss(sides, old);
    return name === '' ? undefined : this.#explain({ path, name: owner }, message);
  }

  #loss(sides: FileSides, old: DefinitionLine): Cause {
    const successor = successorOf(sides, old);
    if (successor)
      return atAdded(sides, successor.line, `renamed ${quoted(old.name)} to ${quoted(successor.name)}`, old.line);
    const candidates = old.kind === 'parameter' || this.#files.length > MAX_SEARCHED_FILES ? [] : this.#files;
    const home = candidates.find((file) => {
      if (file === sides.file || !file.after()?.text.includes(lastPartOf(old.name))) return false;
      const { removed, added } = this.#sidesOf(file);
      const found = added.definitions.get(old.name);
      return (
        found?.statement.words[0] === old.statement.words[0] && removed.definitions.get(old.name)?.kind !== old.kind
      );
    });
    return atRemoved(
      sides,
      old.line,
      home ? `moved ${quoted(old.name)} to ${home.path}` : `removed ${quoted(old.name)}`,
    );
  }

  /** A class is called through its `__init__`. Of several changed parameters, the one that the message names counts. */
  #redeclaration(sides: FileSides, old: DefinitionLine, now: DefinitionLine, message: string): Cause | undefined {
    const { removed, added, path } = sides;
    const [was, is] = [removed.parametersOf(old), added.parametersOf(now)];
    const lacking = (own: DefinitionLine[], other: DefinitionLine[]): DefinitionLine[] =>
      own.filter(({ name }) => !other.some((each) => each.name === name));
    const changed = [...lacking(was, is), ...lacking(is, was)];
    const parameter = changed.find(({ name }) => message.includes(quoted(name))) ?? changed[0];
    if (parameter && was.includes(parameter)) return this.#loss(sides, parameter);
    if (parameter) {
      const predecessor = was.find((each) => successorOf(sides, each)?.name === parameter.name);
      return predecessor
        ? this.#loss(sides, predecessor)
        : atAdded(sides, parameter.line, `added the parameter ${quoted(parameter.name)}`, old.line);
    }
    const displaced = is.find(({ name }, index) => name !== was[index]?.name);
    const callee = now.kind === 'parameter' ? ownerOf(now.name) : now.name;
    if (displaced) return atAdded(sides, displaced.line, `reordered the parameters of ${quoted(callee)}`, old.line);
    if (withoutFormatting(old.statement.words.join(' ')) !== withoutFormatting(now.statement.words.join(' '))) {
      const what = now.kind === 'def' ? `changed the signature of ${quoted(now.name)}` : `changed ${quoted(now.name)}`;
      return atAdded(sides, now.line, what, old.line);
    }
    const constructor = `${now.name}.__init__`;
    const hasConstructor =
      now.kind === 'class' && [removed, added].every(({ definitions }) => definitions.has(constructor));
    return hasConstructor ? this.#explain({ path, name: constructor }, message) : undefined;
  }

  /** The first edit in a definition, or in the module, that does more than reformat. */
  #editWithin(sides: FileSides, name: string): Cause | undefined {
    const { removed, added, path } = sides;
    const edits = added.hunks.flatMap((_, hunk): Cause | [] => {
      if (codeOf(removed, hunk) === codeOf(added, hunk)) return [];
      const [old, now] = [removed, added].map((side) =>
        side.linesAt(hunk).find(({ number, text }) => {
          const scope = side.statementAt(number)?.scope ?? '';
          return text.trim() !== '' && (name === '' || `${scope}.`.startsWith(`${name}.`));
        }),
      );
      const what = name === '' ? 'was edited' : `changed ${quoted(name)}`;
      if (now) return atAdded(sides, now.number, what, old?.number);
      return old ? atRemoved(sides, old.number, what) : [];
    });
    if (edits.length <= 1) return edits[0];
    return { message: name === '' ? `${path} was edited` : `${path} changed ${quoted(name)}`, path };
  }
}
