import type { Call, Expression } from '../ast.ts';
import { argument } from '../calls.ts';
import * as known from '../knowledge/effects.ts';
import type { Model } from '../model/model.ts';
import { foreignBases, heldValue } from '../classes/classes.ts';
import { isPath } from './paths.ts';

export type Effect = 'connection' | 'network' | 'thread' | 'process' | 'file';

export interface FileAccess {
  readonly path: Expression;
  readonly action: 'read' | 'write' | 'append' | 'create' | 'remove';
}

/** The call that made this object, through variables, `with … as` and attributes of `self`. */
export function creationOf(node: Expression, model: Model): Call | undefined {
  const value = heldValue(node, model);
  if (value.kind !== 'Name') return value.kind === 'Call' ? value : undefined;
  const [binding, other] = model.reaching(value) ?? [];
  const item = other ? undefined : binding?.node.parent;
  const manager = item?.kind === 'WithItem' ? heldValue(item.context, model) : undefined;
  return manager?.kind === 'Call' ? manager : undefined;
}

/** The qualified name of what made the object, or of the library classes that its same-file class extends. */
export function makersOf(node: Expression, model: Model): string[] {
  const func = creationOf(node, model)?.func;
  const definition = func && model.definitionOf(func);
  if (definition?.kind === 'ClassDef') return foreignBases(definition, model);
  return func ? [model.qualifiedName(func) ?? ''] : [];
}

function actionOfMode(mode: Expression | undefined, model: Model): FileAccess['action'] {
  const letters = mode ? String(model.literalOf(mode) ?? '') : 'r';
  if (letters.includes('x')) return 'create';
  if (letters.includes('a')) return 'append';
  return letters.includes('r') ? 'read' : 'write';
}

/** Methods of `Path` count on any object. */
export function fileAccessOf(call: Call, model: Model): FileAccess | undefined {
  const { func } = call;
  const name = model.qualifiedName(func) ?? '';
  const path = argument(call, 0, 'file') ?? argument(call, 0, 'path');
  if (known.OPENS_FILE.has(name)) return path && { path, action: actionOfMode(argument(call, 1, 'mode'), model) };
  if (known.LOADS_FILE.has(name)) return path && { path, action: 'read' };
  if (known.REMOVES_FILE.has(name)) return path && { path, action: 'remove' };
  if (func.kind !== 'Attribute') return undefined;
  const method = func.attr.id;
  if (method === 'read_text' || method === 'read_bytes') return { path: func.value, action: 'read' };
  if (method === 'write_text' || method === 'write_bytes') return { path: func.value, action: 'write' };
  if (method === 'unlink') return { path: func.value, action: 'remove' };
  return method === 'open' ? { path: func.value, action: actionOfMode(argument(call, 0, 'mode'), model) } : undefined;
}

/** The path of the file that the call reads. */
export function fileReadBy(call: Call, model: Model): Expression | undefined {
  const { func } = call;
  if (func.kind === 'Attribute' && func.attr.id === 'read')
    return makersOf(func.value, model).some((maker) => known.CONFIG_PARSERS.has(maker)) ? call.args[0] : undefined;
  const access = fileAccessOf(call, model);
  if (access?.action !== 'read') return undefined;
  const isAnyOpen = func.kind === 'Attribute' && func.attr.id === 'open' && access.path === func.value;
  return isAnyOpen && !isPath(access.path, model) ? undefined : access.path;
}

function effectOfMethod(receiver: Expression, method: string, model: Model): Effect | undefined {
  const isOneOf = (classes: ReadonlySet<string>): boolean =>
    makersOf(receiver, model).some((maker) => classes.has(maker));
  if (method === 'start' && isOneOf(known.THREAD_CLASSES)) return 'thread';
  if (method === 'start' && isOneOf(known.PROCESS_CLASSES)) return 'process';
  if (known.CONNECTING_METHODS.has(method) && isOneOf(known.CONNECTABLES)) return 'connection';
  return known.HTTP_METHODS.has(method) && isOneOf(known.HTTP_CLIENTS) ? 'network' : undefined;
}

/** What the call does outside the interpreter, where that is known. */
export function effectOf(call: Call, model: Model): Effect | undefined {
  const { func, args, keywords } = call;
  const name = model.qualifiedName(func) ?? '';
  if (known.OPENS_CONNECTION.has(name)) {
    // Without a host, `SMTP()` and its like wait for a call to `connect`.
    const isIdle = args.length + keywords.length === 0 && !/connect$|MongoClient$/.test(name);
    return isIdle ? undefined : 'connection';
  }
  const isKept = call.parent?.kind === 'Assign' || call.parent?.kind === 'AnnAssign';
  if (isKept && func.kind === 'Name' && known.CONNECTS_BY_NAME.test(func.id) && !model.definitionOf(func))
    return 'connection';
  if (known.CALLS_NETWORK.has(name)) return 'network';
  if (known.RUNS_PROCESS.has(name)) return 'process';
  if (fileReadBy(call, model)) return 'file';
  return func.kind === 'Attribute' ? effectOfMethod(func.value, func.attr.id, model) : undefined;
}
