// Follows a string forward, to learn whether it is a template or finished text.
import type { Call, Expression, FunctionDef, Node } from '../../python/ast.ts';
import { calleeOf, passedFor } from '../../python/callables/callees.ts';
import { dottedName, lastName } from '../../python/calls.ts';
import { attributeReads } from '../../python/classes/classes.ts';
import { qualify, words } from '../../python/knowledge/words.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing } from '../../python/tree.ts';
import { isTranslation } from './known-text.ts';
import { isString } from './literals.ts';
import { LOGGING_METHODS } from './logging-calls.ts';

export interface StringUses {
  /** Something fills its fields, or may well. */
  isTemplate: boolean;
  /** It is printed, logged, raised or returned. */
  isShown: boolean;
  /** The calls that take it out of sight. */
  readonly receivers: Call[];
  /** The functions that return it. */
  readonly returners: FunctionDef[];
}

const MAX_STEPS = 100;
const FILLING_METHODS = words('format format_map vformat replace substitute safe_substitute render');
const COLLECTING_METHODS = words('append extend insert add');
const SHOWING_FUNCTIONS = qualify({
  builtins: 'print input exit',
  sys: 'exit stdout.write stderr.write',
  warnings: 'warn',
  pytest: 'fail skip xfail',
  click: 'echo secho',
});

/** The call is also given a value for one of the fields: by keyword, in a dict, or as the variable itself. */
function suppliesField(call: Call, passed: Node, names: ReadonlySet<string>, model: Model): boolean {
  const isNamed = (node: Expression | null): boolean => node?.kind === 'Str' && names.has(node.value);
  const supplies = (written: Expression): boolean => {
    if (written === passed) return false;
    if (written.kind === 'Starred' || (written.kind === 'Name' && names.has(written.id))) return true;
    const value = model.resolve(written);
    if (value.kind === 'Dict') return value.entries.some(({ key }) => !key || isNamed(key));
    if (value.kind !== 'Call') return false;
    return (
      /^(?:locals|vars|globals)$/.test(lastName(value.func) ?? '') ||
      value.keywords.some(({ name }) => names.has(name?.id ?? ''))
    );
  };
  if (call.args.length + call.keywords.length > MAX_STEPS) return true;
  return (
    call.args.some(supplies) ||
    call.keywords.some(
      (keyword) => keyword !== passed && (!keyword.name || names.has(keyword.name.id) || supplies(keyword.value)),
    )
  );
}

