// Our tree in the terms of cpython.py.
import type { Node } from '../../src/python/ast.ts';
import type { Span } from '../../src/text/span.ts';

function row(kind: string, { start, end }: Span, detail = ''): string {
  return `${kind} ${start} ${end} ${detail}`;
}

function doubleInHex(value: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return value < 2 ** 53 ? bytes.toString('hex') : '';
}

function rowsOf(node: Node): string | string[] {
  switch (node.kind) {
    case 'Module':
    case 'IfBranch':
    case 'MatchCase':
    case 'WithItem':
    case 'Comprehension':
      return [];
    case 'If':
      return node.branches.map(({ start }) => row('If', { start, end: node.end }));
    case 'Name':
    case 'Attribute':
      return row(node.kind, node, `${node.kind === 'Name' ? node.id : node.attr.id} ${node.ctx}`);
    case 'ImportFrom':
      return row(node.kind, node, '.'.repeat(node.level) + node.module);
    case 'TypeAlias':
      return [row(node.kind, node), row('Name', node.name, `${node.name.id} store`)];
    case 'Parameter':
      return row(node.kind, node.name, node.name.id);
    case 'Constant':
      return node.parent?.kind === 'MatchValue' ? [] : row(node.kind, node, node.value);
    case 'Num':
      return row(node.kind, node, doubleInHex(node.value));
    case 'Str':
      return row(node.kind, node, Buffer.from(node.value, 'utf16le').toString('hex'));
    default:
      return row(node.kind, node);
  }
}

/** Leaves out what the two trees say differently by design. */
function comparable(entry: string, text: string): string {
  const [kind = '', start, end] = entry.split(' ', 3);
  // Our parameter runs on through its default.
  if (kind === 'Parameter') return entry.replace(/ \d+(?= \D)/, '');
  // We do not look up the names of characters.
  if (kind === 'Str') return text.slice(Number(start), Number(end)).includes('\\N{') ? `Str ${start} ${end}` : entry;
  // CPython's compound statement takes in a semicolon that ends its last line.
  if (!/^(?:FunctionDef|ClassDef|If|For|While|With|Try|Match|ExceptHandler)$/.test(kind)) return entry;
  return text[Number(end) - 1] === ';' ? `${kind} ${start} ${text.slice(0, Number(end) - 1).trimEnd().length} ` : entry;
}

/** Describes the first node that only one of the trees has. */
export function treeDifference(text: string, ours: readonly Node[], theirs: readonly string[]): string | undefined {
  const balance = new Map<string, number>();
  const count = (entries: readonly string[], step: number): void => {
    for (const entry of entries.map((each) => comparable(each, text))) {
      balance.set(entry, (balance.get(entry) ?? 0) + step);
    }
  };
  count(ours.flatMap(rowsOf), 1);
  count(theirs, -1);
  const [entry, surplus = 0] = [...balance].find(([, each]) => each !== 0) ?? [];
  if (!entry) return undefined;
  const start = Number(entry.split(' ')[1]);
  return `only ${surplus > 0 ? 'Footgun' : 'CPython'} has ${entry.slice(0, 80)} at ${JSON.stringify(text.slice(start, start + 60))}`;
}
