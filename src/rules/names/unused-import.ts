import type { Alias, Import, ImportFrom } from '../../python/ast.ts';
import { HiddenUses } from './hidden-uses.ts';
import { ImportRemoval } from './import-removal.ts';
import { unreadImports } from './import-uses.ts';
import { isReadDynamically } from './namespaces.ts';
import { MIGRATION_NAMES } from '../../python/knowledge/idioms.ts';
import { importedName, isSubmoduleImport } from '../../python/model/imports.ts';
import type { Binding } from '../../python/model/scope.ts';
import { removeImport } from '../edits/remove-statement.ts';
import type { Context, SyntaxRule } from '../rule.ts';

function isFromTemplate({ scope }: Binding): boolean {
  return scope.kind === 'module' && MIGRATION_NAMES.every((name) => scope.variables.has(name));
}

function reportUnused(
  statement: Import | ImportFrom,
  unused: Map<Alias, Binding>,
  hidden: HiddenUses,
  removal: ImportRemoval,
  context: Context,
): void {
  statement.names.forEach((alias, index) => {
    const binding = unused.get(alias);
    if (!binding) return;
    const { name, references } = binding.variable;
    // Importing a submodule can be what gives its package the attributes that the file does read.
    const mayServePackage = isSubmoduleImport(binding) && references.length > 0;
    const safe =
      !hidden.isHub && !mayServePackage && !hidden.mayRunInString(name) && removal.isHarmless(alias, binding);
    const imported = importedName(alias);
    context.report({
      at: alias.asname ?? alias.name,
      message: `\`${imported}\` is imported${alias.asname ? ` as \`${name}\`` : ''} and never used`,
      help: 'remove the import; if it is meant for other modules, name it in `__all__`',
      subject: `${alias.name.id} ${name}`,
      suspect: { removed: 'use', name },
      doubtful: isFromTemplate(binding) || (!safe && removal.loadsForEffect(alias)),
      fix: { title: 'Remove the import', safe, edits: [removeImport(alias, statement, index, context)] },
    });
  });
}

export const unusedImport: SyntaxRule = {
  code: 'F401',
  name: 'unused-import',
  level: 'error',
  summary: 'An import that nothing uses.',
  explanation: `The module is still loaded, and still has to be installed. Often the import is what is left of code that was deleted, or a sign that another name was used by mistake.

These count as uses: \`__all__\`, \`import a as a\`, quoted annotations, type comments, \`del\`, a pytest fixture that a test asks for, a name that pytest, Django or Sphinx looks up, an import in Django's \`ready\`, a submodule of a package that is read, and an import that is tried to see whether it fails. In \`__init__.py\` and \`conftest.py\`, top-level imports from outside the standard library are taken to be there for other modules. Mark an import that is only there for its side effects with \`# noqa: F401\`.`,
  bad: 'import json\nimport math\n\nprint(math.pi)\n',
  good: 'import math\n\nprint(math.pi)\n',
  warns:
    "for a whole module that does something when it is loaded, such as registering routes, models or accessors, and in Alembic's migrations, which start from a template",
  fix: 'Removes the name, or the whole statement. Safe only where that changes nothing else: unsafe for a module that may register something when it is loaded, for what pytest or a settings loader may collect, for an import with a comment, in `__init__.py` and `conftest.py`, and where a doctest, `globals()` or `eval` may read the name.',
  on: {
    Module(_module, context) {
      const { model } = context;
      const hidden = new HiddenUses(context);
      const unused = new Map<Alias, Binding>();
      for (const scope of model.scopes) {
        for (const variable of scope.variables.values()) {
          if (variable.bindings.every(({ site }) => context.isSkipped(site))) continue;
          for (const binding of unreadImports(variable, model)) {
            if (binding.node.kind !== 'Alias' || hidden.covers(binding)) continue;
            if (scope.kind === 'module' || !isReadDynamically(variable.name, scope, model))
              unused.set(binding.node, binding);
          }
        }
      }
      const removal = new ImportRemoval(context, unused);
      for (const statement of new Set([...unused.keys()].map(({ parent }) => parent))) {
        if (statement?.kind === 'Import' || statement?.kind === 'ImportFrom')
          reportUnused(statement, unused, hidden, removal, context);
      }
    },
  },
};
