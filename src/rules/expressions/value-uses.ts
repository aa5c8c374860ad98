// What the code around a read expects of its value.
import type { Expression } from '../../python/ast.ts';
import { attributeReads, storedValues } from '../../python/classes/classes.ts';
import type { Model } from '../../python/model/model.ts';

/** More reads than this are not looked at, which keeps the time linear. */
export const MAX_READS = 64;

/** The reads that can see no other value than the one stored in this variable or attribute of `self`. */
export function soleReadsOf(target: Expression, model: Model): Expression[] {
  if (target.kind === 'Attribute') {
    const owner = model.receiverClass(target.value);
    if (!owner || storedValues(target.attr.id, model).length > 1) return [];
    return attributeReads(target.attr.id, model)
      .slice(0, MAX_READS)
      .filter(({ value }) => model.receiverClass(value) === owner);
  }
  const binding = target.kind === 'Name' ? model.bindingOf(target) : undefined;
  if (!binding) return [];
  const { references, scope, name, bindings } = binding.variable;
  if (scope.node.kind === 'ClassDef' && bindings.length === 1 && storedValues(name, model).length === 0)
    return attributeReads(name, model)
      .slice(0, MAX_READS)
      .filter(({ value }) => (model.receiverClass(value) ?? model.definitionOf(value)) === scope.node);
  return references
    .slice(0, MAX_READS)
    .map(({ node }) => node)
    .filter((read) => {
      const reaching = model.reaching(read);
      return reaching?.length === 1 && reaching[0] === binding;
    });
}

/** The read is iterated, unpacked or searched. */
export function isUsedAsCollection(read: Expression): boolean {
  const parent = read.parent!;
  if (parent.kind === 'For' || parent.kind === 'Comprehension') return parent.iter === read;
  if (parent.kind === 'Compare') return parent.operands[1] === read && parent.operators[0]!.op.endsWith('in');
  return parent.kind === 'Starred';
}
