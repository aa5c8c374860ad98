import type { Expression } from '../../python/ast.ts';
import { statementOf } from '../../python/tree.ts';
import type { Context } from '../rule.ts';

/** The dict is a global, and another module that names it may store the key. It searches every file. */
export function mayBeFilledElsewhere(literal: Expression, key: string, { model, path, project }: Context): boolean {
  const statement = statementOf(literal);
  const target =
    statement?.kind === 'Assign' ? statement.targets[0] : statement?.kind === 'AnnAssign' && statement.target;
  if (!target || target.kind !== 'Name' || model.scopeOf(target).kind !== 'module') return false;
  const module = path
    .replace(/(?:\/__init__)?\.pyi?$/, '')
    .split('/')
    .at(-1)!;
  const name = String.raw`(?<!\w)${target.id}`;
  const computedStore = new RegExp(String.raw`${name}(?:\[[^"'\]]*\][ \t]*=(?!=)|\.(?:update|setdefault)\(|[ \t]*\|=)`);
  const storesKey = (text: string): boolean =>
    [`"${key}"`, `'${key}'`].some(
      (quoted) =>
        text
          .split(`[${quoted}]`)
          .slice(1)
          .some((rest) => /^[ \t]*=(?!=)/.test(rest)) || text.includes(`${quoted}:`),
    );
  return project.snapshot.search([target.id]).some((other) => {
    const text = other === path ? '' : (project.snapshot.read(other) ?? '');
    return (text.includes(module) || text.includes('from .')) && (computedStore.test(text) || storesKey(text));
  });
}
