import type { ImportFrom, Statement } from '../../python/ast.ts';
import { STANDARD_MODULES } from '../../python/knowledge/standard-names.ts';
import type { Model } from '../../python/model/model.ts';
import { perModel } from '../../python/model/per-model.ts';
import type { Context, SyntaxRule } from '../rule.ts';

const SETTINGS = /(?:^|[/._])settings(?:[/._]|$)/;

function isInert(statement: Statement): boolean {
  if (statement.kind === 'Expr') return statement.value.kind === 'Str';
  return statement.kind === 'Import' || statement.kind === 'ImportFrom';
}

const onlyImports = perModel((model: Model) => model.module.body.every(isInert));

/** Whatever it defines is an upper-case constant, as in a settings module. */
const onlySetsConstants = perModel((model: Model) => {
  const own = [...model.bodyScope(model.module).variables.values()].filter(({ bindings }) =>
    bindings.some(({ kind }) => kind !== 'import'),
  );
  return own.length > 0 && own.every(({ name }) => /^[A-Z][A-Z\d_]+$/.test(name));
});

/** Handing every name on is the point: in a stub, a package's front, a module that has moved, or layered settings. */
function handsNamesOn({ level, module }: ImportFrom, { path, model }: Context): boolean {
  const top = module.split('.', 1)[0]!;
  if (model.isStub) return true;
  if (level === 0 && STANDARD_MODULES.has(top)) return false;
  if (/(?:^|\/)__init__\.py$/.test(path) || SETTINGS.test(path) || SETTINGS.test(module)) return true;
  const isOwn = level > 0 || path.split('/').includes(top);
  return isOwn && (onlySetsConstants(model) || (module !== '' && onlyImports(model)));
}

export const undefinedLocalWithImportStar: SyntaxRule = {
  code: 'F403',
  name: 'undefined-local-with-import-star',
  alias: 'star-import',
  level: 'error',
  summary: 'A `from module import *`.',
  explanation: `A star import silently replaces names that you already have: after \`from os import *\`, \`open\` is another function. It also keeps every checker from finding undefined names in the file.

Import the names that you use, or the module itself. The rule is silent where handing names on is the point: in \`__init__.py\`, in a stub, in a module that only imports from its own package, and in settings modules that build on each other.`,
  warns: 'in a notebook, where many libraries are meant to be used so',
  bad: 'from os.path import *\n\nprint(join("a", "b"))\n',
  good: 'from os.path import join\n\nprint(join("a", "b"))\n',
  on: {
    ImportFrom(statement, context) {
      if (statement.names[0]?.name.id !== '*' || handsNamesOn(statement, context)) return;
      const module = '.'.repeat(statement.level) + statement.module;
      context.report({
        at: statement,
        message: `every name of \`${module}\` lands here, and silently replaces any that is spelled the same`,
        help: `list the names that you use: \`from ${module} import a, b\``,
        subject: module,
        doubtful: context.notebook?.isScript === false,
      });
    },
  },
};
