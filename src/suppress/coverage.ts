import { reportsUncheckedFile } from '../config/selection.ts';
import { equivalentsOf } from '../config/waivers/equivalents.ts';
import { countUpTo } from '../text/source-text.ts';
import { coversFile, type Directive } from './directives.ts';
import type { Lines } from './lines.ts';

export function lists(directive: Directive, code: string): boolean {
  return directive.codes?.some((listed) => listed.code === code) ?? false;
}

/** The rule's own code, and those under which other linters report the same line. */
export function codesThatSilence(code: string): string[] {
  return [code, ...equivalentsOf(code, 'codes'), ...equivalentsOf(code, 'noqa')];
}

/** For each code, the lines at which `disable` ranges start and stop, by turns. */
function disabledRanges(directives: readonly Directive[], lines: Lines): Map<string, number[]> {
  const bounds = new Map<string, number[]>();
  const switches = directives.filter(({ verb }) => verb === 'disable' || verb === 'enable');
  if (switches.length === 0) return bounds;
  const openAtIndent = new Map<string, number>();
  const toggle = (code: string, line: number): void => {
    if (!bounds.has(code)) bounds.set(code, []);
    bounds.get(code)!.push(line);
  };
  const switchAt = new Map(switches.map((directive) => [directive.line, directive]));
  for (const line of [...new Set([...lines.logicalStarts, ...switchAt.keys()])].sort((left, right) => left - right)) {
    const indent = lines.source.lineText(line).search(/\S|$/);
    const directive = switchAt.get(line);
    for (const [code, opened] of openAtIndent) {
      // A range that nothing enables again ends with its block.
      const ends = directive
        ? directive.verb === 'enable' && indent <= opened && lists(directive, code)
        : indent < opened;
      if (ends && openAtIndent.delete(code)) toggle(code, line);
    }
    for (const { code } of (directive?.verb === 'disable' && directive.codes) || []) {
      if (openAtIndent.has(code)) continue;
      openAtIndent.set(code, indent);
      toggle(code, line);
    }
  }
  return bounds;
}

/** Which directives reach which lines. */
export class Coverage {
  readonly #lines: Lines;
  readonly #isDockerfile: boolean;
  readonly #wholeFile: Directive[] = [];
  readonly #onLine = new Map<number, Directive[]>();
  /** Those on a line of their own that are about the code below them. */
  readonly #leading = new Map<number, Directive[]>();
  readonly #reaching = new Map<number, readonly Directive[]>();
  readonly #disabled: Map<string, number[]>;

  constructor(directives: readonly Directive[], lines: Lines, isDockerfile: boolean) {
    this.#lines = lines;
    this.#isDockerfile = isDockerfile;
    this.#disabled = disabledRanges(directives, lines);
    for (const directive of directives) {
      if (coversFile(directive)) this.#wholeFile.push(directive);
      else if (directive.verb === 'noqa' || directive.verb === 'ignore') {
        const byLine = this.#leads(directive) ? this.#leading : this.#onLine;
        if (!byLine.has(directive.line)) byLine.set(directive.line, []);
        byLine.get(directive.line)!.push(directive);
      }
    }
  }

  /** The directives that silence a finding of this code which starts on this line. */
  silencers(code: string, line: number): Directive[] {
    const codes = codesThatSilence(code);
    return [...this.reaching(line), ...this.#wholeFile].filter((directive) =>
      directive.codes ? codes.some((each) => lists(directive, each)) : !reportsUncheckedFile(code),
    );
  }

  isDisabled(code: string, line: number): boolean {
    return countUpTo(this.#disabled.get(code) ?? [], line) % 2 === 1;
  }

  /** The directives about this line in particular, whatever their codes. */
  reaching(line: number): readonly Directive[] {
    let found = this.#reaching.get(line);
    if (!found) this.#reaching.set(line, (found = this.#findReaching(line)));
    return found;
  }

  #leads({ verb, indent }: Directive): boolean {
    return indent !== undefined && (verb === 'ignore' || this.#isDockerfile);
  }

  #findReaching(line: number): Directive[] {
    const lines = this.#lines;
    const own = [line, lines.importHead(line) ?? line].flatMap((each) => [each, lines.commentLine(each)]);
    const trailing = [...new Set(own)].flatMap((each) => this.#onLine.get(each) ?? []);
    if (this.#leading.size === 0) return trailing;
    const above = [...new Set([line, lines.logicalStart(line)])].flatMap((each) => lines.commentsAbove(each));
    return [...trailing, ...above.flatMap((each) => this.#leading.get(each) ?? [])];
  }
}
