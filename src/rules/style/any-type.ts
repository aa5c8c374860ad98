import type { Expression } from '../../python/ast.ts';
import type { Model } from '../../python/model/model.ts';
import { contains } from '../../text/span.ts';
import type { SyntaxRule } from '../rule.ts';
import { implementsOverloads, isOverride } from './visibility.ts';

/** An alias of `Any` lies outside the annotation, and at least says what the value stands for. */
function isAny(member: Expression, annotation: Expression, model: Model): boolean {
  return model.qualifiedName(member) === 'typing.Any' && contains(annotation, model.resolve(member));
}

export const anyType: SyntaxRule = {
  code: 'ANN401',
  name: 'any-type',
  level: 'off',
  summary: 'A parameter or a result that is annotated `Any`.',
  explanation: `\`Any\` switches type checking off for the value, and for all that is computed from it.

Name the real type, or \`object\` if every value will do. \`Any\` inside another type, as in \`list[Any]\`, and methods marked \`@override\` are left alone.`,
  bad: 'from typing import Any\n\n\ndef show(value: Any) -> None:\n    print(value)\n',
  good: 'def show(value: object) -> None:\n    print(value)\n',
  on: {
    FunctionDef(definition, { model, report }) {
      if (isOverride(definition, model) || implementsOverloads(definition, model)) return;
      const result = { name: definition.name, annotation: definition.returns };
      for (const { name, annotation } of [...definition.parameters, result]) {
        if (!annotation || !model.typeMembers(annotation).some((member) => isAny(member, annotation, model))) continue;
        report({
          at: annotation,
          message: `\`Any\` switches type checking off for \`${name.id}\``,
          help: 'name the real type, or `object`',
          subject: name.id,
        });
      }
    },
  },
};
