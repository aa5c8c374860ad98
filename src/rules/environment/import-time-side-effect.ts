import type { Call, FunctionNode, Node, Subscript } from '../../python/ast.ts';
import { calleeOf, methodOf } from '../../python/callables/callees.ts';
import { ANY_ERROR, isCaught } from '../../python/flow/caught.ts';
import { type Effect, effectOf, fileReadBy } from '../../python/values/effects.ts';
import { isEnvironment } from '../../python/values/lookups.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { enclosing, statementOf, walkOwn } from '../../python/tree.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { isPackaged } from './path-origins.ts';
import { endsInApplication, isMeantToRun, runsOnImport } from './scripts.ts';

type SideEffect = Effect | 'environment';

const CONSEQUENCES: Readonly<Record<SideEffect, string>> = {
  connection: 'opens a connection, so every import fails or hangs while the other end is down',
  network: 'calls the network, so every import waits for it, and fails without it',
  thread: 'starts a thread in every program and test that imports it',
  process: 'starts a process in every program and test that imports it',
  file: 'reads a file, so the import fails or goes wrong wherever that file is missing',
  environment: 'reads a required environment variable, so the import raises `KeyError` wherever it is not set',
};
const CONFIG_PATH = /(?:^|\/)(?:[^/]*_)?(?:config|configuration|env)(?:\.py$|\/)/;
const FILE_ERRORS = ['OSError', 'IOError', 'FileNotFoundError', ...ANY_ERROR];
/** How many calls an effect is followed through. */
const MOST_STEPS = 4;

function isConditional(node: Node): boolean {
  const outer = enclosing(node, 'If', 'IfExp', 'BoolOp', 'ExceptHandler', 'FunctionDef');
  return outer !== undefined && outer.kind !== 'FunctionDef';
}

function ownEffect(node: Call | Subscript, model: Model): SideEffect | undefined {
  if (node.kind === 'Subscript') {
    if (node.ctx !== 'load' || !isEnvironment(node.value, model) || isConditional(node)) return undefined;
    return isCaught(node, ['KeyError', ...ANY_ERROR], model) || isSetByModule(node, model) ? undefined : 'environment';
  }
  const effect = effectOf(node, model);
  if (effect === 'connection' && node.args[0] && model.literalOf(node.args[0]) === ':memory:') return undefined;
  if (effect !== 'file') return effect;
  const isSafe =
    isConditional(node) || isCaught(node, FILE_ERRORS, model) || isPackaged(fileReadBy(node, model)!, model);
  return isSafe ? undefined : effect;
}

const presentVariables = perModel((model): ReadonlySet<unknown> => {
  const keys = model.nodes.flatMap((node) => {
    if (node.kind === 'Subscript' && node.ctx === 'store' && isEnvironment(node.value, model)) return node.slice;
    if (node.kind === 'Compare' && isEnvironment(node.operands[1]!, model)) return node.operands[0]!;
    return node.kind === 'Call' && model.qualifiedName(node.func) === 'os.environ.setdefault'
      ? node.args.slice(0, 1)
      : [];
  });
  return new Set(['PATH', ...keys.map((key) => model.literalOf(key) ?? '')]);
});

/** The variable is one that every session has, or that the module itself sets or tests for. */
function isSetByModule({ slice }: Subscript, model: Model): boolean {
  return presentVariables(model).has(model.literalOf(slice));
}

const effectsOfFunctions = new WeakMap<FunctionNode, SideEffect | undefined>();

/** What a same-file function or constructor does on every call. */
function calledEffect(call: Call, model: Model, steps: number): SideEffect | undefined {
  const called = calleeOf(call, model)?.definition;
  const definition = called?.kind === 'ClassDef' ? methodOf(called, '__init__', model) : called;
  if (!definition || steps > MOST_STEPS || model.bodyScope(definition).isGenerator) return undefined;
  if (definition.kind === 'FunctionDef' && definition.isAsync) return undefined;
  if (!effectsOfFunctions.has(definition)) {
    let effect: SideEffect | undefined;
    // The placeholder ends a recursion.
    effectsOfFunctions.set(definition, undefined);
    walkOwn(definition.body, (node) => {
      if (node.kind === 'Call' || node.kind === 'Subscript') effect ??= ownEffect(node, model);
      if (node.kind === 'Call') effect ??= calledEffect(node, model, steps + 1);
      return effect || node.kind === 'If' ? 'skip' : undefined;
    });
    effectsOfFunctions.set(definition, effect);
  }
  return effectsOfFunctions.get(definition);
}

function check(node: Call | Subscript, context: Context): void {
  const { model, path, report } = context;
  if (model.scopeOf(node).frame.kind !== 'module') return;
  const own = ownEffect(node, model);
  const effect = own ?? (node.kind === 'Call' ? calledEffect(node, model, 0) : undefined);
  if (!effect || !runsOnImport(node, model) || isMeantToRun(context)) return;
  const onlyReads = effect === 'file' || effect === 'environment';
  if (onlyReads && (CONFIG_PATH.test(path) || isConditional(node) || (!own && isCaught(node, FILE_ERRORS, model))))
    return;
  if (!own && effect === 'file' && isPackaged(node, model)) return;
  // The application must exist on import, so what it is built from cannot wait.
  if (effect === 'environment' && statementOf(node) === model.module.body.at(-1) && endsInApplication(model)) return;
  report({
    at: node.kind === 'Call' ? node.func : node,
    message: `importing this module ${CONSEQUENCES[effect]}`,
    help: 'do it in a function that is called when it is needed, or under `if __name__ == "__main__":`',
    subject: effect,
  });
}

export const importTimeSideEffect: SyntaxRule = {
  code: 'FG501',
  name: 'import-time-side-effect',
  level: 'warning',
  summary: 'A connection, network call, thread, process, file read or required environment variable at import time.',
  explanation: `Code at module or class level runs on \`import\`: in every test, every worker and every tool that only wanted one name from the module. If it needs a server, a file or an environment variable, they all fail without it, before any of them can set one up or replace it.

Move the work into a function, with \`functools.cache\` if it should happen once. Calls to same-file functions are followed. The rule leaves alone \`if __name__ == "__main__"\`, scripts, tests, \`setup.py\` and settings modules, clients that connect on first use, files that ship beside the module, reads that are guarded or stand in a \`config\` module, and the environment variables with which a module's last statement builds a server's \`app\` or a Ray Serve deployment.`,
  bad: 'import os\n\nDATABASE_URL = os.environ["SHOP_DATABASE_URL"]\n\n\ndef with_tax(price):\n    return price * 1.2\n',
  good: 'import os\n\n\ndef database_url():\n    return os.environ["SHOP_DATABASE_URL"]\n\n\ndef with_tax(price):\n    return price * 1.2\n',
  on: { Call: check, Subscript: check },
};
