// The refactorings that can be made to a file, each in that file alone.
import type { ClassDef, FunctionDef, Node, Parameter } from '../../src/python/ast.ts';
import { startWithDecorators } from '../../src/python/definitions.ts';
import type { PythonParser } from '../../src/python/syntax/parsed.ts';

export interface Refactoring {
  /** As `rename method`. */
  readonly kind: string;
  readonly path: string;
  readonly target: string;
  /** A file that breaks must hold this word. */
  readonly word: string;
  /** And this text, where given. */
  readonly alsoNeeds?: string;
  /** The new text of each file, or null to delete it. */
  files(): Record<string, string | null>;
}

export const KINDS = ['function', 'class', 'module', 'method', 'parameter'].flatMap((what) =>
  ['rename', 'move', 'delete'].map((verb) => `${verb} ${what}`),
);

function spliced(text: string, start: number, end: number, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

function renamed(text: string, name: string): string {
  return text.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), /^_*[A-Z]/.test(name) ? `${name}Two` : `${name}_two`);
}

function* ofDefinition(node: FunctionDef | ClassDef, what: string, path: string, text: string): Generator<Refactoring> {
  const word = node.name.id;
  const base = { path, word, target: `${word} at ${node.start}` };
  const start = startWithDecorators(node);
  const [code, without] = [
    () => text.slice(text.lastIndexOf('\n', start) + 1, node.end),
    () => spliced(text, start, node.end, 'pass'),
  ];
  yield { ...base, kind: `rename ${what}`, files: () => ({ [path]: renamed(text, word) }) };
  yield { ...base, kind: `delete ${what}`, files: () => ({ [path]: without() }) };
  yield {
    ...base,
    kind: `move ${what}`,
    files: () =>
      what === 'method'
        ? { [path]: `${without()}\n\nclass Elsewhere:\n${code()}\n` }
        : { [path]: without(), [path.replace(/\w+\.py$/, 'elsewhere.py')]: `${code()}\n` },
  };
}

function* ofParameters(
  node: FunctionDef,
  owner: ClassDef | undefined,
  path: string,
  text: string,
): Generator<Refactoring> {
  const word = node.name.id === '__init__' ? owner!.name.id : node.name.id;
  const isPlain = ({ role, name }: Parameter): boolean => role === 'positional' && !/^(?:self|cls)$/.test(name.id);
  for (const [index, parameter] of node.parameters.entries()) {
    if (!isPlain(parameter)) continue;
    const base = { path, word, target: `${node.name.id}(${parameter.name.id}) at ${node.start}` };
    const [previous, next] = [node.parameters[index - 1], node.parameters[index + 1]];
    const whole = text.slice(node.start, node.end);
    const rename = (): string =>
      spliced(
        text,
        node.start,
        node.end,
        whole.replaceAll(new RegExp(`(?<![.\\w]|def )${parameter.name.id}\\b`, 'g'), `${parameter.name.id}_two`),
      );
    yield {
      ...base,
      kind: 'rename parameter',
      alsoNeeds: `${parameter.name.id}=`,
      files: () => ({ [path]: rename() }),
    };
    const comma = /^\s*,/.exec(text.slice(parameter.end, node.headerEnd))?.[0] ?? '';
    if (previous || next?.role !== 'kwarg')
      yield {
        ...base,
        kind: 'delete parameter',
        files: () => ({ [path]: spliced(text, parameter.start, parameter.end + comma.length, '') }),
      };
    if (!next || !isPlain(next) || !parameter.default !== !next.default) continue;
    const swapped =
      text.slice(next.start, next.end) +
      text.slice(parameter.end, next.start) +
      text.slice(parameter.start, parameter.end);
    yield {
      ...base,
      kind: 'move parameter',
      files: () => ({ [path]: spliced(text, parameter.start, next.end, swapped) }),
    };
  }
}

function* ofModule(path: string, text: string): Generator<Refactoring> {
  const word = /(\w+)\.py$/.exec(path)?.[1];
  if (!word || word.startsWith('__')) return;
  const base = { path, word, target: word };
  const folder = path.slice(0, -`${word}.py`.length);
  yield { ...base, kind: 'rename module', files: () => ({ [path]: null, [`${folder}${word}_two.py`]: text }) };
  yield { ...base, kind: 'delete module', files: () => ({ [path]: null }) };
  const moved = {
    [path]: null,
    [`${folder}elsewhere/__init__.py`]: '',
    [`${folder}elsewhere/${word}.py`]: text.replace(/^(\s*from )\./gm, '$1..'),
  };
  yield { ...base, kind: 'move module', files: () => moved };
}

export function* refactoringsOf(path: string, text: string, parser: PythonParser): Generator<Refactoring> {
  const outline = parser.parseOutline(text);
  if (!outline) return;
  yield* ofModule(path, text);
  const isAtTop = (node: Node): boolean => node.parent?.kind === 'Module';
  for (const node of outline.nodes) {
    if (node.kind === 'ClassDef' && isAtTop(node)) yield* ofDefinition(node, 'class', path, text);
    if (node.kind !== 'FunctionDef') continue;
    const owner = node.parent?.kind === 'ClassDef' && isAtTop(node.parent) ? node.parent : undefined;
    if (!owner && !isAtTop(node)) continue;
    const isSpecial = node.name.id.startsWith('__');
    if (!isSpecial) yield* ofDefinition(node, owner ? 'method' : 'function', path, text);
    if (!isSpecial || (owner && node.name.id === '__init__')) yield* ofParameters(node, owner, path, text);
  }
}
