import type { Finding } from '../blame/types.ts';
import type { CheckResult } from '../blame/result.ts';
import { lineName, shownLineOf } from '../text/cells.ts';
import type { Span } from '../text/span.ts';
import type { SourceText } from '../text/source-text.ts';
import { escapeText } from './escape.ts';
import { excerpt } from './excerpt.ts';
import type { RenderOptions } from './options.ts';
import { type Paint, painter, type Style } from './style.ts';
import { closingLine, counted, headlineOf, pathFrom, placeOf, whyReported } from './wording.ts';
import { wrap } from './wrap.ts';

const DEFAULT_COLUMNS = 130;
const MIN_ROOM = 24;
const MAX_SITE_LINES = 4;
const MAX_RELATED = 3;
const MAX_OTHER_USES = 10;

/** One finding, or all that one edit in another file caused. */
type Problem = [Finding, ...Finding[]];

/** The part of one line that is underlined, in offsets from the line's start. */
interface Underline extends Span {
  readonly line: number;
  readonly style: Style;
  readonly label: string;
}

/** Of a long span, the first lines and the last. */
function underlinesOf(source: SourceText, span: Span, style: Style, label = ''): Underline[] {
  const first = source.lineAt(span.start);
  const last = label ? first : source.lineAt(Math.max(span.start, span.end - 1));
  const count = last - first + 1;
  const lines =
    count > MAX_SITE_LINES ? [first, first + 1, last] : Array.from({ length: count }, (_, step) => first + step);
  return lines.map((line) => {
    const offset = source.lineStart(line);
    const start = line === first ? span.start - offset : Math.max(0, source.lineText(line).search(/\S/));
    return { line, start, end: span.end - offset, style, label };
  });
}

/** Draws the rows of one finding, with the gutter that they share. */
class Frame {
  readonly rows: string[] = [];
  readonly #paint: Paint;
  readonly #digits: number;
  readonly #room: number;
  /** In a pipe, words are not wrapped. */
  readonly #wraps: boolean;

  constructor(paint: Paint, highestLine: number, columns: number | undefined) {
    this.#paint = paint;
    this.#digits = String(highestLine).length;
    this.#room = Math.max(MIN_ROOM, (columns || DEFAULT_COLUMNS) - this.#digits - ' | '.length);
    this.#wraps = Boolean(columns);
  }

  row(sign: string, text = '', line: number | string = ''): void {
    const gutter = this.#paint('frame', `${String(line).padStart(this.#digits)}${sign}`);
    this.rows.push(text ? `${gutter} ${text}` : gutter);
  }

