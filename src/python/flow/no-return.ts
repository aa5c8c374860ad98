import type { Call, FunctionDef } from '../ast.ts';
import { lastName } from '../calls.ts';
import { isStubBody } from '../definitions.ts';
import { NEVER_RETURNING_FUNCTIONS, NEVER_RETURNING_METHODS, NEVER_RETURNING_NAME } from '../knowledge/exits.ts';
import type { Model } from '../model/model.ts';

/** Says whether a callee from another file never returns. Undefined where it cannot tell. */
export type NeverReturnsHook = (call: Call, model: Model) => boolean | undefined;

/** A longer chain of helpers is taken to return, which keeps the stack short. */
const MOST_HELPERS = 50;

/** Finds the calls that never return. */
export class NoReturn {
  readonly #model: Model;
  readonly #askProject: NeverReturnsHook | undefined;
  readonly #calls = new Map<Call, boolean>();
  readonly #definitions = new Map<FunctionDef, boolean>();
  #depth = 0;

  constructor(model: Model, askProject?: NeverReturnsHook) {
    this.#model = model;
    this.#askProject = askProject;
  }

  ofCall(call: Call): boolean {
    let never = this.#calls.get(call);
    if (never === undefined) {
      // The placeholder ends a recursion.
      this.#calls.set(call, false);
      this.#calls.set(call, (never = this.#findOfCall(call)));
    }
    return never;
  }

  #findOfCall(call: Call): boolean {
    const { func } = call;
    const definition = this.#model.definitionOf(func);
    if (definition) {
      const runsNow = definition.kind === 'FunctionDef' && definition.isAsync === (call.parent?.kind === 'Await');
      return runsNow && this.#ofDefinition(definition);
    }
    if (NEVER_RETURNING_FUNCTIONS.has(this.#model.qualifiedName(func) ?? '')) return true;
    if (NEVER_RETURNING_NAME.test(lastName(func) ?? '')) return true;
    if (func.kind === 'Attribute' && NEVER_RETURNING_METHODS.get(func.attr.id)?.test(lastName(func.value) ?? ''))
      return true;
    return this.#askProject?.(call, this.#model) === true;
  }

  #ofDefinition(definition: FunctionDef): boolean {
    let never = this.#definitions.get(definition);
    if (never === undefined && this.#depth < MOST_HELPERS) {
      this.#definitions.set(definition, false);
      this.#depth++;
      this.#definitions.set(definition, (never = this.#findOfDefinition(definition)));
      this.#depth--;
    }
    return never ?? false;
  }

  #findOfDefinition(definition: FunctionDef): boolean {
    const model = this.#model;
    const declared = definition.returns && model.typeMembers(definition.returns).map(lastName)[0];
    if (declared === 'NoReturn' || declared === 'Never') return true;
    const { returns, isGenerator } = model.bodyScope(definition);
    if (returns.length > 0 || isGenerator || isStubBody(definition.body)) return false;
    const isWrapped = definition.decorators.some((each) => !/^(?:static|class)method$/.test(lastName(each) ?? ''));
    return !isWrapped && !model.canFinish(definition.body);
  }
}
