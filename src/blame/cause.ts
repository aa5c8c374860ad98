import { CELL_MARK, lineName } from '../text/cells.ts';
import type { Diagnostic } from './diagnostic.ts';
import { withoutFormatting } from '../text/formatting.ts';
import type { Span } from '../text/span.ts';
import { ChangedNames } from './changed-names.ts';
import type { DistantCauses } from './distant-causes.ts';
import { type Line, linesOf } from './hunks.ts';
import type { LogicalLine } from './logical-lines.ts';
import type { FileDiff } from './sites.ts';
import type { Cause, Side } from './types.ts';

const UNKNOWN: Cause = { message: 'the finding is new, so an edit elsewhere caused it' };
const CIRCULAR_IMPORT = 'FG502';
/** Past this many edits in the code that a finding depends on, none is singled out. */
const MAX_HUNKS = 50;

const FILE_SUPPRESSION = /^\s*#\s*(?:(?:footgun|ruff|flake8)\s*:\s*noqa|ruff\s*:\s*file-ignore)(.*)/i;
const LOCAL_SUPPRESSION = /#\s*(?:noqa|ruff\s*:\s*(?:ignore|disable))(.*)/i;
const EXITS = ['return', 'raise', 'break', 'continue'];
const GUARDS = ['if', 'elif', 'assert', 'while', 'except'];

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

