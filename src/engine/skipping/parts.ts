// Splits a module into the parts that a change may leave alone. Names are read from the text, so a string or a comment
// may add one, which only makes more code count as affected.
import { MAY_DECLARE_GLOBAL, MAY_STORE } from '../../project/module-text.ts';
import type { Block, ClassDef, Module, Node, Statement } from '../../python/ast.ts';
import { importedName } from '../../python/model/imports.ts';
import { walk } from '../../python/tree.ts';
import type { Span } from '../../text/span.ts';

/** A statement of a module or of a class. A class's own part is its header. */
export interface Part extends Span {
  readonly node: Statement;
  /** The header of its class. */
  readonly owner: Part | undefined;
  readonly text: string;
}

const WORD = String.raw`[\w\u0080-\uffff]+`;
const WORDS = new RegExp(WORD, 'g');
const MEMBER_MENTIONS = new RegExp(String.raw`(?<=\.\s{0,100}|["'])${WORD}`, 'g');
const SET_BY_NAME = /\b(?:\w*setattr\w*\([^"'\n]*|__dict__\[)["'](\w+)/g;

/** The name of a member stands apart from a global of the same spelling. */
export function memberName(name: string): string {
  return `.${name}`;
}

export function partsOf(module: Module, source: string): Part[] {
  const parts: Part[] = [];
  const add = (block: Block, owner: Part | undefined): void => {
    for (const node of block) {
      const start = ('decorators' in node && node.decorators[0]?.start) || node.start;
      const end = node.kind === 'ClassDef' ? node.headerEnd : node.end;
      const part = { start, end, node, owner, text: source.slice(start, end) };
      parts.push(part);
      if (node.kind === 'ClassDef') add(node.body, part);
    }
  };
  add(module.body, undefined);
  return parts;
}

export function classOf(header: Part): ClassDef {
  return header.node as ClassDef;
}

export function wordsIn(text: string): string[] {
  return text.match(WORDS) ?? [];
}

export function membersIn(text: string): string[] {
  return text.match(MEMBER_MENTIONS)?.map(memberName) ?? [];
}

export function nameBoundBy(node: Node): string | undefined {
  if (node.kind === 'Alias') return node.name.id === '*' ? undefined : (node.asname ?? node.name).id.split('.', 1)[0];
  if (node.kind === 'Name') return node.ctx === 'load' ? undefined : node.id;
  const isDefinition = node.kind === 'FunctionDef' || node.kind === 'ClassDef' || node.kind === 'TypeAlias';
  return isDefinition ? node.name.id : undefined;
}

/** The names that the statement itself binds. Those of a class's body are bound as members too. */
export function namesBoundBy({ node, owner }: Part): string[] {
  const names: string[] = [];
  if (node.kind === 'ClassDef' || node.kind === 'FunctionDef') names.push(node.name.id);
  else walk(node, (inner) => void names.push(...[nameBoundBy(inner) ?? []].flat()));
  const isMixed = node.kind === 'If' || node.kind === 'Try';
  return owner ? names.map(memberName) : isMixed ? [...names, ...names.map(memberName)] : names;
}

/** The attributes and globals that code in it may set, on whatever object. */
export function namesStoredIn(text: string): string[] {
  const stores = [...text.matchAll(MAY_STORE), ...(/setattr|__dict__/.test(text) ? text.matchAll(SET_BY_NAME) : [])];
  const globals = text.includes('global') ? [...text.matchAll(MAY_DECLARE_GLOBAL)] : [];
  return [
    ...stores.map(([, assigned, entered]) => memberName(assigned ?? entered!)),
    ...globals.flatMap(([, names]) => wordsIn(names!)),
  ];
}

/** The top-level packages that the outline imports. */
export function packagesOf(nodes: readonly Node[]): string {
  const packages = nodes.flatMap((node) => (node.kind === 'Alias' ? importedName(node).split('.', 1) : []));
  return [...new Set(packages)].filter(Boolean).sort().join();
}
