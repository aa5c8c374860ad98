import type { Block, Module, Node } from '../../python/ast.ts';
import { contains, type Span } from '../../text/span.ts';
import { countUpTo, type SourceText } from '../../text/source-text.ts';
import type { Parsed } from '../../python/syntax/parsed.ts';
import { blockOf, chainTop, forEachChild, indexInBlock, statementOf, walk } from '../../python/tree.ts';
import type { Report } from '../../rules/rule.ts';
import { CodeHashes, isStatementOrClause } from './code-hashes.ts';
import type { Identity } from '../diagnostic.ts';
import { withoutFormatting } from '../../text/formatting.ts';
import { hashText } from './hash.ts';

/** A statement of fewer nodes than this is often written twice by chance. */
const DISTINCTIVE_NODES = 5;
const MAX_HASHED_LENGTH = 100_000;
const MAX_JOINED_LINES = 50;

/** Gives each report on one file its identity. `parsed` is undefined for a file that is not Python. */
export function createIdentifier(source: SourceText, parsed: Parsed | undefined): (report: Report) => Identity {
  const comments = parsed?.layout.comments ?? [];
  const tree = parsed?.module && new TreeIdentifier(parsed.module);
  const textHashes = new Map<number, string>();
  let commentStarts: number[] | undefined;

  const byText = (around: Span): Identity => {
    let statement = textHashes.get(around.start);
    statement ??= hashText(withoutFormatting(source.slice(around).slice(0, MAX_HASHED_LENGTH)));
    textHashes.set(around.start, statement);
    return { statement, site: '', scope: '' };
  };

  return ({ at }) => {
    if (at.end === 0) return { statement: 'file', site: '', scope: '', commonplace: true };
    commentStarts ??= comments.map(({ start }) => start);
    const comment = comments[countUpTo(commentStarts, at.start) - 1];
    if (comment && at.start < comment.end) return byText(comment);
    if (tree) return tree.identify(at);
    return byText(continuedLine(source, source.lineAt(at.start)));
  };
}

/** A line, with those that backslashes join to it. */
function continuedLine(source: SourceText, first: number): Span {
  let last = first;
  while (last < source.lineCount && last - first < MAX_JOINED_LINES && /\\\s*$/.test(source.lineText(last).slice(-8)))
    last++;
  return { start: source.lineStart(first), end: source.lineEnd(last) };
}

function startOf(node: Node): number {
  return 'decorators' in node ? (node.decorators[0] ?? node).start : node.start;
}

/** What counts as a finding's statement. Import sorters move single names, so each of those is one. */
function isUnit(node: Node): boolean {
  const isDecorator = node.parent !== null && node.end <= node.parent.start;
  return isDecorator || node.kind === 'Alias' || isStatementOrClause(node);
}

function scopeOf(node: Node): string {
  const names: string[] = [];
  for (let outer: Node | null = node; outer; outer = outer.parent) {
    if (outer.kind === 'FunctionDef' || outer.kind === 'ClassDef') names.unshift(outer.name.id);
  }
  return names.join('.');
}

/** The block that tells one header from an equal one. */
function bodyOf(unit: Node): Block | undefined {
  if (unit.kind === 'ExceptHandler' && unit.parent?.kind === 'Try') return unit.parent.body;
  return 'headerEnd' in unit && unit.kind !== 'Match' ? unit.body : undefined;
}

function isCommonplace(unit: Node): boolean {
  if (unit.kind === 'ExceptHandler') return true;
  if (['Alias', 'Import', 'ImportFrom', 'FunctionDef', 'ClassDef'].includes(unit.kind)) return false;
  let size = 0;
  walk(unit, (node) =>
    (node !== unit && isStatementOrClause(node)) || ++size >= DISTINCTIVE_NODES ? 'skip' : undefined,
  );
  // Headers repeat more than other statements do, and a moved one brings its body as proof.
  return size < DISTINCTIVE_NODES || 'headerEnd' in unit;
}

/** `pass`, `return None` and the like stand next to anything. */
function isFiller(node: Node): boolean {
  if (node.kind === 'Return' || node.kind === 'Expr') return !node.value || node.value.kind === 'Constant';
  return node.kind === 'Pass' || node.kind === 'Break' || node.kind === 'Continue';
}

type UnitIdentity = Omit<Identity, 'site' | 'extent'>;

class TreeIdentifier {
  #lastFound: Node;
  readonly #hashes = new CodeHashes();
  readonly #children = new Map<Node, { nodes: Node[]; starts: number[] }>();
  readonly #units = new Map<Node, UnitIdentity>();

  constructor(module: Module) {
    this.#lastFound = module;
  }

  identify(at: Span): Identity {
    let site = this.#nodeAt(at.start);
    while (site.parent && !isUnit(site) && !contains(site, at)) site = site.parent;
    let unit = chainTop(site);
    while (unit.parent && !isUnit(unit)) unit = chainTop(unit.parent);

    let shared = this.#units.get(unit);
    if (!shared) this.#units.set(unit, (shared = this.#describe(unit)));
    const isAboutBody = site === unit || unit.kind === 'ExceptHandler';
    const end = 'headerEnd' in unit && !isAboutBody ? unit.headerEnd : unit.end;
    return {
      ...shared,
      site: site === unit ? '' : this.#hashes.own(site),
      extent: { start: unit.kind === 'Alias' ? unit.parent!.start : unit.start, end },
    };
  }

  #nodeAt(offset: number): Node {
    // Findings come mostly in order, so the way from the last one is short even in a deep tree.
    let node = this.#lastFound;
    while (node.parent && (offset < node.start || node.end <= offset)) node = node.parent;
    for (;;) {
      const { nodes, starts } = this.#childrenOf(node);
      const child: Node | undefined = nodes[countUpTo(starts, offset) - 1];
      if (!child || child.end <= offset) return (this.#lastFound = node);
      node = child;
    }
  }

  #childrenOf(node: Node): { nodes: Node[]; starts: number[] } {
    let children = this.#children.get(node);
    if (!children) {
      const nodes: Node[] = [];
      forEachChild(node, (child) => nodes.push(child));
      nodes.sort((a, b) => startOf(a) - startOf(b));
      this.#children.set(node, (children = { nodes, starts: nodes.map(startOf) }));
    }
    return children;
  }

  #describe(unit: Node): UnitIdentity {
    const body = bodyOf(unit);
    const statement = statementOf(unit);
    const beside = statement ? [-1, 1].map((step) => blockOf(statement)[indexInBlock(statement) + step]) : [];
    const neighbours = [body?.[0], body?.at(-1), ...beside].flatMap((node) =>
      node && !isFiller(node) ? this.#hashes.whole(node) : [],
    );
    return {
      statement: this.#hashes.own(unit),
      scope: scopeOf(unit),
      neighbours: [...new Set(neighbours)],
      commonplace: isCommonplace(unit),
      ...(body && !body.every(isFiller) && { body: this.#hashes.block(body) }),
    };
  }
}
