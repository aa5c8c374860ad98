// The comments that silence Pylint, Bandit and the type checkers. They hold for the rules that mean the same.
import { equivalentsOf } from '../config/waivers/equivalents.ts';
import type { Report } from '../rules/rule.ts';
import type { Lines } from './lines.ts';
import { PylintSwitches } from './pylint.ts';

const IGNORE = /#\s*(type|pyright|ty|pyrefly):\s*ignore(?![\w-])(?:\s*\[([^\]]*)\])?/g;
const FILE_SETTINGS = /^#\s*(mypy|pyright):(.*)/;
const TURNED_OFF = /disable[-_]error[-_]code\s*=\s*("[^"]*"|[\w-]+)|(report\w+)\s*=\s*(?:false|none)/g;
const NOSEC = /#\s*nosec\b([^#]*)/;
/** Bandit takes any other word for the reason. */
const BANDIT_TEST = /\bB\d{3}\b|\b[a-z]+(?:_[a-z]+)+\b/g;

export function mayWaive(text: string): boolean {
  return /#\s*(?:nosec|(?:type|ty|pyrefly):\s*ignore|mypy:|pyright:)|pylint\s*:/.test(text);
}

function tellsTypeChecker(comment: string, code: string): boolean {
  return [...comment.matchAll(IGNORE)].some(([, tool, list]) => {
    const listed = list?.match(/[\w-]+/g);
    if (!listed) return equivalentsOf(code, 'mypy').length > 0;
    // Pyright's and ty's names are also written after `type:`.
    const tools = tool === 'pyright' || tool === 'ty' ? ([tool] as const) : (['mypy', 'pyright', 'ty'] as const);
    return tools.some((each) => equivalentsOf(code, each).some((name) => listed.includes(name)));
  });
}

/** mypy and Pyright take settings for a whole file from a comment. */
function turnsOffInFile(comment: string, code: string): boolean {
  const [, tool, settings = ''] = FILE_SETTINGS.exec(comment) ?? [];
  if (tool !== 'mypy' && tool !== 'pyright') return false;
  const names = equivalentsOf(code, tool);
  if (tool === 'mypy' && /\bignore[-_]errors(?!\s*=\s*false)/i.test(settings)) return names.length > 0;
  const lists = [...settings.matchAll(TURNED_OFF)].map(([, codes, rule]) => codes ?? rule);
  return (
    lists
      .join()
      .match(/[\w-]+/g)
      ?.some((name) => names.includes(name)) ?? false
  );
}

function tellsBandit(comment: string, code: string): boolean {
  const rest = NOSEC.exec(comment)?.[1];
  if (rest === undefined) return false;
  const tests = equivalentsOf(code, 'bandit');
  return rest.match(BANDIT_TEST)?.some((name) => tests.includes(name)) ?? tests.length > 0;
}

export class OtherToolsComments {
  readonly #lines: Lines;
  readonly #byLine = new Map<number, string>();
  /** A `# type: ignore` above all code is about the whole file. */
  readonly #header: string;
  readonly #fileSettings: readonly string[];
  readonly #pylint: PylintSwitches;

  constructor(lines: Lines) {
    const { source, layout } = lines;
    this.#lines = lines;
    for (const comment of layout.comments) {
      const text = source.slice(comment);
      if (mayWaive(text)) this.#byLine.set(source.lineAt(comment.start), text);
    }
    const firstCode = lines.logicalStarts[0] ?? 0;
    this.#header =
      [...this.#byLine].find(([line, text]) => line < firstCode && /^#\s*type:\s*ignore/.test(text))?.[1] ?? '';
    this.#fileSettings = [...this.#byLine.values()].filter((text) => FILE_SETTINGS.test(text));
    this.#pylint = new PylintSwitches(lines, this.#byLine);
  }

  silences(code: string, { at, related = [] }: Report): boolean {
    const lines = this.#lines;
    const lineAt = (offset: number): number => lines.source.lineAt(offset);
    const commentsOn = (numbers: readonly number[]): string[] =>
      numbers.flatMap((line) => this.#byLine.get(lines.commentLine(line)) ?? []);
    const first = lineAt(at.start);
    const own = commentsOn([first, lineAt(Math.max(at.start, at.end - 1)), lines.logicalStart(first)]);
    // Bandit also takes a comment on the `pass` of a handler.
    const nearby = commentsOn(related.flatMap(({ path, start }) => (path === undefined ? lineAt(start) : [])));
    return (
      [...own, this.#header].some((comment) => tellsTypeChecker(comment, code)) ||
      this.#fileSettings.some((comment) => turnsOffInFile(comment, code)) ||
      [...own, ...nearby].some((comment) => tellsBandit(comment, code)) ||
      this.#pylint.disables(code, first)
    );
  }
}
