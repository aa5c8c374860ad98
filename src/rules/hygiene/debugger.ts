import type { Alias, Call, Import, ImportFrom } from '../../python/ast.ts';
import { DEBUGGER_CALLS, DEBUGGER_MODULES } from '../../python/knowledge/debuggers.ts';
import { importedName } from '../../python/model/imports.ts';
import type { Model } from '../../python/model/model.ts';
import { removeImport, removeStatement } from '../edits/remove-statement.ts';
import type { Context, Fix, SyntaxRule } from '../rule.ts';

/** Offered once nothing uses the import, since a call may be suppressed or old, and so stay. */
function importFix(alias: Alias, statement: Import | ImportFrom, index: number, context: Context): Fix | undefined {
  if (context.model.bindingOf(alias)?.variable.references.length !== 0) return undefined;
  return { title: 'Remove the import', safe: false, edits: [removeImport(alias, statement, index, context)] };
}

/** The module is used, and never to stop the program: for `pdb.Pdb` as a base class, say. */
function servesOtherEnds(alias: Alias, model: Model): boolean {
  const uses = model.bindingOf(alias)?.variable.references ?? [];
  return (
    uses.length > 0 &&
    uses.every(
      ({ node: { parent } }) => parent?.kind === 'Attribute' && !DEBUGGER_CALLS.has(model.qualifiedName(parent) ?? ''),
    )
  );
}

function checkImport(statement: Import | ImportFrom, context: Context): void {
  const debuggers = statement.kind === 'Import' ? DEBUGGER_MODULES : DEBUGGER_CALLS;
  statement.names.forEach((alias, index) => {
    const name = importedName(alias);
    if (!debuggers.has(name)) return;
    context.report({
      at: { start: statement.start, end: alias.end },
      message: `\`${name}\` is imported only to debug`,
      help: 'remove the import',
      subject: name,
      doubtful: statement.kind === 'Import' && servesOtherEnds(alias, context.model),
      fix: importFix(alias, statement, index, context),
    });
  });
}

/** Also through `__import__("pdb")`, as editors' snippets write it. */
function calledName({ func }: Call, model: Model): string | undefined {
  if (func.kind !== 'Attribute' || func.value.kind !== 'Call') return model.qualifiedName(func);
  const [module] = func.value.args;
  const isImport = module?.kind === 'Str' && model.qualifiedName(func.value.func) === 'builtins.__import__';
  return isImport ? `${module.value}.${func.attr.id}` : undefined;
}

export const debuggerRule: SyntaxRule = {
  code: 'T100',
  name: 'debugger',
  level: 'error',
  summary: 'A breakpoint, or the import of a debugger.',
  explanation: `The program stops at the call and waits for someone to type. In a server or a pipeline nobody does, so it hangs or dies.

Remove it. The rule knows \`breakpoint()\`, pdb, ipdb, pudb, debugpy and their like under any alias. A function of your own that is called \`breakpoint\` is left alone.`,
  bad: 'def total(prices):\n    breakpoint()\n    return sum(prices)\n',
  good: 'def total(prices):\n    return sum(prices)\n',
  warns: 'for an imported debugger that the file uses, but never to stop',
  fix: 'Removes the call, and then the import. Unsafe, because the stop may be a feature, as behind a `--debug` flag.',
  on: {
    Import: checkImport,
    ImportFrom: checkImport,
    Call(call, context) {
      const qualified = calledName(call, context.model);
      if (!qualified || !DEBUGGER_CALLS.has(qualified)) return;
      const name = qualified.replace('builtins.', '');
      const edit = call.parent?.kind === 'Expr' ? removeStatement(call.parent, context) : undefined;
      context.report({
        at: call,
        message: `\`${name}()\` hands the program to a debugger, and it hangs where nobody is there to type`,
        help: 'remove the call',
        subject: name,
        fix: edit && { title: 'Remove the call', safe: false, edits: [edit] },
      });
    },
  },
};
