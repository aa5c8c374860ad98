import type { BindingKind } from '../../python/model/scope.ts';
import type { SyntaxRule } from '../rule.ts';
import { checkShadowing } from './shadowing.ts';

const OTHER_KINDS: ReadonlySet<BindingKind> = new Set(['import', 'parameter', 'del']);

export const builtinVariableShadowing: SyntaxRule = {
  code: 'A001',
  name: 'builtin-variable-shadowing',
  level: 'warning',
  summary: 'A variable, function or class with the name of a builtin.',
  explanation: `After \`list = [1, 2]\`, \`list(rows)\` fails with "'list' object is not callable", often far from the assignment.

Choose another name. Class attributes and methods hide nothing from other code, and are left alone.`,
  bad: 'list = [1, 2]\nprint(list)\n',
  good: 'numbers = [1, 2]\nprint(numbers)\n',
  on: {
    Module(_module, context) {
      for (const scope of context.model.scopes) {
        if (scope.kind === 'class') continue;
        for (const { name, bindings } of scope.variables.values())
          for (const { kind, site } of bindings)
            if (!OTHER_KINDS.has(kind)) checkShadowing({ id: name, start: site.start, end: site.end }, context);
      }
    },
  },
};
