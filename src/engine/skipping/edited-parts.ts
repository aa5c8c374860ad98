// Pairs the parts of a file's two sides, and tells whether its edits stay within parts.
import { DiffSide, linesOf } from '../../blame/hunks.ts';
import type { Outline } from '../../python/syntax/parsed.ts';
import { someOwn } from '../../python/tree.ts';
import type { Hunk } from '../../text/hunk.ts';
import type { SourceText } from '../../text/source-text.ts';
import { classOf, packagesOf, type Part, partsOf } from './parts.ts';

export interface OutlinedSide {
  readonly source: SourceText;
  readonly outline: Outline;
}

export interface PartsOfFile {
  /** Each unchanged part of the new side, and the same part on the old. */
  readonly kept: ReadonlyMap<Part, Part>;
  /** The other parts, of both sides. */
  readonly edited: readonly Part[];
  /** The added and the removed lines. */
  readonly editedText: string;
  /** The edit may bear on code that shares no name with it. */
  readonly isSweeping: boolean;
}

/** A comment that may speak for more than its line, or code that reaches names without spelling them. */
const SWEEPING_TEXT = new RegExp(
  [
    String.raw`^[ \t]*#.*(?:noqa|\b(?:footgun|ruff|flake8|pylint|pyright|mypy|ty|type|isort)\s*:|%%|///|#!|coding)`,
    String.raw`^#!|\bimport\s*\*|\b(?:globals|locals|vars|exec|eval|setattr|chdir)\(|\bsys\.(?:path|modules)\b`,
    String.raw`\b(?:__(?:future|all|name|dict|lazy_modules)__|builtins|excepthook|setLoggerClass|install)\b`,
  ].join('|'),
  'im',
);
const LOCAL_IMPORT = /^[ \t]+(?:import|from [\w.]+ import)\b/m;

/** It may end the module's run, or make the file a script. */
function runsCode({ node, owner }: Part): boolean {
  if (owner || node.kind === 'ClassDef') return false;
  return someOwn(node, (inner) =>
    inner.kind === 'Expr' ? inner.value.kind !== 'Str' : /^(?:Raise|Assert|For|While|With)$/.test(inner.kind),
  );
}

function ownerName({ owner }: Part): string {
  return owner ? `${ownerName(owner)}.${classOf(owner).name.id}` : '';
}

export function untouchedParts({ source, outline }: OutlinedSide): PartsOfFile {
  const kept = new Map(partsOf(outline.module, source.text).map((part) => [part, part]));
  return { kept, edited: [], editedText: '', isSweeping: false };
}

export function pairParts(before: OutlinedSide, after: OutlinedSide, hunks: readonly Hunk[]): PartsOfFile {
  const [removed, added] = [new DiffSide(before.source, hunks, 'old'), new DiffSide(after.source, hunks, 'new')];
  const unpaired = new Set(partsOf(before.outline.module, before.source.text));
  const olds = new Map<string, Part>();
  for (const part of unpaired) {
    const lines = linesOf(before.source, part);
    if (removed.touching(lines) === undefined) olds.set(`${lines.first} ${ownerName(part)} ${part.text}`, part);
  }

  const kept = new Map<Part, Part>();
  const edited: Part[] = [];
  for (const part of partsOf(after.outline.module, after.source.text)) {
    const lines = linesOf(after.source, part);
    const old = olds.get(`${added.lineIn(removed, lines.first)} ${ownerName(part)} ${part.text}`);
    if (old && added.touching(lines) === undefined && unpaired.delete(old)) kept.set(part, old);
    else edited.push(part);
  }
  for (const part of unpaired) edited.push(part);

  const editedText = [...removed.changedLines(), ...added.changedLines()].map(({ text }) => text).join('\n');
  // Some rules go by which packages a file imports.
  const isSweeping =
    SWEEPING_TEXT.test(editedText) ||
    edited.some(runsCode) ||
    packagesOf(before.outline.nodes) !== packagesOf(after.outline.nodes) ||
    (LOCAL_IMPORT.test(editedText) && edited.some(({ node }) => node.kind === 'FunctionDef'));
  return { kept, edited, editedText, isSweeping };
}
