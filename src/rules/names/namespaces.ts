import type { Call, Expression, Node } from '../../python/ast.ts';
import { argument, lastName } from '../../python/calls.ts';
import { EVALUATORS, QUERIES_VARIABLES, VARIABLE_QUERY_METHODS } from '../../python/knowledge/idioms.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Scope } from '../../python/model/scope.ts';

/** What a file does to its variables without naming them. */
export interface NamespaceUse {
  /** The functions that hand all their variables to other code. */
  readonly exposed: ReadonlySet<Scope>;
  /** For each function, the words in the strings that it evaluates. */
  readonly evaluated: ReadonlyMap<Scope, ReadonlySet<string>>;
  /** Globals are created under computed names, so any name may exist. */
  readonly makesGlobals: boolean;
}

/** The dictionary that this expression gives may be written to. */
function mayBeWritten(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'Subscript') return parent.ctx === 'store';
  if (parent?.kind === 'Attribute') return /^(?:update|setdefault|__setitem__)$/.test(parent.attr.id);
  if (parent?.kind === 'Call') return lastName(parent.func) === 'exec';
  return parent?.kind === 'Assign';
}

function createsGlobals(call: Call, name: string, model: Model): boolean {
  const atTopLevel = (): boolean => model.scopeOf(call).kind === 'module';
  switch (name) {
    case 'globals':
      return mayBeWritten(call) || (call.parent?.kind === 'Call' && call.parent.parent?.kind === 'Expr');
    case 'locals':
    case 'vars':
      return call.args.length === 0 && mayBeWritten(call) && atTopLevel();
    case 'exec':
      return call.args.length === 1 && atTopLevel();
    case 'setattr': {
      const target = call.args[0] && model.resolve(call.args[0]);
      return target?.kind === 'Subscript' && lastName(target.slice) === '__name__';
    }
    default:
      return false;
  }
}

/** A word where SQL takes a table. */
const TABLE = /(?<=(?:\b(?:from|join|using|describe|summarize|(?:un)?pivot|copy)\s|,)\s{0,80}"?)\w+/gi;

/** The fixed text of a string, also one that is formatted. */
function textOf(node: Expression): string {
  if (node.kind === 'FString') return node.parts.filter((part) => typeof part === 'string').join(' ');
  const template =
    node.kind === 'BinOp' ? node.left : node.kind === 'Call' && node.func.kind === 'Attribute' ? node.func.value : node;
  return template.kind === 'Str' ? template.value : '';
}

function findNamespaceUse(model: Model): NamespaceUse {
  const exposed = new Set<Scope>();
  const evaluated = new Map<Scope, Set<string>>();
  const queriesVariables = [...QUERIES_VARIABLES].some((name) => model.importedPackages.has(name));
  let makesGlobals = false;
  for (const node of model.nodes) {
    if (node.kind === 'ClassDef') makesGlobals ||= node.decorators.some((each) => lastName(each) === 'global_enum');
    if (node.kind === 'Attribute' && node.attr.id === 'f_locals') exposed.add(model.scopeOf(node).frame);
    if (node.kind !== 'Call') continue;
    const name = lastName(node.func) ?? '';
    if (node.func.kind === 'Name') makesGlobals ||= createsGlobals(node, name, model);
    if ((name === 'locals' || name === 'vars') && node.args.length === 0) exposed.add(model.scopeOf(node).frame);
    const pattern = EVALUATORS.get(name) ?? (queriesVariables || VARIABLE_QUERY_METHODS.has(name) ? TABLE : undefined);
    const passed = pattern && (argument(node, 0, 'expr') ?? argument(node, 0, 'query'));
    if (!passed) continue;
    const code = model.resolve(passed);
    const { frame } = model.scopeOf(node);
    const runsPython = node.func.kind === 'Name' && (name === 'eval' || name === 'exec');
    if (code.kind !== 'Str' && runsPython && node.args.length === 1) exposed.add(frame);
    const text = textOf(code);
    const words = evaluated.get(frame) ?? new Set();
    const tables = queriesVariables && pattern !== TABLE ? (text.match(TABLE) ?? []) : [];
    for (const word of [...(text.match(pattern) ?? []), ...tables]) words.add(word);
    evaluated.set(frame, words);
  }
  return { exposed, evaluated, makesGlobals };
}

export const namespaceUse = perModel(findNamespaceUse);

/** Code that the model cannot see may read this variable of a function. */
export function isReadDynamically(name: string, scope: Scope, model: Model): boolean {
  const { exposed, evaluated } = namespaceUse(model);
  return exposed.has(scope.frame) || evaluated.get(scope.frame)?.has(name) === true;
}
