import { KEYS, type ValueShape } from './keys.ts';
import { allSelectors } from './selection.ts';

function schemaOf(shape: ValueShape): object {
  switch (shape.kind) {
    case 'boolean':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string', minLength: 1 };
    case 'selector':
      return { $ref: '#/definitions/selector' };
    case 'choice':
      return { type: 'string', enum: shape.choices };
    case 'list':
      return { type: 'array', items: schemaOf(shape.items) };
    case 'table':
      return { type: 'object', propertyNames: schemaOf(shape.keys), additionalProperties: schemaOf(shape.values) };
  }
}

/** The content of footgun.schema.json. */
export function settingsSchema(): object {
  const keys = Object.entries(KEYS).map(([name, { description, shape }]) => [
    name,
    { description, ...schemaOf(shape) },
  ]);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Footgun settings',
    description: 'footgun.toml, .footgun.toml, or [tool.footgun] in pyproject.toml.',
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(keys),
    definitions: {
      selector: {
        description: 'A rule code, a prefix, a rule name or ALL.',
        type: 'string',
        enum: allSelectors().sort(),
      },
    },
  };
}
