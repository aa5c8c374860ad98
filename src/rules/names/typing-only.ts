import type { Model } from '../../python/model/model.ts';
import { type Binding, givesValue, type Variable } from '../../python/model/scope.ts';

const bindingsByVariable = new WeakMap<Variable, Binding | undefined>();

/** The first binding of a variable that gets its value only under `if TYPE_CHECKING:`. */
export function typingOnlyBinding(variable: Variable, model: Model): Binding | undefined {
  if (!bindingsByVariable.has(variable)) {
    const { bindings } = variable;
    const isTypingOnly = bindings.every((binding) => givesValue(binding) && model.inTypeCheckingBlock(binding.node));
    bindingsByVariable.set(variable, isTypingOnly ? bindings[0] : undefined);
  }
  return bindingsByVariable.get(variable);
}
