// A dict whose fields the author knows, and reads with `get` as if it were an index.
import type { Call, Expression } from '../ast.ts';
import type { Model } from '../model/model.ts';
import type { Variable } from '../model/scope.ts';
import { lookupOf } from '../values/lookups.ts';
import { useOf } from '../narrowing/none-tests.ts';

const FIELDS_OF_A_RECORD = 4;

/** The value is used at once, or its variable is used before anything else. */
function isUsedUnchecked(call: Call, model: Model): boolean {
  const target = call.parent?.kind === 'Assign' ? call.parent.targets[0] : undefined;
  const first = target?.kind === 'Name' ? model.bindingOf(target)?.variable.references[0]?.node : undefined;
  return useOf(first ?? call) !== undefined;
}

function uncheckedFields({ references }: Variable, model: Model): Call[] {
  return references.flatMap(({ node }) => {
    const call = node.parent?.parent;
    if (call?.kind !== 'Call') return [];
    const lookup = lookupOf(call, model);
    const isField = lookup?.mapping === node && !lookup.fallback && lookup.key.kind === 'Str';
    return isField && isUsedUnchecked(call, model) ? call : [];
  });
}

const laterFields = new WeakMap<Variable, ReadonlySet<Call>>();

/** It is one of many such reads of a loaded document, and not the first, which speaks for them all. */
export function isLaterField(call: Call, mapping: Expression, model: Model): boolean {
  const variable = mapping.kind === 'Name' ? model.referenceOf(mapping)?.variable : undefined;
  if (!variable || model.resolve(mapping).kind !== 'Call' || model.typeOf(mapping) === 'dict') return false;
  if (!laterFields.has(variable)) {
    const fields = uncheckedFields(variable, model);
    laterFields.set(variable, new Set(fields.length < FIELDS_OF_A_RECORD ? [] : fields.slice(1)));
  }
  return laterFields.get(variable)!.has(call);
}