function silences(pattern: RegExp, comment: string, { code, name }: Diagnostic): boolean {
  const rest = pattern.exec(comment)?.[1];
  if (rest === undefined) return false;
  return !/^\s*[:[]/.test(rest) || rest.split(/[^\w-]+/).some((word) => word === code || word === name);
}

/** Names the edits behind one file's `caused` findings. Where it cannot be sure, it names none. */
export class Causes {
  readonly #file: FileDiff;
  readonly #after: Side;
  readonly #distant: DistantCauses;
  readonly #removedNames = once(() => new ChangedNames(this.#file.removed));
  readonly #addedNames = once(() => new ChangedNames(this.#file.added));
  readonly #removedStatements = once(
    () => new Map(this.#file.removed.logicalLines.map((logical) => [logical.line, logical])),
  );
  readonly #fileSuppressions = once(() =>
    this.#file.removed.changedLines().filter(({ text }) => FILE_SUPPRESSION.test(text)),
  );
  /** The hunks that do more than reformat. */
  readonly #realEdits = once(() => {
    const { removed, added } = this.#file;
    const code = (lines: Line[]): string => withoutFormatting(lines.map(({ text }) => text).join(''));
    const indents = (lines: Line[]): number => lines.find(({ text }) => text.trim())?.text.search(/\S/) ?? 0;
    const differs = (was: Line[], is: Line[]): boolean => code(was) !== code(is) || indents(was) !== indents(is);
    // A bracket or a quote is no mere formatting where the file stopped parsing.
    const parses = this.#after.analysis.status === 'checked';
    return new Set(
      [...added.hunks.keys()].filter((index) => !parses || differs(removed.linesAt(index), added.linesAt(index))),
    );
  });
  readonly #editsByScope = once(() => {
    const { removed, added } = this.#file;
    const edits = new Map<string, number[]>();
    for (const index of this.#realEdits()) {
      const side = added.hunks[index]!.first <= added.hunks[index]!.last ? added : removed;
      const scope = side.statementAt(side.hunks[index]!.first)?.scope ?? '';
      if (!edits.get(scope)?.push(index)) edits.set(scope, [index]);
    }
    return edits;
  });

  constructor(file: FileDiff, after: Side, distant: DistantCauses) {
    this.#distant = distant;
    this.#file = file;
    this.#after = after;
  }

  of(whole: Diagnostic): Cause {
    const { path } = this.#after;
    const diagnostic = { ...whole, related: whole.related?.filter((place) => place.path === undefined) };
    const distant = whole.dependsOn?.path === path ? { ...whole, dependsOn: undefined } : whole;
    return (
      this.#suppression(diagnostic) ??
      this.#distant.definitionEdit(distant) ??
      this.#suspect(diagnostic) ??
      this.#related(diagnostic) ??
      this.#relatedFunction(diagnostic) ??
      this.#ownStatement(diagnostic) ??
      this.#distant.innerEdit(distant) ??
      this.#onlyEdit(diagnostic) ??
      (this.#realEdits().size === 0 ? this.#distant.likelyEdit(whole, path) : undefined) ??
      UNKNOWN
    );
  }

  #removal(what: string, line: number | undefined): Cause | undefined {
    if (line === undefined) return undefined;
    const edit = { kind: 'removed', ...this.#file.removed.shown(line), text: this.#file.removed.text(line) } as const;
    return { message: `${what} on the line removed at ${lineName(edit)}`, edit };
  }

  #statementAt({ start }: Span): LogicalLine | undefined {
    return this.#file.added.statementAt(this.#after.source.gitLineAt(start));
  }

  #editsIn(span: Span): number[] {
    const hunks = this.#file.added.within(linesOf(this.#after.source, span), MAX_HUNKS + 1);
    return hunks.length > MAX_HUNKS ? [] : hunks.filter((index) => this.#realEdits().has(index));
  }

  #suppression(diagnostic: Diagnostic): Cause | undefined {
    const { source } = this.#after;
    const { removed, added } = this.#file;
    const { start, end } = diagnostic.identity.extent ?? diagnostic.at;
    const lineAbove = Math.max(0, source.lineStart(source.lineAt(start)) - 1);
    const nearby = this.#editsIn({ start: lineAbove, end }).flatMap((index) => {
      const isRewritten = added.linesAt(index).some(({ text }) => silences(LOCAL_SUPPRESSION, text, diagnostic));
      const lines = isRewritten ? [] : removed.linesAt(index);
      const { first, last } = added.hunks[index]!;
      const opening = source.gitLineAt(start);
      // Of the lines above, only a comment right over the statement can have covered it.
      if (last < opening) return lines.slice(-1).filter(({ text }) => /^\s*#\s*ruff/.test(text));
      return first <= opening || !diagnostic.suspect ? lines : [];
    });
    const comment =
      this.#fileSuppressions().find(({ text }) => silences(FILE_SUPPRESSION, text, diagnostic)) ??
      nearby.find(({ text }) => silences(LOCAL_SUPPRESSION, text, diagnostic));
    return this.#removal('a comment silenced this finding', comment?.number);
  }

  #suspect(diagnostic: Diagnostic): Cause | undefined {
    const { suspect, identity } = diagnostic;
    switch (suspect?.removed) {
      case 'use': {
        // A finding that depends on another place is about the name as it is bound there.
        const other = diagnostic.related?.[0];
        const isImport = other && /^(?:import|from)$/.test(this.#statementAt(other)?.words[0] ?? '');
        const scope = isImport ? this.#statementAt(other)!.scope : identity.scope;
        // If an added line has the name too, the use was not lost: something else came between.
        if (this.#addedNames().lastUse(suspect.name, scope) !== undefined) return undefined;
        return this.#removal('its last use was', this.#removedNames().lastUse(suspect.name, scope));
      }
      case 'binding':
        return (
          this.#removal(
            `\`${suspect.name}\` was defined`,
            this.#removedNames().binding(suspect.name, identity.scope),
          ) ?? this.#removal('a star import could supply the name', this.#removedNames().binding('*', ''))
        );
      case 'exit':
        return this.#lostStatement(diagnostic, suspect.within, EXITS);
      case 'guard':
        // Where the value itself is new, a lost `if` was no guard against it.
        return this.#related(diagnostic) ?? this.#lostStatement(diagnostic, suspect.within, GUARDS);
      default:
        return undefined;
    }
  }

  /** The one edit in `within` that took away a statement that starts with one of the keywords. */
  #lostStatement(
    { identity, at, subject = '' }: Diagnostic,
    within: Span,
    keywords: readonly string[],
  ): Cause | undefined {
    const { removed, added } = this.#file;
    const { source } = this.#after;
    const opening = source.lineText(source.lineAt(within.start));
    const isHeader = /^\s*(?:async|def|except|for|while|match)\b/.test(opening);
    const minIndent = opening.search(/\S/) + (isHeader ? 1 : 0);
    const names = new Set(`${source.slice(at)} ${subject}`.match(/\w+/g));
    const isCandidate = (logical: LogicalLine | undefined): logical is LogicalLine =>
      logical !== undefined &&
      logical.scope === identity.scope &&
      logical.indent >= minIndent &&
      keywords.includes(logical.words[0]!) &&
      (keywords === EXITS || logical.mentions.some(({ name }) => name !== 'self' && names.has(name)));

    const losses = this.#editsIn(within).flatMap((index) => {
      const lost = removed
        .linesAt(index)
        .map(({ number }) => this.#removedStatements().get(number))
        .filter(isCandidate);
      const last = lost.at(-1);
      const kept = added.linesAt(index).filter(({ text }) => /\w+/.exec(text)?.[0] === last?.words[0]);
      return last && lost.length > kept.length ? last : [];
    });
    return losses.length === 1
      ? this.#removal(`it relied on the \`${losses[0]!.words[0]}\``, losses[0]!.line)
      : undefined;
  }

  #related({ related = [] }: Diagnostic): Cause | undefined {
    for (const place of related) {
      const line = this.#after.source.gitLineAt(place.start);
      const index = this.#file.added.touching({ first: line, last: line });
      if (index === undefined || !this.#realEdits().has(index)) continue;
      const edit = { kind: 'added', ...this.#file.added.shown(line), text: this.#file.added.text(line) } as const;
      return { message: `it depends on the edited line ${lineName(edit)}`, edit };
    }
    return undefined;
  }

  /** The finding depends on what another function of the file does. */
  #relatedFunction({ related = [], identity }: Diagnostic): Cause | undefined {
    const scope = related
      .map((place) => this.#statementAt(place)?.scope)
      .find((each) => each && each !== identity.scope);
    const [index, ...others] = (scope && this.#editsByScope().get(scope)) || [];
    if (index === undefined) return undefined;
    const owner = `it depends on \`${scope}\`, which`;
    return others.length === 0 ? this.#wholeEdit(owner, index) : { message: `${owner} was edited` };
  }

  #ownStatement({ identity: { extent }, suspect, related }: Diagnostic): Cause | undefined {
    if (!extent || related?.length || (suspect && 'name' in suspect)) return undefined;
    const { removed, added } = this.#file;
    const { first, last } = linesOf(this.#after.source, extent);
    const indent = added.text(first).search(/\S/);
    const edits = this.#editsIn(extent).filter((index) => {
      // A deletion right after the statement was part of it only if it was indented under it.
      if (added.hunks[index]!.first <= last) return true;
      return (
        (removed
          .linesAt(index)
          .find(({ text }) => text.trim())
          ?.text.search(/\S/) ?? 0) > indent
      );
    });
    return edits.length === 1 ? this.#wholeEdit('its statement', edits[0]!) : undefined;
  }

  #onlyEdit({ code }: Diagnostic): Cause | undefined {
    if (code === CIRCULAR_IMPORT) return { message: 'an edit elsewhere in the cycle makes it fail' };
    const [index] = this.#realEdits();
    return index !== undefined && this.#realEdits().size === 1 ? this.#wholeEdit('the file', index) : undefined;
  }

  #wholeEdit(owner: string, index: number): Cause | undefined {
    const [was, is] = [this.#file.removed, this.#file.added].map((side) =>
      side.linesAt(index).filter(({ text }) => text.trim() && !text.startsWith(CELL_MARK)),
    );
    const kind = is!.length > 0 ? 'added' : 'removed';
    const lines = kind === 'added' ? is! : was!;
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last) return undefined;
    const verb = kind === 'removed' ? 'lost' : was!.length > 0 ? 'was edited at' : 'gained';
    const [from, to] = [this.#file[kind].shown(first.number), this.#file[kind].shown(last.number)];
    if (first === last)
      return { message: `${owner} ${verb} line ${lineName(from)}`, edit: { kind, ...from, text: first.text } };
    return {
      message: `${owner} ${verb} lines ${from.cell === to.cell ? from.line : lineName(from)} to ${lineName(to)}`,
    };
  }
}
