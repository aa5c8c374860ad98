import { realpathSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { withoutFormatting } from '../../text/formatting.ts';
import { hashText } from '../../blame/identity/hash.ts';
import { DiffSide, linesOf } from '../../blame/hunks.ts';
import type { Finding } from '../../blame/types.ts';
import type { Hunk } from '../../text/hunk.ts';
import type { CheckResult } from '../../blame/result.ts';
import { pathWithin } from '../../config/patterns.ts';
import { parseFile } from '../../python/notebook/parse.ts';
import { loadParser } from '../../python/syntax/parser.ts';
import { errorCode, readWorkingFile } from '../../workspace/git/disk.ts';
import type { Repository } from '../../workspace/git/repository.ts';
import { listWorkingFiles, worktreeHunks } from '../../workspace/git/worktree.ts';
import { decode, MAX_FILE_BYTES } from '../../workspace/documents/decode.ts';
import type { Span } from '../../text/span.ts';
import { SourceText } from '../../text/source-text.ts';
import { offsetAt } from '../../text/columns.ts';
import type { ToolFinding } from './entry.ts';
import type { Reading } from './read.ts';

export interface FilterRequest {
  readonly repository: Repository;
  /** Where the tool ran. */
  readonly cwd: string;
  readonly base: string | undefined;
  /** Keep the findings on unchanged lines too. */
  readonly keepAll: boolean;
}

/** The path from the root, as git spells it. Undefined if the file is missing or outside the repository. */
function locate(path: string, { repository, cwd }: FilterRequest): string | undefined {
  try {
    return pathWithin(repository.root, realpathSync.native(resolve(cwd, path)));
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** A finding about duplicate code stands at each copy, unless it is not clear which file one of them is in. */
function atEachCopy(entries: readonly ToolFinding[], repository: Repository): ToolFinding[] {
  const files = entries.some(({ copies }) => copies) ? listWorkingFiles(repository) : [];
  return entries.flatMap((entry) => {
    const placed = (entry.copies ?? []).map(({ module, line, endLine }) => {
      const stem = `/${module.replaceAll('.', '/')}`;
      const paths = files.filter((path) =>
        [`${stem}.py`, `${stem}/__init__.py`].some((end) => `/${path}`.endsWith(end)),
      );
      const path = paths.length === 1 ? paths[0] : paths.find((each) => `/${each}` === `${stem}.py`);
      return path === undefined ? undefined : { ...entry, path: join(repository.root, path), line, endLine };
    });
    return placed.length > 0 && placed.every((copy) => copy !== undefined) ? placed : entry;
  });
}

/** Empty where the file cannot be read as text. */
function readSource(root: string, path: string): SourceText {
  const content = readWorkingFile(root, path, MAX_FILE_BYTES);
  const decoded = content && content.size <= MAX_FILE_BYTES ? decode(content.bytes) : undefined;
  return new SourceText(decoded?.kind === 'text' ? decoded.text : '');
}

/** Tools print where a finding starts, so it is taken to cover the word there, or with no column the line's code. */
function spanOf({ line, column, columnUnit, endLine }: ToolFinding, source: SourceText): Span {
  const text = source.lineText(line);
  const indent =
    column === undefined
      ? Math.max(0, text.search(/\S/))
      : offsetAt(source, { line, column }, columnUnit) - source.lineStart(line);
  const start = source.lineStart(line) + indent;
  if (endLine > line) return { start, end: source.lineEnd(endLine) };
  const rest = text.slice(indent).trimEnd();
  return {
    start,
    end: start + (column === undefined ? rest : (/^(?:[\p{L}\p{N}_]+|.)/u.exec(rest)?.[0] ?? '')).length,
  };
}

function toFinding(entry: ToolFinding, path: string, source: SourceText, changed: boolean): Finding {
  const { line, endLine, column = 1, code = '', level, message, details } = entry;
  const at = spanOf(entry, source);
  const [start, end] = [source.positionAt(at.start), source.positionAt(at.end)];
  const isInText = start.line === line && source.text !== '';
  return {
    ...(isInText
      ? { ...start, endLine: end.line, endColumn: end.column }
      : { line, column, endLine, endColumn: column }),
    at,
    path,
    code,
    name: code,
    severity: level === 'error' ? 'error' : 'warning',
    message,
    help: details.join('\n'),
    reason: changed ? 'introduced' : 'existing',
    identity: { statement: hashText(withoutFormatting(source.lineText(line))), site: '', scope: '' },
  };
}

function changedLines(
  source: SourceText,
  hunks: readonly Hunk[] | 'added' | undefined,
): (entry: ToolFinding) => boolean {
  if (hunks === undefined || hunks === 'added') return () => hunks === 'added';
  const diff = new DiffSide(source, hunks, 'new');
  return ({ line, endLine, wholeFile }) => {
    if (wholeFile) return true;
    // Python also ends a line at a lone CR, and git does not.
    const span = { start: source.lineStart(line), end: source.lineEnd(endLine) };
    return diff.touching(source.text ? linesOf(source, span) : { first: line, last: endLine }) !== undefined;
  };
}

/** Keeps another tool's findings that lie on the working tree's changed lines. */
export async function filterFindings(reading: Reading, request: FilterRequest): Promise<CheckResult> {
  const { repository, cwd, base, keepAll } = request;
  const located = new Map<string, string | undefined>();
  const byPath = new Map<string, ToolFinding[]>();
  const strays = new Set<string>();
  for (const entry of atEachCopy(reading.entries, repository)) {
    if (!located.has(entry.path)) located.set(entry.path, locate(entry.path, request));
    const path = located.get(entry.path);
    if (path !== undefined) (byPath.get(path) ?? byPath.set(path, []).get(path)!).push(entry);
    else if (entry.level !== 'note') strays.add(entry.path);
  }

  const paths = [...byPath.keys()].sort();
  const hunks = await worktreeHunks(repository, paths, base);
  const sources = new Map<string, SourceText>();
  const findings: Finding[] = [];
  let total = 0;
  for (const path of paths) {
    const entries = byPath.get(path)!;
    total += entries.length;
    if (!keepAll && !hunks.has(path)) continue;
    const source = readSource(repository.root, path);
    // A tool places a syntax error where its parser gave up, and each has its own words for one.
    const isBroken =
      /\.pyi?$/.test(path) && hunks.has(path) && !parseFile(source.text, await loadParser()).parsed.module;
    const isChanged = isBroken ? () => true : changedLines(source, hunks.get(path));
    sources.set(path, source);
    for (const entry of entries.sort((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0))) {
      if (keepAll || isChanged(entry)) findings.push(toFinding(entry, path, source, isChanged(entry)));
    }
  }

  const failures = reading.trouble.slice(0, 1).map((line) => `the tool did not finish, or is not understood: ${line}`);
  const [stray] = strays;
  if (stray !== undefined) {
    const others = strays.size > 1 ? ` and ${strays.size - 1} more` : '';
    const folder = relative(repository.root, cwd) || 'the root';
    failures.push(
      `the tool names ${stray}${others}, which from ${folder} is no file of this repository. Run both in one folder`,
    );
  }
  const isSilent = total === 0 && failures.length === 0;
  return {
    root: repository.root,
    findings,
    sources,
    files: paths.length,
    hidden: total - findings.length,
    blocked: findings.length > 0,
    notices: isSilent ? [...reading.remarks, 'the tool reported no findings'] : reading.remarks,
    failures,
  };
}
