// Imports and handlers that stand in the wrong place.
import type { Import, ImportFrom, Statement, Try } from '../../../python/ast.ts';
import { enclosing } from '../../../python/tree.ts';
import type { Context } from '../../rule.ts';

const FUTURE_FEATURES: ReadonlySet<string> = new Set([
  'absolute_import',
  'annotations',
  'barry_as_FLUFL',
  'division',
  'generator_stop',
  'generators',
  'nested_scopes',
  'print_function',
  'unicode_literals',
  'with_statement',
]);

function isFutureImport(node: Statement): boolean {
  return node.kind === 'ImportFrom' && node.module === '__future__' && node.level === 0;
}

function mayPrecedeFutureImport(node: Statement, index: number): boolean {
  return (
    isFutureImport(node) || (index === 0 && node.kind === 'Expr' && node.value.kind === 'Str' && !node.value.isBytes)
  );
}

const NO_LAZY_IMPORTS = { FunctionDef: 'a function', ClassDef: 'a class', Try: 'a `try` statement' };

function lazyImportFault(node: Import | ImportFrom): string | undefined {
  const holder = enclosing(node, 'FunctionDef', 'ClassDef', 'Try');
  if (holder) return `a lazy import cannot stand in ${NO_LAZY_IMPORTS[holder.kind]}`;
  if (node.names[0]!.name.id === '*') return '`import *` cannot be lazy';
  return isFutureImport(node) ? 'a `__future__` import cannot be lazy' : undefined;
}

export function checkImport(node: Import | ImportFrom, { model, report, notebook }: Context): void {
  const lazyFault = node.isLazy && lazyImportFault(node);
  if (lazyFault) return report({ at: node, message: lazyFault, help: 'remove `lazy`' });
  if (node.names[0]!.name.id === '*' && model.scopeOf(node).kind !== 'module') {
    const help = 'import the names that you need, or move it to the top level';
    report({ at: node.names[0]!, message: '`import *` cannot stand in a function or class', help });
  }
  if (!isFutureImport(node)) return;
  const { module } = model;
  const firstCode = module.body.find((each, index) => !mayPrecedeFutureImport(each, index));
  // IPython compiles one statement at a time.
  if (!notebook && firstCode && firstCode.start < node.start) {
    const message = 'a `__future__` import must come before all other code';
    return report({ at: node, message, help: 'move it to the top of the file, right below the docstring' });
  }
  for (const { name } of node.names) {
    if (FUTURE_FEATURES.has(name.id)) continue;
    report({
      at: name,
      message: `\`__future__\` has no feature \`${name.id}\``,
      help: 'correct the name, or remove it',
    });
  }
}

export function checkHandlers({ handlers }: Try, { report }: Context): void {
  const bare = handlers.find(({ type }) => !type);
  if (!bare || bare === handlers.at(-1)) return;
  const at = { start: bare.start, end: bare.headerEnd };
  report({ at, message: 'a bare `except` must be the last handler', help: 'move it below the others' });
}
