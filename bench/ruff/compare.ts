import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Node } from '../../src/python/ast.ts';
import type { SourceText } from '../../src/text/source-text.ts';
import type { Kind, Place, Tool } from './kind.ts';
import { KINDS } from './kinds/index.ts';
import { type Finding, footgunIn, parser, pathsIn, ruffFindings } from './tools.ts';

export interface Difference extends Finding {
  readonly only: Tool;
  /** The listed kind that it belongs to, if any. */
  readonly kind: Kind | undefined;
}

export interface Compared {
  readonly path: string;
  readonly source: SourceText;
  readonly matched: readonly Finding[];
  readonly differences: readonly Difference[];
}

function positionOf({ code, line, column }: Finding): string {
  return `${code} ${line} ${column}`;
}

/** A rule that reports one position several times counts once. */
function distinct(findings: readonly Finding[]): Set<Finding> {
  return new Set(new Map(findings.map((finding) => [positionOf(finding), finding])).values());
}

/** Takes out of both sets the findings that pair up by `keyOf`, and returns one of each pair. */
function takePairs(ours: Set<Finding>, theirs: Set<Finding>, keyOf: (finding: Finding) => string): Finding[] {
  const waiting = new Map<string, Finding[]>();
  for (const finding of theirs) waiting.set(keyOf(finding), [...(waiting.get(keyOf(finding)) ?? []), finding]);
  return [...ours].filter((finding) => {
    const twin = waiting.get(keyOf(finding))?.shift();
    return twin !== undefined && theirs.delete(twin) && ours.delete(finding);
  });
}

function placeOf({ line, column, message }: Finding, path: string, source: SourceText, nodes: readonly Node[]): Place {
  let offset = source.lineStart(line) + [...source.lineText(line)].slice(0, column - 1).join('').length;
  // The `@` of a decorator belongs to no node.
  if (source.text[offset] === '@') offset += 1;
  const node = nodes.findLast(({ start, end }) => start <= offset && offset < end) ?? nodes[0]!;
  return { path, source, nodes, node, line, message };
}

function compareFile(path: string, source: SourceText, found: Record<Tool, Set<Finding>>): Compared {
  const matched = [
    ...takePairs(found.footgun, found.ruff, positionOf),
    ...takePairs(found.footgun, found.ruff, ({ code, line }) => `${code} ${line}`),
  ];
  const parsed = found.footgun.size + found.ruff.size > 0 ? parser.parse(source.text) : undefined;
  const differences = (['ruff', 'footgun'] as const).flatMap((only) =>
    [...found[only]].map((finding) => {
      const place = placeOf(finding, path, source, parsed?.module ? parsed.nodes : []);
      const kind = KINDS.find((each) => each.only === only && each.codes.includes(finding.code) && each.test(place));
      return { ...finding, only, kind };
    }),
  );
  return { path, source, matched, differences };
}

/** Compares each file under `root`. Gives undefined for one that either tool cannot read or parse. */
export async function* compareFolder(root: string, codes: readonly string[]): AsyncGenerator<Compared | undefined> {
  const footgun = footgunIn(root, codes);
  for (const [path, theirs] of ruffFindings(root, pathsIn(root), codes)) {
    const { source, analysis } = await footgun(path, readFileSync(join(root, path)));
    for (const { code, line, detail } of analysis.crashes) throw new Error(`${path}:${line}: ${code}: ${detail}`);
    if (!theirs || analysis.status !== 'checked') yield undefined;
    else yield compareFile(path, source, { ruff: distinct(theirs), footgun: distinct(analysis.diagnostics) });
  }
}
