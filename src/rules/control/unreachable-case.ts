import type { MatchCase, Pattern } from '../../python/ast.ts';
import { covers, valueKey } from './patterns.ts';
import { alternatives } from '../../python/model/exhaustiveness.ts';
import type { Model } from '../../python/model/model.ts';
import type { SyntaxRule } from '../rule.ts';

/** Each case is compared with this many earlier patterns at most, besides plain values, which are looked up. */
const MOST_SHAPES = 200;

/** The patterns of the unguarded cases so far. */
class EarlierCases {
  readonly #model: Model;
  readonly #values = new Map<string, MatchCase>();
  readonly #shapes = new Map<Pattern, MatchCase>();

  constructor(model: Model) {
    this.#model = model;
  }

  add(pattern: Pattern, owner: MatchCase): void {
    const key = pattern.kind === 'MatchValue' ? valueKey(pattern.value) : undefined;
    if (key !== undefined) this.#values.set(key, this.#values.get(key) ?? owner);
    else if (this.#shapes.size < MOST_SHAPES) this.#shapes.set(pattern, owner);
  }

  covering(pattern: Pattern): MatchCase | undefined {
    const key = pattern.kind === 'MatchValue' ? valueKey(pattern.value) : undefined;
    const equal = key === undefined ? undefined : this.#values.get(key);
    if (equal) return equal;
    for (const [shape, owner] of this.#shapes) if (covers(shape, pattern, this.#model)) return owner;
    return undefined;
  }
}

export const unreachableCase: SyntaxRule = {
  code: 'FG302',
  name: 'unreachable-case',
  level: 'error',
  summary: 'A `case` that never runs, because an earlier one takes all of its values.',
  explanation: `\`match\` runs the first case that fits, not the best one. A capture fits any value, a mapping pattern ignores extra keys, and a class pattern fits subclasses too, so a general case hides each specific one below it.

Put the specific case first. An earlier case with an \`if\` guard hides nothing.`,
  bad: `def describe(response):
    match response:
        case {"status": status}:
            return f"status {status}"
        case {"status": 404}:
            return "not found"
        case _:
            return "no status"
`,
  good: `def describe(response):
    match response:
        case {"status": 404}:
            return "not found"
        case {"status": status}:
            return f"status {status}"
        case _:
            return "no status"
`,
  on: {
    Match({ cases }, { model, report }) {
      const earlier = new EarlierCases(model);
      for (const current of cases) {
        const options = alternatives(current.pattern);
        const [first, ...others] = options.map((option) => earlier.covering(option));
        if (first && others.every(Boolean)) {
          report({
            at: { start: current.start, end: current.pattern.end },
            message: 'this `case` never runs, because an earlier one matches every value that it would',
            help: 'move it above the more general `case`, or remove it',
            related: [{ start: first.start, end: first.pattern.end, label: 'this case matches first' }],
          });
        }
        if (!current.guard) for (const option of options) earlier.add(option, current);
      }
    },
  },
};
