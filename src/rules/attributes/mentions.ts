// What the project's files say about an attribute's name, whatever object they mean.
import { memoize, memoizePer } from '../../project/memo.ts';
import type { Project } from '../../project/project.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';

/** A store on an object other than `self`, which may be ours. One of the groups is the attribute's name. */
export const FOREIGN_STORE =
  /(?<!\bself)\.(\w+)(?=(?:\s*,\s*[\w.]+){0,10}\s*(?::[^=\n]{1,200})?=(?!=))|(?:setattr|__setattr__|add_to_class|patch\.object)\([^()"']*["'](\w+)["']|__dict__\[["'](\w+)["']/g;
/** How much text on each side of the name such a store may take up. */
const REACH = 300;

export function namesMatching(pattern: RegExp, text: string): Set<string> {
  return new Set(Array.from(text.matchAll(pattern), (match) => match.slice(1).find(Boolean)!));
}

/** The text may store the attribute on an object that is no method's `self`. */
export function storesOnOthers(name: string, text: string): boolean {
  for (const { index } of text.matchAll(new RegExp(String.raw`\.${name}\b(?![(.[])|["']${name}["']`, 'g'))) {
    // A word that is cut short may have been `self`.
    const around =
      index > REACH ? text.slice(index - REACH, index + REACH).replace(/^[\w.]+/, '') : text.slice(0, index + REACH);
    if (namesMatching(FOREIGN_STORE, around).has(name)) return true;
  }
  // A function outside the class may be given the object under the name `self`.
  const inFunction = String.raw`^(?:async )?def \w+\(\s*self\b(?:[^\n]|\n(?![^\s)]))*?\bself\.${name}\s*=(?!=)`;
  return text.includes(`self.${name}`) && new RegExp(inFunction, 'm').test(text);
}

/** Each question reads the files once, however many uses of the name ask it. */
export class Mentions {
  readonly paths: readonly string[];
  readonly #name: string;
  readonly #snapshot: Snapshot;
  #isStoredOnOthers: boolean | undefined;

  constructor(name: string, snapshot: Snapshot) {
    this.paths = snapshot.search([name]);
    this.#name = name;
    this.#snapshot = snapshot;
  }

  /** Some file matches the pattern, which is given as its source. */
  readonly match = memoize((source: string): boolean => {
    const pattern = new RegExp(source, 'm');
    return this.#some((text) => pattern.test(text));
  });

  get isStoredOnOthers(): boolean {
    return (this.#isStoredOnOthers ??= this.#some((text) => storesOnOthers(this.#name, text)));
  }

  /** Some class has it. */
  get isDefined(): boolean {
    return this.match(String.raw`\bdef ${this.#name}\b|^[ \t]+(?:self\.)?${this.#name}\s*(?::|=(?!=))`);
  }

  #some(test: (text: string) => boolean): boolean {
    return this.paths.some((path) => test(this.#snapshot.read(path) ?? ''));
  }
}

const mentionsIn = memoizePer((name: string, snapshot: Snapshot) => new Mentions(name, snapshot));

/** It searches the project, so ask only when about to report. */
export function mentionsOf(name: string, { snapshot }: Project): Mentions {
  return mentionsIn(name, snapshot);
}
