// Whether a function of this file may hand None to its callers.
import type { Block, Call, Expression, FunctionDef, Name, Node, Parameter, Statement } from '../ast.ts';
import { isNone, lastName } from '../calls.ts';
import { isOverload } from '../model/definitions.ts';
import type { Model } from '../model/model.ts';
import { blockOf, enclosing, indexInBlock, someOwn } from '../tree.ts';
import { parameterOf } from '../callables/arguments.ts';
import { reportsFailure } from '../narrowing/assertions.ts';
import { isInternal } from '../callables/callees.ts';
import { allowsNone } from '../values/declared-types.ts';
import { keyOf } from '../narrowing/value-keys.ts';

export interface NoneExit {
  readonly kind: 'falls-off' | 'function';
  /** Completes "it is None …". */
  readonly when: string;
  /** Only the state of its object leads there, and the object's other methods know that state. */
  readonly dependsOnSelf?: boolean;
  /** It gives None only when it is given None for this parameter. */
  readonly echoes?: Parameter | undefined;
  /** It gives None only when this parameter is empty. */
  readonly needs?: Parameter | undefined;
}

/** The test of the innermost branch around a `return` or `raise`. */
function conditionOf(exit: Node): Expression | undefined {
  const outer = enclosing(exit, 'IfBranch', 'FunctionDef');
  return outer?.kind === 'IfBranch' ? outer.test : undefined;
}

/** The test that decides whether control runs off the end, where one alone does. */
function finalCondition({ body }: FunctionDef): Expression | undefined {
  const last = body.at(-1);
  return last?.kind === 'If' && last.branches.length === 1 ? last.branches[0]!.test : undefined;
}

function endsInLoop(body: Block): boolean {
  const last = body.at(-1);
  return last?.kind === 'For' || last?.kind === 'While';
}

function readsName(test: Expression, passes: (name: Name) => boolean): boolean {
  return someOwn(test, (node) => node.kind === 'Name' && passes(node));
}

/** With a switch such as `missing_ok=False`, each caller chooses whether None can come back. */
function isSwitched(test: Expression | undefined, model: Model): boolean {
  return test !== undefined && readsName(test, (name) => parameterOf(name, model)?.default?.kind === 'Constant');
}

/** `self.complain(error, fatal)`: a switch that is on by default goes to a helper, which raises or reports by it. */
function passesSwitchOn(statement: Statement, model: Model): boolean {
  if (statement.kind !== 'Expr' || statement.value.kind !== 'Call') return false;
  const { args, keywords } = statement.value;
  return [...args, ...keywords.map(({ value }) => value)].some((passed) => {
    const byDefault = parameterOf(passed, model)?.default;
    return byDefault?.kind === 'Constant' && byDefault.value === 'True';
  });
}

/** It raises in place of giving up: under a switch such as `strict=True`, or on the last turn of a retry loop. */
function raisesInstead({ body }: FunctionDef, model: Model): boolean {
  return someOwn(body, (node) => {
    if (node.kind === 'ExceptHandler') return passesSwitchOn(node.body.at(-1)!, model);
    if (node.kind !== 'Raise') return false;
    const test = conditionOf(node);
    if (test?.kind === 'Name' && isSwitched(test, model)) return true;
    return endsInLoop(body) && node.start > body.at(-1)!.start && enclosing(node, 'ExceptHandler') !== undefined;
  });
}

/** The test reads only `self`, or the method needs no argument that it could be about. */
function isAboutSelf(test: Expression | undefined, { parameters }: FunctionDef, model: Model): boolean {
  if (!test) return false;
  return parameters.slice(1).every((each) => each.default) || !readsName(test, (name) => !model.receiverClass(name));
}

/** The returned value has a known type, or has just passed a truth test. */
function isPresent(value: Expression, model: Model): boolean {
  const test = value.kind === 'Name' ? conditionOf(value) : undefined;
  return (test !== undefined && keyOf(test) === keyOf(value)) || (model.typeOf(value) ?? 'None') !== 'None';
}

