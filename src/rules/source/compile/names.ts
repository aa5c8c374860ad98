// Names that are given twice, or that nothing may bind.
import type { Call, ClassDef, FunctionNode, Identifier, Module, TypeAlias } from '../../../python/ast.ts';
import type { Context } from '../../rule.ts';

export function refuseRepeats(names: readonly (Identifier | null)[], what: string, { report }: Context): void {
  if (names.length < 2) return;
  const seen = new Set<string>();
  for (const at of names) {
    if (!at) continue;
    if (seen.has(at.id)) {
      report({ at, message: `the ${what} \`${at.id}\` is given twice`, help: 'rename or remove one', subject: at.id });
    }
    seen.add(at.id);
  }
}

export function checkParameters({ parameters }: FunctionNode, context: Context): void {
  refuseRepeats(
    parameters.map(({ name }) => name),
    'parameter',
    context,
  );
}

export function checkKeywords({ keywords }: Call | ClassDef, context: Context): void {
  if (keywords.length > 1)
    refuseRepeats(
      keywords.map(({ name }) => name),
      'keyword argument',
      context,
    );
}

export function checkTypeParameters({ typeParams }: Pick<TypeAlias, 'typeParams'>, context: Context): void {
  refuseRepeats(
    typeParams.map(({ name }) => name),
    'type parameter',
    context,
  );
  const late = typeParams.find((each, index) => !each.default && typeParams[index - 1]?.default);
  if (!late) return;
  const message = `\`${late.name.id}\` has no default, but follows a type parameter that has one`;
  context.report({ at: late.name, message, help: 'give it a default, or move it before those that have one' });
}

export function checkDebugBindings(_: Module, { model, report }: Context): void {
  for (const { variables } of model.scopes) {
    for (const { kind, site } of variables.get('__debug__')?.bindings ?? []) {
      // Python 3.8 takes `del` and `+=`.
      if (kind === 'del' || kind === 'augmented') continue;
      report({ at: site, message: 'Python cannot assign to `__debug__`', help: 'choose another name' });
    }
  }
}
