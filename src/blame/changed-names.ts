import type { DiffSide } from './hunks.ts';
import { type Mention, scopesAround } from './logical-lines.ts';

function keyOf(scope: string, name: string): string {
  return `${scope} ${name}`;
}

/** The uses and bindings of names that one side of a diff has on its changed lines. */
export class ChangedNames {
  readonly #uses = new Map<string, Mention>();
  readonly #bindings = new Map<string, Mention>();

  constructor(side: DiffSide) {
    const lines = side.logicalLines;
    const bound = new Set<string>();
    for (const { name, role, scope } of lines.flatMap(({ mentions }) => mentions)) {
      if (role === 'binding') bound.add(keyOf(scope, name));
    }
    for (const { mentions, words } of lines) {
      for (const mention of mentions) {
        const { name, line, role, scope } = mention;
        if (side.touching({ first: line, last: line }) === undefined) continue;
        if (role === 'binding') this.#bindings.set(keyOf(scope, name), mention);
        else if (role === 'use' || namesThings(words)) {
          const owner = scopesAround(scope).find((around) => bound.has(keyOf(around, name))) ?? '';
          this.#uses.set(keyOf(owner, name), mention);
        }
      }
    }
  }

  /** The line of the last use of a name that `scope` binds. */
  lastUse(name: string, scope: string): number | undefined {
    return this.#uses.get(keyOf(scope, name))?.line;
  }

  /** The line of a binding that `scope` sees. */
  binding(name: string, scope: string): number | undefined {
    return scopesAround(scope)
      .map((around) => this.#bindings.get(keyOf(around, name))?.line)
      .find((line) => line !== undefined);
  }
}

/** Whether the strings in a statement may be names: in `__all__`, a signature or an annotated assignment. */
function namesThings(words: readonly string[]): boolean {
  return words[0] === '__all__' || words[0] === 'def' || words[1] === 'def' || words[1] === ':';
}