/** It chooses by the type of a value, or by something other than its own arguments. */
function isDispatch(last: Statement | undefined, definition: FunctionDef, model: Model): boolean {
  if (last?.kind !== 'If' || last.branches.length < 2 || last.orelse.length > 0) return false;
  const isArgument = (name: Name): boolean => model.referenceOf(name)?.variable?.scope.node === definition;
  return last.branches.every(
    ({ test }) => (test.kind === 'Call' && lastName(test.func) === 'isinstance') || !readsName(test, isArgument),
  );
}

/** An internal function that ends in a search or a dispatch is only given what it will find. */
function coversItsCallers(definition: FunctionDef, model: Model): boolean {
  const { body } = definition;
  return isInternal(definition) && (endsInLoop(body) || isDispatch(body.at(-1), definition, model));
}

/** A call such as `self.fail(…)`, which probably raises, alone or at the end of an `else`. */
function givesUp(statement: Statement | undefined): boolean {
  const last = statement?.kind === 'If' ? statement.orelse.at(-1) : statement;
  return last?.kind === 'Expr' && reportsFailure(last.value);
}

/** The parameter that a test such as `items is None`, `not items` or `len(items) == 0` is about. */
function subjectOf(test: Expression | undefined, model: Model): Pick<NoneExit, 'echoes' | 'needs'> {
  if (test?.kind === 'UnaryOp' && test.op === 'not') return { needs: parameterOf(test.operand, model) };
  if (test?.kind !== 'Compare') return {};
  const [value, other] = [test.operands[0]!, test.operands[1]!];
  const { op } = test.operators[0]!;
  if (op === 'is' && isNone(other)) return { echoes: parameterOf(value, model) };
  const items = value.kind === 'Call' && lastName(value.func) === 'len' ? value.args[0] : undefined;
  return items && op === '==' && model.literalOf(other) === 0 ? { needs: parameterOf(items, model) } : {};
}

/** An optional parameter that the function hands back as it came. */
function returnedParameter(values: readonly Expression[], model: Model): Parameter | undefined {
  const parameters = values.flatMap((value) => model.origins(value)).map((origin) => parameterOf(origin, model));
  return parameters.find((each) => each?.annotation && allowsNone(each.annotation, model));
}

/** The result of a search: it starts as None, and only a loop gives it a value or looks at it. */
function isSearchResult(value: Expression, model: Model): boolean {
  const variable = value.kind === 'Name' ? model.referenceOf(value)?.variable : undefined;
  if (variable?.scope !== model.scopeOf(value) || variable.references.at(-1)?.node !== value) return false;
  const [first, ...later] = variable.bindings;
  const isInLoop = ({ node }: { node: Node }): boolean => enclosing(node, 'For', 'FunctionDef')?.kind === 'For';
  return isNone(first?.value) && later.length > 0 && [...later, ...variable.references.slice(0, -1)].every(isInLoop);
}

/** It stands in for an optional module, and its callers run only where that is installed. */
function lacksModule(exit: Node): boolean {
  const handler = enclosing(exit, 'ExceptHandler', 'FunctionDef');
  const type = handler?.kind === 'ExceptHandler' ? handler.type : null;
  return type !== null && /^(?:Import|ModuleNotFound)Error$/.test(lastName(type) ?? '');
}

