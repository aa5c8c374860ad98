import type { For, Node, Statement } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { calledFunction } from '../../python/callables/callees.ts';
import { decoratorNames } from '../../python/classes/classes.ts';
import { isMainGuard, isTestFile } from '../../python/entry-points.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import { holderOf, inBlock, someOwn } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

const SCRIPT_FOLDER = /(?:^|\/)(?:scripts?|bin|examples?|demos?|notebooks|benchmarks?|docs?|alembic|migrations)\//;
const SCRIPT_NAME =
  /(?:^|\/)(?:[^/.]+|[^/]*(?:[-\s()]|\.\d)[^/]*|\d[^/]*|(?:__main__|setup|manage|noxfile|fabfile|wsgi|asgi)\.py)$|\.pyw$/;
const SETTINGS_PATH = /(?:^|\/)(?:settings\/|(?:[^/]*[_.])?(?:settings|conf)\.py$|settings_[^/]*$)/;
/** A file that defines nothing, and has more calls and loops than this at its top level, is a script. */
const MOST_STEPS = 3;
/** A module may print a notice or two as it loads. */
const MOST_PRINTS = 2;
const APPLICATION_NAME = /^(?:app|application)$/;
const TALKS_TO_USER = /^(?:builtins\.input|sys\.argv|sys\.stdin|streamlit\.(?:title|write|set_page_config))$/;
/** No module that is meant to be imported holds up its importer, or moves it to another folder. */
const TAKES_OVER = /^(?:time\.sleep|os\.chdir)$/;

/** The node runs when the module is imported. */
export function runsOnImport(node: Node, model: Model): boolean {
  if (model.scopeOf(node).frame.kind !== 'module' || model.inTypeCheckingBlock(node)) return false;
  for (let outer = holderOf(node); outer; outer = holderOf(outer))
    if (outer.kind === 'IfBranch' && isMainGuard(outer.test) && inBlock(outer.body, node)) return false;
  return true;
}

/** A loop that leaves nothing behind for an importer, such as a table that it fills. */
function onlyActs(loop: For, model: Model): boolean {
  return !someOwn(loop.body, (node) => {
    if (node.kind === 'AugAssign' || node.kind === 'FunctionDef' || node.kind === 'ClassDef') return true;
    if (node.kind !== 'Subscript' && node.kind !== 'Attribute') return false;
    const [binding] = (node.value.kind === 'Name' && model.reaching(node.value)) || [];
    return node.ctx === 'store' || (binding?.kind === 'assignment' && binding.node.start < loop.start);
  });
}

/** The file ends by printing a result, in a loop that does its work, or in a call to a function that talks to the user. */
function endsLikeScript(model: Model): boolean {
  const last = model.module.body.at(-1);
  if (!last || last.kind === 'FunctionDef' || last.kind === 'ClassDef' || last.kind === 'If') return false;
  if (last.kind === 'For' && onlyActs(last, model)) return true;
  const talks = (node: Node): boolean =>
    node.kind === 'Call' && /^builtins\.(?:print|input)$/.test(model.qualifiedName(node.func) ?? '');
  if (last.kind === 'While' || (last.kind !== 'Try' && someOwn(last, talks))) return true;
  const called = last.kind === 'Expr' && last.value.kind === 'Call' ? calledFunction(last.value, model) : undefined;
  return called !== undefined && someOwn(called.body, talks);
}

/** The statement waits, changes the working folder, or calls a function that ends in an endless loop. */
function takesOver(statement: Statement, model: Model): boolean {
  if (statement.kind !== 'Expr' || statement.value.kind !== 'Call') return false;
  if (TAKES_OVER.test(model.qualifiedName(statement.value.func) ?? '')) return true;
  const called = calledFunction(statement.value, model);
  const last = called?.kind === 'FunctionDef' ? called.body.at(-1) : undefined;
  return last?.kind === 'While' && !model.canFinish(last) && !someOwn(last, ({ kind }) => kind === 'Return');
}

function actsLikeScript(model: Model): boolean {
  const definesNothing = model.scopes.every(({ node }) => node.kind !== 'FunctionDef' && node.kind !== 'ClassDef');
  const steps = model.module.body.filter(({ kind }) => kind === 'Expr' || kind === 'For' || kind === 'With');
  if (definesNothing && steps.length > MOST_STEPS) return true;
  if (steps.some((step) => takesOver(step, model))) return true;
  const isSign = (node: Node): boolean => {
    if (node.kind === 'Call')
      return (
        /^(?:parse_args|mainloop)$/.test(lastName(node.func) ?? '') ||
        (node.parent?.kind === 'Expr' && /^(?:main|join)$/.test(lastName(node.func) ?? ''))
      );
    if (node.kind !== 'Name' && node.kind !== 'Attribute') return false;
    return TALKS_TO_USER.test(model.qualifiedName(node) ?? '');
  };
  const prints = model.nodes.filter(
    (node) => node.kind === 'Name' && model.qualifiedName(node) === 'builtins.print' && runsOnImport(node, model),
  );
  if (prints.length > (definesNothing ? 0 : MOST_PRINTS)) return true;
  return endsLikeScript(model) || model.nodes.some((node) => isSign(node) && runsOnImport(node, model));
}

/** The file ends by building the application that a server loads from it by name, as a `wsgi.py` does. */
export function endsInApplication(model: Model): boolean {
  const last = model.module.body.at(-1);
  if (last?.kind !== 'Assign' || last.value.kind !== 'Call') return false;
  if (APPLICATION_NAME.test(lastName(last.targets[0]!) ?? '')) return true;
  return model.module.body.some(
    (node) => node.kind === 'ClassDef' && decoratorNames(node, model).includes('ray.serve.deployment'),
  );
}

const isScript = perModel((model, text: string): boolean => /^# \/\/\/ script/m.test(text) || actsLikeScript(model));

/** The file is a script, a test or a settings module, so doing its work at the top level is its purpose. */
export function isMeantToRun({ path, source, model, notebook }: Context): boolean {
  if (notebook || source.text.startsWith('#!') || isTestFile(path, model)) return true;
  if ([SCRIPT_FOLDER, SCRIPT_NAME, SETTINGS_PATH].some((pattern) => pattern.test(path))) return true;
  return isScript(model, source.text);
}
