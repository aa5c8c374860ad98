import { BUILTIN_DERIVATIONS } from './standard-names.ts';
import { words } from './words.ts';

export { BUILTINS } from './standard-names.ts';

/** Globals that the import system or the compiler gives a module. */
export const MODULE_GLOBALS = words(`
  __annotate__ __annotations__ __builtins__ __cached__ __conditional_annotations__ __file__ __warningregistry__
`);

/** Names that a class body starts with. */
export const CLASS_LOCALS = words('__module__ __qualname__ __firstlineno__ __type_params__');

/** Builtins that only Python 2 has. */
export const PYTHON_2_BUILTINS = words(`
  StandardError apply basestring buffer cmp coerce execfile file intern long raw_input reduce reload unichr unicode xrange
`);

/** Whether one builtin class is the other or derives from it. The names are qualified. */
export function isBuiltinSubclass(child: string, parent: string): boolean {
  if (child === parent) return true;
  return [...BUILTIN_DERIVATIONS].some((derivation) => {
    const [base, derived] = derivation.split(':');
    return `builtins.${derived}` === child && isBuiltinSubclass(`builtins.${base}`, parent);
  });
}
