import type { Hunk } from '../text/hunk.ts';
import { SourceText } from '../text/source-text.ts';
import { DiffSide } from './hunks.ts';
import type { LogicalLine } from './logical-lines.ts';

/** A file of the change that findings in other files may depend on. Its texts are read only if one does. */
export interface EditedFile {
  readonly oldPath?: string | undefined;
  readonly path?: string | undefined;
  hunks(): readonly Hunk[];
  before(): SourceText | undefined;
  after(): SourceText | undefined;
}

/** Where a module defines a name. */
export interface DefinitionLine {
  /** Dotted within the module, as `User.save` or, for a parameter, `User.save.force`. */
  readonly name: string;
  readonly kind: 'def' | 'class' | 'parameter' | 'variable';
  readonly line: number;
  readonly statement: LogicalLine;
}

export function ownerOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

export function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function definitionsOn(statement: LogicalLine): DefinitionLine[] {
  const { words, mentions, scope, line } = statement;
  const keyword = words[words[0] === 'async' ? 1 : 0];
  const [owner, dot, attribute, sign] = words;
  if ((owner === 'self' || owner === 'cls') && dot === '.' && (sign === '=' || sign === ':'))
    return [{ name: `${ownerOf(scope)}.${attribute}`, kind: 'variable', line, statement }];
  return mentions.flatMap((mention): DefinitionLine | [] => {
    if (mention.role !== 'binding') return [];
    const name = mention.scope ? `${mention.scope}.${mention.name}` : mention.name;
    const isHeader = keyword === 'def' || keyword === 'class';
    const kind = !isHeader ? 'variable' : name === scope ? keyword : 'parameter';
    return { name, kind, line: mention.line, statement };
  });
}

/** One side of an edited file, with what it defines. */
export class DefiningSide extends DiffSide {
  #definitions: Map<string, DefinitionLine> | undefined;
  #siblings: Map<string, DefinitionLine[]> | undefined;

  /** Of several definitions of one name, the first that was edited, or else the first. */
  get definitions(): ReadonlyMap<string, DefinitionLine> {
    if (this.#definitions) return this.#definitions;
    const all = this.logicalLines.flatMap(definitionsOn);
    const definitions = new Map<string, DefinitionLine>();
    for (const each of all) {
      const known = definitions.get(each.name);
      if (!known || (this.hunkAt(known.line) === undefined && this.hunkAt(each.line) !== undefined))
        definitions.set(each.name, each);
    }
    return (this.#definitions = definitions);
  }

  /** The definitions in one hunk that have the kind and the owner of `model`. */
  editedBeside(model: DefinitionLine, hunk: number | undefined): readonly DefinitionLine[] {
    const keyOf = ({ kind, name }: DefinitionLine, index: number | undefined): string =>
      `${index} ${kind} ${ownerOf(name)}`;
    if (!this.#siblings) {
      this.#siblings = new Map();
      for (const each of this.definitions.values()) {
        const key = keyOf(each, this.hunkAt(each.line));
        if (!this.#siblings.get(key)?.push(each)) this.#siblings.set(key, [each]);
      }
    }
    return (hunk === undefined ? undefined : this.#siblings.get(keyOf(model, hunk))) ?? [];
  }

  hunkAt(line: number): number | undefined {
    return this.touching({ first: line, last: line });
  }

  parametersOf({ statement }: DefinitionLine): DefinitionLine[] {
    return definitionsOn(statement).filter(({ kind }) => kind === 'parameter');
  }
}

export function sidesOf(file: EditedFile): { removed: DefiningSide; added: DefiningSide } {
  const [before, after] = [file.before(), file.after()].map((source) => source ?? new SourceText(''));
  return {
    removed: new DefiningSide(before!, file.hunks(), 'old'),
    added: new DefiningSide(after!, file.hunks(), 'new'),
  };
}
