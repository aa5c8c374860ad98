import type { Block, BoolOp, Expression, FormattedValue, Node } from '../../python/ast.ts';
import { forEachChild, isStatement } from '../../python/tree.ts';
import { hashText } from './hash.ts';

/** Positions, spelling, and all that lies outside a header. */
const IGNORED_FIELDS = new Set(['parent', 'start', 'end', 'headerEnd', 'literals', 'decorators']);
const BLOCK_FIELDS = new Set(['body', 'orelse', 'finalbody', 'handlers', 'cases', 'branches']);

/** A statement, or a clause that has its own header. */
export function isStatementOrClause(node: Node): boolean {
  return isStatement(node) || 'headerEnd' in node;
}

function isNode(value: object): value is Node {
  return 'kind' in value;
}

/** Re-indenting code shifts the lines of its strings too, and Black respells `\N{…}`. */
function stringContent(value: string): string {
  const text = value.replace(/\\N\{[\w -]+\}/g, (escape) => escape.toUpperCase());
  if (!/[\r\n]/.test(text)) return text;
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .join('\n');
}

function operandsOf(node: BoolOp): Expression[] {
  return node.values.flatMap((value) => (value.kind === 'BoolOp' && value.op === node.op ? operandsOf(value) : value));
}

function deletedBy(targets: readonly Expression[]): Expression[] {
  return targets.flatMap((target) => (target.kind === 'Tuple' ? deletedBy(target.elts) : target));
}

const fieldsByKind = new Map<Node['kind'], readonly string[]>();

/** In an order that does not depend on how the record was built. All nodes of a kind have the same fields. */
function meaningfulFields(record: object): readonly string[] {
  let fields = isNode(record) ? fieldsByKind.get(record.kind) : undefined;
  if (!fields) {
    fields = Object.keys(record)
      .filter((field) => !IGNORED_FIELDS.has(field))
      .sort();
    if (isNode(record)) fieldsByKind.set(record.kind, fields);
  }
  return fields;
}

/** Hashes of what code means, whatever its layout. Each node is hashed once, when first asked for. */
export class CodeHashes {
  readonly #own = new Map<Node, string>();
  readonly #whole = new Map<Node | Block, string>();

  /** An expression or a simple statement; of a compound statement or a clause, the header. */
  own(node: Node): string {
    let hash = this.#own.get(node);
    if (hash === undefined) this.#own.set(node, (hash = hashText(this.#describe(node))));
    return hash;
  }

  /** The block's statements, with all that is nested in them. */
  block(block: Block): string {
    let hash = this.#whole.get(block);
    if (hash === undefined) this.#whole.set(block, (hash = hashText(block.map((node) => this.whole(node)).join())));
    return hash;
  }

  whole(node: Node): string {
    let hash = this.#whole.get(node);
    if (hash !== undefined) return hash;
    let text = this.own(node);
    forEachChild(node, (child) => {
      if (isStatementOrClause(child)) text += this.whole(child);
    });
    this.#whole.set(node, (hash = hashText(text)));
    return hash;
  }

  #describe(node: Node): string {
    switch (node.kind) {
      case 'Name':
        return `Name ${node.id}`;
      case 'Str':
        return `${node.isBytes ? 'Bytes' : 'Str'} ${stringContent(node.value)}`;
      case 'FString':
        return `${node.isTemplate ? 'Template' : 'Str'} ${this.#interpolated(node.parts)}`;
      case 'BoolOp':
        return `${node.op} ${this.#value(operandsOf(node))}`;
      case 'Delete':
        return `Delete ${this.#value(deletedBy(node.targets))}`;
      case 'Import':
        return `Import ${node.names.map((alias) => this.own(alias)).sort()}`;
      case 'ImportFrom':
        return `From ${node.level} ${node.module} ${node.names.map((alias) => this.own(alias)).sort()}`;
      case 'Alias': {
        const origin = node.parent?.kind === 'ImportFrom' ? node.parent.module : '';
        return `Alias ${origin} ${node.name.id} ${node.asname?.id}`;
      }
      case 'Expr':
        if (node.value.kind === 'Str') return `Docstring ${node.value.value.replace(/[\s\\]+/g, '')}`;
        return this.#fields(node);
      default:
        return this.#fields(node);
    }
  }

  #interpolated(parts: readonly (string | FormattedValue)[]): string {
    return stringContent(parts.map((part) => (typeof part === 'string' ? part : `\0${this.own(part)}`)).join(''));
  }

  #fields(record: object): string {
    let text = '';
    for (const field of meaningfulFields(record)) {
      const value: unknown = Reflect.get(record, field);
      if (!Array.isArray(value) || !BLOCK_FIELDS.has(field)) text += `${this.#value(value)},`;
    }
    return text;
  }

  #value(value: unknown): string {
    if (typeof value !== 'object' || value === null) return String(value);
    if (Array.isArray(value)) return value.length === 0 ? '[]' : `[${value.map((item) => this.#value(item))}]`;
    if (!isNode(value)) return 'id' in value ? String(value.id) : `{${this.#fields(value)}}`;
    // Half of all nodes are names, which are shorter than their hashes.
    return value.kind === 'Name' ? `<${value.id}>` : this.own(value);
  }
}
