import { docstringOf } from '../../python/definitions.ts';
import type { SyntaxRule } from '../rule.ts';
import { isPublicModule } from './visibility.ts';

export const undocumentedPublicModule: SyntaxRule = {
  code: 'D100',
  name: 'undocumented-public-module',
  level: 'off',
  summary: 'A public module with no docstring.',
  explanation: `\`help()\` and editors have nothing to say about what the module is for.

Start the file with a docstring. \`__init__.py\`, stub files, and modules under a name that starts with \`_\` are left alone.`,
  bad: 'RATE = 0.2\n',
  good: '"""Tax rates."""\n\nRATE = 0.2\n',
  on: {
    Module({ body }, { path, model, report, notebook }) {
      if (notebook?.isScript === false) return;
      if (docstringOf(body) || model.isStub || !isPublicModule(path) || /(?:^|\/)__init__\.py$/.test(path)) return;
      report({
        at: { start: 0, end: 0 },
        message: 'the module has no docstring',
        help: 'start the file with a line on what it is for',
      });
    },
  },
};
