import { equivalentsOf } from '../config/waivers/equivalents.ts';
import { countUpTo } from '../text/source-text.ts';
import type { Lines } from './lines.ts';

const SWITCH = /\bpylint\s*:\s*(?:skip-file|(disable(?:-next|-msg)?|enable)\s*=\s*([\w-]+(?:\s*,\s*[\w-]+)*))/g;
const DEFINITION = /^\s*(?:async\s+)?(?:def|class)\b/;

/** One `disable` or `enable`, and the lines that it reaches. */
interface Switch {
  readonly first: number;
  readonly last: number;
  readonly disables: boolean;
  readonly messages: readonly string[];
}

/** The statements and headers of a file, by their index, and the blocks that their indentation makes. */
class Blocks {
  readonly #lines: Lines;
  readonly #indents: readonly number[];
  /** For each, the next that is indented less. */
  readonly #outdents: number[] = [];

  constructor(lines: Lines) {
    this.#lines = lines;
    this.#indents = lines.logicalStarts.map((line) => lines.source.lineText(line).search(/\S/));
    const open: number[] = [];
    for (const [index, indent] of this.#indents.entries()) {
      while (open.length > 0 && this.#indents[open.at(-1)!]! > indent) this.#outdents[open.pop()!] = index;
      open.push(index);
    }
  }

  /** The lines that a comment on this line reaches. `isNext` is for `disable-next`. */
  reach(line: number, isNext: boolean): { first: number; last: number } {
    const { source, logicalStarts: starts } = this.#lines;
    const next = countUpTo(starts, line);
    const text = source.lineText(line);
    const indent = text.search(/\S/);
    if (isNext) return { first: line + 1, last: Math.max(line + 1, this.#lineBefore(next + 1)) };
    const own = this.#indents[next - 1] ?? 0;
    const opensBlock = (this.#indents[next] ?? 0) > own;
    if (text[indent] !== '#') {
      const first = starts[next - 1] ?? line;
      const coversBody = opensBlock && DEFINITION.test(source.lineText(first));
      return { first, last: coversBody ? this.#blockEnd(next, own + 1) : this.#lineBefore(next) };
    }
    // As the first thing in a block, it covers the block's header too.
    const first = next === 0 ? 1 : opensBlock ? starts[next - 1]! : line;
    return { first, last: this.#blockEnd(next, indent) };
  }

  #blockEnd(from: number, indent: number): number {
    let index = from;
    while ((this.#indents[index] ?? -1) >= indent) index = this.#outdents[index] ?? Infinity;
    return this.#lineBefore(index);
  }

  #lineBefore(index: number): number {
    return (this.#lines.logicalStarts[index] ?? Infinity) - 1;
  }
}

/** Which lines `# pylint: disable=…` comments reach. */
export class PylintSwitches {
  readonly #lineCount: number;
  readonly #switches: Switch[] = [];
  readonly #disabledLines = new Map<string, Uint8Array>();

  /** `comments` are by line, in order. */
  constructor(lines: Lines, comments: ReadonlyMap<number, string>) {
    this.#lineCount = lines.source.lineCount;
    let blocks: Blocks | undefined;
    for (const [line, text] of comments) {
      for (const [, verb, list = 'all'] of text.matchAll(SWITCH)) {
        const reach = verb
          ? (blocks ??= new Blocks(lines)).reach(line, verb === 'disable-next')
          : { first: 1, last: Infinity };
        this.#switches.push({ ...reach, disables: verb !== 'enable', messages: list.toLowerCase().split(/\s*,\s*/) });
      }
    }
    this.#switches.sort((left, right) => left.first - right.first);
  }

  disables(code: string, line: number): boolean {
    if (this.#switches.length === 0) return false;
    let disabled = this.#disabledLines.get(code);
    if (!disabled) this.#disabledLines.set(code, (disabled = this.#findDisabled(code)));
    return disabled[line] === 1;
  }

  #findDisabled(code: string): Uint8Array {
    // An id's letter stands for its whole category.
    const names = new Set(
      equivalentsOf(code, 'pylint').flatMap((name) => [
        'all',
        name.toLowerCase(),
        ...(/^[A-Z]/.test(name) ? [name[0]!.toLowerCase()] : []),
      ]),
    );
    const waiting = this.#switches.filter(({ messages }) => messages.some((name) => names.has(name))).reverse();
    const open: Switch[] = [];
    return new Uint8Array(this.#lineCount + 1).map((_, line) => {
      while (waiting.length > 0 && waiting.at(-1)!.first <= line) open.push(waiting.pop()!);
      while (open.length > 0 && open.at(-1)!.last < line) open.pop();
      return Number(open.at(-1)?.disables ?? false);
    });
  }
}