/** `names` are the variables that the string's fields mention. */
export function usesOf(string: Expression, names: ReadonlySet<string>, model: Model): StringUses {
  const uses: StringUses = { isTemplate: false, isShown: false, receivers: [], returners: [] };
  /** Each expression that may hold the text, and whether it is in a function that was handed it. */
  const holders = new Map<Node, boolean>([[string, false]]);
  let isInCallee = false;

  const follow = (nodes: readonly Node[], inCallee = isInCallee): void => {
    if (nodes.length > MAX_STEPS) uses.isTemplate ||= !inCallee;
    else for (const node of nodes) if (!holders.has(node)) holders.set(node, inCallee);
  };

  const followTarget = (target: Node, inCallee = isInCallee): void => {
    if (target.kind === 'Subscript') return followTarget(target.value);
    if (target.kind === 'Attribute') return follow(attributeReads(target.attr.id, model));
    if (target.kind === 'Tuple') return target.elts.forEach((each) => followTarget(each));
    if (target.kind !== 'Name' && target.kind !== 'Parameter') return;
    const variable =
      model.bindingOf(target)?.variable ?? (target.kind === 'Name' ? model.referenceOf(target)?.variable : undefined);
    if (variable?.scope.kind === 'class') follow(attributeReads(variable.name, model));
    follow(variable?.references.slice(0, MAX_STEPS + 1).map(({ node }) => node) ?? [], inCallee);
  };

  const followResult = (definition: FunctionDef): void => {
    const mentions =
      definition.parent?.kind === 'ClassDef'
        ? attributeReads(definition.name.id, model)
        : (model
            .bindingOf(definition)
            ?.variable.references.slice(0, MAX_STEPS)
            .map(({ node }) => node) ?? []);
    follow(mentions.slice(0, MAX_STEPS / 2));
  };

  const followArgument = (passed: Node, call: Call): void => {
    const method = lastName(call.func) ?? '';
    const fills = FILLING_METHODS.has(method) && !(call.func.kind === 'Attribute' && isString(call.func.value));
    const asksForTemplate =
      /template|formatter/i.test(dottedName(call.func) ?? method) ||
      (passed.kind === 'Keyword' && /(?:template|format|fmt)$/.test(passed.name?.id ?? ''));
    if (
      fills ||
      asksForTemplate ||
      isTranslation(call) ||
      method === 'eval' ||
      method === 'exec' ||
      suppliesField(call, passed, names, model)
    ) {
      uses.isTemplate = true;
      return;
    }
    const isShown =
      call.parent?.kind === 'Raise' ||
      LOGGING_METHODS.has(method) ||
      SHOWING_FUNCTIONS.has(model.qualifiedName(call.func) ?? '');
    if (isShown) uses.isShown ||= !isInCallee;
    else if (!isInCallee) uses.receivers.push(call);
    if (COLLECTING_METHODS.has(method) && call.func.kind === 'Attribute') followTarget(call.func.value);
    const callee = calleeOf(call, model);
    if (callee && callee.definition.kind !== 'ClassDef') {
      const value = passed.kind === 'Keyword' ? passed.value : passed;
      const parameter = callee.definition.parameters.find((each) => passedFor(each, call, callee) === value);
      if (parameter) followTarget(parameter, true);
    }
    // The result may be the text again, as with `dedent` and `join`, but to show it proves nothing.
    if (passed.kind !== 'Keyword') follow([call], isInCallee || !/^(?:join|dedent|str|format)$/.test(method));
  };

  const step = (node: Node, parent: Node): void => {
    switch (parent.kind) {
      case 'Attribute':
        if (FILLING_METHODS.has(parent.attr.id)) uses.isTemplate = true;
        return follow([parent]);
      case 'Call':
        return parent.func === node ? follow([parent]) : followArgument(node, parent);
      case 'Assign':
        return parent.targets.forEach((target) => followTarget(target));
      case 'AnnAssign':
      case 'AugAssign':
      case 'For':
      case 'Comprehension':
        return followTarget(parent.target);
      case 'NamedExpr':
        followTarget(parent.target);
        return follow([parent]);
      case 'Return':
      case 'Yield': {
        const definition = enclosing(parent, 'FunctionDef');
        uses.isShown ||= !isInCallee && node.kind !== 'Dict' && !('elts' in node);
        if (definition && !isInCallee) uses.returners.push(definition);
        return definition && followResult(definition);
      }
      case 'Assert':
        uses.isShown ||= !isInCallee && parent.msg === node;
        return;
      case 'Dict':
        uses.isTemplate ||=
          node === string &&
          parent.entries.length <= MAX_STEPS &&
          parent.entries.some(({ value, key }) => key === node && names.has(lastName(value) ?? ''));
        return follow([parent]);
      case 'Compare':
        // A search for the field itself.
        uses.isTemplate ||= node === string && node.kind === 'Str' && /^\{\w+\}$/.test(node.value);
        return;
      case 'Parameter':
      case 'FunctionDef':
      case 'ClassDef':
        // A default or a decorator is evaluated before the values exist.
        uses.isTemplate = true;
        return;
      case 'Expr':
      case 'IfBranch':
      case 'While':
      case 'WithItem':
      case 'Raise':
        return;
      default:
        return follow([parent]);
    }
  };

  for (const [node, inCallee] of holders) {
    isInCallee = inCallee;
    if (holders.size > MAX_STEPS && inCallee) continue;
    uses.isTemplate ||= holders.size > 2 * MAX_STEPS;
    if (uses.isTemplate) break;
    if (node.parent) step(node, node.parent);
  }
  return uses;
}
