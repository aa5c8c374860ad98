import type { SyntaxRule } from '../rule.ts';

export const invalidClassName: SyntaxRule = {
  code: 'N801',
  name: 'invalid-class-name',
  alias: 'non-camel-case-class-name',
  level: 'off',
  summary: 'A class whose name is not in `CapWords`.',
  explanation: `Readers take a lower-case name for a function or a variable. Underscores at either end are allowed.`,
  bad: 'class shopping_cart:\n    pass\n',
  good: 'class ShoppingCart:\n    pass\n',
  on: {
    ClassDef({ name }, { report }) {
      if (/^_*\p{Lu}[^_]*_*$/u.test(name.id)) return;
      report({
        at: name,
        message: `\`${name.id}\` does not look like the name of a class`,
        help: 'start each word with a capital, and leave out the underscores between them',
        subject: name.id,
      });
    },
  },
};