export function findExit(definition: FunctionDef, isDeclaredOptional: boolean, model: Model): NoneExit | undefined {
  const { returns, isGenerator } = model.bodyScope(definition);
  if (isGenerator || model.bindingOf(definition)?.variable.bindings.some(isOverload)) return undefined;
  const name = `\`${definition.name.id}\``;
  const values = returns.flatMap(({ value }) => (value && !isNone(value) ? value : []));
  // A method that never gives a value is a hook for subclasses to fill in.
  if (values.length === 0 && definition.parent?.kind === 'ClassDef') return undefined;
  const fallsOff =
    model.fallsOffEnd(definition) && !coversItsCallers(definition, model) && !givesUp(definition.body.at(-1));
  const conditions = returns
    .filter(
      (exit) =>
        (!exit.value || isNone(exit.value)) && !lacksModule(exit) && !givesUp(blockOf(exit)[indexInBlock(exit) - 1]),
    )
    .map(conditionOf);
  if (fallsOff) conditions.push(finalCondition(definition));
  if (conditions.length > 0 && conditions.every((test) => isSwitched(test, model))) return undefined;
  if (raisesInstead(definition, model)) return undefined;

  const subject = conditions.length === 1 && !fallsOff ? subjectOf(conditions[0], model) : {};
  const returnsNone: NoneExit = { kind: 'function', when: `when ${name} returns None`, ...subject };
  if (isDeclaredOptional) {
    if (conditions.length > 0) return returnsNone;
    const raisesLast = definition.body.at(-1)?.kind === 'Raise';
    const isNeverNone = values.length > 0 && (raisesLast || values.every((value) => isPresent(value, model)));
    return isNeverNone ? undefined : { ...returnsNone, echoes: returnedParameter(values, model) };
  }
  const dependsOnSelf = conditions.every((test) => isAboutSelf(test, definition, model));
  if (fallsOff) {
    const when = values.length > 0 ? `when ${name} ends without a \`return\`` : `because ${name} returns nothing`;
    return { kind: 'falls-off', when, dependsOnSelf };
  }
  if (definition.returns) return undefined;
  if (conditions.length > 0) return { ...returnsNone, dependsOnSelf };
  return values.some((value) => isSearchResult(value, model)) ? returnsNone : undefined;
}

const exits = new WeakMap<FunctionDef, NoneExit | undefined>();

const modes = new WeakMap<FunctionDef, ReadonlySet<string>>();

/** Each `name=text` for which a branch of the function tests `name == "text"`. */
function modesOf(definition: FunctionDef): ReadonlySet<string> {
  let found = modes.get(definition);
  if (!found) {
    const tests = definition.body.flatMap((statement) => (statement.kind === 'If' ? statement.branches : []));
    const pairs = tests.flatMap(({ test }) => {
      const [name, text] = test.kind === 'Compare' && test.operators[0]!.op === '==' ? test.operands : [];
      return name?.kind === 'Name' && text?.kind === 'Str' ? `${name.id}=${text.value}` : [];
    });
    modes.set(definition, (found = new Set(pairs)));
  }
  return found;
}

/** The call names a mode, as in `mode="color"`, for which the function has a branch. */
export function selectsBranch({ keywords }: Call, definition: FunctionDef): boolean {
  return keywords.some(
    ({ name, value }) => value.kind === 'Str' && modesOf(definition).has(`${name?.id}=${value.value}`),
  );
}

/** The key of the question that the callee asks first, such as `self.is_empty()`, as its caller would spell it. */
export function openingQuestion({ func }: Call, { body }: FunctionDef, model: Model): string | undefined {
  const opening = body[0]?.kind === 'Expr' ? body[1] : body[0];
  const test = opening?.kind === 'If' ? opening.branches[0]!.test : undefined;
  const question = test?.kind === 'UnaryOp' ? test.operand : test;
  if (question?.kind !== 'Call' || question.args.length + question.keywords.length > 0) return undefined;
  if (question.func.kind === 'Name') return keyOf(question);
  if (question.func.kind !== 'Attribute' || !model.receiverClass(question.func.value)) return undefined;
  const receiver = func.kind === 'Attribute' ? keyOf(func.value) : undefined;
  return receiver && `${receiver}.${question.func.attr.id}()`;
}

export function noneExitOf(definition: FunctionDef, model: Model): NoneExit | undefined {
  if (!exits.has(definition))
    exits.set(
      definition,
      findExit(definition, definition.returns !== null && allowsNone(definition.returns, model), model),
    );
  return exits.get(definition);
}