  snippet(source: SourceText, underlines: readonly Underline[]): void {
    let previous: { line: number; text: string } | undefined;
    let { cell } = shownLineOf(source, underlines[0]!.line);
    this.row(' |');
    for (const underline of underlines.toSorted((a, b) => a.line - b.line)) {
      const { line, style, label } = underline;
      const shown = shownLineOf(source, line);
      if (shown.cell !== cell) this.row(':::', `cell ${(cell = shown.cell)}`);
      else if (previous && line === previous.line + 2)
        this.row(' |', this.#fit(source.lineText(line - 1)), shown.line - 1);
      else if (previous && line > previous.line + 2) this.rows.push(this.#paint('frame', '...'));
      const { text, indent, width } = excerpt(source.lineText(line), underline, this.#room);
      if (previous?.line !== line || previous.text !== text) this.row(' |', text, shown.line);
      const marks = ' '.repeat(indent) + this.#paint(style, (label ? '-' : '^').repeat(width));
      const words = this.#wrap(escapeText(label), 0).map((part) => this.#paint(style, part));
      if (!label) this.row(' |', marks);
      else if (this.#wrap(escapeText(label), indent + width + 1).length > 1)
        for (const row of [marks, ...words]) this.row(' |', row);
      else this.row(' |', `${' '.repeat(indent)}${this.#paint(style, `${'-'.repeat(width)} ${escapeText(label)}`)}`);
      previous = { line, text };
    }
  }

  note(title: string, text: string): void {
    const lines = text.split('\n').flatMap((line) => this.#wrap(escapeText(line), `${title}: `.length));
    lines.forEach((line, index) => {
      const lead = index === 0 ? this.#paint('bold', `${title}:`) : ' '.repeat(title.length + 1);
      this.row(' =', `${lead} ${line}`);
    });
  }

  edit(kind: 'removed' | 'added', line: number, text: string): void {
    this.row(kind === 'removed' ? ' -' : ' +', this.#paint(kind, this.#fit(text)), line);
  }

  #wrap(text: string, taken: number): string[] {
    return wrap(text, this.#wraps ? this.#room - taken : undefined);
  }

  #fit(line: string): string {
    return excerpt(line, { start: 0, end: 0 }, this.#room).text;
  }
}

/** The other uses that the same edit breaks. One that fails in another way says how. */
function otherUses(first: Finding, others: readonly Finding[], { root }: CheckResult, { cwd }: RenderOptions): string {
  const rows = others.slice(0, MAX_OTHER_USES).map((other) => {
    const place = placeOf(other, root, cwd);
    return other.message === first.message ? place : `${place}: ${other.code} ${other.message}`;
  });
  const rest = others.length - rows.length;
  const more = rest > 0 ? [`and ${rest} more: \`--output-format concise\` lists them all`] : [];
  return [`the same edit breaks ${counted(others.length, 'more use')}`, ...rows, ...more].join('\n');
}

function renderProblem(
  [finding, ...others]: Problem,
  result: CheckResult,
  options: RenderOptions,
  paint: Paint,
): string {
  const { severity, code, help, fix, cause } = finding;
  const show = (path: string): string => pathFrom(options.cwd, result.root, path);
  const source = result.sources.get(finding.path);
  const related = (finding.related?.slice(0, MAX_RELATED) ?? []).flatMap((place) => {
    const text = result.sources.get(place.path ?? finding.path);
    return text?.text ? { path: place.path, text, underlines: underlinesOf(text, place, 'frame', place.label) } : [];
  });
  const own = related.flatMap(({ path, underlines }) => (path === undefined ? underlines : []));
  const underlines = source?.text ? [...underlinesOf(source, finding.at, severity), ...own] : [];
  const edit = cause?.edit;
  // The edited line is shown once, as an edit.
  const distant = related.filter(
    ({ path, underlines: [first] }) =>
      path !== undefined && !(path === cause?.path && edit?.kind === 'added' && first!.line === edit.line),
  );
  const lines = [...underlines, ...distant.flatMap((place) => place.underlines), edit, cause?.replaced];
  const frame = new Frame(paint, Math.max(...lines.map((each) => each?.line ?? 1)), options.columns);

  const title = paint(severity, code ? `${severity}[${escapeText(code)}]` : severity);
  const headline = `${title}${paint('bold', `: ${escapeText(headlineOf(finding, show))}`)}`;
  frame.rows.push(...wrap(headline, options.columns, '  '));
  frame.row('-->', placeOf(finding, result.root, options.cwd));
  if (source?.text) frame.snippet(source, underlines);
  for (const place of distant) {
    frame.row(':::', escapeText(`${show(place.path!)}:${place.underlines[0]!.line}`));
    frame.snippet(place.text, place.underlines);
  }
  const why = whyReported(finding);
  if (why) frame.note(cause ? 'cause' : 'note', why);
  if (edit && cause.path !== undefined) frame.row(':::', escapeText(`${show(cause.path)}:${edit.line}`));
  if (cause?.replaced) frame.edit('removed', cause.replaced.line, cause.replaced.text);
  const isShown =
    cause?.path === undefined &&
    edit?.kind === 'added' &&
    underlines.some(({ line }) => lineName(shownLineOf(source!, line)) === lineName(edit));
  if (edit && !isShown) frame.edit(edit.kind, edit.line, edit.text);
  if (others.length > 0) frame.note('also', otherUses(finding, others, result, options));
  if (help) frame.note('help', help);
  if (fix) frame.note('fix', `${fix.title} (\`--fix${fix.safe ? '' : ' --unsafe-fixes'}\`)`);
  return `${frame.rows.join('\n')}\n\n`;
}

function problemsOf(findings: readonly Finding[]): Problem[] {
  const problems = new Map<Finding | string, Problem>();
  for (const finding of findings) {
    const { cause, severity } = finding;
    const key = cause?.path === undefined ? finding : `${severity} ${cause.message}`;
    if (!problems.get(key)?.push(finding)) problems.set(key, [finding]);
  }
  return [...problems.values()];
}

/** The findings without the closing line. Each one's `at` must be right wherever its source is given. */
export function renderFindings(result: CheckResult, options: RenderOptions): string {
  const paint = painter(options.color);
  return problemsOf(result.findings)
    .map((problem) => renderProblem(problem, result, options, paint))
    .join('');
}

export function renderClosing(result: CheckResult, { quiet, color, columns }: RenderOptions): string {
  const line = quiet ? '' : closingLine(result, painter(color)).trimEnd();
  return line && `${wrap(line, columns).join('\n')}\n`;
}
