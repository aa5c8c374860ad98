// Splits a Dockerfile into instructions, as BuildKit does.
import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';

/** It runs from its keyword to the end of its last continued line. A heredoc's body lies outside it. */
export interface Instruction extends Span {
  /** In upper case. */
  readonly keyword: string;
  /** What follows the keyword, with continued lines joined and the comments between them dropped. */
  readonly text: string;
}

export interface Dockerfile {
  /** A backslash, or a backtick under the `escape` directive. */
  readonly escape: string;
  readonly instructions: readonly Instruction[];
}

const DIRECTIVE = /^\s*#\s*(syntax|escape|check)\s*=\s*(\S.*)$/i;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
const TAKES_HEREDOCS = /^(?:RUN|COPY|ADD|ONBUILD)$/;
/** A quoted string, so that it is passed over, or a word that opens a heredoc. */
const QUOTED_OR_HEREDOC = /"[^"]*"|'[^']*'|(?<!\S)\d*<<(-?)[ \t]*(["']?)([^\s"'<]+)\2(?!\S)/g;

/** Directives count only at the very top, before any blank line or other comment. */
function escapeOf(source: SourceText): string {
  for (let line = 1; line <= source.lineCount; line++) {
    const [, name, value] = DIRECTIVE.exec(source.lineText(line)) ?? [];
    if (!name) break;
    if (name.toLowerCase() === 'escape' && value!.trim() === '`') return '`';
  }
  return '\\';
}

/** The line after the bodies of the instruction's heredocs, which start at `line`. */
function skipHeredocs(source: SourceText, { keyword, text }: Instruction, line: number): number {
  if (!TAKES_HEREDOCS.test(keyword)) return line;
  for (const [, dash, , delimiter] of text.matchAll(QUOTED_OR_HEREDOC)) {
    if (delimiter === undefined) continue;
    const bodyLine = (number: number): string => source.lineText(number).replace(dash ? /^\t+/ : '', '');
    let last = line;
    while (last <= source.lineCount && bodyLine(last) !== delimiter) last++;
    line = last + 1;
  }
  return line;
}

export function readDockerfile(source: SourceText): Dockerfile {
  const escape = escapeOf(source);
  const instructions: Instruction[] = [];
  for (let line = 1; line <= source.lineCount;) {
    const start = source.lineStart(line) + source.lineText(line).search(/\S|$/);
    let joined = '';
    let end = start;
    for (let continues = true; continues && line <= source.lineCount; line++) {
      const text = source.lineText(line).trimEnd();
      if (BLANK_OR_COMMENT.test(text)) {
        continues = end > start;
        continue;
      }
      continues = text.endsWith(escape) && !text.endsWith(escape + escape);
      joined += continues ? text.slice(0, -1) : text;
      end = source.lineStart(line) + text.length;
    }
    const [head, keyword] = /^\s*(\S+)/.exec(joined) ?? [];
    if (!head) continue;
    const instruction = { start, end, keyword: keyword!.toUpperCase(), text: joined.slice(head.length).trim() };
    instructions.push(instruction);
    line = skipHeredocs(source, instruction, line);
  }
  return { escape, instructions };
}
