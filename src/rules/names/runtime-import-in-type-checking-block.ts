import type { Name, Node } from '../../python/ast.ts';
import { lastName } from '../../python/calls.ts';
import { isCaught } from '../../python/flow/caught.ts';
import { conditionsAround } from '../../python/flow/conditions.ts';
import type { Model } from '../../python/model/model.ts';
import { enclosing, someOwn } from '../../python/tree.ts';
import { mentionsOf } from '../attributes/mentions.ts';
import type { Context, SyntaxRule } from '../rule.ts';
import { typingOnlyBinding } from './typing-only.ts';
import { isProvided } from './undefined-name.ts';

/** As in `Base = Generic[T] if TYPE_CHECKING else object`. */
function dependsOnTypeChecking(node: Name): boolean {
  const isFlag = (part: Node): boolean =>
    (part.kind === 'Name' || part.kind === 'Attribute') && lastName(part) === 'TYPE_CHECKING';
  return conditionsAround(node).some((test) => someOwn(test, isFlag));
}

/** Another module finishes this one, to break a cycle: `module.name = …`. */
function isSetByImporter(name: string, context: Context): boolean {
  const own = context.types.module.name.split('.').at(-1)!;
  return /^\w+$/.test(own + name) && mentionsOf(name, context.project).match(String.raw`\b${own}\.${name}\s*=(?!=)`);
}

function runs(node: Name, model: Model): boolean {
  if (model.inTypeCheckingBlock(node) || dependsOnTypeChecking(node) || !model.isReachable(node)) return false;
  return !isCaught(node, ['NameError'], model);
}

export const runtimeImportInTypeCheckingBlock: SyntaxRule = {
  code: 'TC004',
  name: 'runtime-import-in-type-checking-block',
  level: 'error',
  summary: 'A name that is imported only for the type checker and used at run time.',
  explanation: `Python never runs the block under \`if TYPE_CHECKING:\`, so the use raises \`NameError\`, although the type checker is content.

Move the import out of the block, or into the function that needs it. The finding stands at the use. Annotations are left to F821, and a name that is also bound outside the block, or that another module sets, is left alone.`,
  bad: `from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from decimal import Decimal

print(Decimal(0))
`,
  good: 'from decimal import Decimal\n\nprint(Decimal(0))\n',
  on: {
    Alias(alias, context) {
      const { model } = context;
      const binding = alias.parent?.parent?.kind === 'IfBranch' && !model.isStub && model.bindingOf(alias);
      if (!binding || typingOnlyBinding(binding.variable, model) !== binding) return;
      for (const reference of binding.variable.references) {
        const { node, postponed, variable } = reference;
        if (postponed || variable !== binding.variable || !runs(node, model) || isProvided(reference, context))
          continue;
        if (isSetByImporter(node.id, context)) return;
        const isCast = enclosing(node, 'Call')?.args[0] === node && lastName(enclosing(node, 'Call')!.func) === 'cast';
        context.report({
          at: node,
          message: `\`${node.id}\` is imported only for the type checker, so this raises \`NameError\``,
          help: isCast ? 'put the type in quotes' : 'move the import out of the `if TYPE_CHECKING:` block',
          subject: node.id,
          related: [{ start: binding.site.start, end: binding.site.end, label: 'this import never runs' }],
          suspect: { removed: 'binding', name: node.id },
        });
      }
    },
  },
};
